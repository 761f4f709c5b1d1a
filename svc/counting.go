package svc

import (
	"fmt"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
)

// maxTies is the most selected combinations that are compared between the two ways of counting.
const maxTies = 40

// AsInPaper returns a model that counts roles as Lin and Soo's scores imply: a subordinate
// verb does not share the higher verb's subject, and has no understood one. A pivot still serves both.
func (m *Model) AsInPaper() *Model {
	paper := *m
	paper.asInPaper = true
	return &paper
}

// offerToLead returns the subject that a clause may borrow where it is itself the subject of later verbs, as in a < b.
// If nothing outside offers one, it has the understood subject "anyone". served is the structure of those verbs.
// It is nil in a search of all structures, where the filter has already checked that they can follow a clause.
func (l *line) offerToLead(lead extent, outer offer, served *Structure) offer {
	if l.asInPaper || outer != (offer{}) || !l.isBarePhrase(lead) {
		return outer
	}
	if served != nil {
		if verb, _ := served.end(false); !l.canFollowClause(l.index(verb)) {
			return outer
		}
	}
	agent := l.agent.at(l.ofType)
	return offer{subject: l.kindsWhere(func(d demand) bool { return l.unifier.Meet(d.wants, agent) != fs.Bottom })}
}

// isBarePhrase reports whether some words run into the next with no pause and no particle of the clause.
// Otherwise they are more likely a clause of their own, whose subject is merely left out.
func (l *line) isBarePhrase(e extent) bool {
	return !slices.ContainsFunc(l.words[e.from+1:e.to+1], func(w word) bool { return w.afterPause || w.isParticle })
}

// otherCounting returns the same search by the other way of counting.
// It is nil for one candidate, which has no verb to share with, and for a line in parts.
func (s *search) otherCounting() *search {
	if s.parts[0] != s.whole() || s.count(anyCandidate, s.whole()) < 2 {
		return nil
	}
	model, l := *s.Model, *s.line
	model.asInPaper, l.Model = !model.asInPaper, &model
	other := newSearch(&l)
	other.prepare(s.parts)
	return other
}

// gainBy returns how much more a combination scores by the other way of counting.
func (s *search) gainBy(other *search, structure *Structure) float64 {
	if other == nil || !structure.subordinates() {
		return 0
	}
	here, there := s.evaluate(structure).mean(), other.evaluate(structure).mean()
	if compareScores(here, there) == 0 {
		return 0
	}
	return there - here
}

func (s *Structure) subordinates() bool {
	return s.verb == nil && (s.relation != equal || s.left.subordinates() || s.right.subordinates())
}

// choice names the selected combinations, in the order of their names.
func (s *search) choice() (names []string) {
	best := s.best(maxTies)
	for _, d := range best {
		if compareScores(d.mean(), best[0].mean()) == 0 {
			names = append(names, d.structure.String())
		}
	}
	slices.Sort(names)
	return names
}

// compareChoices returns a note if the other way of counting selects otherwise.
func (s *search) compareChoices(other *search) []string {
	if other == nil {
		return nil
	}
	here, there := s.choice(), other.choice()
	if slices.Equal(here, there) || len(there) == maxTies {
		return nil
	}
	way := "Counting with shared subjects"
	if other.asInPaper {
		way = "The paper's counting, in which a lower verb does not share the higher subject,"
	}
	return []string{fmt.Sprintf("%s selects %s.", way, list(there, func(name string) string { return name }))}
}
