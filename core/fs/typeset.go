package fs

import (
	"encoding/binary"
	"iter"
	"math"
	"math/bits"
)

// typeSet is a bit set of type numbers. It stores only the words from its
// first bit to its last, so thousands of atoms cost one word each.
type typeSet struct {
	first int
	words []uint64
}

func singleton(n int) typeSet { return typeSet{n / 64, []uint64{1 << (n % 64)}} }

func (s typeSet) end() int { return s.first + len(s.words) }

func (s typeSet) word(i int) uint64 {
	if i < s.first || i >= s.end() {
		return 0
	}
	return s.words[i-s.first]
}

func (s typeSet) has(n int) bool { return s.word(n/64)&(1<<(n%64)) != 0 }

func (s typeSet) empty() bool { return len(s.words) == 0 }

func (s typeSet) intersect(t typeSet) typeSet {
	return collect(max(s.first, t.first), min(s.end(), t.end()), func(i int) uint64 { return s.word(i) & t.word(i) })
}

func (s typeSet) meets(t typeSet) bool {
	for i, word := range t.words {
		if word&s.word(t.first+i) != 0 {
			return true
		}
	}
	return false
}

func (s typeSet) covers(t typeSet) bool {
	for i, word := range t.words {
		if word&^s.word(t.first+i) != 0 {
			return false
		}
	}
	return true
}

func union(sets ...typeSet) typeSet {
	first, end := math.MaxInt, 0
	for _, set := range sets {
		if !set.empty() {
			first, end = min(first, set.first), max(end, set.end())
		}
	}
	if end == 0 {
		return typeSet{}
	}
	all := typeSet{first, make([]uint64, end-first)}
	for _, set := range sets {
		for i, word := range set.words {
			all.words[set.first-first+i] |= word
		}
	}
	return all
}

func collect(first, end int, word func(int) uint64) typeSet {
	for first < end && word(first) == 0 {
		first++
	}
	for first < end && word(end-1) == 0 {
		end--
	}
	if first >= end {
		return typeSet{}
	}
	set := typeSet{first, make([]uint64, end-first)}
	for i := range set.words {
		set.words[i] = word(first + i)
	}
	return set
}

func (s typeSet) members() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range s.words {
			for ; word != 0; word &= word - 1 {
				if !yield((s.first+i)*64 + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

func (s typeSet) key() string {
	key := binary.LittleEndian.AppendUint32(nil, uint32(s.first))
	for _, word := range s.words {
		key = binary.LittleEndian.AppendUint64(key, word)
	}
	return string(key)
}
