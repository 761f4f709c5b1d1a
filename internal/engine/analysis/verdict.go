package analysis

import (
	"context"
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

// A Verdict is the grammar's judgment of a line.
type Verdict string

// The verdicts.
const (
	Grammatical   Verdict = "grammatical"   // the strict grammar has a natural reading
	Doubtful      Verdict = "doubtful"      // there are readings, but only strained ones
	Ungrammatical Verdict = "ungrammatical" // a cause is found
	Undecided     Verdict = "undecided"     // there is no reading and no cause, or a limit was met
)

// Mark returns what a linguist writes before such a sentence. It is empty for Undecided.
func (v Verdict) Mark() string {
	switch v {
	case Grammatical:
		return "✓"
	case Doubtful:
		return "?"
	case Ungrammatical:
		return "*"
	}
	return ""
}

// These choose the layers of a parse.
var (
	strictOnly   = chart.Limits{NoStrained: true, NoErrors: true}
	withStrained = chart.Limits{NoErrors: true}
	withErrors   = chart.Limits{NoStrained: true}
)

const (
	// muchLikelier is how much cheaper than a strict reading a known error must be to overrule it.
	muchLikelier = 3
	// maxCorrections is the most that a sentence is offered.
	maxCorrections = 3
)

// flawsOf reports which kinds of flaw a grammar's rules, preferences, classes and words have.
func flawsOf(g *grammar.Grammar) (strained, errors bool) {
	note := func(flaw *grammar.Flaw) {
		if flaw != nil {
			strained, errors = strained || !flaw.Error, errors || flaw.Error
		}
	}
	for _, rule := range g.Rules {
		note(rule.Flaw)
		for _, preference := range rule.Preferences {
			note(preference.Flaw)
		}
	}
	for _, class := range g.Classes {
		note(class.Flaw)
	}
	for _, entry := range g.Entries {
		note(entry.Flaw)
	}
	return strained, errors
}

// KnowsErrors reports whether the grammar lists the errors that its learners make.
func (e *Engine) KnowsErrors() bool { return e.hasErrors || e.Language.Edits != nil }

// mayStrain reports whether a parse with the last resorts could differ from the strict one: whether the grammar
// has any, or the lattice has marked a word as one. mayErr is the same for known errors.
func (e *Engine) mayStrain(lattice *chart.Lattice) bool {
	isStrained := func(w chart.Word) bool { return w.Flaw != nil && !w.Flaw.Error }
	return e.hasStrained || slices.ContainsFunc(lattice.Words, isStrained)
}

func (e *Engine) mayErr(lattice *chart.Lattice) bool {
	isError := func(w chart.Word) bool { return w.Flaw != nil && w.Flaw.Error }
	return e.hasErrors || slices.ContainsFunc(lattice.Words, isError)
}

// judge looks for a cause that outweighs whatever reading the sentence has, and stars it if there is one.
// A correction that is not sure enough for a star is still offered.
func (s *Sentence) judge(ctx context.Context) error {
	if s.Status != Parsed && s.Status != Partial {
		return nil
	}
	if s.IsSpelled() {
		return s.judgeSpelled(ctx)
	}
	found, err := s.knownErrors(ctx)
	if err != nil {
		return err
	}
	isSure := len(found) > 0
	if !isSure {
		if found, isSure, err = s.neighbours(ctx); err != nil || len(found) == 0 {
			return err
		}
	}
	s.Fault = &found[0].Fault
	for _, c := range found {
		if c.Text != "" && !hasText(s.Corrections, c.Text) && len(s.Corrections) < maxCorrections {
			s.Corrections = append(s.Corrections, c)
		}
	}
	if !isSure {
		return nil
	}
	isMeant, err := s.meantPhrases(ctx)
	if err == nil {
		s.star(isMeant)
	}
	return err
}

// meantPhrases tells the phrases of the strict chart that the first correction has too.
func (s *Sentence) meantPhrases(ctx context.Context) (func(*chart.Edge) bool, error) {
	type phrase struct{ label, text string }
	meant := map[phrase]bool{}
	if len(s.Corrections) > 0 {
		corrected, err := s.Engine.newSearch().strictChart(ctx, s.Corrections[0].Text)
		if err != nil {
			return nil, err
		}
		for reading := range corrected.Readings() {
			for node := range reading.Nodes() {
				meant[phrase{node.Edge.Label, corrected.Text(node.Edge)}] = true
			}
			break
		}
	}
	return func(e *chart.Edge) bool { return meant[phrase{e.Label, s.Strict.Text(e)}] }, nil
}

// star covers a wrong line with the phrases that were meant. The cheapest cover would often show others.
func (s *Sentence) star(isMeant func(*chart.Edge) bool) {
	s.Verdict, s.Status, s.strained = Ungrammatical, Partial, nil
	s.Chart = s.Strict.InPieces(func(e *chart.Edge) float64 {
		const tieBreak = 0.001
		if isMeant(e) {
			return 1 + tieBreak*e.Cost
		}
		// Any other piece costs more the longer it is, so that it is as short as can be.
		width := float64(e.To - e.From)
		return 2*width*width + tieBreak*e.Cost
	})
}

func hasText(corrections []Correction, text string) bool {
	return slices.ContainsFunc(corrections, func(c Correction) bool { return c.Text == text })
}

// coinsAWord reports whether the best reading needs a rule that guesses at a new word.
// Almost any line has such a reading, so it is no sign of what was meant.
func coinsAWord(c *chart.Chart) bool {
	for best := range c.Readings() {
		for node := range best.Nodes() {
			if rule := node.Rule(); rule != nil && rule.Notes["guess"] != "" {
				return true
			}
		}
		break
	}
	return false
}

// neighbours lists the grammatical sentences that one edit makes of the line, and says whether the first is sure.
func (s *Sentence) neighbours(ctx context.Context) (found []Correction, isSure bool, err error) {
	doubt := lengthDoubt(s.Strict)
	if s.Verdict == Doubtful && !coinsAWord(s.Chart) {
		doubt += strainedDoubt
	}
	proposals, err := s.Engine.newSearch().edits(ctx, s.Strict, doubt)
	for _, p := range proposals {
		if len(found) == maxCorrections || hasText(found, p.Text) {
			continue
		}
		if ok, err := s.Engine.vouchesFor(ctx, p.Text); err != nil {
			return nil, false, err
		} else if ok {
			found, isSure = append(found, p.Correction), isSure || p.doubt < starDoubt
		}
	}
	return found, isSure, err
}
