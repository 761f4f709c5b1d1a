package fcfg

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
)

// terminalClass is the class of the terminals inside rules. No category has such a name.
const terminalClass = "'word'"

type translator struct {
	*vocabulary
	spec      *grammar.Spec
	classes   map[string]bool
	terminals map[string]bool
	ruleNames map[string]int
	seen      map[string]bool  // the productions so far: NLTK counts a repeated one once
	shapes    map[string][]int // the rules of each row of categories, by their place in the spec
	size      int
}

const (
	// maxSize bounds the bytes of all equations: a path repeats in each equation
	// under it, and a left-hand side in each alternative.
	maxSize  = 32 << 20
	lineSize = 48 // of a grammar.Line, without its text
)

func translate(doc *document, source grammar.Source) (*grammar.Spec, grammar.Faults) {
	t := &translator{
		vocabulary: survey(doc), spec: &grammar.Spec{},
		classes: map[string]bool{}, terminals: map[string]bool{}, ruleNames: map[string]int{}, seen: map[string]bool{},
		shapes: map[string][]int{},
	}
	t.spec.Doc, t.spec.Source = "An NLTK grammar.", source
	t.spec.Notes = map[string]string{"show_features": "yes"}
	t.spec.Category = grammar.Line{Text: t.featureNames[typeFeature], Source: source}
	t.declare(t.spec, source)
	t.spec.Roots = []grammar.ConditionSpec{{
		Declaration: grammar.Declaration{Name: doc.start.category(), Source: doc.startSource},
		When:        t.equations(doc.start, "", doc.startSource),
	}}
	for _, p := range doc.productions {
		if t.production(p); t.size > maxSize {
			return nil, grammar.Faults{{
				Source: p.source, Problem: "the grammar grows too large here", Suggestion: "use fewer features, or shorter names",
			}}
		}
	}
	t.markTwins()
	return t.spec, nil
}

// markTwins tells the chart which productions may be one, once their variables have values. NLTK counts those once.
func (t *translator) markTwins() {
	for _, rules := range t.shapes {
		if len(rules) < 2 {
			continue
		}
		for _, i := range rules {
			t.spec.Rules[i].Notes = map[string]string{"twins": strconv.Itoa(rules[0])}
		}
	}
}

// shape is a production without its features.
func (p production) shape() string {
	text := p.left.category() + " ->"
	for _, symbol := range p.right {
		if symbol.kind == atom {
			text += " " + quote(symbol.text)
		} else {
			text += " " + symbol.category()
		}
	}
	return text + p.aside()
}

func (v *value) category() string { return v.get(typeFeature).text }

func (t *translator) production(p production) {
	switch {
	case slices.ContainsFunc(p.right, func(v *value) bool { return v.kind == atom && v.text == "" }):
		// No token is empty, so the production can never apply.
	case len(p.right) == 1 && p.right[0].kind == atom:
		t.word(p)
	default:
		t.rule(p)
	}
}

func (t *translator) isNew(name string, equations []grammar.Line) bool {
	var key strings.Builder
	key.WriteString(name)
	for _, equation := range equations {
		key.WriteString("\n" + equation.Text)
	}
	repeated := t.seen[key.String()]
	t.seen[key.String()] = true
	return !repeated
}

func (t *translator) word(p production) {
	class, form := p.left.category(), p.right[0].text
	if !t.classes[class] {
		bare := &value{kind: structure, features: []feature{{typeFeature, p.left.get(typeFeature)}}}
		t.class(grammar.ClassSpec{
			Declaration: grammar.Declaration{Name: class, Source: p.source}, Defaults: t.equations(bare, "", p.source),
		})
	}
	if equations := t.equations(p.left, "", p.source); t.isNew(quote(form)+p.aside(), equations) {
		t.spec.Words = append(t.spec.Words, grammar.WordSpec{
			Form: form, Classes: []string{class}, Equations: equations, Source: p.source,
		})
	}
}

func (t *translator) class(class grammar.ClassSpec) {
	t.classes[class.Name], t.spec.Classes = true, append(t.spec.Classes, class)
}

func (t *translator) rule(p production) {
	rule := grammar.RuleSpec{Equations: t.equations(p.left, "mother", p.source)}
	name := []string{p.left.written(), "->"}
	for i, daughter := range daughterNames(p.right) {
		if symbol := p.right[i]; symbol.kind == atom {
			rule.Equations = append(rule.Equations, t.terminal(symbol.text, daughter, p.source))
		} else {
			rule.Equations = append(rule.Equations, t.equations(symbol, daughter, p.source)...)
		}
		rule.Daughters, name = append(rule.Daughters, daughter), append(name, p.right[i].written())
	}
	rule.Name, rule.Source = strings.Join(name, " "), p.source
	if !t.isNew(rule.Name+p.aside(), rule.Equations) {
		return
	}
	if t.ruleNames[rule.Name]++; t.ruleNames[rule.Name] > 1 {
		rule.Name += fmt.Sprintf(" (%d)", t.ruleNames[rule.Name])
	}
	t.shapes[p.shape()] = append(t.shapes[p.shape()], len(t.spec.Rules))
	t.spec.Rules = append(t.spec.Rules, rule)
}

// written is a symbol without its features: NP, S/NP or 'to'.
func (v *value) written() string {
	name, missing := v.get(typeFeature), v.get(slashFeature)
	switch {
	case v.kind == atom:
		return "'" + v.text + "'"
	case name == nil:
		return "[]"
	case missing == nil:
		return name.text
	}
	return name.text + "/" + missing.written()
}

// daughterNames are the categories, numbered by position where one is repeated.
func daughterNames(symbols []*value) []string {
	names, count := make([]string, len(symbols)), map[string]int{"mother": 1}
	for i, symbol := range symbols {
		if names[i] = "word"; symbol.kind != atom && strings.IndexFunc(symbol.category(), isNotNameRune) < 0 {
			names[i] = symbol.category()
		}
		count[names[i]]++
	}
	for i, name := range names {
		if count[name] == 1 {
			continue
		}
		for number := i + 1; count[names[i]] > 0; number++ {
			names[i] = name + strconv.Itoa(number)
		}
		count[names[i]] = 1
	}
	return names
}

// terminal returns the equation that asks for a terminal, and lists its word.
func (t *translator) terminal(form, daughter string, source grammar.Source) grammar.Line {
	quoted := quote(form)
	equation := grammar.Line{
		Text: fmt.Sprintf("%s = '“%s”'", t.featureNames[typeFeature], quoted[1:len(quoted)-1]), Source: source,
	}
	if !t.classes[terminalClass] {
		t.class(grammar.ClassSpec{
			Declaration: grammar.Declaration{Name: terminalClass, Source: source}, Notes: map[string]string{"bare": "yes"},
		})
	}
	if !t.terminals[form] {
		t.terminals[form] = true
		t.spec.Words = append(t.spec.Words, grammar.WordSpec{
			Form: form, Classes: []string{terminalClass}, Equations: []grammar.Line{equation}, Source: source,
		})
	}
	return grammar.Line{Text: daughter + "." + equation.Text, Source: source}
}
