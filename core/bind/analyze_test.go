package bind_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/lex"
)

func parse(t *testing.T, text string) *chart.Chart {
	t.Helper()
	language, err := lex.Load(lex.Options{Grammar: "testdata/toy.toml"})
	if err != nil {
		t.Fatal(err)
	}
	lattice, err := language.Lattice(text)
	if err != nil {
		t.Fatal(err)
	}
	c, err := chart.NewParser(language.Grammar).Parse(t.Context(), lattice, chart.Limits{Edges: 10_000})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func analyze(t *testing.T, text string) (*chart.Chart, *bind.Analysis) {
	t.Helper()
	c := parse(t, text)
	for tree := range c.Readings() {
		return c, bind.Analyze(c, tree)
	}
	t.Fatalf("%s has no reading", text)
	return nil, nil
}

func name(f bind.Filler) string {
	switch {
	case f.Empty != nil:
		return f.Empty.ID()
	case f.Word != nil:
		return f.Word.Word.Form
	}
	return "none"
}

func TestArgumentsFollowChains(t *testing.T) {
	for text, want := range map[string]string{
		"Lee eat cake":               "eat agent Lee, eat patient cake",
		"Lee eat":                    "eat agent Lee, eat patient e1",
		"Lee try leave":              "leave agent Lee, try agent Lee",
		"Lee ask child leave":        "ask agent Lee, ask patient child, leave agent child",
		"cake BEI Lee eat":           "eat agent Lee, eat patient cake",
		"BEI Lee ask leave DE child": "ask agent Lee, ask patient child, leave agent child",
		"Lee think child try eat DE cake": "eat agent child, eat patient cake, think agent Lee, think theme try, " +
			"try agent child",
		"Lee at stone leave": "leave agent Lee, leave location stone",
		"eat cake DE child try like stone": "eat agent child, eat patient cake, like agent child, like patient stone, " +
			"try agent child",
	} {
		_, analysis := analyze(t, text)
		var got []string
		for _, a := range analysis.Arguments {
			got = append(got, fmt.Sprint(a.Predicate.Word.Form, " ", a.Role, " ", name(a.Filler.Resolve())))
		}
		if slices.Sort(got); strings.Join(got, ", ") != want {
			t.Errorf("%s:\n got %s\nwant %s", text, strings.Join(got, ", "), want)
		}
	}
}

func TestNominalizations(t *testing.T) {
	for text, want := range map[string]string{
		"Lee like DE child":             "like object child",
		"like Lee DE child":             "like subject child",
		"Lee think child like DE stone": "like object stone",
	} {
		_, analysis := analyze(t, text)
		if len(analysis.Nominalizations) != 1 {
			t.Fatalf("%s: got %v", text, analysis.Nominalizations)
		}
		n := analysis.Nominalizations[0]
		got := fmt.Sprint(n.Predicate.Word.Form, " ", n.RefersTo, " ", n.Head.Word.Form)
		if got != want || n.Use != "argument" {
			t.Errorf("%s: got %s as %s, want %s", text, got, n.Use, want)
		}
	}
}

func TestAPhraseLeavesItsSubjectOpen(t *testing.T) {
	c := parse(t, "try leave")
	phrase := c.Fragments()[0]
	analysis := bind.Analyze(c, phrase)
	raising := analysis.Raising(phrase)
	if len(raising) != 1 || raising[0].ID() != "e1" || raising[0].BoundAt != nil || raising[0].Free {
		t.Errorf("want e1 unbound and not free, got %+v", raising)
	}
	if content := analysis.Content(phrase).Word.Form; content != "try" {
		t.Errorf("the content word is %s", content)
	}
}
