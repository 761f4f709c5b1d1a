package svc

import (
	"slices"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
)

// A phrase is what the chart's constituents over one extent can be to a verb.
type phrase struct {
	extent
	label         string
	types         []fs.Value // those that it has as a noun phrase
	before, after bool       // it can be an adjunct on that side of a verb
}

// findPhrases takes the parse's own constituents, and the chart's others that are not far-fetched.
func (l *line) findPhrases(trees []*chart.Tree) {
	l.starting, l.ending = make([][]*phrase, len(l.words)+1), make([][]*phrase, len(l.words)+1)
	for _, tree := range trees {
		l.addOwn(tree, true)
	}
	for _, e := range l.chart.Edges {
		if at := l.extentOf(e); at.from >= 0 && at.to >= 0 && !l.isFarFetched(at) {
			l.add(e)
		}
	}
}

// isFarFetched keeps out the long noun compounds that the chart makes of whole clauses.
// A verb of the parse may still be a noun, alone or after one modifier, unless that stands as another verb's object.
func (l *line) isFarFetched(at extent) bool {
	startsObject := at.size() == 2 && at.from > 0 && l.words[at.from-1].isParsedAsVerb
	for i := at.from; i < at.to; i++ {
		if l.words[i].isParsedAsVerb && (at.size() > 2 || i < at.to-1 || startsObject) {
			return true
		}
	}
	return false
}

// addOwn also finds the helpers: particles and modals, which go with any verb in whose clause they stand.
func (l *line) addOwn(tree *chart.Tree, inClause bool) {
	at := l.extentOf(tree.Edge)
	if at.size() == 0 {
		return
	}
	if tree.Word != nil && inClause && l.helper.metBy(l.unifier, tree.Edge.Sign) {
		p := l.phraseOver(at, tree.Edge.Label)
		p.before, p.after = true, true
		l.words[at.from].isParticle = !l.clause.metBy(l.unifier, tree.Edge.Sign)
	}
	if l.add(tree.Edge) && l.candidates(at) == nil {
		for i := at.from + 1; i < at.to; i++ {
			l.words[i].inPhrase = true
		}
	}
	inClause = inClause && l.clause.metBy(l.unifier, tree.Edge.Sign)
	for _, daughter := range tree.Daughters {
		l.addOwn(daughter, inClause)
	}
}

// add reports whether an edge is of use to a verb.
func (l *line) add(e *chart.Edge) bool {
	at, u := l.extentOf(e), l.unifier
	if at.size() == 0 || l.clause.metBy(u, e.Sign) {
		return false
	}
	nominal, before, after := l.nominal.metBy(u, e.Sign), l.before.metBy(u, e.Sign), l.after.metBy(u, e.Sign)
	if !nominal && !before && !after {
		return false
	}
	p := l.phraseOver(at, e.Label)
	p.before, p.after = p.before || before, p.after || after
	if is := e.Sign.At(l.ofType); nominal && !slices.Contains(p.types, is) {
		p.label, p.types = e.Label, append(p.types, is)
	}
	return true
}

func (l *line) phraseAt(at extent) *phrase {
	for _, p := range l.starting[at.from] {
		if p.to == at.to {
			return p
		}
	}
	return nil
}

func (l *line) phraseOver(at extent, label string) *phrase {
	p := l.phraseAt(at)
	if p == nil {
		p = &phrase{extent: at, label: label}
		l.starting[at.from], l.ending[at.to] = append(l.starting[at.from], p), append(l.ending[at.to], p)
	}
	return p
}

// readBindings notes what a grid cannot tell: an object that stands before its
// verb, as in a passive, and a noun phrase that a rule has made an adjunct.
func (l *line) readBindings(bindings *bind.Analysis) {
	for _, argument := range bindings.Arguments {
		filler := argument.Filler.Resolve().Phrase
		if filler == nil || argument.Predicate.Word == nil || l.extentOf(argument.Predicate.Edge).size() == 0 {
			continue
		}
		verb, at := l.index(argument.Predicate.Word), l.extentOf(filler.Edge)
		switch w := &l.words[verb]; {
		case !l.weighed.has(at.from):
			l.readModified(w, argument.Function, l.phraseAt(at))
		case argument.Function == bind.Subject:
			w.subject = at
		case argument.Function == bind.Object && at.to <= verb:
			w.movedObject = at
		case argument.Function == bind.Adjunct:
			w.adjuncts = append(w.adjuncts, at)
		}
	}
}

// readModified gives a verb the noun that its clause modifies. Only the first verb has it
// as a subject: the others come by theirs as they would in a sentence.
func (l *line) readModified(w *word, function string, noun *phrase) {
	switch {
	case noun == nil || !w.isParsedAsVerb:
	case function == bind.Object:
		w.outside = &claim{phrase: noun, place: firstObject}
	case function == bind.Subject && w.Word == l.structure.Verbs()[0]:
		w.outside = &claim{phrase: noun, place: subject}
	}
}

// fits reports whether a phrase is a noun phrase that can be of a type.
func (l *line) fits(p *phrase, wants fs.Value) bool {
	return p != nil && slices.ContainsFunc(p.types, func(is fs.Value) bool {
		return l.unifier.Meet(is, wants) != fs.Bottom
	})
}

// companionIn returns the noun phrase of a prepositional phrase that names a companion, or nil.
func (l *line) companionIn(p *phrase) *phrase {
	brings := func(entry *chart.Word) bool { return entry.Entry.Note("adjrole") == l.companion }
	if !p.before || l.companion == "" || !slices.ContainsFunc(l.words[p.from].entries, brings) {
		return nil
	}
	return l.phraseAt(extent{p.from + 1, p.to})
}
