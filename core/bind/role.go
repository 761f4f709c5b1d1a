package bind

import (
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

// RuleRole returns the role that a phrase's rule gives one of its daughters as an adjunct, or "".
// The adjrole of the rule's marker comes first, then the rule's role_by_type, and then its role.
func RuleRole(g *grammar.Grammar, phrase *chart.Tree, adjunct int) string {
	rule := phrase.Rule()
	if rule.Links.Role == "" {
		return ""
	}
	if marker := rule.Daughter("marker"); marker >= 0 {
		if role := note(phrase.Daughters[marker].Head(), roleNotes[Adjunct]); role != "" {
			return role
		}
	}
	sign := phrase.Daughters[adjunct].Edge.Sign
	for pair := range strings.FieldsSeq(rule.Notes["role_by_type"]) {
		name, role, _ := strings.Cut(pair, ":")
		wanted, _ := g.Signature.Type(name)
		for path := range strings.FieldsSeq(g.Spec.Notes["role_paths"]) {
			if g.Signature.Includes(wanted, sign.At(g.Signature.Path(path))) {
				return role
			}
		}
	}
	return rule.Links.Role
}
