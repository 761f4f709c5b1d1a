package semantics

import (
	"strings"
	"sync/atomic"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A part is what a category contributes to a meaning.
type part int

const (
	describes part = iota
	refers
	predicates
	determines
	counts
	measures
	localizes
	conjoins
	silent
)

var partNotes = [...]string{
	refers: "object_categories", predicates: "circumstance_categories",
	determines: "det_categories", counts: "num_categories", measures: "unit_categories",
	localizes: "localizer_categories", conjoins: "conjunction_categories", silent: "silent_categories",
}

// A vocabulary is a grammar's notes on semantics, resolved against its signature.
type vocabulary struct {
	grammar *grammar.Grammar

	person, domain, property                     fs.Path
	modified, subject, complements, slotFunction fs.Path

	parts                          map[fs.Value]part
	silentPackets, questionPackets map[string]bool
	namingTags, scopingTags        map[string]bool
	locatingRoles, objectFunctions map[string]bool
	settingTypes                   []fs.Value
	gaplessRoles                   map[string]string
}

// lastVocabulary saves reading the notes again for each tree. It keeps one only, so that reloaded grammars are freed.
var lastVocabulary atomic.Pointer[vocabulary]

func vocabularyOf(g *grammar.Grammar) *vocabulary {
	v := lastVocabulary.Load()
	if v == nil || v.grammar != g {
		v = readVocabulary(g)
		lastVocabulary.Store(v)
	}
	return v
}

func readVocabulary(g *grammar.Grammar) *vocabulary {
	notes := g.Spec.Notes
	path := func(key string) fs.Path { return g.Signature.Path(notes[key]) }
	v := &vocabulary{
		grammar: g, parts: map[fs.Value]part{}, gaplessRoles: map[string]string{},
		person: path("person"), domain: path("domain"), property: path("property"), modified: path("modified"),
		subject: path("subject_slot"), complements: path("complements"), slotFunction: path("slot_function"),
		silentPackets: set(notes["silent_packets"]), questionPackets: set(notes["question_packets"]),
		namingTags: set(notes["naming_tags"]), scopingTags: set(notes["scoping_tags"]),
		locatingRoles: set(notes["locating_roles"]), objectFunctions: set(notes["object_functions"]),
	}
	for p, key := range partNotes {
		for _, category := range types(g.Signature, notes[key]) {
			v.parts[category] = part(p)
		}
	}
	v.settingTypes = types(g.Signature, notes["setting_types"])
	for pair := range strings.FieldsSeq(notes["gapless_roles"]) {
		use, role, _ := strings.Cut(pair, ":")
		v.gaplessRoles[use] = role
	}
	return v
}

func types(signature *fs.Signature, names string) []fs.Value {
	var values []fs.Value
	for name := range strings.FieldsSeq(names) {
		if value, known := signature.Type(name); known {
			values = append(values, value)
		}
	}
	return values
}

func set(names string) map[string]bool {
	members := map[string]bool{}
	for name := range strings.FieldsSeq(names) {
		members[name] = true
	}
	return members
}

func (v *vocabulary) partOf(node *chart.Tree) part {
	return v.parts[node.Edge.Sign.At(v.grammar.Category)]
}

// isSilent reports whether a daughter is punctuation, or a word that only links its sisters.
func (v *vocabulary) isSilent(daughter *chart.Tree, rule *grammar.Rule) bool {
	if v.partOf(daughter) == silent {
		return true
	}
	packet := v.grammar.Signature.Name(daughter.Edge.Sign.At(v.grammar.Func))
	// A rule whose function word is optional belongs to no packet.
	return v.silentPackets[packet] && (packet == rule.Func || rule.Func == "" && rule.Schema != "")
}

// slots lists the complement slots of a sign, nearest first.
func (v *vocabulary) slots(sign *fs.FS) []fs.Node {
	var slots []fs.Node
	for list, found := sign.Follow(fs.Root, v.complements...); found; list, found = sign.Follow(list, fs.Rest) {
		if slot, found := sign.Follow(list, fs.First); found {
			slots = append(slots, slot)
		}
	}
	return slots
}

// valueAt is Any where the sign is silent or the grammar names no path.
func valueAt(sign *fs.FS, from fs.Node, path fs.Path) fs.Value {
	if node, found := sign.Follow(from, path...); found && len(path) > 0 {
		return sign.Value(node)
	}
	return fs.Any
}

func note(word *chart.Tree, key string) string {
	if word.Word == nil {
		return ""
	}
	return word.Word.Entry.Note(key)
}
