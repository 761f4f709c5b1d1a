package lattice

// startsChunk reports whether a run of Chinese between spaces or marks starts at a position.
func (s *sentence) startsChunk(at int) bool {
	return s.isChinese(at) && (!s.isChinese(at-1) || !s.joins(at))
}

func (s *sentence) chunkEnd(from int) int {
	to := from + 1
	for s.isChinese(to) && s.joins(to) {
		to++
	}
	return to
}

// isSpaced reports whether the typist marks words. Spaces beside punctuation or Latin words do not show that.
func (s *sentence) isSpaced() bool {
	for at, u := range s.units {
		if u.kind == syllable || u.kind == character && u.afterSpace && s.isChinese(at-1) {
			return true
		}
	}
	return false
}

// keepChunksWhole leaves a known word between spaces uncut.
func (s *sentence) keepChunksWhole() {
	if !s.isSpaced() {
		return
	}
	isInside := make([]bool, len(s.units)+1)
	for from := range s.units {
		if !s.startsChunk(from) {
			continue
		}
		if to := s.chunkEnd(from); s.word(from, to) != nil && !s.hasFunctionEdge(from, to) {
			for at := from + 1; at < to; at++ {
				isInside[at] = true
			}
		}
	}
	s.remove(func(word *span) bool { return isInside[word.from] || isInside[word.to] })
}
