package svc

import (
	"cmp"
	"fmt"
	"slices"
)

// canGovern reports whether a word's grid has a role for a clause.
func (l *line) canGovern(verb int) bool {
	return slices.ContainsFunc(l.framesOf(verb), func(f *frame) bool { return f.slots[proposition].exists })
}

// canFollowClause reports whether a clause can be a word's subject.
func (l *line) canFollowClause(verb int) bool {
	return slices.ContainsFunc(l.framesOf(verb), func(f *frame) bool { return f.clauseSubject })
}

// filter says why a combination is impossible, or returns "".
func (l *line) filter(s *Structure) string {
	verbs := s.Verbs()
	for i := range l.words {
		if w := &l.words[i]; w.onlyVerb && !slices.Contains(verbs, w.Word) {
			if w.hasOthers {
				return w.Form + " is otherwise only a function word or rare, so it must act as a verb"
			}
			return w.Form + " has no category but verb, so it must act as one"
		}
	}
	return l.filterRelations(s)
}

func (l *line) filterRelations(s *Structure) string {
	if s.verb != nil {
		return ""
	}
	return cmp.Or(l.filterRelation(s), l.filterRelations(s.left), l.filterRelations(s.right))
}

func (l *line) filterRelation(s *Structure) string {
	switch s.relation {
	case governs:
		verb, taken := s.left.end(true)
		if !l.canGovern(l.index(verb)) {
			return fmt.Sprintf("%s has no Pd or Pe role, so %s cannot be subordinate to it", verb.Form, s.right.write(nil, true))
		} else if taken {
			return fmt.Sprintf("%s already has its clause, so %s cannot be subordinate to it too",
				verb.Form, s.right.write(nil, true))
		}
	case serves:
		verb, taken := s.right.end(false)
		switch at := l.index(verb); {
		case !l.canFollowClause(at) && l.framesOf(at)[0].animate:
			return fmt.Sprintf("%s expects an animate agent, which the event %s cannot be", verb.Form, s.left.write(nil, true))
		case !l.canFollowClause(at):
			return fmt.Sprintf("%s takes no clause as its subject, so %s cannot be subordinate to it",
				verb.Form, s.left.write(nil, true))
		case taken:
			return fmt.Sprintf("%s already has a clause as its subject, so %s cannot be subordinate to it too",
				verb.Form, s.left.write(nil, true))
		}
	}
	return ""
}

// An outline is all that the filter needs to know of a structure to judge the larger ones that contain it.
type outline struct{ canFollow, canGovern, isChain bool }

// passing counts the combinations of a part's candidates that the filter lets through.
func (l *line) passing(candidates []int) (total int64) {
	memo := map[extent]map[outline]int64{}
	for first := range candidates {
		for last := first; last < len(candidates); last++ {
			if l.canSkip(candidates[:first]) && l.canSkip(candidates[last+1:]) {
				for _, n := range l.outlines(candidates, extent{first, last + 1}, memo) {
					total += n
				}
			}
		}
	}
	return total
}

func (l *line) canSkip(candidates []int) bool {
	return !slices.ContainsFunc(candidates, func(at int) bool { return l.words[at].onlyVerb })
}

// outlines counts the passing structures whose verbs include the first and the last of a run of candidates.
func (l *line) outlines(candidates []int, run extent, memo map[extent]map[outline]int64) map[outline]int64 {
	if memo[run] != nil {
		return memo[run]
	}
	counts := map[outline]int64{}
	if verb := candidates[run.from]; run.size() == 1 {
		counts[outline{canFollow: l.canFollowClause(verb), canGovern: l.canGovern(verb)}] = 1
	}
	for end := run.from + 1; end < run.to; end++ {
		for start := end; start < run.to && l.canSkip(candidates[end:start]); start++ {
			rights := l.outlines(candidates, extent{start, run.to}, memo)
			for left, m := range l.outlines(candidates, extent{run.from, end}, memo) {
				for right, n := range rights {
					countRelations(counts, left, right, m*n)
				}
			}
		}
	}
	memo[run] = counts
	return counts
}

func countRelations(counts map[outline]int64, left, right outline, n int64) {
	if !left.isChain {
		counts[outline{left.canFollow, right.canGovern, true}] += n
	}
	if left.canGovern {
		counts[outline{canFollow: left.canFollow}] += n
	}
	if right.canFollow {
		counts[outline{canGovern: right.canGovern}] += n
	}
}
