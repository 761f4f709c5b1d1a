package explain

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/explain/avm"
)

// messagePrefix starts the key of each grammar note that words a kind of clash.
const messagePrefix = "clash-"

// A message words a kind of clash. A grammar writes one as "CONDITIONS | TEXT":
// docs/why-not.md lists the conditions, and the names that the text may have in braces.
type message struct {
	conditions map[string][]string
	text       string
	cause      Cause
	weight     float64 // how unlikely it is that a writer made this mistake
	precedence int     // of an attempt's clashes, the highest is the one to tell
}

// The messages of a clash that the grammar has no words for.
var (
	valueMessage = &message{cause: Mismatch, weight: 6,
		text: "{requirer} needs {feature} to be {required}, but {candidate} has {found}"}
	agreeMessage = &message{cause: Mismatch, weight: 4,
		text: "the two must agree in {feature}, but {requirer} has {required} and {candidate} has {found}"}
	categoryMessage = &message{cause: Mismatch, weight: 12, precedence: 3,
		text: "{requirer} needs {required} here, but {candidate} is {found}"}
	lacksMessage = &message{cause: MissingArgument, weight: 5, precedence: 1,
		text: "{candidate} still lacks something that its {feature} list asks for"}
	fullMessage = &message{cause: Mismatch, weight: 8, precedence: 2,
		text: "{candidate} has nothing left on its {feature} list"}
	gapMessage = &message{cause: BlockedBinding, weight: 5,
		text: "an empty NP in {candidate} cannot be bound here"}
	noGapMessage      = &message{cause: BlockedBinding, weight: 5, text: "{candidate} has no empty NP to bind"}
	antecedentMessage = &message{cause: BlockedBinding, weight: 5,
		text: "the empty NP in {requirer} needs {feature} to be {required}, " +
			"so {candidate}, which has {found}, cannot bind it"}
	shapeMessage = &message{cause: Mismatch, weight: 20}
)

// messageCauses are the values of a message's cause.
var messageCauses = map[string]Cause{"missing": MissingArgument, "blocked": BlockedBinding, "root": NotARoot}

// readMessages lists a grammar's messages, those with the most conditions first.
func readMessages(notes map[string]string) []*message {
	var messages []*message
	for _, key := range slices.Sorted(maps.Keys(notes)) {
		if conditions, text, found := strings.Cut(notes[key], "|"); found && strings.HasPrefix(key, messagePrefix) {
			messages = append(messages, newMessage(conditions, text))
		}
	}
	slices.SortStableFunc(messages, func(a, b *message) int { return len(b.conditions) - len(a.conditions) })
	return messages
}

func newMessage(conditions, text string) *message {
	m := &message{conditions: map[string][]string{}, text: strings.Join(strings.Fields(text), " "),
		cause: Mismatch, weight: 2, precedence: 1}
	for condition := range strings.FieldsSeq(conditions) {
		switch key, value, _ := strings.Cut(condition, "="); key {
		case "cause":
			m.cause = cmp.Or(messageCauses[value], Mismatch)
		case "weight":
			weight, _ := strconv.ParseUint(value, 10, 8)
			m.weight = float64(weight)
		case "precedence":
			m.precedence, _ = strconv.Atoi(value)
		default:
			m.conditions[key] = strings.Split(value, ",")
		}
	}
	return m
}

func (a *attempt) messageFor(u *fs.Unifier, c *clash) *message {
	if c.Clash.Cause != fs.Mismatch {
		return shapeMessage
	}
	path := "." + avm.PathName(a.grammar.Signature, c.candidate.path)
	for _, m := range a.messages() {
		if a.meetsAll(u, c, path, m) {
			return m
		}
	}
	switch {
	case a.inGap(c.requirer) && !a.inGap(c.candidate):
		return antecedentMessage
	case a.inGap(c.candidate) && c.found == fs.Nil:
		return noGapMessage
	case a.inGap(c.candidate):
		return gapMessage
	case u.Meet(c.found, fs.Cons) == c.found && u.Meet(c.required, fs.Cons) == fs.Bottom:
		return lacksMessage
	case u.Meet(c.found, fs.Nil) == c.found:
		return fullMessage
	case slices.Equal(c.candidate.path, a.grammar.Category):
		return categoryMessage
	case c.requirer.daughter != byRule && slices.Equal(c.requirer.path, c.candidate.path):
		return agreeMessage
	}
	return valueMessage
}

// inGap reports whether a place is in the empty NP that a sign is raising, which the note gap locates.
func (a *attempt) inGap(p place) bool {
	return a.note("gap") != "" && strings.HasPrefix(a.grammar.Signature.PathName(p.path)+".", a.note("gap")+".")
}

