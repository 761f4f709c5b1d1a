package explain

import (
	"cmp"
	_ "embed"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/BurntSushi/toml"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/analysis"
	"github.com/zhparse/zhparse/semantics"
)

// A Term is an entry of the glossary.
type Term struct {
	Name  string
	Means string
	Topic string
	forms []string // the words by which a text uses it
}

// The topics, in the glossary's order.
const (
	generalTopic = "Signs and phrases"
	featureTopic = "Features"
	labelTopic   = "Labels"
	bindingTopic = "Empty NPs"
	meaningTopic = "Meaning"
	verbsTopic   = "The S-model"
)

//go:embed glossary.toml
var glossaryFile string

// stockTerms are what is the same in any grammar, by topic. Each is a name, its meaning, and any other forms.
var stockTerms = sync.OnceValue(func() (topics map[string][][]string) {
	if _, err := toml.Decode(glossaryFile, &topics); err != nil {
		panic(err) // the tests read it
	}
	return topics
})

// Glossary lists the terms that a student meets with a grammar. Its own docs explain its features and labels.
func Glossary(engine *analysis.Engine) (terms []Term) {
	g := engine.Language.Grammar
	addStock := func(topic string, wanted bool) {
		for _, entry := range stockTerms()[topic] {
			if wanted {
				terms = append(terms, Term{entry[0], entry[1], topic, append(entry[:1:1], entry[2:]...)})
			}
		}
	}
	addOwn := func(topic, name, doc string) {
		named := func(entry []string) bool { return entry[0] == name }
		if at := slices.IndexFunc(stockTerms()[topic], named); at >= 0 {
			doc = cmp.Or(doc, stockTerms()[topic][at][1])
		}
		if doc != "" && !slices.ContainsFunc(terms, func(t Term) bool { return t.Name == name }) {
			terms = append(terms, Term{name, strings.TrimSuffix(statement(doc), "."), topic, []string{name}})
		}
	}
	addStock(generalTopic, true)
	for _, feature := range g.Spec.Features {
		addOwn(featureTopic, strings.ToUpper(feature.Name), feature.Doc)
	}
	for _, label := range g.Labels {
		addOwn(labelTopic, label.Name, label.Doc)
	}
	for _, t := range g.Spec.Types { // a grammar with no labels goes by its categories
		if len(g.Labels) == 0 && t.Name == strings.ToUpper(t.Name) {
			addOwn(labelTopic, t.Name, "")
		}
	}
	addStock(bindingTopic, slices.ContainsFunc(g.Rules, func(rule *grammar.Rule) bool { return len(rule.Binds) > 0 }))
	addStock(meaningTopic, semantics.Defined(g))
	addStock(verbsTopic, engine.HasGrids())
	return terms
}

// Uses lists every term of the glossary that step i uses.
func (t *Trace) Uses(i int) []Term { return t.usedOf(Glossary(t.Sentence.Engine), i) }

func (t *Trace) usedOf(glossary []Term, i int) []Term {
	says := notTerms.ReplaceAllString(t.Says(i), " ")
	return slices.DeleteFunc(slices.Clone(glossary), func(term Term) bool { return !term.isIn(says) })
}

// isIn reports whether a text has the term as a whole word, or in the plural.
func (t Term) isIn(text string) bool {
	inWord := func(r rune) bool { return r < unicode.MaxASCII && (unicode.IsLetter(r) || r == '_') }
	for _, form := range t.forms {
		for from := 0; ; {
			at := strings.Index(text[from:], form)
			if at < 0 {
				break
			}
			at, from = from+at, from+at+len(form)
			after := strings.TrimPrefix(text[from:], "s") + " "
			if (at == 0 || !inWord(rune(text[at-1]))) && !inWord(rune(after[0])) && after[0] != '-' &&
				(len(form) > 1 || strings.HasSuffix(text[:at], "the ")) { // the label A is no article
				return true
			}
		}
	}
	return false
}

// Terms lists the terms that are explained at step i, because it is the first to use them.
func (t *Trace) Terms(i int) []Term { return t.terms()[i] }

// placeTerms keeps the explanations of a step short, the rarest terms first: one that is left over waits
// for its next use, unless there is none. Of a long trace it reads the start and the end, which have every kind of step.
func (t *Trace) placeTerms() map[int][]Term {
	const room, start, end = 140, 300, 20 // bytes of one step's terms; steps
	glossary := Glossary(t.Sentence.Engine)
	var steps []int
	used, left := map[int][]Term{}, map[string]int{}
	for i := 0; i < t.Len(); i++ {
		if i == start {
			i = max(i, t.Len()-end)
		}
		steps, used[i] = append(steps, i), t.usedOf(glossary, i)
		for _, term := range used[i] {
			left[term.Name]++
		}
	}
	placed := map[int][]Term{}
	for _, i := range steps {
		slices.SortStableFunc(used[i], func(a, b Term) int { return left[a.Name] - left[b.Name] })
		length := 0
		for _, term := range used[i] {
			size := len(term.Name) + len(term.Means)
			if left[term.Name]--; left[term.Name] == 0 || left[term.Name] > 0 && (length == 0 || length+size <= room) {
				placed[i], length, left[term.Name] = append(placed[i], term), length+size, 0
			}
		}
	}
	return placed
}

// notTerms matches what is quoted, since a word that means 'mother' is no use of the term, and paths such as syn.head.
var notTerms = regexp.MustCompile(`"[^"]*"| '.*?'(\W|$)|\w+(\.\w+)+`)
