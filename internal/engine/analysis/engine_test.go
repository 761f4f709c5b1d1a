package analysis

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/lex"
)

func engineWithBeam(t testing.TB, grammar string, beam int) *Engine {
	t.Helper()
	language, err := lex.Load(lex.Options{Grammar: grammar})
	if err != nil {
		t.Fatal(err)
	}
	return New(language, Settings{Limits: chart.Limits{Edges: 200_000, Beam: beam}, K: 2})
}

func TestBeamIsOnlyForGrammarsThatRank(t *testing.T) {
	unranked := filepath.Join(t.TempDir(), "g.fcfg")
	if err := os.WriteFile(unranked, []byte("S -> A A | B B\nA -> '我们'\nB -> '我们'"), 0o666); err != nil {
		t.Fatal(err)
	}
	for grammar, want := range map[string]bool{"zh": true, unranked: false} {
		sentence, err := engineWithBeam(t, grammar, 1).Parse(t.Context(), "我们 我们")
		if err != nil {
			t.Fatal(err)
		}
		if pruned := sentence.Chart.Stats.Pruned > 0; pruned != want {
			t.Errorf("%s: pruned is %v, want %v", grammar, pruned, want)
		}
	}
}

// BenchmarkLength finds the best reading of one sentence of that many words.
// Cubic growth would multiply the time by eight at each doubling.
func BenchmarkLength(b *testing.B) {
	engine := engineWithBeam(b, "zh", 60)
	for _, words := range []int{10, 20, 40, 80} {
		text := strings.TrimSuffix(strings.Repeat("我 的 朋友 在 学校 买 了 新 书 ， ", words/10), "， ") + "。"
		b.Run(fmt.Sprint(words), func(b *testing.B) {
			for b.Loop() {
				sentence, err := engine.Parse(b.Context(), text)
				if err != nil || len(sentence.Readings(1)) == 0 {
					b.Fatalf("no reading: %v", err)
				}
			}
		})
	}
}
