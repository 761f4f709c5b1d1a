package grammar

import (
	"fmt"
	"slices"
	"strings"
)

// Links are a rule's notes on who does what, checked against its daughters.
// A field that names a daughter is empty if the rule names none.
type Links struct {
	Function string // of its complement; by default that of the slot which it fills
	Role     string // of its complement, adjunct or filler, in place of the word's

	Shares  string // the daughter whose subject is the head's
	Result  string // the daughter that is said of the head's object or subject
	Content string // the daughter that gives the content word, if the head does not

	// NewFunction and NewRole are those of a new subject that binds nothing.
	NewFunction, NewRole string

	Use      Use    // makes the daughter named clause a nominalization
	RefersTo string // what that refers to, where the rule binds no empty NP

	Meaning Meaning
	Level   bool // in the S-model, its subject or complement is not subordinate
}

// A Use is what a nominalized clause does.
type Use string

// The uses, after Chang and Lee.
const (
	HeadlessUse   Use = "headless"
	ArgumentUse   Use = "argument"
	AdjunctUse    Use = "adjunct"
	AppositiveUse Use = "appositive"
	GaplessUse    Use = "gapless" // an adjunct or an appositive, by the type of its head noun
)

// A Meaning is a way of composing a phrase other than by its daughters' types.
type Meaning string

// The meanings.
const (
	OneName   Meaning = "name"      // the whole phrase is one name
	Same      Meaning = "same"      // its noun phrases have one variable
	Associate Meaning = "associate" // its verb is an associate of the noun, and not said of it
	Location  Meaning = "place"     // its head makes a place or a time of its complement
	Possible  Meaning = "possible"  // its head can reach the result that its last marker names
	Restated  Meaning = "restated"  // its marker says the head's verb in full, with its object
)

var (
	ruleNotes = strings.Fields(`function role role_by_type shares result content promotes use refers_to meaning svc
		promote twins guess`)
	wordNotes = strings.Fields(`role objrole iorole comprole adjrole transparent result_of upos deprel bare register
		result_role denies referent sense short_gloss lemma theta companion controller`)
	grammarNotes = strings.Fields(`subject_slot object_slot slot_function object_functions gapless_heads written_length
		roles person domain property modified complements object_categories circumstance_categories det_categories
		num_categories unit_categories localizer_categories conjunction_categories silent_categories silent_packets
		question_packets naming_tags scoping_tags locating_roles gapless_roles setting_types role_paths
		svc_weight svc_rare svc_complements svc_type svc_agents svc_companion svc_clause svc_event svc_intentional
		svc_agent svc_nominal svc_before svc_after svc_helper svc_nonverb svc_pause
		gap who who_path blind_guesses bookkeeping after_numbers show_features`)
	// The grammar names these notes itself, after a prefix.
	notePrefixes = []string{"clash-", "word-", "term-"}
)

// A noteChecker reports the faults in the notes of one declaration.
type noteChecker struct {
	*compiler
	source Source
}

// complain is a fault, but only a warning in a file of format 1, which could hold any note.
func (c noteChecker) complain(text, problem, suggestion string) {
	if c.spec.Formats[c.source.File] > 1 {
		c.fault(Line{text, c.source}, problem, suggestion)
	} else if warning := (Fault{c.source, text, problem, suggestion}); len(c.grammar.Warnings) < MaxFaults &&
		!slices.Contains(c.grammar.Warnings, warning) {
		c.grammar.Warnings = append(c.grammar.Warnings, warning)
	}
}

func (c noteChecker) oneOf(kind, text string, known ...string) {
	if !slices.Contains(known, text) && len(c.grammar.Warnings) < MaxFaults && !c.stopped() {
		c.complain(text, fmt.Sprintf("unknown %s %q", kind, text),
			Suggest(text, slices.Values(known), "use one of "+strings.Join(known, ", ")))
	}
}

// role accepts any name in a grammar that lists no roles.
func (c noteChecker) role(name string) {
	if roles := strings.Fields(c.spec.Notes["roles"]); len(roles) > 0 {
		c.oneOf("role", name, roles...)
	}
}

func (c *compiler) checkNotes() {
	for _, key := range sortedKeys(c.spec.Notes) {
		if !slices.ContainsFunc(notePrefixes, func(prefix string) bool { return strings.HasPrefix(key, prefix) }) {
			noteChecker{c, c.spec.NoteSources[key]}.oneOf("note", key, grammarNotes...)
		}
	}
	for _, class := range c.spec.Classes {
		for _, key := range sortedKeys(class.Notes) {
			noteChecker{c, class.Source}.oneOf("note", key, wordNotes...)
		}
	}
}

// links checks a rule's notes, and gives them their types.
func (c *compiler) links(spec *RuleSpec) Links {
	check, notes := noteChecker{c, spec.Source}, spec.Notes
	var daughters []string
	keys := slices.Clone(ruleNotes)
	for _, name := range spec.Daughters {
		name = strings.TrimSuffix(name, optionalMark)
		daughters, keys = append(daughters, name), append(keys, name, "written_"+name)
	}
	for _, key := range sortedKeys(notes) {
		check.oneOf("note", key, keys...)
		switch text := notes[key]; key {
		case "shares", "result", "content":
			check.oneOf("daughter", text, daughters...)
		case "function":
			check.oneOf("function", text, "object", "indirect_object", "complement")
		case "use":
			check.oneOf("use", text, "headless", "argument", "adjunct", "appositive", "gapless")
		case "meaning":
			check.oneOf("meaning", text, "name", "same", "associate", "place", "possible", "restated")
		case "svc":
			check.oneOf("relation", text, "=")
		case "role":
			check.role(text)
		case "role_by_type":
			for pair := range strings.FieldsSeq(text) {
				name, role, _ := strings.Cut(pair, ":")
				c.value(name, Line{pair, spec.Source})
				check.role(role)
			}
		case "promotes":
			if len(strings.Fields(text)) != 2 {
				check.complain(text, "this is not a function and a role", `write it as "subject theme"`)
			}
		default:
			if _, sister, attaches := strings.Cut(text, ">"); attaches && sister != "trace" {
				check.oneOf("daughter", sister, daughters...)
			}
		}
	}
	links := Links{
		Function: notes["function"], Role: notes["role"],
		Shares: notes["shares"], Result: notes["result"], Content: notes["content"],
		Use: Use(notes["use"]), RefersTo: notes["refers_to"], Meaning: Meaning(notes["meaning"]), Level: notes["svc"] == "=",
	}
	if function, role, promotes := strings.Cut(notes["promotes"], " "); promotes {
		links.NewFunction, links.NewRole = function, role
	}
	return links
}
