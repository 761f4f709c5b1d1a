package dictionary

import (
	"encoding/binary"
	"strings"
)

// An index is a hash table over the text, as bytes. Its numbers are little-endian. It has in turn:
//   - stemCount bytes: the length of the longest word, by the hash of its first stemBytes;
//   - slotCount slots of four bytes, each 0 or one more than a line's offset, under some bits of its word's hash;
//   - four bytes for the length of the text.
//
// A word is in the first slot that was free, from the one that its hash names.
type index string

const (
	stemBytes  = 6 // two characters
	stemCount  = 1 << 16
	slotCount  = 480_000 // a quarter of them stay free
	offsetMask = 1<<23 - 1
	indexBytes = stemCount + 4*slotCount + 4
)

func makeIndex() index {
	x, offset := make([]byte, indexBytes), 0
	for line := range strings.Lines(text) {
		word, _, _ := strings.Cut(line, " ")
		slot, check := hash(word)
		for binary.LittleEndian.Uint32(x[place(slot):]) != 0 {
			slot = (slot + 1) % slotCount
		}
		binary.LittleEndian.PutUint32(x[place(slot):], check|uint32(offset+1))
		if offset += len(line); len(word) > stemBytes {
			x[stem(word)] = max(x[stem(word)], byte(len(word)))
		}
	}
	binary.LittleEndian.PutUint32(x[place(slotCount):], uint32(len(text)))
	return index(x)
}

func place(slot uint32) uint32 { return stemCount + 4*slot }

func (x index) at(slot uint32) uint32 { return binary.LittleEndian.Uint32([]byte(x[place(slot):][:4])) }

// find returns the rest of a word's line.
func (x index) find(word string) (facts string, found bool) {
	for slot, check := hash(word); x.at(slot) != 0; slot = (slot + 1) % slotCount {
		if x.at(slot)&^offsetMask != check {
			continue
		}
		line, _, _ := strings.Cut(text[x.at(slot)&offsetMask-1:], "\n")
		if listed, facts, _ := strings.Cut(line, " "); listed == word {
			return facts, true
		}
	}
	return "", false
}

// fitsText reports whether the index is of a text of this length, and finds a word in its middle and at its end.
// A checksum would read all of the text, which is the very cost that the index is to spare.
func (x index) fitsText() bool {
	if len(x) != indexBytes || int(x.at(slotCount)) != len(text) {
		return false
	}
	for _, end := range [...]int{len(text) / 2, len(text) - 1} {
		word, _, _ := strings.Cut(text[strings.LastIndexByte(text[:end], '\n')+1:], " ")
		if _, found := x.find(word); !found {
			return false
		}
	}
	return true
}

const multiplier = 0x9E3779B97F4A7C15

func hash(word string) (slot, check uint32) {
	var h uint64
	for i := range len(word) {
		h = (h ^ h>>29 ^ uint64(word[i])) * multiplier
	}
	return uint32(h >> 32 * slotCount >> 32), uint32(h) &^ offsetMask
}

func stem(word string) uint64 {
	// The first byte of a Chinese character says little.
	bytes := uint64(word[1]) | uint64(word[2])<<8 | uint64(word[4])<<16 | uint64(word[5])<<24
	return bytes * multiplier >> 40 % stemCount
}
