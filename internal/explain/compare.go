package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/engine/analysis"
)

// A Difference is what sets two readings of a sentence apart.
type Difference struct {
	Only map[*chart.Tree]bool // the nodes of either reading that the other lacks
	Says []string             // each difference in a sentence, calling the readings first and second
}

// A nodeKey is what a student sees of a node. Signs are left out: one difference changes every sign above it.
type nodeKey struct {
	from, to, split int
	rule            *grammar.Rule
	entry           *grammar.Entry
}

func keyOf(node *chart.Tree) nodeKey {
	key := nodeKey{from: node.Edge.From, to: node.Edge.To, rule: node.Rule()}
	if node.Word != nil {
		key.entry = node.Word.Entry
	} else if len(node.Daughters) > 0 {
		key.split = node.Daughters[0].Edge.To
	}
	return key
}

// Compare finds the difference between two readings of a sentence: in words, roles, phrases and rank.
func Compare(sentence *analysis.Sentence, first, second *analysis.Reading) Difference {
	n, d := newNarrator(sentence), Difference{Only: map[*chart.Tree]bool{}}
	d.mark(first, second)
	d.mark(second, first)
	words := func(r *analysis.Reading) []string { return d.words(n, r) }
	phrases := func(r *analysis.Reading) []string { return d.phrases(n, r) }
	for _, facts := range []func(*analysis.Reading) []string{words, roles, phrases} {
		a, b := facts(first), facts(second)
		d.tell("first", a, b)
		d.tell("second", b, a)
	}
	if len(d.Says) == 0 && first != second && len(d.Only) == 0 {
		d.Says = append(d.Says, "The two have the same words, rules and roles, and differ at most in the values of features.")
	}
	if says := n.saysRank(first, second); says != "" {
		d.Says = append(d.Says, says)
	}
	return d
}

func (d *Difference) mark(reading, other *analysis.Reading) {
	others := map[nodeKey]bool{}
	for node := range nodesOf(other) {
		others[keyOf(node)] = true
	}
	for node := range nodesOf(reading) {
		if !others[keyOf(node)] {
			d.Only[node] = true
		}
	}
}

func (d *Difference) tell(which string, facts, others []string) {
	const most = 4
	facts = slices.DeleteFunc(slices.Clone(facts), func(fact string) bool { return slices.Contains(others, fact) })
	if len(facts) > most {
		facts = append(facts[:most:most], fmt.Sprintf("%d more", len(facts)-most))
	}
	if len(facts) > 0 {
		d.Says = append(d.Says, fmt.Sprintf("Only in the %s, %s.", which, strings.Join(facts, "; ")))
	}
}

func (d *Difference) words(n *narrator, reading *analysis.Reading) (facts []string) {
	for node := range nodesOf(reading) {
		if d.Only[node] && node.Word != nil {
			facts = append(facts, fmt.Sprintf("%s is %s", glossed(node.Word), n.wordKind(node.Word.Entry, node.Edge.Label)))
		}
	}
	return facts
}

func (d *Difference) phrases(n *narrator, reading *analysis.Reading) (facts []string) {
	for node := range nodesOf(reading) {
		if d.Only[node] && node.Word == nil {
			facts = append(facts, n.saysRule(node.Rule(), edgesOf(node.Daughters)))
		}
	}
	return facts
}

func roles(reading *analysis.Reading) (facts []string) {
	for _, argument := range reading.Bindings().Arguments {
		role := fmt.Sprintf("the %s of %s", argument.Role, nameHead(argument.Predicate))
		if filler := argument.Filler.Resolve(); filler.Phrase != nil {
			facts = append(facts, nameFiller(filler)+" is "+role)
		} else {
			facts = append(facts, role+" is not said")
		}
	}
	return facts
}

// saysRank names the term of the ranking that most favours the cheaper reading.
func (n *narrator) saysRank(first, second *analysis.Reading) string {
	const negligible = 0.005
	which, margin := "first", second.Cost-first.Cost
	if margin < 0 {
		which, margin, first, second = "second", -margin, second, first
	}
	if margin < negligible {
		return ""
	}
	var names []string
	saved := map[string]float64{}
	tally := func(reading *analysis.Reading, sign float64) {
		for _, tree := range reading.Trees {
			for _, term := range n.chart.Terms(tree) {
				name := term.Kind + " " + term.Name
				names, saved[name] = append(names, name), saved[name]+sign*term.Cost
			}
		}
	}
	tally(first, -1)
	tally(second, 1)
	says, best := fmt.Sprintf("The %s ranks higher, by %.2f", which, margin), ""
	for _, name := range names {
		if saved[name] > saved[best]+negligible {
			best = name
		}
	}
	if best == "" {
		return says + "."
	}
	return fmt.Sprintf("%s; what favours it most is the cost of the %s (%.2f).", says, best, saved[best])
}
