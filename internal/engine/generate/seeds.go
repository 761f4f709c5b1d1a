package generate

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/mrs"
	"github.com/zhparse/zhparse/internal/notation/tdl"
)

// A seed is an entry or a rule whose relations are some of the goal's.
type seed struct {
	structure *fs.FS
	form      string        // of an entry
	rule      *grammar.Rule // or nil
	relations []int         // the goal's, in the order of its own
}

// sow puts the seeds into the forest. It fails if some relation is in none of them.
func (s *search) sow() error {
	var sown cover
	for _, variant := range s.Variants {
		if s.Generates(variant.Rule.Name) {
			sown |= s.plant(seed{structure: variant.FS, rule: variant.Rule}, s.all)
		}
	}
	tried := map[*grammar.Entry]bool{}
	for _, relation := range s.meaning.Relations {
		for _, entry := range s.entriesFor(relation.Predicate) {
			if !tried[entry] && s.Generates(entry.Name) {
				tried[entry], sown = true, sown|s.plant(seed{structure: entry.Sign, form: entry.Form}, s.all)
			}
		}
	}
	for i, relation := range s.meaning.Relations {
		if !sown.has(i) {
			sown |= s.plantGenerics(i)
		}
		if !sown.has(i) && !s.spent() {
			return s.unknown(relation)
		}
	}
	triggered, err := s.triggered()
	for _, entry := range triggered {
		if s.Generates(entry.Name) {
			s.plant(seed{structure: entry.Sign, form: entry.Form}, s.all)
		}
	}
	return err
}

func (g *Generator) entriesFor(predicate string) (entries []*grammar.Entry) {
	if tdl.PredicateKey(predicate) == "" {
		return nil
	}
	entries = g.EntriesWith(predicate)
	for _, key := range g.typed {
		if key != tdl.PredicateKey(predicate) && g.mayBe(key, predicate) {
			entries = append(entries, g.EntriesWith(key)...)
		}
	}
	return entries
}

// plantGenerics spells a name or a number that the lexicon lacks as its constant.
func (s *search) plantGenerics(i int) (sown cover) {
	for _, argument := range s.meaning.Relations[i].Arguments {
		for _, entry := range s.Generics() {
			if argument.Variable == nil && strings.TrimSpace(argument.Constant) != "" && s.Generates(entry.Name) {
				sown |= s.plant(seed{structure: entry.Sign, form: argument.Constant}, 1<<i)
			}
		}
	}
	return sown
}

// plant adds an edge for each way of pairing a seed's relations with some of the goal's, and returns all
// that those cover. Unless the seed has no relations, one of them must be among the wanted.
func (s *search) plant(general seed, wanted cover) (sown cover) {
	var try func(chosen []int, taken cover)
	try = func(chosen []int, taken cover) {
		root, nodes, ok := s.loadSeed(general, chosen, withProperties)
		if !ok {
			return
		}
		if len(chosen) < len(nodes) {
			own, _ := s.Semantics.PredicateOf(s.u, nodes[len(chosen)])
			for i, relation := range s.meaning.Relations {
				if !taken.has(i) && s.mayBe(own, relation.Predicate) {
					try(append(chosen, i), taken|1<<i)
				}
			}
		} else if structure, ok := s.u.Extract(root); ok && (wanted == s.all || taken&wanted != 0) {
			particular := general
			particular.relations = slices.Clone(chosen)
			s.addSeed(&particular, structure, taken)
			sown |= taken
		}
	}
	try(nil, 0)
	return sown
}

// loadSeed resets the unifier, and unifies the first of a seed's own relations with the chosen ones.
// It returns the nodes of the seed and of all its relations.
func (s *search) loadSeed(from seed, chosen []int, d detail) (root fs.Ref, nodes []fs.Ref, ok bool) {
	s.u.Reset()
	if root = s.u.Load(from.structure); from.rule != nil {
		nodes = s.RuleRelations(s.u, root)
	} else {
		nodes = mrs.Elements(s.u, root, slices.Concat(s.Semantics.Semantics, s.Semantics.Rels))
	}
	return root, nodes, s.instantiateAll(nodes, chosen, d)
}

func (s *search) instantiateAll(nodes []fs.Ref, chosen []int, d detail) bool {
	for i, relation := range chosen {
		if !s.spend(workPerAttempt) || !s.instantiate(nodes[i], &s.meaning.Relations[relation], d) {
			return false
		}
	}
	return true
}

// unknown says why no seed has a relation.
func (s *search) unknown(relation mrs.Relation) error {
	known := slices.Collect(s.Predicates())
	for _, rule := range s.Rules {
		for _, predicate := range s.RulePredicates(rule) {
			known = append(known, tdl.PredicateKey(predicate))
		}
	}
	slices.Sort(known)
	known = slices.DeleteFunc(known, func(key string) bool { return key == "" })
	key := tdl.PredicateKey(relation.Predicate)
	if !slices.ContainsFunc(known, func(own string) bool { return s.includes(key, own) }) {
		advice := "a translation reaches only the words that both grammars have"
		if !s.translates {
			advice = grammar.Suggest(key, slices.Values(known), "add an entry for it")
		}
		return fmt.Errorf("no word or rule of %s has the predicate %.80s: %s", s.Spec.Name, relation.Predicate, advice)
	}
	var roles []string
	for _, argument := range relation.Arguments {
		if argument.Variable == nil {
			roles = append(roles, argument.Role+": "+mrs.Quote(argument.Constant))
		} else {
			roles = append(roles, argument.Role+": "+argument.Variable.Name())
		}
	}
	return fmt.Errorf("no word or rule of %s fits [ %s %s ]: those with this predicate have other roles, "+
		"constants or properties, or bring a relation that the MRS lacks", s.Spec.Name, relation.Predicate,
		strings.Join(roles, " "))
}
