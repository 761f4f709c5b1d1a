package fit

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/engine/analysis"
)

// A role says who did what: 买:subject:朋友.
type role struct{ predicate, function, filler string }

// missed counts the roles and rules that a required example lists and a reading lacks.
func (e *example) missed(reading *analysis.Reading) int {
	return missedRoles(reading, e.roles) + missedRules(reading.Trees[0], e.rules)
}

// missedRoles lets one word hold the other, since there are several right ways to cut them.
// So a verb and its object may also be one word.
func missedRoles(reading *analysis.Reading, wanted []role) (missed int) {
	bindings, words := reading.Bindings(), reading.Trees[0].Words()
	for _, r := range wanted {
		isArgument := func(a *bind.Argument) bool { return r.isPlayed(a, bindings) }
		isWord := func(leaf *chart.Tree) bool { return r.function == "object" && leaf.Word.Form == r.predicate+r.filler }
		if !slices.ContainsFunc(bindings.Arguments, isArgument) && !slices.ContainsFunc(words, isWord) {
			missed++
		}
	}
	return missed
}

func (r role) isPlayed(a *bind.Argument, bindings *bind.Analysis) bool {
	if a.Function != r.function || !sharesForm(a.Predicate, r.predicate) {
		return false
	}
	filler := a.Filler.Resolve()
	isFiller := func(word *chart.Tree) bool { return sharesForm(word, r.filler) }
	return filler.Word != nil &&
		(isFiller(filler.Word) || slices.ContainsFunc(bindings.Conjuncts(filler.Phrase), isFiller))
}

func sharesForm(word *chart.Tree, form string) bool {
	return word != nil && word.Word != nil &&
		(strings.Contains(word.Word.Form, form) || strings.Contains(form, word.Word.Form))
}

// missedRules counts the rules and classes that a tree should use and does not, or uses though marked with !.
func missedRules(tree *chart.Tree, wanted []string) (missed int) {
	used := map[string]bool{}
	for node := range tree.Nodes() {
		if node.Word != nil {
			used[node.Word.Entry.Class.Name] = true
		} else {
			used[node.Rule().Name] = true
		}
	}
	for _, name := range wanted {
		if name, isBarred := strings.CutPrefix(name, "!"); used[name] == isBarred {
			missed++
		}
	}
	return missed
}

// cutRules takes the lists of rules off a suite's lines: 小猫在睡觉。 | subject !topic.
// It returns an example for each list, and the plain suite that remains.
// A bar with no name of the grammar's after it is part of its line.
func cutRules(path, text string, g *grammar.Grammar) (examples []*example, plain string, err error) {
	isUnknown := func(name string) bool {
		name = strings.TrimPrefix(name, "!")
		return g.Classes[name] == nil && !slices.ContainsFunc(g.Rules, func(r *grammar.Rule) bool { return r.Name == name })
	}
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		sentence, list, _ := strings.Cut(line, " | ")
		list, _, _ = strings.Cut(list, "#")
		sentence, names := strings.TrimSpace(sentence), strings.Fields(list)
		if strings.Contains(sentence, "#") || len(slices.DeleteFunc(slices.Clone(names), isUnknown)) == 0 {
			continue
		}
		if at := slices.IndexFunc(names, isUnknown); at >= 0 {
			return nil, "", fmt.Errorf("%s:%d: the grammar has no rule or class %q", path, i+1, names[at])
		}
		lines[i] = sentence
		if doubted, isDoubted := strings.CutPrefix(sentence, "?"); isDoubted {
			lines[i], sentence = "", doubted
		}
		if !strings.HasPrefix(sentence, "*") {
			examples = append(examples, &example{text: sentence, rules: names})
		}
	}
	return examples, strings.Join(lines, "\n"), nil
}
