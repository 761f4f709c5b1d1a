package semantics_test

import (
	"sync"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/lex"
	"github.com/zhparse/zhparse/semantics"
)

var mandarin = sync.OnceValues(func() (*lex.Language, error) { return lex.Load(lex.Options{Grammar: "zh"}) })

func language(t testing.TB) *lex.Language {
	t.Helper()
	language, err := mandarin()
	if err != nil {
		t.Fatal(err)
	}
	return language
}

func parseWith(t testing.TB, language *lex.Language, text string) *chart.Chart {
	t.Helper()
	lattice, err := language.Lattice(text)
	if err != nil {
		t.Fatal(err)
	}
	c, err := chart.NewParser(language.Grammar).Parse(t.Context(), lattice, chart.Limits{Edges: 200_000, Beam: 60})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func parse(t testing.TB, text string) *chart.Chart {
	t.Helper()
	return parseWith(t, language(t), text)
}

// searched is how many readings a test looks through, so that it does not depend on their ranking.
const searched = 50

// find returns the lowest node over a phrase that has a short line, in any of the first readings of a sentence.
func find(t testing.TB, sentence, phrase, line string) (*chart.Tree, *semantics.Interpretation) {
	t.Helper()
	c := parse(t, sentence)
	var others []string
	for reading := range c.Readings() {
		other := "no such phrase"
		for node := range reading.Nodes() {
			if c.Text(node.Edge) != phrase {
				continue
			}
			meaning := semantics.Of(c, node)
			if other, _ = meaning.Line(); other == line {
				return node, meaning
			}
		}
		if others = append(others, other); len(others) == searched {
			break
		}
	}
	t.Fatalf("%s in %s never means %s; its first readings mean %q", phrase, sentence, line, others[:min(3, len(others))])
	return nil, nil
}
