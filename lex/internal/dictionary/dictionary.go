// Package dictionary looks words up in a list of 350,000 simplified Chinese
// words, each with a frequency and one part-of-speech tag, which is often wrong.
package dictionary

import (
	_ "embed"
	"strconv"
	"strings"
	"sync"
)

//go:generate go test -run TestIndexIsCurrent -update

// generated is the index of the text. Making it at the start would take a quarter of a short run.
//
//go:embed index.bin
var generated string

// A Dictionary is the text with its index. Both stay where the linker put them, and neither changes.
type Dictionary struct {
	index index
}

// An Entry is what the dictionary knows of a word. It is zero for an unknown word.
type Entry struct {
	Frequency int
	Tag       string // in the ICTCLAS tag set: n, v, nr, ...
}

var shared = sync.OnceValue(func() *Dictionary { return open(index(generated)) })

// Load returns the dictionary.
func Load() *Dictionary { return shared() }

// open indexes the text afresh if the index is that of another, as when a program asks for a later gse.
func open(x index) *Dictionary {
	if !x.fitsText() {
		x = makeIndex()
	}
	return &Dictionary{x}
}

// Reach returns a length in bytes that no word at the start of s exceeds.
func (d *Dictionary) Reach(s string) int {
	if len(s) <= stemBytes {
		return len(s)
	}
	return max(stemBytes, int(d.index[stem(s)]))
}

// Lookup returns a word's entry.
func (d *Dictionary) Lookup(word string) Entry {
	facts, _ := d.index.find(word)
	count, tag, isListed := strings.Cut(facts, " ")
	if !isListed {
		return Entry{}
	}
	frequency, _ := strconv.Atoi(count)
	return Entry{frequency, tag}
}
