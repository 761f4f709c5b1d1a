package dictionary

import (
	"strings"
	"testing"
)

// TestSource holds gse's text to what the index assumes of it.
func TestSource(t *testing.T) {
	d, total, count := Load(), 0, 0
	for line := range strings.Lines(text) {
		word, _, _ := strings.Cut(line, " ")
		entry := d.Lookup(word)
		if entry.Frequency == 0 || entry.Tag == "" || d.Reach(word+"的的") < len(word) {
			t.Fatalf("%q: got %+v, reach %d", line, entry, d.Reach(word+"的的"))
		}
		total, count = total+entry.Frequency, count+1
	}
	if total != Total || len(text) >= offsetMask {
		t.Errorf("%d words in %d bytes, with frequencies that total %d", count, len(text), total)
	}
}

func TestLookup(t *testing.T) {
	for word, want := range map[string]Entry{"个人": {12744, "n"}, "1号店": {3, "n"}, "": {}, "个人 12744": {}, "猫猫狗书": {}} {
		if got := Load().Lookup(word); got != want {
			t.Errorf("%q: got %+v, want %+v", word, got, want)
		}
	}
}

func BenchmarkIndex(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		index()
	}
}
