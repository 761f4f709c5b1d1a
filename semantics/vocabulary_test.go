package semantics_test

import (
	"slices"
	"strings"
	"testing"
)

func TestEveryRoleOfTheGrammarIsListed(t *testing.T) {
	g := language(t).Grammar
	roles := strings.Fields(g.Spec.Notes["roles"])
	if slices.Sort(roles); len(slices.Compact(roles)) != 26 {
		t.Fatalf("the roles are %v, want the paper's 23, frequency, manner and extent", roles)
	}
	check := func(where, role string) {
		if role != "" && !slices.Contains(roles, role) {
			t.Errorf("%s has the unknown role %q", where, role)
		}
	}
	for _, key := range []string{"role", "objrole", "iorole", "comprole", "adjrole"} {
		for name, class := range g.Classes {
			check("class "+name, class.Notes[key])
		}
		for _, entry := range g.Entries {
			check(entry.Form, entry.Note(key))
		}
	}
	for _, rule := range g.Rules {
		_, promoted, _ := strings.Cut(rule.Notes["promotes"], " ")
		check("rule "+rule.Name, rule.Notes["role"])
		check("rule "+rule.Name, promoted)
	}
	for role := range strings.FieldsSeq(g.Spec.Notes["locating_roles"] + " " + g.Spec.Notes["gapless_roles"]) {
		check("semantics.toml", role[strings.Index(role, ":")+1:])
	}
}

func TestTheNotesNameDeclaredTypes(t *testing.T) {
	g := language(t).Grammar
	for key, names := range g.Spec.Notes {
		if !strings.HasSuffix(key, "_categories") && !strings.HasSuffix(key, "_packets") && key != "setting_types" {
			continue
		}
		for name := range strings.FieldsSeq(names) {
			if _, known := g.Signature.Type(name); !known {
				t.Errorf("%s names the unknown type %s", key, name)
			}
		}
	}
}