// conditionKeys are in the order of testing, the cheapest first.
var conditionKeys = []string{
	"path", "rule", "principle", "daughter", "required", "found", "label", "by", "class", "by-class",
}

func (a *attempt) meetsAll(u *fs.Unifier, c *clash, path string, m *message) bool {
	met := 0
	for _, key := range conditionKeys {
		if values, asked := m.conditions[key]; asked {
			if !slices.ContainsFunc(values, func(value string) bool { return a.meets(u, c, path, key, value) }) {
				return false
			}
			met++
		}
	}
	return met == len(m.conditions) // a misspelt condition must not make a message match everything
}

func (a *attempt) meets(u *fs.Unifier, c *clash, path, key, value string) bool {
	isA := func(v fs.Value) bool {
		general, known := a.grammar.Signature.Type(value)
		return known && u.Meet(general, v) == v
	}
	inClass := func(daughter int) bool {
		word := a.headWord(daughter)
		return word != nil && word.Entry.Class.Is(value)
	}
	rule := a.Variant.Rule
	switch key {
	case "path":
		return strings.HasSuffix(path, "."+value)
	case "rule":
		return rule.Name == value
	case "principle":
		return slices.Contains(rule.Principles, value)
	case "daughter":
		return rule.Daughters[c.candidate.daughter].Relation == value
	case "required":
		return isA(c.required)
	case "found":
		return isA(c.found)
	case "label":
		return a.daughters[c.candidate.daughter].Label == value
	case "by":
		return c.requirer.daughter == byRule && value == "rule" ||
			c.requirer.daughter != byRule && rule.Daughters[c.requirer.daughter].Relation == value
	case "class":
		return inClass(c.candidate.daughter)
	}
	return inClass(a.other(c))
}

// other is the daughter that makes the requirement or, if the rule does, the first that is not the candidate.
func (a *attempt) other(c *clash) int {
	switch {
	case c.requirer.daughter != byRule:
		return c.requirer.daughter
	case c.candidate.daughter > 0:
		return 0
	}
	return len(a.daughters) - 1
}

func (a *attempt) headWord(daughter int) *chart.Word {
	e := a.daughters[daughter]
	if word, known := a.heads.Load(e); known {
		return word.(*chart.Word)
	}
	word := a.chart.Best(e).Head().Word
	a.heads.Store(e, word)
	return word
}

// words fills in a clash's message.
func (a *attempt) words(c *clash) string {
	if c.message == shapeMessage {
		return a.grammar.Signature.Describe(fs.Clash{Cause: c.Clash.Cause})
	}
	return fill(c.message.text, func(name string) (string, bool) {
		name, part, _ := strings.Cut(name, ".")
		switch daughter := a.Variant.Rule.Daughter(name); {
		case name == "required" && len(a.grammar.Signature.Names(c.required)) > mostTypes:
			return "something else", true // as != asks
		case name == "required":
			return a.typeName(c.required), true
		case name == "found":
			return a.typeName(c.found), true
		case name == "feature":
			return a.featureName(c.candidate.path), true
		case name == "candidate":
			return a.part(c.candidate.daughter, part), true
		case name == "requirer" && c.requirer.daughter == byRule:
			return a.ruleName(), true
		case name == "requirer" || name == "other":
			return a.part(a.other(c), part), true
		case daughter >= 0:
			return a.part(daughter, part), true
		}
		return "", false
	})
}

func (a *attempt) ruleName() string {
	if a.Variant.Rule.Name == rootRule {
		return "a whole line"
	}
	return fmt.Sprintf("the rule %s", a.Variant.Rule.Name)
}

// part names a daughter, or its label, its head word, or that word's gloss.
func (a *attempt) part(daughter int, part string) string {
	switch word := a.headWord(daughter); {
	case part == "label":
		return a.daughters[daughter].Label
	case part == "word" && word != nil:
		return quote(word.Form)
	case part == "gloss" && word != nil:
		return cmp.Or(word.Entry.Gloss, "other things")
	}
	return a.name(a.daughters[daughter])
}

// featureName is the last feature of a path that is not a list's.
func (n *narrator) featureName(path fs.Path) string {
	for _, feature := range slices.Backward(path) {
		name := n.grammar.Signature.FeatureName(feature)
		inDifferenceList := n.grammar.Typed != nil && name == listFeature
		if !isListArc(feature) && !inDifferenceList {
			return name
		}
	}
	return "its type"
}
