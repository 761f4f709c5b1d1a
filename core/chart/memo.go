package chart

// A memo is a small hash table that belongs to one sign. The look-ups of the
// parser's inner loop share their left sign, so they stay in the processor's
// cache, which those in one large map do not.
type memo[V any] struct {
	slots []memoSlot[V] // a power of two of them, at most three quarters in use
	count int
}

type memoSlot[V any] struct {
	key   uint32 // one more than the caller's, so that 0 marks a free slot
	value V
}

// slot returns the slot of a key, or the free one where it belongs.
func (m *memo[V]) slot(key uint32) *memoSlot[V] {
	mask := uint32(len(m.slots) - 1)
	for i := key * 0x9E3779B1 >> 12; ; i++ {
		if s := &m.slots[i&mask]; s.key == key || s.key == 0 {
			return s
		}
	}
}

func (m *memo[V]) get(key uint32) (value V, found bool) {
	if m.count == 0 {
		return value, false
	}
	s := m.slot(key + 1)
	return s.value, s.key != 0
}

// put sets the value of a key.
func (m *memo[V]) put(key uint32, value V) {
	if 4*(m.count+1) > 3*len(m.slots) {
		old := m.slots
		m.slots = make([]memoSlot[V], max(4, 2*len(old)))
		for _, s := range old {
			if s.key != 0 {
				*m.slot(s.key) = s
			}
		}
	}
	s := m.slot(key + 1)
	if s.key == 0 {
		m.count++
	}
	s.key, s.value = key+1, value
}
