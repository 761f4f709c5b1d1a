package generate

import (
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// An edge is a sign or, if it has a rule, a local tree that wants more daughters. It has at least one way, and no
// other edge has both its place and its structure. A sign has values, and a local tree needs, for the quick check.
type edge struct {
	place
	structure *fs.FS // without the restrictor
	values    []fs.Value
	needs     []need
	ways      []way
	idle      []*seed // the words with no relations that its first way has added since its cover last grew
}

// A place is what two edges must share to be packed, besides their structure.
type place struct {
	cover  cover
	rule   *grammar.Rule
	found  int  // how many daughters the rule has so far
	isWord bool // lexical rules may still apply
	hash   uint64
}

// A way is a seed, or else a local tree and its next daughter. No edge is its own descendant.
type way struct {
	seed           *seed
	tree, daughter *edge
}

type forest struct {
	agenda          []*edge
	active, passive []*edge
	packed          map[place][]*edge
	rooted          bool // some sentence has all the goal's relations
}

func (s *search) addSeed(seed *seed, instantiated *fs.FS, covered cover) {
	s.packing.Reset()
	if structure, ok := s.packing.Borrow(s.packing.Load(instantiated)); ok {
		s.add(structure, place{cover: covered, rule: seed.rule, isWord: seed.rule == nil}, way{seed: seed})
	}
}

// add packs a way into the edge that it gives, or makes that edge. The structure may be borrowed.
func (s *search) add(structure *fs.FS, at place, w way) {
	at.hash = structure.Hash()
	for _, e := range s.packed[at] {
		if e.structure.Equal(structure) {
			// A loop would give endless sentences.
			if !w.leadsTo(e, map[*edge]bool{}) {
				e.ways = append(e.ways, w)
			}
			return
		}
	}
	idle, isEndless := w.idleWords(at.cover)
	if isEndless {
		return
	}
	s.spend(structure.Len())
	e := &edge{place: at, structure: structure.Clone(), ways: []way{w}, idle: idle}
	if at.rule == nil {
		e.values = s.quick.values(s.u, e.structure)
	} else {
		e.needs = s.quick.needs(s.u, e.structure, at.rule.Daughters[at.found])
	}
	if s.packed == nil {
		s.packed = map[place][]*edge{}
	}
	s.packed[at], s.agenda = append(s.packed[at], e), append(s.agenda, e)
}

// maxIdle is how often one word may be added to a phrase that gains no relation. Twice allows "had had", and
// stops a grammar that takes any number of full stops.
const maxIdle = 2

// idleWords lists the words with no relations that a way has added since its cover last grew,
// and reports whether one comes more than maxIdle times.
func (w way) idleWords(covered cover) (idle []*seed, isEndless bool) {
	if w.seed != nil {
		if w.seed.rule == nil && covered == 0 {
			idle = []*seed{w.seed}
		}
		return idle, false
	}
	if w.tree.cover != covered && w.daughter.cover != covered {
		return nil, false
	}
	idle = slices.Concat(w.tree.idle, w.daughter.idle)
	uses := map[*seed]int{}
	for _, word := range idle {
		if uses[word]++; uses[word] > maxIdle {
			return nil, true
		}
	}
	return idle, false
}

// leadsTo reports whether an edge is among the descendants of a way. Only edges with its cover can lead to it.
func (w way) leadsTo(target *edge, seen map[*edge]bool) bool {
	for _, part := range [...]*edge{w.tree, w.daughter} {
		if part == nil || part.cover != target.cover || seen[part] {
			continue
		}
		seen[part] = true
		if part == target || slices.ContainsFunc(part.ways, func(w way) bool { return w.leadsTo(target, seen) }) {
			return true
		}
	}
	return false
}

// fill combines edges until there are no new ones.
func (s *search) fill() {
	for i := 0; i < len(s.agenda) && s.spend((len(s.active)+len(s.passive))/checksPerWork/2); i++ {
		if e := s.agenda[i]; e.rule == nil {
			s.passive = append(s.passive, e)
			for _, tree := range s.active {
				s.combine(tree, e)
			}
		} else {
			s.active = append(s.active, e)
			for _, daughter := range s.passive {
				s.combine(e, daughter)
			}
		}
	}
}

func (s *search) combine(tree, daughter *edge) {
	isLexical := tree.rule.Kind != grammar.PhraseRule
	if tree.cover&daughter.cover != 0 || isLexical && !daughter.isWord || !satisfies(s.u, daughter.values, tree.needs) ||
		!s.spend(workPerAttempt) {
		return
	}
	structure, ok := advance(s.packing, s.Grammar.Grammar, tree.rule, tree.found, tree.structure, daughter.structure)
	if !ok {
		return
	}
	at := place{cover: tree.cover | daughter.cover, isWord: isLexical}
	if tree.found+1 < len(tree.rule.Daughters) {
		at.rule, at.found = tree.rule, tree.found+1
	}
	if !s.sealsOff(structure, at.cover) {
		s.add(structure, at, way{tree: tree, daughter: daughter})
	}
}

// sealsOff reports whether a structure has lost hold of a variable that a relation outside it still needs.
// Without this test, a phrase would be built once for each subset of the modifiers inside it.
func (s *search) sealsOff(structure *fs.FS, covered cover) bool {
next:
	for _, v := range s.shared {
		if v.mentions&covered == 0 || v.mentions&^covered == 0 {
			continue
		}
		for n := range structure.Len() {
			if structure.Value(fs.Node(n)) == v.constant {
				continue next
			}
		}
		return true
	}
	return false
}
