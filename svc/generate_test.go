package svc

import "testing"

func TestGeneratedCounts(t *testing.T) {
	for n, want := range []int64{0, 1, 5, 29, 211, 1775} {
		if got := generated(n); got.Int64() != want {
			t.Errorf("%d candidates give %d combinations, want %d", n, got, want)
		}
	}
}
