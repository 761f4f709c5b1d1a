package main

import (
	"os"
	"path/filepath"
	"testing"
)

func TestSimplifications(t *testing.T) {
	data := unihan{
		'马': {"kTGH": "2013:58"},
		'馬': {"kSimplifiedVariant": "U+9A6C"},
		'里': {"kTGH": "2013:681"},
		'裏': {"kSimplifiedVariant": "U+91CC"},
		'裡': {"kSemanticVariant": "U+88CF<kMatthews"},
		'干': {"kTGH": "2013:23"},
		'乾': {"kTGH": "2013:2241", "kSimplifiedVariant": "U+5E72"}, // standard itself, so it stays
	}
	path := filepath.Join(t.TempDir(), "table.txt")
	if err := writeTable(path, "Credit.", data.simplifications()); err != nil {
		t.Fatal(err)
	}
	got, err := os.ReadFile(path)
	if want := "# Written by go generate; do not edit.\n# Credit.\n里 裏裡\n马 馬\n"; err != nil ||
		string(got) != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}
