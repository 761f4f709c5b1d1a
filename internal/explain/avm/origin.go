package avm

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// An Origin is an equation that gave a row its value, or that carried the value to it.
type Origin struct {
	Says     string // one sentence, which names the word, class or principle
	Equation string
	Source   grammar.Source
	Node     *chart.Tree
}

// A statement is an equation where a derivation uses it.
type statement struct {
	*grammar.Equation
	node      *chart.Tree
	isDefault bool
}

// Origins says where the value of a row of OfTree came from: first what stated it, then what carried it.
func (r *Row) Origins() []Origin {
	d := r.derivation
	if d == nil {
		return nil
	}
	if r.inSign == nil {
		return []Origin{d.builder(r.Node)}
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	var stating, weaker, inside, carrying []Origin
	holders := d.holders(r)
	for _, s := range d.statements() {
		left, found := d.locate(s.node, s.Left)
		switch {
		case !found:
		case s.Right == nil && left == r.ref && d.grammar.Typed != nil && s.Value != d.unifier.Value(left):
			weaker = d.addOrigin(weaker, s, "narrows it")
		case s.Right == nil && left == r.ref:
			stating = d.addOrigin(stating, s, "states it")
		case s.Right != nil && holders[left]:
			carrying = d.addOrigin(carrying, s, "shares it")
		case d.passes(s, r.ref):
			inside = d.addOrigin(inside, s, "states a part of it")
		}
	}
	if r.Shape == Atom {
		inside = nil
	}
	if d.grammar.Typed != nil { // whose types say a great deal about the parts of a value
		return slices.Concat(stating, carrying, weaker, inside)
	}
	return slices.Concat(stating, inside, carrying)
}

// holders finds the row's value and every structure that holds it under the row's own features.
// Sharing any of them carries the value along.
func (d *derivation) holders(row *Row) map[fs.Ref]bool {
	holders := map[fs.Ref]bool{row.ref: true}
	note := func(at fs.Ref, path fs.Path) {
		if end, found := d.unifier.Follow(at, path...); found && end == row.ref {
			holders[d.unifier.Find(at)] = true
		}
	}
	for ref := range d.spelt {
		for i := range row.inSign {
			note(ref, row.inSign[i:])
		}
	}
	return holders
}

// passes reports whether an equation's left path runs through a node.
func (d *derivation) passes(s statement, through fs.Ref) bool {
	for i := 1; i < len(s.Left); i++ {
		if at, found := d.locate(s.node, s.Left[:i]); found && at == through {
			return true
		}
	}
	return false
}

func (d *derivation) statements() []statement {
	var all []statement
	add := func(node *chart.Tree, equations []grammar.Equation) {
		for i := range equations {
			all = append(all, statement{&equations[i], node, false})
		}
	}
	for node := range d.top.Nodes() {
		if d.grammar.Typed != nil {
			add(node, d.statedInTDL(node))
			continue
		}
		if node.Word == nil {
			add(node, node.Variant.Stated())
			continue
		}
		entry, first := node.Word.Entry, len(all)
		add(node, entry.Equations)
		add(node, entry.Class.Equations)
		for i, fallback := range entry.Class.Defaults {
			overridden := slices.ContainsFunc(all[first:], func(s statement) bool { return slices.Equal(s.Left, fallback.Left) })
			if !overridden && (fallback.Right != nil || entry.Sign.At(fallback.Left) == fallback.Value) {
				all = append(all, statement{&entry.Class.Defaults[i], node, true})
			}
		}
	}
	return all
}

// locate follows a path of one of a node's equations.
func (d *derivation) locate(node *chart.Tree, path fs.Path) (fs.Ref, bool) {
	if node.Word != nil {
		return d.unifier.Follow(d.refs[node], path...)
	}
	if path[0] == d.grammar.Mother {
		return d.unifier.Follow(d.refs[node], path[1:]...)
	}
	for i, daughter := range node.Rule().Daughters {
		if daughter.Feature == path[0] {
			return d.unifier.Follow(d.refs[node.Daughters[i]], path[1:]...)
		}
	}
	return 0, false
}

func (d *derivation) addOrigin(origins []Origin, s statement, does string) []Origin {
	origin := Origin{Equation: s.Text, Source: s.Source, Node: s.node}
	if s.isDefault {
		does += " by default"
	}
	switch word := s.node.Word; {
	case d.grammar.Typed != nil:
		origin.Says = d.saysInTDL(s, does)
	case word != nil && s.Class != "":
		origin.Says = fmt.Sprintf("The class %s of %s %s: %s.", s.Class, word.Form, does, s.Text)
	case word != nil:
		origin.Says, origin.Source = fmt.Sprintf("The entry of %s %s: %s.", word.Form, does, s.Text), word.Entry.Source
	case s.Principle != "":
		title := cmp.Or(d.grammar.Principle(s.Principle).Title, "principle "+s.Principle)
		origin.Says = fmt.Sprintf("The %s %s in %s: %s.", title, does, d.text(s.node), s.Text)
	default:
		origin.Says = fmt.Sprintf("The rule %s %s in %s: %s.", s.node.Rule().Name, does, d.text(s.node), s.Text)
	}
	if slices.Contains(origins, origin) { // one line, such as x = @NP, may give many equations
		return origins
	}
	return append(origins, origin)
}

// builder is the origin of a whole sign.
func (d *derivation) builder(node *chart.Tree) Origin {
	if word := node.Word; word != nil {
		says := fmt.Sprintf("%s is a word of the class %s, from the %s.", word.Form, word.Entry.Class.Name, word.Tier)
		if word.Tier == chart.Guess {
			says = fmt.Sprintf("%s is guessed to be a word of the class %s.", word.Form, word.Entry.Class.Name)
		}
		return Origin{Says: says, Source: word.Entry.Source, Node: node}
	}
	return Origin{
		Says: fmt.Sprintf("The rule %s built %s.", node.Rule().Name, d.text(node)), Source: node.Rule().Source, Node: node,
	}
}
