package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/example"
)

// An Answer is a plain question about who did what, answered by following a chain of empty NPs.
type Answer struct {
	Question string // What do I buy?
	Answer   string // a word with its gloss, or why there is none
	Chain    string // e2 → e3 → "child"
	Empty    *bind.Empty
}

// Answers lists one for each slot of the Reading that an empty NP fills, as far as is known once step i is done.
func (t *Trace) Answers(i int) []Answer {
	if t.Reading == nil {
		return nil
	}
	var answers []Answer
	for _, empty := range t.Reading.Bindings().Empties {
		for _, argument := range t.Reading.Bindings().Arguments {
			if argument.Filler.Empty == empty && argument.Predicate.Word != nil && t.EmptyAt(empty, i) != "" {
				chain := t.chainAt(empty, i)
				question := t.question(argument, t.Reading.Bindings())
				answers = append(answers, Answer{question, t.answer(chain, i), nameChain(chain), empty})
			}
		}
	}
	return answers
}

// Chains lists the chains of the Reading's empty NPs, as "e1 → e2 → e3",
// as far as they are bound once step i is done.
func (t *Trace) Chains(i int) []string {
	if t.Reading == nil {
		return nil
	}
	var chains []string
	empties := t.Reading.Bindings().Empties
	for _, empty := range empties {
		leadsHere := func(other *bind.Empty) bool { return other.BoundTo.Empty == empty && t.EmptyAt(other, i) == Bind }
		if t.EmptyAt(empty, i) != "" && !slices.ContainsFunc(empties, leadsHere) {
			chains = append(chains, nameChain(t.chainAt(empty, i)))
		}
	}
	return chains
}

func (t *Trace) chainAt(empty *bind.Empty, i int) []bind.Filler {
	chain := []bind.Filler{{Empty: empty}}
	for empty != nil && t.EmptyAt(empty, i) == Bind {
		chain, empty = append(chain, empty.BoundTo), empty.BoundTo.Empty
	}
	return chain
}

func nameChain(chain []bind.Filler) string {
	names := make([]string, len(chain))
	for i, link := range chain {
		names[i] = glossFiller(link)
	}
	return strings.Join(names, " → ")
}

func nameFiller(filler bind.Filler) string {
	if filler.Empty != nil {
		return filler.Empty.ID()
	}
	return nameHead(filler.Word)
}

// glossFiller is nameFiller with a word's gloss.
func glossFiller(filler bind.Filler) string {
	if filler.Empty == nil && filler.Word != nil && filler.Word.Word != nil {
		return glossed(filler.Word.Word)
	}
	return nameFiller(filler)
}

func (t *Trace) answer(chain []bind.Filler, i int) string {
	switch end := chain[len(chain)-1]; {
	case end.Phrase != nil && t.isHeadless(chain[len(chain)-2].Empty):
		return t.Glossed("whoever or whatever " + t.name(chain[len(chain)-2].Empty.BoundAt.Edge) + " stands for")
	case end.Word != nil && end.Word.Word != nil:
		return glossed(end.Word.Word)
	case end.Empty == nil:
		return nameFiller(end)
	case t.EmptyAt(end.Empty, i) == Free:
		return "not said: the context supplies it"
	}
	return "not known yet"
}

// isHeadless reports whether an empty NP is bound by the very function word that fired the rule.
func (n *narrator) isHeadless(empty *bind.Empty) bool {
	rule, antecedent := empty.BoundAt.Rule(), empty.BoundTo.Phrase
	return rule.Func != "" && antecedent != nil && antecedent.Word != nil &&
		slices.Contains(n.grammar.Signature.Names(antecedent.Edge.Sign.At(n.grammar.Func)), rule.Func)
}

// question asks for an argument, in words that suit the other arguments of its reading.
func (n *narrator) question(argument *bind.Argument, bindings *bind.Analysis) string {
	subject := "someone"
	for _, other := range bindings.Arguments {
		filler := other.Filler.Resolve()
		if other.Predicate == argument.Predicate && other.Function == bind.Subject && filler.Word != nil {
			subject = inEnglish(filler.Word)
		}
	}
	return n.askFor(argument, n.interrogative(argument.Filler.Resolve()), subject)
}

// askFor asks in everyday English, which a gloss allows, or else by the argument's role.
func (n *narrator) askFor(argument *bind.Argument, who, subject string) string {
	word := argument.Predicate.Word
	verb, form := sense(word), n.which(word)+word.Form
	switch {
	case verb == "" || argument.Function != bind.Subject && argument.Function != bind.Object:
		return fmt.Sprintf("%s is the %s of %s?", who, argument.Role, n.which(word)+glossed(word))
	case argument.Function == bind.Subject && isAdjective(word.Entry):
		return fmt.Sprintf("%s is %s (%s)?", who, strings.TrimPrefix(verb, "be "), form)
	case argument.Function == bind.Subject:
		return fmt.Sprintf("%s %s (%s)?", who, thirdPerson(verb), form)
	}
	be, do := auxiliaries(subject)
	if rest, isCopula := strings.CutPrefix(verb+" ", "be "); isCopula {
		return fmt.Sprintf("%s %s %s %s(%s)?", who, be, subject, rest, form)
	}
	return fmt.Sprintf("%s %s %s %s (%s)?", who, do, subject, verb, form)
}

// isAdjective also holds of a compound's result, whose gloss names a state unless its line lists it as a verb too.
func isAdjective(entry *grammar.Entry) bool {
	isVerb := func(class *grammar.Class) bool { return class != entry.Class && class.Notes["upos"] == "VERB" }
	return entry.Note("upos") == "ADJ" || entry.Note("result_of") != "" && !slices.ContainsFunc(entry.Frames, isVerb)
}

// which tells a word from others with the same form: "the second ". It is empty if the line has only one.
func (n *narrator) which(word *chart.Word) string {
	ordinals := []string{"the first ", "the second ", "the third ", "a later "}
	before := strings.Count(string(n.input[:word.Start]), word.Form)
	if !example.HasHan(word.Form) || before == 0 && !strings.Contains(string(n.input[word.End:]), word.Form) {
		return ""
	}
	return ordinals[min(before, len(ordinals)-1)]
}

// inEnglish makes a subject of a word's gloss: I, Li Si, the teacher.
func inEnglish(node *chart.Tree) string {
	if node.Word == nil || sense(node.Word) == "" {
		return nameHead(node)
	}
	gloss, _, _ := strings.Cut(sense(node.Word), " (")
	if upos := node.Word.Entry.Note("upos"); upos == "PART" {
		return "someone"
	} else if upos == "NOUN" && !hasArticle(gloss) && gloss != capitalize(gloss) {
		return "the " + gloss
	}
	return gloss
}

// interrogative is Who for the type that the grammar's notes who and who_path describe.
func (n *narrator) interrogative(filler bind.Filler) string {
	var sign *fs.FS
	switch {
	case filler.Phrase != nil:
		sign = contentSign(filler)
	case filler.Empty != nil:
		sign = filler.Empty.Constraints
	}
	signature := n.grammar.Signature
	if person, known := signature.Type(n.note("who")); known && sign != nil {
		value := sign.At(signature.Path(n.note("who_path")))
		if signature.Includes(person, value) {
			return "Who"
		}
		if signature.Meet(person, value) == fs.Bottom {
			return "What"
		}
	}
	return "Who or what"
}

func contentSign(filler bind.Filler) *fs.FS {
	if filler.Word != nil {
		return filler.Word.Edge.Sign
	}
	return filler.Phrase.Edge.Sign
}
