package tdl

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/tdl/spelling"
	"github.com/zhparse/zhparse/internal/notation/tdl/syntax"
)

const (
	usualMaxAffixes = 20
	maxStems        = 5_000  // of one token, which rules that lengthen a stem could multiply without end
	maxRemembered   = 20_000 // tokens
)

// A morphology takes the forms in a text back to stems.
type morphology struct {
	*Grammar
	affixes     []affix
	irregulars  map[string][]inflection // by form
	listed      map[inflection][]string // the irregular forms
	onlyListed  bool                    // an irregular form blocks the regular one
	writesForms bool                    // a spelling rule's mother is given its new form, as in the LKB
	mu          sync.Mutex
	remembered  map[string][]stem
}

type affix struct {
	*spelling.Change
	variant *grammar.Variant
}

type inflection struct {
	variant *grammar.Variant
	stem    string
}

// A stem is a form that spelling rules may turn into that of a token.
type stem struct {
	form    string
	pending *chart.Spelling // nil for the token's own form
}

func (c *compiler) addAffix(s *syntax.Statement, variant *grammar.Variant) {
	change, err := spelling.New(s.Affix.Prefix, s.Affix.Pairs, c.project.Letters)
	if err != nil {
		c.project.Fault(s.Source, fmt.Sprintf("%v, in %s", err, s.Written),
			`declare it with %(letter-set …), or write \! for the mark`)
		return
	}
	c.morphology.affixes = append(c.morphology.affixes, affix{change, variant})
}

// readIrregulars reads lines of a form, a rule and a stem.
func (c *compiler) readIrregulars() {
	m := c.morphology
	m.irregulars, m.listed = map[string][]inflection{}, map[inflection][]string{}
	m.onlyListed, m.writesForms = !c.forLKB || c.Settings.On("*irregular-forms-only-p*"), c.forLKB
	at := grammar.Source{File: c.Settings.File("irregular-forms")}
	if at.File == "" {
		return
	}
	rules := map[string]*grammar.Variant{}
	for _, variant := range c.Variants {
		if variant.Rule.Kind != grammar.PhraseRule {
			rules[strings.ToLower(variant.Rule.Name)] = variant
		}
	}
	text, isThere := c.project.OpenIfThere(at.File, c.place("irregular-forms"))
	if !isThere {
		c.notice(c.place("irregular-forms"), "there is no file "+at.File+", so no form is irregular")
	}
	for line := range strings.Lines(strings.ToLower(text)) {
		at.Line++
		line, _, _ = strings.Cut(line, ";")
		fields := strings.Fields(strings.Trim(line, "\" \t\n"))
		if len(fields) != 3 {
			if len(fields) > 0 {
				c.notice(at, "this line is skipped: an irregular form is written as form RULE stem")
			}
			continue
		}
		variant := rules[fields[1]+c.Settings.Word("*lex-rule-suffix*", "")]
		if variant == nil {
			variant = rules[fields[1]]
		}
		if variant == nil {
			c.notice(at, fmt.Sprintf("the form %s is skipped: there is no lexical rule %s", fields[0], fields[1]))
		} else if key := (inflection{variant, fields[2]}); !slices.Contains(m.listed[key], fields[0]) {
			m.irregulars[fields[0]], m.listed[key] = append(m.irregulars[fields[0]], key), append(m.listed[key], fields[0])
		}
	}
}

// inflections lists each rule and stem that give a form.
func (m *morphology) inflections(form string) []inflection {
	found := slices.Clone(m.irregulars[form])
	for _, a := range m.affixes {
		for _, stem := range a.Stems(form) {
			key := inflection{a.variant, stem}
			if !slices.Contains(found, key) && (!m.onlyListed || m.listed[key] == nil) {
				found = append(found, key)
			}
		}
	}
	return found
}

// stems lists the stems of a token's form, which is in lower case, that an entry may have.
func (m *morphology) stems(form string) []stem {
	m.mu.Lock()
	stems, known := m.remembered[form]
	m.mu.Unlock()
	if known {
		return stems
	}
	stems = m.analyse(form)
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.remembered == nil || len(m.remembered) > maxRemembered {
		m.remembered = map[string][]stem{}
	}
	m.remembered[form] = stems
	return stems
}

