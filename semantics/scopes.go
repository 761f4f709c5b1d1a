package semantics

import (
	"cmp"
	"slices"
	"strings"
)

// Scopes lists each predicate that has adverbs, negation or modals, widest first. It is never nil, even if i is.
func (i *Interpretation) Scopes() []string {
	scopes := []string{}
	if i == nil {
		return scopes
	}
	s := &scoper{seen: map[*relation]bool{}}
	s.content(i.sem, nil)
	for _, v := range i.sem.inds() {
		for _, r := range v.find().rest {
			s.content(r.sem, nil)
		}
	}
	slices.SortStableFunc(s.chains, func(a, b scopeChain) int { return cmp.Compare(a.start, b.start) })
	for _, chain := range s.chains {
		scopes = append(scopes, chain.text)
	}
	return scopes
}

type scopeChain struct {
	start int // of its predicate
	text  string
}

type scoper struct {
	seen   map[*relation]bool
	chains []scopeChain
}

// content follows a chain down to its predicate, through modals and into each conjunct.
func (s *scoper) content(content *sem, wider []string) {
	r := content.relation
	if r == nil || s.seen[r] {
		return
	}
	s.seen[r], wider = true, slices.Clip(wider)
	if r.event != nil {
		for _, restriction := range slices.Backward(r.event.rest) {
			if restriction.relation.scoping {
				wider = append(wider, restriction.relation.form)
			}
		}
	}
	if under := r.underModal(); under != nil {
		s.content(under, append(wider, r.form))
	} else if len(wider) > 0 && r.word != nil && !r.coordinates {
		s.chains = append(s.chains, scopeChain{r.word.Start, strings.Join(append(wider, r.form), " > ")})
	}
	if !r.coordinates {
		wider = nil
	}
	for _, role := range r.roles {
		if role.value != nil && role.value.find().content != nil {
			s.content(role.value.find().content, wider)
		}
	}
	if r.narrower != nil {
		s.content(&sem{relation: r.narrower}, nil)
	}
}
