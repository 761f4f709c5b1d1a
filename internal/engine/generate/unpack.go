package generate

import (
	"maps"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A whole is one of the structures that an edge packs, with the texts that have it.
type whole struct {
	structure *fs.FS
	texts     map[string]bool
}

type unpacking struct {
	*search
	done map[*edge][]whole
}

// unpack lists the sentences of the forest that have the goal's relations, and leave the fewest of its
// properties unsaid. It also returns the properties that the first such sentence leaves unsaid.
func (s *search) unpack() (sentences, unsaid []string) {
	p := &unpacking{s, map[*edge][]whole{}}
	var best map[string]bool
	for _, e := range s.passive {
		if e.cover != s.all || !s.isRoot(e.structure, withProperties) {
			continue
		}
		for _, w := range p.wholes(e) {
			own, agrees := s.meansGoal(w.structure)
			if agrees && (best == nil || len(own) < len(unsaid)) {
				best, unsaid = map[string]bool{}, own
			}
			if agrees && len(own) == len(unsaid) {
				maps.Copy(best, w.texts)
			}
		}
	}
	return slices.SortedFunc(maps.Keys(best), shortestFirst), unsaid
}

// isRoot reports whether a sign unifies with some root and with the goal's index. It resets the unifier.
func (s *search) isRoot(sign *fs.FS, d detail) bool {
	paths := s.Semantics
	return slices.ContainsFunc(s.roots, func(root *grammar.Condition) bool {
		s.u.Reset()
		node := s.u.Load(sign)
		return s.u.Unify(s.u.Load(root.FS), node) &&
			(paths.Index == nil || s.bind(node, slices.Concat(paths.Semantics, paths.Index), s.meaning.Index, d))
	})
}

// meansGoal compares the goal with the meaning that parsing would give a sign.
func (s *search) meansGoal(sign *fs.FS) (unsaid []string, agrees bool) {
	if !s.isRoot(sign, constantOnly) {
		return nil, false
	}
	s.rooted = true
	s.u.Reset()
	found, _ := s.Semantics.Extract(s.u, s.u.Load(sign))
	return s.compare(found)
}

func (p *unpacking) wholes(e *edge) []whole {
	wholes, known := p.done[e]
	if known {
		return wholes
	}
	byHash := map[uint64]whole{}
	add := func(structure *fs.FS, texts []string) {
		hash := structure.Hash()
		w, known := byHash[hash]
		if !known || !w.structure.Equal(structure) {
			p.spend(structure.Len())
			w = whole{structure.Clone(), map[string]bool{}}
			byHash[hash], wholes = w, append(wholes, w)
		}
		for _, text := range texts {
			w.texts[text] = true
		}
	}
	for _, w := range e.ways {
		if w.seed == nil {
			p.redo(w, add)
		} else if root, _, ok := p.loadSeed(*w.seed, w.seed.relations, constantOnly); ok {
			if structure, ok := p.u.Borrow(root); ok {
				add(structure, []string{w.seed.form})
			}
		}
	}
	p.done[e] = wholes
	return wholes
}

// redo unifies a way in full, for each whole of its two parts.
func (p *unpacking) redo(w way, add func(*fs.FS, []string)) {
	trees, daughters, rule := p.wholes(w.tree), p.wholes(w.daughter), w.tree.rule
	for _, tree := range trees {
		for _, daughter := range daughters {
			if !p.spend(workPerAttempt) {
				return
			}
			structure, ok := advance(p.u, p.Grammar.Grammar, rule, w.tree.found, tree.structure, daughter.structure)
			if !ok {
				continue
			}
			if texts := p.spell(rule, tree, daughter); texts != nil {
				add(structure, texts)
			}
		}
	}
}

func (p *unpacking) spell(rule *grammar.Rule, tree, daughter whole) (texts []string) {
	if !p.spend(workPerAttempt * len(tree.texts) * len(daughter.texts)) {
		return nil
	}
	for text := range daughter.texts {
		if rule.Kind != grammar.PhraseRule {
			texts = append(texts, inflect(p.Grammar, rule, text)...)
			continue
		}
		for before := range tree.texts {
			texts = append(texts, join(before, text))
		}
	}
	return texts
}
