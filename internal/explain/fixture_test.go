package explain

import (
	"strings"
	"sync"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/lex"
)

// toy is a grammar that only tests change, so their wording can be exact.
const toy = "../../core/bind/testdata/toy.toml"

var engines sync.Map

func engineOf(t testing.TB, grammar string) *analysis.Engine {
	t.Helper()
	if engine, loaded := engines.Load(grammar); loaded {
		return engine.(*analysis.Engine)
	}
	language, err := lex.Load(lex.Options{Grammar: grammar})
	if err != nil {
		t.Fatal(err)
	}
	engine := analysis.New(language, analysis.Settings{Limits: chart.Limits{Edges: 200_000, Beam: 60}, K: 2})
	engines.Store(grammar, engine)
	return engine
}

func parse(t testing.TB, grammar, text string) *analysis.Sentence {
	t.Helper()
	sentence, err := engineOf(t, grammar).Parse(t.Context(), text)
	if err != nil {
		t.Fatal(err)
	}
	return sentence
}

func traceOf(t testing.TB, grammar, text string, depth Depth) *Trace {
	t.Helper()
	return NewTrace(parse(t, grammar, text), nil, depth)
}

// firstStep returns the first step that hits a breakpoint.
func firstStep(t testing.TB, trace *Trace, breakpoint string) int {
	t.Helper()
	b, err := ParseBreakpoint(trace.grammar, breakpoint)
	if err != nil {
		t.Fatal(err)
	}
	i, hit := trace.Continue(-1, Forward, []Breakpoint{b})
	if !hit {
		t.Fatalf("no step of %s hits %s", trace.Sentence.Input, b)
	}
	return i
}

func edgeOf(t testing.TB, sentence *analysis.Sentence, label, text string) *chart.Edge {
	t.Helper()
	for _, e := range sentence.Chart.Edges {
		if e.Label == label && sentence.Chart.Text(e) == text {
			return e
		}
	}
	t.Fatalf("no %s over %s", label, text)
	return nil
}

func wantLines(t *testing.T, got []string, want string) {
	t.Helper()
	if want = strings.TrimSpace(want); strings.Join(got, "\n") != want {
		t.Errorf("got:\n%s\nwant:\n%s", strings.Join(got, "\n"), want)
	}
}
