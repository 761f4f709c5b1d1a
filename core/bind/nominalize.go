package bind

import (
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// nominalize records what the rule makes of its clause. bound are the empty NPs of its last binding.
func (a *analyzer) nominalize(bound []*Empty) {
	rule := a.node.Rule()
	clause := rule.Daughter("clause")
	if rule.Links.Use == "" || clause < 0 {
		return
	}
	use, refersTo := rule.Links.Use, rule.Links.RefersTo
	if use == grammar.GaplessUse {
		use, refersTo = a.gaplessUse(a.node.Daughters[rule.Head].Edge.Sign)
	}
	n := Nominalization{Predicate: a.daughters[clause].content, Use: string(use), RefersTo: refersTo, At: a.node}
	if len(bound) > 0 {
		n.Predicate, n.RefersTo = bound[0].Predicate, string(bound[0].Position)
	}
	if rule.Schema != "" && rule.Headed() || rule.Schema == "" && (rule.Func == "" || rule.Daughter("marker") >= 0) {
		n.Head = a.mother.content
	}
	a.Nominalizations = append(a.Nominalizations, n)
}

// gaplessUse finds the first of the grammar's gapless_heads, such as "location:space", whose type the noun is
// known to have. Before any other noun, the clause is an appositive.
func (a *analyzer) gaplessUse(noun *fs.FS) (use grammar.Use, refersTo string) {
	g := a.chart.Grammar
	found := noun.At(g.Signature.Path(g.Spec.Notes["domain"]))
	for pair := range strings.FieldsSeq(g.Spec.Notes["gapless_heads"]) {
		refersTo, name, _ := strings.Cut(pair, ":")
		if wanted, known := g.Signature.Type(name); known && g.Signature.Includes(wanted, found) {
			return grammar.AdjunctUse, refersTo
		}
	}
	return grammar.AppositiveUse, ""
}
