package explain

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/engine/analysis"
)

const (
	// repairCost makes one fault likelier than two, unless the one is far-fetched and the two are common.
	repairCost = 7
	// widthCost, for each node that a miss spans, blames the smallest phrase that is at fault.
	widthCost = 0.2
	// doubtfulWeight is the doubt from which a miss no longer stars the line, and is only offered as a hint.
	doubtfulWeight = 7
	// sureWeight is the most that a miss may weigh and still star a line, in a grammar that lists errors.
	sureWeight = 1
	// wordDoubt is what each word of the line adds to a miss's distance:
	// a longer line is likelier to be beyond the grammar.
	wordDoubt = 0.2
	// unlistedDoubt is added if the miss has a word from outside the lexicon, whose class is a guess.
	unlistedDoubt = 3
)

// nearestMiss diagnoses a line that has no reading by the failure that comes nearest to giving it one.
func (n *narrator) nearestMiss(engine *analysis.Engine) Diagnosis {
	fragments := n.chart.Fragments()
	if words := wordsWhere(fragments, func(w *chart.Word) bool { return w.Unknown }); len(words) > 0 {
		return n.unknown(words)
	}
	length := len(wordsOf(fragments...))
	misses := n.nearMisses(length)
	repairs := n.replayed(n.repair(engine, misses))
	guesses := wordsWhere(fragments, func(w *chart.Word) bool {
		return n.isBlindGuess(w) && isAtFault(w, fragments, repairs)
	})
	switch {
	case len(guesses) > 0 && (len(repairs) != 1 || repairs[0].distance() >= orderWeight):
		return n.unknown(guesses)
	case len(repairs) > 0:
		nearest := slices.MinFunc(repairs, func(a, b *miss) int { return cmp.Compare(a.distance(), b.distance()) })
		d := n.diagnose(nearest, len(repairs)-1)
		d.Doubtful = len(fragments) > 1 && n.doubt(nearest, length) >= doubtfulWeight
		return d
	}
	if d, found := n.firstOfSeveral(misses); found {
		return d
	}
	return n.nothingNear(fragments)
}

// doubt is how likely it is that a miss shows a gap in the grammar, and not a mistake in a line of that many words.
func (n *narrator) doubt(m *miss, words int) float64 {
	doubt := m.distance() + wordDoubt*float64(words)
	for _, daughter := range m.daughters {
		head := n.chart.Best(daughter).Head().Word
		if head != nil && (head.Tier == chart.Dictionary || n.isBlindGuess(head)) {
			return doubt + unlistedDoubt
		}
	}
	return doubt
}

func wordsWhere(trees []*chart.Tree, wanted func(*chart.Word) bool) []*chart.Word {
	var words []*chart.Word
	for _, tree := range trees {
		for _, leaf := range tree.Words() {
			if wanted(leaf.Word) {
				words = append(words, leaf.Word)
			}
		}
	}
	return words
}

// isBlindGuess tells a guess at an unlisted word from one that its shape makes sure, such as a number.
func (n *narrator) isBlindGuess(word *chart.Word) bool {
	return word.Tier == chart.Guess && slices.ContainsFunc(strings.Fields(n.note("blind_guesses")), word.Entry.Class.Is)
}

// isAtFault reports whether a word stands where two fragments fail to join, or in a phrase that needs repair.
func isAtFault(word *chart.Word, fragments []*chart.Tree, repairs []*miss) bool {
	touches := func(next *chart.Tree) bool { return next.Edge.From == word.From || next.Edge.From == word.To }
	covers := func(m *miss) bool {
		from, to := m.nodes()
		return from <= word.From && word.To <= to
	}
	return slices.ContainsFunc(fragments[1:], touches) || slices.ContainsFunc(repairs, covers)
}

