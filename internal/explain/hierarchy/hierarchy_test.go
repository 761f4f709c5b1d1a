package hierarchy

import (
	"fmt"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/lex"
)

func open(t *testing.T, grammar string) (*Hierarchy, func(string) fs.Value) {
	t.Helper()
	language, err := lex.Load(lex.Options{Grammar: grammar})
	if err != nil {
		t.Fatal(err)
	}
	return Of(language.Grammar), func(name string) fs.Value {
		value, known := language.Grammar.Signature.Type(name)
		if !known {
			t.Fatalf("no type %s", name)
		}
		return value
	}
}

func describe(h *Hierarchy, t fs.Value) string {
	var text strings.Builder
	for _, c := range h.Constraints(t) {
		fmt.Fprintf(&text, "%s:%d %s; ", h.Name(c.Type), c.Sources[0].Line, strings.Join(c.Lines, ", "))
	}
	return text.String()
}

func TestConstraintsSayWhereTheyComeFrom(t *testing.T) {
	h, named := open(t, "testdata/pets.toml")
	const want = "cat:25 legs = four; animal:19 has LEGS, of the type number; "
	if got := describe(h, named("cat")); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestGreatestLowerBounds(t *testing.T) {
	h, named := open(t, "testdata/pets.toml")
	for _, c := range [][3]string{
		{"animal", "cat", "is cat, which the other includes"},
		{"pet", "hunter", "have 2 most general common subtypes"},
		{"pet", "swimmer", "is dog, their most general common subtype"},
		{"cat", "dog", "do not unify"},
	} {
		if _, says := h.Meet(named(c[0]), named(c[1])); !strings.Contains(says, c[2]) {
			t.Errorf("%v: %s", c, says)
		}
	}
	bound, _ := h.Meet(named("pet"), named("hunter"))
	if above, below := h.Supertypes(bound), h.Subtypes(bound); len(above) != 2 || len(below) != 2 {
		t.Errorf("the unnamed bound is under %v and over %v", above, below)
	}
}
