package explain

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
)

// A Choice narrows some readings down to one by plain questions. It is immutable.
type Choice struct {
	Ranks []int // the readings that are left, best first

	facts   []map[topic]fact // by rank
	skipped []topic
}

// A Fork is a question that tells readings apart.
type Fork struct {
	Ask     string
	Options []Option // that of the best reading first
	Unsure  *Choice  // what is left if the question is not answered
}

// An Option is an answer, and the readings that give it.
type Option struct {
	Answer string
	Left   *Choice
}

// A topic is something that readings may differ on, at a stretch of the input.
type topic struct {
	matter     matter
	start, end int
	function   string // of a role
}

// A matter is a kind of topic, the plainest first.
type matter int

const (
	ofRole matter = iota // of a subject or an object
	ofWord
	ofOtherRole
	ofPhrase
	ofRule
)

// A fact is one reading's answer on a topic.
type fact struct {
	ask, answer string
	neutral     string // the question, for readings that would word it differently
	sense       string // of a word
}

var absent = [...]string{
	ofRole: "nothing has that role", ofOtherRole: "nothing has that role",
	ofWord: "it is not one word", ofPhrase: "no", ofRule: "it is not a phrase",
}

// NewChoice starts from some readings of a sentence, in their order of rank.
func NewChoice(sentence *analysis.Sentence, readings []*analysis.Reading) *Choice {
	n, c := newNarrator(sentence), &Choice{}
	for rank, reading := range readings {
		c.Ranks, c.facts = append(c.Ranks, rank), append(c.facts, n.factsOf(reading))
	}
	return c
}

func (n *narrator) factsOf(reading *analysis.Reading) map[topic]fact {
	facts := map[topic]fact{}
	for node := range nodesOf(reading) {
		start, end := n.span(node.Edge)
		name := n.name(node.Edge)
		if node.Word != nil {
			answer := n.wordKind(node.Word.Entry, node.Edge.Label)
			if entry := node.Word.Entry; entry.LexicalRule != nil {
				answer = fmt.Sprintf("a form of %s (%s), %s", quote(entry.Lemma()), entry.LexicalRule.Name, answer)
			}
			if gloss := node.Word.Entry.Gloss; gloss != "" {
				answer = "'" + gloss + "', " + answer
			}
			facts[topic{ofWord, start, end, ""}] = fact{
				ask: "What is " + n.which(node.Word) + name + " here?", answer: answer, sense: sense(node.Word),
			}
			continue
		}
		words := wordsOf(node)
		name = n.glossedFrom(name, words)
		if len(node.Daughters) > 1 {
			facts[topic{ofPhrase, start, end, ""}] = fact{ask: "Is " + name + " a phrase?", answer: "yes"}
		}
		at := topic{ofRule, start, end, ""}
		says := n.glossedFrom(n.saysRule(node.Rule(), edgesOf(node.Daughters)), words) + " (rule " + node.Rule().Name + ")"
		if below, stacked := facts[at]; stacked {
			says = below.answer + ", and then " + says
		}
		facts[at] = fact{ask: "How is " + name + " built?", answer: says}
	}
	n.addRoles(facts, reading.Bindings())
	return facts
}

func (n *narrator) addRoles(facts map[topic]fact, bindings *bind.Analysis) {
	for _, argument := range bindings.Arguments {
		if argument.Predicate.Word == nil {
			continue
		}
		start, end := n.span(argument.Predicate.Edge)
		at := topic{ofRole, start, end, argument.Function}
		if argument.Function != bind.Subject && argument.Function != bind.Object {
			at = topic{ofOtherRole, start, end, argument.Role}
		}
		answer := "it is not said"
		if filler := argument.Filler.Resolve(); filler.Phrase != nil {
			answer = n.nameWithGloss(cmp.Or(filler.Word, filler.Phrase))
		}
		if other, twice := facts[at]; twice {
			answer = other.answer + " and " + answer
		}
		facts[at] = fact{
			ask: n.question(argument, bindings), answer: answer, neutral: n.askFor(argument, "Who or what", "someone"),
		}
	}
}

func (n *narrator) nameWithGloss(node *chart.Tree) string {
	return n.glossedFrom(n.name(node.Edge), wordsOf(node))
}

// Next returns the question that is expected to leave the fewest readings, or false if none tells them apart.
// It turns to the less plain matters only once subjects, objects and words make no difference.
func (c *Choice) Next() (Fork, bool) {
	var topics []topic
	for _, rank := range c.Ranks {
		for at := range c.facts[rank] {
			topics = append(topics, at)
		}
	}
	slices.SortFunc(topics, func(a, b topic) int {
		return cmp.Or(int(a.matter-b.matter), a.start-b.start, a.end-b.end, cmp.Compare(b.function, a.function))
	})
	var best Fork
	least, plain := len(c.Ranks)*len(c.Ranks), false
	for _, at := range slices.Compact(topics) {
		if plain && at.matter > ofWord {
			break
		}
		if slices.Contains(c.skipped, at) || c.presumes(at) {
			continue
		}
		fork, left := c.forkOn(at), 0
		for _, option := range fork.Options {
			left += len(option.Left.Ranks) * len(option.Left.Ranks)
		}
		if left < least {
			best, least, plain = fork, left, at.matter <= ofWord
		}
	}
	return best, best.Options != nil
}

// presumes reports whether a topic is a role of a word that the readings do not all have, in one sense.
func (c *Choice) presumes(at topic) bool {
	word := topic{matter: ofWord, start: at.start, end: at.end}
	return (at.matter == ofRole || at.matter == ofOtherRole) && slices.ContainsFunc(c.Ranks, func(rank int) bool {
		f, has := c.facts[rank][word]
		return !has || f.sense != c.facts[c.Ranks[0]][word].sense
	})
}

func (c *Choice) forkOn(at topic) Fork {
	fork := Fork{Unsure: &Choice{c.Ranks, c.facts, append(slices.Clip(c.skipped), at)}}
	for _, rank := range c.Ranks {
		f, has := c.facts[rank][at]
		if !has {
			f.answer = absent[at.matter]
		} else if fork.Ask == "" {
			fork.Ask = f.ask
		} else if fork.Ask != f.ask && f.neutral != "" {
			fork.Ask = f.neutral
		}
		i := slices.IndexFunc(fork.Options, func(o Option) bool { return o.Answer == f.answer })
		if i < 0 {
			i, fork.Options = len(fork.Options), append(fork.Options, Option{f.answer, &Choice{nil, c.facts, c.skipped}})
		}
		fork.Options[i].Left.Ranks = append(fork.Options[i].Left.Ranks, rank)
	}
	return fork
}

// Outcome says in a sentence where the questions have led.
func (c *Choice) Outcome() string {
	if len(c.Ranks) == 1 {
		return fmt.Sprintf("Your answers leave reading %d.", c.Ranks[0]+1)
	}
	return fmt.Sprintf("No more questions tell %d readings apart. The best of them is reading %d.",
		len(c.Ranks), c.Ranks[0]+1)
}