// repair parses the line again with the mother of every miss as one more word,
// and returns the misses that the best reading then needs.
func (n *narrator) repair(engine *analysis.Engine, misses []*miss) []*miss {
	if len(misses) == 0 {
		return nil
	}
	lattice := *n.chart.Lattice
	lattice.Words = slices.Clone(lattice.Words)
	byEntry := map[*grammar.Entry]*miss{}
	for _, m := range misses {
		word := chart.Word{Entry: &grammar.Entry{Sign: m.mother}, Tier: chart.Guess}
		word.Cost = repairCost + m.distance() + m.rule.Cost
		word.From, word.To = m.nodes()
		word.Pending = m.pending()
		word.Start, word.End = n.span(m.inOrder()...)
		word.Cost += widthCost * float64(word.To-word.From)
		for _, daughter := range m.daughters {
			word.Cost += daughter.Cost
		}
		lattice.Words, byEntry[word.Entry] = append(lattice.Words, word), m
	}
	// A diagnosis may take a few times the work of the parse, and no more.
	bounded := *engine
	bounded.Settings.Limits.Edges = min(engine.Settings.Limits.Edges, 20_000+4*n.chart.Stats.Derivations)
	if limits := &bounded.Settings.Limits; n.grammar.Typed != nil {
		limits.Packed, limits.Edges = true, min(limits.Edges, typedRepairEdges*(n.chart.Stats.Derivations+maxTypedTried))
	}
	repaired, err := bounded.Fill(context.Background(), &lattice)
	if err != nil {
		return nil
	}
	var used []*miss
	for reading := range repaired.Readings() {
		for _, leaf := range reading.Words() {
			if m := byEntry[leaf.Word.Entry]; m != nil {
				used = append(used, m)
			}
		}
		break
	}
	return used
}

func (n *narrator) diagnose(m *miss, otherFaults int) Diagnosis {
	d := Diagnosis{Cause: WordOrder, Completes: otherFaults == 0}
	d.Start, d.End = n.span(m.inOrder()...)
	if m.swapped {
		d.Says = fmt.Sprintf("%s: %s must come before %s (word order; %s)",
			n.nameSpan(d.Start, d.End), n.name(m.daughters[0]), n.name(m.daughters[1]), m.rule.Title)
	} else {
		d.Cause, d.Miss = m.cause(), m.outcome()
		c := d.Miss.Clashes[0]
		principles := slices.Compact([]string{m.rule.Title, c.Principle})
		d.Says = fmt.Sprintf("%s (%s; %s)", c.Says, cmp.Or(c.Path, "the sign"), strings.Join(principles, ", "))
		if where := n.nameSpan(d.Start, d.End); !strings.HasPrefix(d.Says, where) {
			d.Says = where + ": " + d.Says
		}
	}
	if m.rule.Name == rootRule && d.Cause == Mismatch {
		d.Cause = NotARoot
	}
	if otherFaults > 0 {
		d.Says += fmt.Sprintf(", and the parse fails in %s", plural(otherFaults, "other place"))
	}
	d.Says += "."
	return d
}

func (n *narrator) unknown(words []*chart.Word) Diagnosis {
	const most = 4
	var names []string
	for _, word := range words {
		names = append(names, quote(word.Form))
	}
	if names = distinct(names); len(names) > most {
		names = append(names[:most-1], plural(len(names)-most+1, "other"))
	}
	says := fmt.Sprintf("The grammar does not know %s", series(names, "or"))
	if !words[0].Unknown {
		says += ", and no guess fits the rest of the line"
	}
	if n.grammar.Typed != nil { // --lexicon cannot add to a TDL grammar
		says += ": check the spelling, or add an entry to its lexicon."
	} else {
		says += ": check the spelling, or add an entry with --lexicon."
	}
	return Diagnosis{Cause: UnknownWord, Says: says, Start: words[0].Start, End: words[0].End}
}

func (n *narrator) overBudget(budget int) Diagnosis {
	says := fmt.Sprintf("The budget of %s ran out before the parse was done", plural(budget, "edge"))
	if rule, count := n.chart.Busiest(); rule != nil {
		says += fmt.Sprintf(", and the rule %s built the most, %d", rule.Name, count)
	}
	says += ": split the sentence, or raise edges in config.toml."
	return Diagnosis{Cause: OverBudget, Says: says, End: len(n.input)}
}

func (n *narrator) nothingNear(fragments []*chart.Tree) Diagnosis {
	names := n.nameFragments(fragments)
	if len(fragments) == 1 {
		says := capitalize(names) + " spans the line, but it meets no root condition: it cannot stand alone."
		return Diagnosis{Cause: NotARoot, Says: says, End: len(n.input)}
	}
	says := "No rule joins " + names + ", and no near miss was found: " +
		"the grammar may lack a word or a construction, or the line may be wrong."
	return Diagnosis{Cause: NothingNear, Says: says, End: len(n.input)}
}

func (n *narrator) nameFragments(fragments []*chart.Tree) string {
	const most = 4
	var names []string
	for _, tree := range fragments[:min(len(fragments), most)] {
		names = append(names, n.labelled(tree.Edge))
	}
	if len(fragments) > most {
		names = append(names, plural(len(fragments)-most, "more piece"))
	}
	return series(names, "and")
}
