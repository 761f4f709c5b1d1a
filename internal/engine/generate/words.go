package generate

import (
	"iter"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

const (
	// keenness multiplies the costs of words, so that a large lexicon's many rare words don't crowd out the common ones.
	keenness = 3.5
	// commonShare is the part of the lexicon, from the cheapest up, whose words are all equally likely.
	commonShare = 0.03
	// punctuationCost is added because a mark joins anything to anything, and says little of a grammar.
	punctuationCost = 1
	// unfoundCost is that of an entry which the parser would pass over.
	unfoundCost = 12
)

// listWords sorts the strict grammar's entries into their classes.
func (s *sampler) listWords() {
	s.costs, s.alike = map[*grammar.Entry]float64{}, map[*fs.FS]urn[*grammar.Entry]{}
	for _, entry := range s.grammar.Entries {
		if entry.Flaw == nil && s.generates(entry.Name) {
			s.costs[entry] = s.costOf(entry)
		}
	}
	places, sorted := map[*grammar.Class]int{}, slices.Sorted(maps.Values(s.costs))
	for _, entry := range s.grammar.Entries {
		if _, isListed := s.costs[entry]; !isListed {
			continue
		}
		if _, known := places[entry.Class]; !known {
			places[entry.Class], s.classes = len(s.classes), append(s.classes, urn[*grammar.Entry]{})
		}
		s.costs[entry] = max(0, s.costs[entry]-sorted[int(commonShare*float64(len(sorted)))]) + markCost(entry)
		s.classes[places[entry.Class]].add(entry, s.weight(entry))
		if s.grammar.Typed == nil {
			alike := s.alike[entry.Sign]
			alike.add(entry, s.weight(entry))
			s.alike[entry.Sign] = alike
		}
	}
	for _, class := range s.classes {
		s.lexiconMass += class.total()
	}
}

// costOf is what the parser would charge for a word, which is less for a frequent one.
func (s *sampler) costOf(entry *grammar.Entry) float64 {
	if s.grammar.Typed != nil {
		return 0
	}
	lattice, err := s.engine.Language.Lattice(entry.Form)
	if err != nil {
		return unfoundCost
	}
	if i := slices.IndexFunc(lattice.Words, func(w chart.Word) bool { return w.Entry == entry }); i >= 0 {
		return lattice.Words[i].Cost
	}
	return unfoundCost
}

func markCost(entry *grammar.Entry) float64 {
	if strings.TrimFunc(entry.Form, unicode.IsPunct) == "" {
		return punctuationCost
	}
	return 0
}

func (s *sampler) weight(entry *grammar.Entry) float64 {
	return math.Exp(-keenness * min(s.costs[entry], unfoundCost))
}

// someWords draws about count entries, each with the share of the lexicon's mass that it stands for. Every class
// has some, so that the small classes of function words are all there.
func (s *sampler) someWords(count int) iter.Seq2[*grammar.Entry, float64] {
	return func(yield func(*grammar.Entry, float64) bool) {
		for _, class := range s.classes {
			share := class.total() / s.lexiconMass
			draws := int(math.Ceil(float64(count) * (share + 1/float64(len(s.classes))) / 2))
			for i := range min(draws, len(class.things)) {
				entry, mass := class.things[i], s.weight(class.things[i])/s.lexiconMass
				if draws < len(class.things) {
					entry, mass = class.draw(s.random), share/float64(draws)
				}
				if !yield(entry, mass) {
					return
				}
			}
		}
	}
}
