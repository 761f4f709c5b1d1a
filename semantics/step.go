package semantics

import (
	"fmt"
	"strings"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
)

// A step is what the Semantics Principle did at one node. Without other, the head changed by itself.
type step struct {
	node, head, other           *chart.Tree
	headType, otherType, result Type
	effect                      string // in which {other} stands for that daughter's words
}

// Step says in one sentence which types the Semantics Principle combined at a
// node of the interpreted trees. It is empty if i is nil or nothing was combined there.
func (i *Interpretation) Step(node *chart.Tree) string {
	if i == nil {
		return ""
	}
	for _, s := range i.steps {
		if s.node != node {
			continue
		}
		head := fmt.Sprintf("The %s %s", s.headType, i.quote(s.head))
		if s.other == nil {
			return fmt.Sprintf("%s gives %s: %s.", head, withArticle(s.result), s.effect)
		}
		other := i.quote(s.other)
		effect := strings.Replace(s.effect, "{other}", other, 1)
		return fmt.Sprintf("%s combines with the %s %s into %s: %s.", head, s.otherType, other, withArticle(s.result), effect)
	}
	return ""
}

// quotedEnd is how many characters of each end of a long phrase a step shows, so that it stays one short sentence.
const quotedEnd = 5

func (i *Interpretation) quote(node *chart.Tree) string {
	text := []rune(i.chart.Text(node.Edge))
	if len(text) <= 3*quotedEnd {
		return string(text)
	}
	return string(text[:quotedEnd]) + "…" + string(text[len(text)-quotedEnd:])
}

func withArticle(t Type) string {
	if strings.HasPrefix(string(t), "i") {
		return "an " + string(t)
	}
	return "a " + string(t)
}

func fillsRole(name string, predicate *chart.Tree) string {
	if predicate.Word == nil {
		return "{other} is the " + name
	}
	return "{other} is the " + name + " of " + predicate.Word.Form
}

// bindsEmpty words a binding by the role at the start of the empty NP's chain.
func (c *composer) bindsEmpty(e *bind.Empty) string {
	for _, argument := range c.bindings.Arguments {
		if argument.Filler.Empty == e {
			return fillsRole(argument.Role, argument.Predicate)
		}
	}
	return "{other} shares its variable with an empty NP"
}
