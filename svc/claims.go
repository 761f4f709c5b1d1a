package svc

import "slices"

// A claim is a phrase that a verb takes, and a list of those that it took nearer to itself.
type claim struct {
	phrase *phrase
	place  place
	nearer *claim
}

// A haul is what a frame takes on one side of its verb. No two of its phrases overlap.
type haul struct {
	places uint8 // a bit for each that is filled
	words  int
	claims *claim
}

func (h haul) has(p place) bool { return h.places&(1<<p) != 0 }

func (h haul) at(p place) *phrase {
	for c := h.claims; c != nil && h.has(p); c = c.nearer {
		if c.place == p {
			return c.phrase
		}
	}
	return nil
}

// A side lists, for each distance from a verb, the best haul for each set of places.
type side [][]haul

// The sides of a verb.
const (
	leftSide = iota
	rightSide
)

// hauls returns the ways in which a frame can use so many words on one side of its verb.
func (l *line) hauls(verb int, f *frame, which, distance int) []haul {
	s := &f.sides[which]
	if *s == nil {
		*s = side{{haul{}}}
		if c := l.words[verb].outside; c != nil && which == leftSide && f.slots[c.place].exists {
			(*s)[0] = append((*s)[0], haul{places: 1 << c.place, claims: c})
		}
	}
	for len(*s) <= distance {
		*s = append(*s, l.widen(verb, f, which))
	}
	return (*s)[distance]
}

// widen takes in one more word, which is either left over or the far end of a phrase.
func (l *line) widen(verb int, f *frame, which int) []haul {
	s := f.sides[which]
	distance := len(s)
	hauls := slices.Clone(s[distance-1])
	var phrases []*phrase
	if which == leftSide {
		phrases = l.starting[verb-distance]
	} else {
		phrases = l.ending[verb+1+distance]
	}
	for _, p := range phrases {
		if p.size() > distance {
			continue
		}
		for at := range adjunct + 1 {
			if l.canStand(p, verb, f, at) {
				for _, nearer := range s[distance-p.size()] {
					hauls = improve(hauls, nearer, p, at)
				}
			}
		}
	}
	return hauls
}

func (l *line) canStand(p *phrase, verb int, f *frame, at place) bool {
	w, isBefore := &l.words[verb], p.from < verb
	if at == adjunct {
		return isBefore && p.before || !isBefore && p.after || slices.Contains(w.adjuncts, p.extent)
	}
	switch s := f.slots[at]; {
	case !s.exists || at == proposition:
		return false
	case at == subject:
		return isBefore && p.extent != w.movedObject && l.fits(p, s.wants)
	case at == companion:
		return isBefore && l.fits(l.companionIn(p), s.wants)
	default:
		return (!isBefore || p.extent == w.movedObject && s.role >= 0) && l.fits(p, s.wants)
	}
}

// improve adds a phrase to a haul, and keeps the result if it has the most words for its places.
func improve(hauls []haul, h haul, p *phrase, at place) []haul {
	if at != adjunct {
		if h.has(at) || at == firstObject && h.has(secondObject) {
			return hauls
		}
		h.places |= 1 << at
	}
	h.words += p.size()
	i, exists := slices.BinarySearchFunc(hauls, h, func(a, b haul) int { return int(a.places) - int(b.places) })
	if exists && hauls[i].words >= h.words {
		return hauls
	}
	h.claims = &claim{p, at, h.claims}
	if !exists {
		return slices.Insert(hauls, i, h)
	}
	hauls[i] = h
	return hauls
}
