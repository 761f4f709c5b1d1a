package explain

import "testing"

func TestWording(t *testing.T) {
	known := func(name string) (string, bool) { return "{b}", name == "a" }
	for _, c := range [][2]string{
		{fill("{a} {b} {", known), "{b} {b} {"},
		{quote("a fish"), `"a fish"`},
		{quote("一二三四五六七八九十一二三四五六七八"), "一二三四五六…三四五六七八"},
		{clause("A noun.  It counts."), "a noun"},
		{clause("NP with\nno head."), "NP with no head"},
		{statement("A head comes first. ERB 2004-08-26 Moved here."), "a head comes first."},
		{statement("SSH 2012-02-16 ICONS in basic-unary-phrase and basic-binary-phrase."), ""},
		{statement("OZ (2020-05-19) Adding WH. KR 2024-08-26 Removing it."), ""},
		{series([]string{"a", "b", "c"}, "or"), "a, b or c"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
