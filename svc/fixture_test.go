package svc

import (
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/lex"
)

var mandarin = sync.OnceValues(func() (*lex.Language, error) { return lex.Load(lex.Options{}) })

// parse returns the model and the chart's cheapest reading of a text, or its fragments.
func parse(t testing.TB, text string) (*Model, Parse) {
	t.Helper()
	language, err := mandarin()
	if err != nil {
		t.Fatal(err)
	}
	model, err := New(language.Grammar)
	if err != nil {
		t.Fatal(err)
	}
	lattice, err := language.Lattice(text)
	if err != nil {
		t.Fatal(err)
	}
	// As in the engine, the last resorts are tried only if the strict grammar has no reading.
	var c *chart.Chart
	for _, isStrict := range []bool{true, false} {
		limits := chart.Limits{Edges: 200_000, Beam: 60, NoStrained: isStrict, NoErrors: true}
		if c, err = chart.NewParser(language.Grammar).Parse(t.Context(), lattice, limits); err != nil {
			t.Fatal(err)
		}
		if len(c.Roots) > 0 {
			break
		}
	}
	trees := c.Fragments()
	for tree := range c.Readings() {
		trees = []*chart.Tree{tree}
		break
	}
	return model, Parse{c, trees, bind.Analyze(c, trees...)}
}

func tableOf(t testing.TB, text string) *Table {
	t.Helper()
	model, p := parse(t, text)
	return model.Table(p, PaperK, maxRows)
}

func row(t testing.TB, table *Table, structure string) Combination {
	t.Helper()
	i := slices.IndexFunc(table.Combinations, func(c Combination) bool { return c.Structure == structure })
	if i < 0 {
		t.Fatalf("no row %s among the candidates %v", structure, table.Candidates)
	}
	return table.Combinations[i]
}

// roles writes what each verb found: "Ag 他, Th 书; Ag (他)", with a shared filler in brackets.
func roles(c Combination) string {
	var verbs []string
	for _, verb := range c.Verbs {
		var found []string
		for _, filler := range verb.Found {
			if filler.Shared {
				filler.Text = "(" + filler.Text + ")"
			}
			found = append(found, filler.Role.Name+" "+filler.Text)
		}
		verbs = append(verbs, strings.Join(found, ", "))
	}
	return strings.Join(verbs, "; ")
}
