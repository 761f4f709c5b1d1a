package svc

import (
	"math"
	"slices"
	"testing"
)

func TestAnyK(t *testing.T) {
	model, p := parse(t, "請求 與 被告 離婚")
	for _, k := range []float64{0.5, 1, 7, math.MaxFloat64} {
		// The first verb finds one of two obligatory roles, the second its only one, and neither its optional one.
		want := (1/(2+1/k) + 1/(1+1/k)) / 2
		if got := row(t, model.Table(p, k, 9), "請求 > 離婚").Score; !(math.Abs(got-want) < 1e-9) {
			t.Errorf("k = %g: got %g, want %g", k, got, want)
		}
	}
	for _, k := range []float64{0, -1, math.NaN(), math.Inf(1)} {
		if table := model.Table(p, k, 9); len(table.Combinations) > 0 || len(table.Notes) != 1 {
			t.Errorf("k = %g gives %+v", k, table)
		}
	}
}

func TestAReadingScoresAsItsRow(t *testing.T) {
	for _, text := range sentences {
		model, p := parse(t, text)
		table, own := model.Table(p, 3, maxRows), model.Structure(p.Trees...)
		i := slices.IndexFunc(table.Combinations, own.Is)
		if got := model.Score(p, 3); own != nil && (i < 0 || compareScores(got, table.Combinations[i].Score) != 0) {
			t.Errorf("%s: %s scores %g, unlike row %d", text, own, got, i)
		}
	}
}

func BenchmarkScore(b *testing.B) {
	model, p := parse(b, "妈妈叫我去商店买东西。")
	for b.Loop() {
		model.Score(p, PaperK)
	}
}
