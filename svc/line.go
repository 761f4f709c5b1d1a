package svc

import (
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
)

// shortLine is the most words among which every boundary of clauses is tried.
const shortLine = 16

// An extent is a run of words. Its end is excluded.
type extent struct{ from, to int }

func (e extent) size() int { return e.to - e.from }

func (e extent) has(at int) bool { return e.from <= at && at < e.to }

// A word is one of a line's words. Punctuation is none.
type word struct {
	*chart.Word               // the entry that the parse chose
	entries     []*chart.Word // all those over the same stretch
	verbs       []*chart.Word // those that make it a candidate, the parse's own first
	onlyVerb    bool          // it must act as a verb
	hasOthers   bool          // it has an entry that is no verb
	afterPause  bool
	isParticle  bool // it is a helper of a clause of the parse, and no modal
	inPhrase    bool // it continues a phrase of the parse that holds no candidate

	frames []*frame

	// What the parse says of it as a predicate.
	isParsedAsVerb       bool
	subject, movedObject extent
	adjuncts             []extent
	outside              *claim // the role of the noun that its clause modifies, if it has one
}

func (w *word) isCandidate() bool { return len(w.verbs) > 0 }

// A line is the words and the phrases among which verbs look for their roles.
type line struct {
	*Model
	chart     *chart.Chart
	input     []rune
	unifier   *fs.Unifier
	k         float64
	structure *Structure // the parse's own
	weighed   extent     // the words that are shared out among the verbs

	words    []word
	position []int // for each node of the lattice, the words before it, or -1 off the parse's path
	starting [][]*phrase
	ending   [][]*phrase
	demands  []demand
}

func (m *Model) newLine(parse Parse, k float64) *line {
	nodes := parse.Chart.Lattice.Last + 1
	structure, clause := m.weighed(parse.Trees)
	l := &line{
		Model: m, chart: parse.Chart, input: []rune(parse.Chart.Lattice.Input),
		unifier: fs.NewUnifier(m.grammar.Signature), k: k,
		structure: structure, position: slices.Repeat([]int{-1}, nodes),
	}
	l.readWords(parse.Trees)
	if l.weighed = (extent{0, len(l.words)}); clause != nil {
		l.weighed = l.extentOf(clause.Edge)
	}
	l.findPhrases(parse.Trees)
	l.readBindings(parse.Bindings)
	return l
}

func (l *line) readWords(trees []*chart.Tree) {
	starting := make([][]*chart.Word, len(l.position))
	for i := range l.chart.Lattice.Words {
		entry := &l.chart.Lattice.Words[i]
		starting[entry.From] = append(starting[entry.From], entry)
	}
	verbs, afterPause := l.structure.Verbs(), false
	l.position[0] = 0
	for _, tree := range trees {
		for _, leaf := range tree.Words() {
			chosen := leaf.Word
			entries := slices.DeleteFunc(starting[chosen.From], func(w *chart.Word) bool { return w.To != chosen.To })
			isPause := l.pause.metBy(l.unifier, chosen.Entry.Sign)
			if !isPause {
				w := word{Word: chosen, entries: entries, afterPause: afterPause, isParsedAsVerb: slices.Contains(verbs, chosen)}
				if l.mayBeMainVerb(&w) {
					l.nominate(&w)
				}
				l.words = append(l.words, w)
			}
			afterPause = isPause
			l.position[chosen.To] = len(l.words)
		}
	}
}

// mayBeMainVerb leaves out what the parse uses as a function word, or as a verb inside a noun
// phrase or an adverbial, unless that is the clause being weighed.
func (l *line) mayBeMainVerb(w *word) bool {
	if _, isVerb := l.layouts[w.Entry.Class]; isVerb && !w.isParsedAsVerb && l.structure != nil {
		return false
	}
	return !l.isFunctionWord(w.Word)
}

func (l *line) isFunctionWord(entry *chart.Word) bool {
	return l.helper.metBy(l.unifier, entry.Entry.Sign) || l.nonverb.metBy(l.unifier, entry.Entry.Sign)
}

// rarity is what an entry's own line costs. The cost of a listed word's class is left out: it ranks frames, not senses.
func rarity(entry *chart.Word) float64 {
	if entry.Tier == chart.Lexicon {
		return entry.Entry.Cost - entry.Entry.Class.Cost
	}
	return entry.Cost
}

// nominate finds a word's verb entries: those of its commonest sense, and of the parse's. A verb of the parse
// must be a verb unless it is commonly a noun or the like: the parse has settled that it is no function word.
func (l *line) nominate(w *word) {
	slices.SortStableFunc(w.entries, func(a, b *chart.Word) int { return compareScores(rarity(a), rarity(b)) })
	w.onlyVerb = w.isParsedAsVerb
	common := rarity(w.entries[0]) + l.rare - tolerance
	limit := common
	for _, entry := range w.entries {
		switch _, isVerb := l.layouts[entry.Entry.Class]; {
		case !isVerb:
			w.hasOthers = true
			if rarity(entry) < common && entry.Flaw == nil && entry.Entry.Flaw == nil && !l.isFunctionWord(entry) {
				w.onlyVerb = false
			}
		case w.isParsedAsVerb && entry.Entry.Source == w.Entry.Source:
			w.verbs = slices.Insert(w.verbs, 0, entry)
			limit = min(limit, rarity(entry)+tolerance)
		case rarity(entry) < limit:
			w.verbs, limit = append(w.verbs, entry), rarity(entry)+tolerance
		case len(w.verbs) > 0 && entry.Tier == chart.Lexicon && entry.Entry.Source == w.verbs[0].Entry.Source:
			w.verbs = append(w.verbs, entry) // fitted costs may set the frames of one line apart
		}
	}
	if w.isParsedAsVerb { // the parse's own word has the roles of the sense in use
		w.verbs = slices.Insert(slices.DeleteFunc(w.verbs, w.Is), 0, w.Word)
	}
}

// framesOf returns the frames of all a candidate's verb entries.
func (l *line) framesOf(verb int) []*frame {
	w := &l.words[verb]
	if w.frames == nil {
		for _, entry := range w.verbs {
			w.frames = append(w.frames, l.frames(l.unifier, entry.Entry)...)
		}
	}
	return w.frames
}

func (l *line) candidates(within extent) (candidates []int) {
	for i := within.from; i < within.to; i++ {
		if l.words[i].isCandidate() {
			candidates = append(candidates, i)
		}
	}
	return candidates
}

// isSeam reports whether a verb's words may begin at a position.
func (l *line) isSeam(at int) bool { return len(l.words) <= shortLine || !l.words[at].inPhrase }

// whole is the words that the table is about: the line, or its clause if it has no main verb.
func (l *line) whole() extent { return l.weighed }

func (l *line) index(verb *chart.Word) int { return l.position[verb.From] }

func (l *line) extentOf(e *chart.Edge) extent { return extent{l.position[e.From], l.position[e.To]} }

func (l *line) span(e extent) Span {
	start, end := l.words[e.from].Start, l.words[e.to-1].End
	return Span{string(l.input[start:end]), start, end}
}
