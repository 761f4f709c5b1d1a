package grammar

import (
	"slices"
	"testing"
)

func TestStatements(t *testing.T) {
	if got := Statements(" a = b ;; a = '#;' # b = a; c"); !slices.Equal(got, []string{"a = b", "a = '#;'"}) {
		t.Errorf("got %q", got)
	}
}

func TestNotation(t *testing.T) {
	for equations, want := range map[string]string{
		"cat = n":                      "[cat n]",
		"cat = n|v":                    "[cat n|v]",
		"cat = {n, v}; cat = v|p":      "[cat v]",
		"cat != n":                     "[cat v|p]",
		"a = b = sg":                   "[a #1 sg, b #1]",
		"a ?= b":                       "[a #1, b #1]",
		"a = ?x; b.a = ?x":             "[a #1, b [a #1]]",
		"?x.cat = n; a = ?x":           "[a [cat n]]",
		"a = 'x = y.z|w'":              "[a x = y.z|w]",
		"a = 'nil'":                    "[a <>]",
		"num = sg":                     "[agr [num sg]]",
		"agr.num = sg":                 "[agr [num sg]]",
		"a.num = sg":                   "[a [agr [num sg]]]",
		"comps = <>":                   "[comps <>]",
		"comps = <@noun, _>":           "[comps <[cat n], any>]",
		"comps = <a, 'x y', ?z>; b=?z": "[comps <#1, x y, #2>, a #1, b #2]",
		"comps.2.cat = p":              "[comps <any, [cat p], ...>]",
		"a = @noun":                    "[a [cat n]]",
		"a = @twin; b = @twin":         "[a [a #1, b #1], b [a #2, b #2]]",
	} {
		g := mustCompile(t, class("twin", "", "a = ?x; b = ?x"), class("c", "", equations))
		if got := g.Signature.Format(g.Classes["c"].Sign); got != want {
			t.Errorf("%s gives %s, want %s", equations, got, want)
		}
	}
}
