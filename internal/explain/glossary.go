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
	"github.com/zhparse/zhparse/internal/engine/analysis"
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
			terms = append(terms, Term{name, clause(doc), topic, []string{name}})
		}
	}
	addStock(generalTopic, true)
	for _, feature := range g.Spec.Features {
		addOwn(featureTopic, strings.ToUpper(feature.Name), feature.Doc)
	}
	for _, label := range g.Labels {
		if g.Typed != nil { // where the comment before a label is as likely to head its file
			addOwn(labelTopic, label.Name, "")
		} else {
			addOwn(labelTopic, label.Name, label.Doc)
		}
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
func (t *Trace) Uses(i int) []Term { return usedIn(t.Says(i), Glossary(t.Sentence.Engine)) }

func usedIn(says string, glossary []Term) []Term {
	says = notTerms().ReplaceAllString(inCapitals().ReplaceAllString(says, " capitals "), " ")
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

// placeTerms chooses the step at which each term is explained: the first that uses it and has room. The names of
// features and labels come first and may overrun the room, since nobody could guess them. A general term such as
// "head" may have to wait for its next use. The grammar's bookkeeping is not explained.
func (t *Trace) placeTerms() map[int][]Term {
	const room = 146           // bytes of one step's terms: two rows of a narrow window
	const start, end = 300, 20 // the steps that are read of a long trace, which have every kind between them
	waiting := Glossary(t.Sentence.Engine)
	strike := func(name string) {
		waiting = slices.DeleteFunc(waiting, func(term Term) bool { return term.Name == name })
	}
	for feature := range t.bookkeeping() {
		strike(strings.ToUpper(feature))
	}
	placed := map[int][]Term{}
	for i := 0; i < t.Len(); i++ {
		if i == start {
			i = max(i, t.Len()-end)
		}
		told, length := t.Narration(i), 0
		used := usedIn(told.Title+": "+told.Instance, waiting)
		for _, general := range []bool{false, true} {
			for _, term := range used {
				size := len(term.Name) + len(term.Means) + len(": . ")
				if (term.Topic == generalTopic) == general && (length+size <= room || !general && length <= room) {
					placed[i], length = append(placed[i], term), length+size
					strike(term.Name)
				}
			}
		}
	}
	return placed
}

// inCapitals matches a gloss such as 'DE', which the glossary explains under "capitals".
var inCapitals = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(` '[A-Z]{2,}'`)
})

// notTerms matches what is quoted, since a word that means 'mother' is no use of the term, and paths such as syn.head.
var notTerms = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`"[^"]*"| '.*?'(\W|$)|\w+(\.\w+)+`)
})
