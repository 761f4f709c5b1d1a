package explain

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/explain/avm"
	"github.com/zhparse/zhparse/internal/explain/avm/stage"
)

// An Outcome is one rule tried on adjacent edges, without the parser's quick check. It has Clashes or a Label,
// never both.
type Outcome struct {
	Rule      *grammar.Rule // nil where a root condition was tried
	Daughters []*chart.Edge
	Says      string  // one sentence
	Clashes   []Clash // every one, the most telling first; none if the rule applies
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

func (a *attempt) outcome() *Outcome {
	rule := a.Variant.Rule
	o := &Outcome{Rule: rule, Daughters: a.daughters, attempt: a}
	if rule.Name == rootRule {
		o.Rule = nil
	}
	for i := range a.clashes {
		o.Clashes = append(o.Clashes, a.describe(&a.clashes[i]))
	}
	if len(o.Clashes) == 0 {
		u, done := a.borrow()
		defer done()
		o.Label = a.grammar.Label(u, a.Mother)
		o.Says = fmt.Sprintf("%s: %s, giving %s.", a.ruleTitle(rule), a.saysRule(rule, a.daughters), o.Label)
		return o
	}
	verdict := "fails"
	if a.cause() == BlockedBinding {
		verdict = "is blocked"
	}
	on := strings.Join(a.names(a.daughters), " + ")
	o.Says = fmt.Sprintf("%s %s on %s: %s.", a.ruleTitle(rule), verdict, on, a.reason(o.Clashes))
	return o
}

// reason words the first clash, with its path and the principle that it breaks, if it breaks one.
func (a *attempt) reason(clashes []Clash) string {
	where := cmp.Or(clashes[0].Path, "the sign")
	if equation := a.clashes[0].Equation; equation != nil && equation.Principle != "" {
		where = clashes[0].Principle + ", at " + where
	}
	if len(clashes) > 1 {
		where += fmt.Sprintf("; 1 of %d clashes", len(clashes))
	}
	return fmt.Sprintf("%s (%s)", clashes[0].Says, where)
}

func (a *attempt) describe(c *clash) Clash {
	signature, rule := a.grammar.Signature, a.Variant.Rule
	described := Clash{
		Says: a.words(c), Path: avm.PathName(signature, c.candidate.path), Principle: rule.Title, Source: rule.Source,
	}
	if c.Equation == nil {
		return described
	}
	described.Required, described.Found = avm.ValueName(signature, c.required), avm.ValueName(signature, c.found)
	described.Equation, described.Source = c.Equation.Text, c.Equation.Source
	if principle := a.grammar.Principle(c.Equation.Principle); principle != nil {
		described.Principle = cmp.Or(principle.Title, principle.Name)
	}
	return described
}

// candidate is the daughter that is shown being tested against what the rule and the other daughters ask of it.
func (a *attempt) candidate() int {
	if len(a.clashes) > 0 {
		return a.clashes[0].candidate.daughter
	}
	rule := a.Variant.Rule
	for _, equation := range a.Variant.Stated() {
		if equation.Directed && equation.Right != nil {
			tested := func(d grammar.Daughter) bool { return d.Feature == equation.Right[0] }
			if i := slices.IndexFunc(rule.Daughters, tested); i >= 0 {
				return i
			}
		}
	}
	last := len(a.daughters) - 1
	if last > 0 && last == rule.Head { // it is the head that asks
		return last - 1
	}
	return last
}

// sides returns what is asked of the candidate, and its sign. An empty rule has only its mother.
func (a *attempt) sides() (requirement, candidate *fs.FS) {
	i := a.candidate()
	if i < 0 {
		return a.Mother, a.Mother
	}
	u, done := a.borrow()
	defer done()
	others := slices.Clone(a.daughters)
	others[i] = nil
	root, _ := force(u, a.Variant, others, math.MaxInt)
	at, _ := u.Walk(root, a.Variant.Rule.Daughters[i].Feature)
	requirement, ok := u.Extract(at)
	if !ok {
		requirement, _ = u.Extract(u.New(fs.Structure))
	}
	return requirement, a.daughters[i].Sign
}

// Sides returns the two structures that the rule unifies, with clashing rows
// marked: the requirement for the left and the candidate for the right. The Feature of each is its heading.
func (o *Outcome) Sides() (requirement, candidate *avm.Row) {
	a := o.attempt
	left, right := a.sides()
	requirement, candidate = avm.OfSign(a.grammar, left), avm.OfSign(a.grammar, right)
	_, clashes := a.grammar.Signature.Unify(left, right)
	for _, c := range clashes {
		requirement.MarkClash(avm.PathName(a.grammar.Signature, c.Path))
		candidate.MarkClash(avm.PathName(a.grammar.Signature, c.Path))
	}
	requirement.Feature, candidate.Feature = "required by "+a.ruleName(), "the result"
	if i := a.candidate(); i >= 0 {
		candidate.Feature = "found in " + a.name(a.daughters[i])
		if len(a.daughters) == 2 && (len(a.clashes) == 0 || a.clashes[0].requirer.daughter != byRule) {
			requirement.Feature = "required by " + a.name(a.daughters[1-i])
		}
	}
	return requirement, candidate
}

// Result returns the mother's sign, or nil if the rule failed.
func (o *Outcome) Result() *avm.Row {
	if len(o.Clashes) > 0 {
		return nil
	}
	return avm.OfSign(o.attempt.grammar, o.attempt.Mother)
}

// Arcs steps through the unification of the two Sides, arc by arc.
func (o *Outcome) Arcs() []avm.ArcStep {
	requirement, candidate := o.attempt.sides()
	return avm.Arcs(o.attempt.grammar, requirement, candidate)
}

// Staged returns the local tree of a rule that fails, with both values of each clash marked in the daughters.
func (o *Outcome) Staged() *stage.Phrase {
	a := o.attempt
	var clashes [][]stage.Fault
	for _, c := range a.clashes {
		var faults []stage.Fault
		if c.candidate.daughter != byRule && len(a.daughters) > 0 {
			note := "needs " + avm.ValueName(a.grammar.Signature, c.required)
			faults = append(faults, stage.Fault{Daughter: c.candidate.daughter, Path: c.candidate.path, Note: note})
		}
		if c.requirer.daughter != byRule {
			faults = append(faults, stage.Fault{Daughter: c.requirer.daughter, Path: c.requirer.path, Note: "required"})
		}
		clashes = append(clashes, faults)
	}
	return stage.OfFailure(a.grammar, a.Variant, signsOf(a.daughters), clashes)
}
