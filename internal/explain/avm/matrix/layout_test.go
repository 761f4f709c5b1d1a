package matrix

import (
	"image"
	"math/rand/v2"
	"testing"
)

func metrics(centred bool) *Metrics {
	width := func(_ Kind, text string) int { return 3 + 5*len(text) }
	return &Metrics{Line: 10, Space: 4, Padding: 1, Centred: centred, Width: width}
}

func randomValue(r *rand.Rand, depth int) *Value {
	words := []string{"", "1", "X2", "NP", "a|b"}
	v := &Value{Feature: words[1+r.IntN(4)], Tag: words[r.IntN(3)], Text: words[r.IntN(5)], More: r.IntN(2) == 0}
	if depth == 0 {
		return v
	}
	v.Shape, v.Stacked = Shape(r.IntN(4)), r.IntN(2) == 0
	for range r.IntN(4) {
		v.Parts = append(v.Parts, randomValue(r, depth-1))
	}
	if r.IntN(3) == 0 {
		v.Tail = randomValue(r, 0)
	}
	return v
}

func TestPiecesStayInsideAndNeverOverlap(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for round := range 400 {
		m, v := metrics(round%2 == 0), randomValue(r, 3)
		pieces, size := m.Lay(v)
		if measured := m.Size(v); measured != size {
			t.Fatalf("round %d: measured %v, laid %v", round, measured, size)
		}
		for i, piece := range pieces {
			if !piece.Area.In(image.Rectangle{Max: size}) {
				t.Fatalf("round %d: %+v is outside %v", round, piece, size)
			}
			for _, other := range pieces[:i] {
				if piece.Kind != Extent && other.Kind != Extent && piece.Area.Overlaps(other.Area) {
					t.Fatalf("round %d: %+v overlaps %+v", round, piece, other)
				}
			}
		}
	}
}

func TestAFeatureIsLevelWithTheTopOrTheMiddleOfItsValue(t *testing.T) {
	inner := &Value{Feature: "F", Shape: Matrix, Parts: []*Value{{Feature: "A"}, {Feature: "B"}, {Feature: "C"}}}
	for centred, want := range map[bool]int{false: 1, true: 12} {
		pieces, _ := metrics(centred).Lay(&Value{Shape: Matrix, Parts: []*Value{inner}})
		if got := pieces[1]; got.Text != "F" || got.Area.Min.Y != want {
			t.Errorf("centred %t: %+v, want F at %d", centred, got, want)
		}
	}
}
