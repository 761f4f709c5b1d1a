package dictionary

import (
	"flag"
	"os"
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
	for word, want := range map[string]Entry{"个人": {12744, "n"}, "1号店": {3, "n"}, "": {}, "个人 12744": {},
		"猫猫狗书": {}} {
		if got := Load().Lookup(word); got != want {
			t.Errorf("%q: got %+v, want %+v", word, got, want)
		}
	}
}

var update = flag.Bool("update", false, "rewrite index.bin")

func TestIndexIsCurrent(t *testing.T) {
	switch fresh := makeIndex(); {
	case *update:
		if err := os.WriteFile("index.bin", []byte(fresh), 0o666); err != nil {
			t.Fatal(err)
		}
	case fresh != index(generated) || !fresh.fitsText():
		t.Error("index.bin is stale: run go generate ./lex/internal/dictionary")
	}
}

func TestAStaleIndexIsMadeAfresh(t *testing.T) {
	const end = indexBytes - 4
	for name, stale := range map[string]string{
		"empty":              "",
		"of a longer text":   generated[:end] + "\xff\xff\x7f\x00",
		"of the same length": strings.Repeat("\x00", end) + generated[end:],
	} {
		if got := open(index(stale)).Lookup("个人"); got != (Entry{12744, "n"}) {
			t.Errorf("%s: got %+v", name, got)
		}
	}
}