// analyse takes affixes off one at a time. All the ways to one form with as many affixes share one Spelling.
func (m *morphology) analyse(form string) []stem {
	most, err := strconv.Atoi(m.Settings.Word("ortho-max-rules", ""))
	if err != nil {
		most = usualMaxAffixes
	}
	stems := []stem{{form: form}}
	for start, count := 0, 0; start < len(stems) && count < most; count++ {
		outer, inner := stems[start:], map[string]*chart.Spelling{}
		start = len(stems)
		for _, longer := range outer {
			for _, step := range m.inflections(longer.form) {
				if inner[step.stem] == nil && len(stems) < maxStems {
					inner[step.stem] = &chart.Spelling{}
					stems = append(stems, stem{step.stem, inner[step.stem]})
				}
				if s := inner[step.stem]; s != nil {
					s.Steps = append(s.Steps, chart.SpellingStep{Variant: step.variant, Form: longer.form, Next: longer.pending})
				}
			}
		}
	}
	if len(m.lexicon.generics) == 0 {
		stems = slices.DeleteFunc(stems, func(s stem) bool { return m.lexicon.byWord[s.form] == nil })
	}
	written := map[*chart.Spelling]bool{nil: true}
	for i := 0; i < len(stems) && m.writesForms; i++ {
		m.writeForms(stems[i].pending, written)
	}
	return stems
}

func (m *morphology) writeForms(s *chart.Spelling, written map[*chart.Spelling]bool) {
	if written[s] {
		return
	}
	written[s] = true
	for i, step := range s.Steps {
		s.Steps[i].Variant = m.withForm(step.Variant, step.Form)
		m.writeForms(step.Next, written)
	}
}

// withForm returns a variant whose mother is spelt in some way, unless the rule spells it otherwise.
// The spelling is added to the rule's own layer too, so that a replay shows it.
func (m *morphology) withForm(variant *grammar.Variant, form string) *grammar.Variant {
	spelt := func(tree *fs.FS) *fs.FS {
		u, done := m.Signature.Lend()
		defer done()
		root := u.Load(tree)
		if _, found := u.Follow(root, m.Mother); !found {
			mother, _ := variant.FS.Follow(fs.Root, m.Mother)
			u.Attach(root, m.Mother, u.Draft(variant.FS.Value(mother)))
		}
		mother, _ := u.Follow(root, m.Mother)
		if words := m.spellingNodes(u, mother); len(words) == 1 && u.Unify(words[0], u.New(m.Signature.Text(form))) {
			if _, ok := u.Borrow(root); ok {
				tree, _ = u.Extract(root)
			}
		}
		return tree
	}
	written := *variant
	if written.FS = spelt(variant.FS); written.FS == variant.FS || m.sharesSpelling(variant) {
		return variant
	}
	written.Layers = sync.OnceValue(func() []grammar.Layer {
		layers := slices.Clone(variant.Layers())
		layers[len(layers)-1].FS = spelt(layers[len(layers)-1].FS)
		return layers
	})
	return &written
}

// sharesSpelling reports whether a rule makes its mother's first word that of its daughter.
func (m *morphology) sharesSpelling(variant *grammar.Variant) bool {
	u, done := m.Signature.Lend()
	defer done()
	root := u.Load(variant.FS)
	mother, _ := u.Walk(root, m.Mother)
	daughter, _ := u.Walk(root, variant.Rule.Daughters[0].Feature)
	own, inner := m.spellingNodes(u, mother), m.spellingNodes(u, daughter)
	return len(own) > 0 && len(inner) > 0 && u.Find(own[0]) == u.Find(inner[0])
}

// Inflect returns the forms that a spelling rule makes of a stem: the irregular ones if any are
// listed, or else that of the last pair that fits. There are none if no pair does.
func (g *Grammar) Inflect(rule *grammar.Rule, stem string) []string {
	if forms := g.morphology.listed[inflection{rule.Variants[0], strings.ToLower(stem)}]; forms != nil {
		return forms
	}
	for _, a := range g.morphology.affixes {
		if a.variant.Rule == rule {
			if form, fits := a.Apply(stem); fits {
				return []string{form}
			}
		}
	}
	return nil
}
