package cli

import (
	"os"
	"testing"
)

func TestCommandsRunATDLGrammar(t *testing.T) {
	inCopyOf(t, "../notation/tdl/testdata/tiny")
	if err := os.WriteFile("items.txt", []byte("the cat sleeps\n*the cat sleep\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	expect(t, []expectation{
		{"parse --grammar . --format brackets Kim_sleeps", 0, "(S (NP Kim) (VP (VP sleeps)))", ""},
		{"parse --grammar script --format json Kim_sleeps", 0, `"mrs":"[ LTOP: h0 INDEX: e1 RELS: < [ \"named\"`, ""},
		{"parse --grammar ace/config.tdl --format mrs Kim_sleeps", 0, "SENT: Kim sleeps\n[ LTOP: h0 ", ""},
		{"parse --grammar . --format mrs Kim", 1, "SKIP: Kim\n\n\n", ""},
		{"why --grammar . the_cats_sleeps", 1, "AGR", ""},
		{"why --grammar . the_cats_sleeps_the", 1, "Mending that alone gives no reading", ""},
		{"test --grammar . items.txt", 0, "2 of 2 passed", ""},
		{"grammar check .", 0, "7 rules, 9 words", ""},
		{"grammar check types.tdl", 2, "", "not an ACE configuration"},
	})
	if err := os.WriteFile("roots.tdl", []byte("root := phrase & [ HEAD #x ]."), 0o600); err != nil {
		t.Fatal(err)
	}
	expect(t, []expectation{
		{"parse --grammar . Kim_sleeps", 0, "grammatical", "roots.tdl:1: the tag #x is used only once"},
		{"grammar check .", 2, "", "roots.tdl:1: the tag #x is used only once"},
	})
}
