// Package dictionary looks words up in a list of 350,000 simplified Chinese
// words, each with a frequency and one part-of-speech tag, which is often wrong.
package dictionary

import (
	"hash/maphash"
	"strconv"
	"strings"
	"sync"
)

const (
	offsetMask  = 1<<23 - 1
	bucketCount = 1 << 17
	stemBytes   = 6 // two characters
	stemCount   = 1 << 16
)

// A Dictionary is a hash table over the text, which stays where the linker put
// it. Its buckets are chains, since adding to one waits for no memory read.
type Dictionary struct {
	seed    maphash.Seed
	buckets [bucketCount]uint32 // each an index into links; 0 ends a chain
	links   []link
	longest [stemCount]uint8 // in bytes, by the hash of a word's first stemBytes
}

type link struct {
	line uint32 // its offset in the text, under some bits of its word's hash
	next uint32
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
	d := &Dictionary{seed: maphash.MakeSeed(), links: make([]link, 1, strings.Count(text, "\n")+2)}
	for offset := 0; offset < len(text); {
		rest := text[offset:]
		word := rest[:strings.IndexByte(rest, ' ')]
		bucket, check := d.hash(word)
		d.links = append(d.links, link{check | uint32(offset), d.buckets[bucket]})
		d.buckets[bucket] = uint32(len(d.links) - 1)
		if len(word) > stemBytes {
			longest := &d.longest[stem(word)]
			*longest = max(*longest, uint8(len(word)))
		}
		length := strings.IndexByte(rest, '\n')
		if length < 0 {
			break
		}
		offset += length + 1
	}
	return d
}

func (d *Dictionary) hash(word string) (bucket, check uint32) {
	hash := maphash.String(d.seed, word)
	return uint32(hash>>32) % bucketCount, uint32(hash) &^ offsetMask
}

func stem(word string) uint64 {
	// The first byte of a Chinese character says little.
	bytes := uint64(word[1]) | uint64(word[2])<<8 | uint64(word[4])<<16 | uint64(word[5])<<24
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
	bucket, check := d.hash(word)
	for i := d.buckets[bucket]; i != 0; i = d.links[i].next {
		if d.links[i].line&^offsetMask != check {
			continue
		}
		line, _, _ := strings.Cut(text[d.links[i].line&offsetMask:], "\n")
		if listed, rest, _ := strings.Cut(line, " "); listed == word {
			count, tag, _ := strings.Cut(rest, " ")
			frequency, _ := strconv.Atoi(count)
			return Entry{frequency, tag}
		}
	}
	return Entry{}
}
