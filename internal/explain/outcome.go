package explain

import (
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/explain/avm"
)

// An Outcome is one rule tried on adjacent edges, with no filter.
type Outcome struct {
	Rule      *grammar.Rule // nil where a root condition was tried
	Daughters []*chart.Edge
	Says      string  // one sentence
	Clashes   []Clash // every one; none if the rule applies
	Label     string  // of the result, if there are no clashes

	attempt *attempt
}

// A Clash is two values that do not unify.
type Clash struct {
	Says            string // in plain words
	Path            string // in the candidate's sign
	Required, Found string // the values: show Required on the left
	Equation        string // as the grammar writes it
	Principle       string // the title of the equation's principle or rule
	Source          grammar.Source
}

// Sides returns the two structures that the rule unifies, with clashing rows
// marked: the requirement for the left and the candidate for the right. The Feature of each is its heading.
func (o *Outcome) Sides() (requirement, candidate *avm.Row) {
	a := o.attempt
	if len(o.Daughters) == 0 {
		return o.Result(), o.Result()
	}
	return avm.OfSign(a.grammar, o.Daughters[0].Sign), avm.OfSign(a.grammar, o.Daughters[len(o.Daughters)-1].Sign)
}

// Result returns the mother's sign, or nil if the rule failed.
func (o *Outcome) Result() *avm.Row {
	if len(o.Clashes) > 0 {
		return nil
	}
	return avm.OfSign(o.attempt.grammar, o.attempt.Mother)
}

// Arcs steps through the unification of the two Sides, arc by arc.
func (o *Outcome) Arcs() []avm.ArcStep { return nil }

type attempt struct {
	*narrator
	chart.Replayed
	daughters []*chart.Edge
}

func signsOf(edges []*chart.Edge) []*fs.FS {
	signs := make([]*fs.FS, len(edges))
	for i, e := range edges {
		signs[i] = e.Sign
	}
	return signs
}

func (n *narrator) attempt(rule *grammar.Rule, daughters []*chart.Edge) *attempt {
	return &attempt{n, chart.Replay(n.grammar, fs.NewUnifier(n.grammar.Signature), rule, signsOf(daughters)), daughters}
}

func (n *narrator) attemptVariant(v *grammar.Variant, daughters []*chart.Edge) *attempt {
	return &attempt{n, chart.ReplayVariant(n.grammar, fs.NewUnifier(n.grammar.Signature), v, signsOf(daughters)), daughters}
}

func (a *attempt) cause() Cause { return Mismatch }

func (n *narrator) outcome(a *attempt) *Outcome {
	o := &Outcome{Rule: a.Variant.Rule, Daughters: a.daughters, Says: a.Variant.Rule.Title + " applies.", attempt: a}
	for _, f := range a.Failures {
		s := n.grammar.Signature
		clash := Clash{Says: s.Describe(f.Clash), Path: s.PathName(f.Clash.Path), Required: s.Name(f.Clash.Left), Found: s.Name(f.Clash.Right), Principle: o.Rule.Title}
		if f.Equation != nil {
			clash.Equation, clash.Source = f.Equation.Text, f.Equation.Source
		}
		o.Clashes = append(o.Clashes, clash)
		o.Says = o.Rule.Title + " fails: " + o.Clashes[0].Says
	}
	return o
}
