// Package dictionary looks words up in a list of 350,000 simplified Chinese
// words, each with a frequency and one part-of-speech tag, which is often wrong.
package dictionary

import (
	"hash/maphash"
	"strconv"
	"strings"
	"sync"
)

// A slot of the hash table holds a line's offset, plus one, under some bits of its word's hash.
const (
	offsetBits = 23
	offsetMask = 1<<offsetBits - 1
	slotCount  = 1 << 19
	stemBytes  = 6 // two characters
	stemCount  = 1 << 18
)

// A Dictionary is an index into the text, which stays where the linker put it.
type Dictionary struct {
	seed    maphash.Seed
	slots   [slotCount]uint32
	longest [stemCount]uint8 // in bytes, by the hash of a word's first stemBytes
}

// An Entry is what the dictionary knows of a word. It is zero for an unknown word.
type Entry struct {
	Frequency int
	Tag       string // in the ICTCLAS tag set: n, v, nr, ...
}

var shared = sync.OnceValue(index)

// Load returns the dictionary, indexing it on the first call.
func Load() *Dictionary { return shared() }

func index() *Dictionary {
	d := &Dictionary{seed: maphash.MakeSeed()}
	for offset := 0; offset < len(text); {
		line, _, _ := strings.Cut(text[offset:], "\n")
		word, _, _ := strings.Cut(line, " ")
		slot, check := d.hash(word)
		for d.slots[slot] != 0 {
			slot = (slot + 1) % slotCount
		}
		d.slots[slot] = check | uint32(offset+1)
		if len(word) > stemBytes {
			longest := &d.longest[stem(word)]
			*longest = max(*longest, uint8(len(word)))
		}
		offset += len(line) + 1
	}
	return d
}

func (d *Dictionary) hash(word string) (slot, check uint32) {
	hash := maphash.String(d.seed, word)
	return uint32(hash>>32) % slotCount, uint32(hash) &^ offsetMask
}

func stem(word string) uint64 {
	var bytes uint64
	for i := range stemBytes {
		bytes = bytes<<8 | uint64(word[i])
	}
	return bytes * 0x9E3779B97F4A7C15 >> 40 % stemCount
}

// Reach returns a length in bytes that no word at the start of s exceeds.
func (d *Dictionary) Reach(s string) int {
	if len(s) <= stemBytes {
		return len(s)
	}
	return max(stemBytes, int(d.longest[stem(s)]))
}

// Lookup returns a word's entry.
func (d *Dictionary) Lookup(word string) Entry {
	for slot, check := d.hash(word); d.slots[slot] != 0; slot = (slot + 1) % slotCount {
		if d.slots[slot]&^offsetMask != check {
			continue
		}
		line, _, _ := strings.Cut(text[d.slots[slot]&offsetMask-1:], "\n")
		if listed, rest, _ := strings.Cut(line, " "); listed == word {
			count, tag, _ := strings.Cut(rest, " ")
			frequency, _ := strconv.Atoi(count)
			return Entry{frequency, tag}
		}
	}
	return Entry{}
}
