package analysis

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/zhparse/zhparse/svc"
)

// VerbRows is the usual limit of rows in the S-model's table: all those of three candidates fit.
const VerbRows = 40

// maxRealised is how far down the readings Realise looks.
const maxRealised = 1000

// HasGrids reports whether the grammar gives its verbs theta grids. If not, every table is empty.
func (e *Engine) HasGrids() bool { return !errors.Is(e.verbsFault, svc.ErrNoGrids) }

func (s *Sentence) parse(reading *Reading) svc.Parse {
	return svc.Parse{Chart: s.Chart, Trees: reading.Trees, Bindings: reading.Bindings()}
}

// VerbTable runs the S-model, with obligatory roles weighing k, and lists at most that many rows.
// The words are those of the best reading, or of the fragments. It is never nil: an empty table's Notes say why.
func (s *Sentence) VerbTable(k float64, rows int) *svc.Table {
	switch {
	case s.Engine.verbs == nil:
		return svc.EmptyTable(k, fmt.Sprintf("The S-model cannot use this grammar: %v.", s.Engine.verbsFault))
	case s.Status == Refused:
		return svc.EmptyTable(k, fmt.Sprintf("The line was refused: %v.", s.Refusal))
	case s.Status == Parsed:
		return s.Engine.verbs.Table(s.parse(s.Readings(1)[0]), k, rows)
	}
	return s.Engine.verbs.Table(s.parse(s.Fragments()), k, rows)
}

// Verbs returns a reading's verbs in the S-model's notation, or "" if it has none.
func (s *Sentence) Verbs(reading *Reading) string {
	if s.Engine.verbs == nil || reading == nil {
		return ""
	}
	return s.Engine.verbs.Structure(reading.Trees...).String()
}

// WeighedVerbs is like Verbs, but for a phrase with no main verb it gives those of the clause that the table weighs.
func (s *Sentence) WeighedVerbs(reading *Reading) string {
	if s.Engine.verbs == nil || reading == nil {
		return ""
	}
	return s.Engine.verbs.Weighed(reading.Trees...).String()
}

// SScore returns the S-score of a reading's verbs, at the engine's k. It is 0 if it has none.
func (s *Sentence) SScore(reading *Reading) float64 {
	if s.Engine.verbs == nil {
		return 0
	}
	return s.Engine.verbs.Score(s.parse(reading), cmp.Or(s.Engine.Settings.K, svc.PaperK))
}

// Realise returns the best reading whose verbs form a combination, and its
// position in Readings. It returns nil and -1 if it finds none.
func (s *Sentence) Realise(combination svc.Combination) (*Reading, int) {
	position, structureOf := 0, (*svc.Model).Structure
	for r := range s.ranking() {
		if s.Engine.verbs == nil || position == maxRealised {
			break
		}
		if position == 0 && s.Engine.verbs.Structure(r.tree) == nil { // the table is that of an inner clause
			structureOf = (*svc.Model).Weighed
		}
		if structureOf(s.Engine.verbs, r.tree).Is(combination) {
			return s.readingOf(r), position
		}
		position++
	}
	return nil, -1
}

// An Accord is how the best reading stands to the selected combinations.
type Accord int

// The accords.
const (
	Unweighed Accord = iota // there is no candidate, or the reading has no verb to compare
	Agree
	Differ
)

// Agreement reports whether the best reading is a selected combination, and
// says so in a sentence. It says nothing of an empty table.
func (s *Sentence) Agreement(table *svc.Table) (accord Accord, says string) {
	selected := table.Selected()
	if len(selected) == 0 {
		return Unweighed, ""
	}
	if s.Status != Parsed {
		return Differ, "The line has no reading, so the S-model worked on its fragments."
	}
	own := s.Engine.verbs.Weighed(s.Readings(1)[0].Trees...)
	if own == nil {
		return Unweighed, "The best reading has no verb. The table tries the words as if it had."
	}
	if slices.ContainsFunc(selected, own.Is) {
		return Agree, fmt.Sprintf("The best reading and the S-model agree on %s.", own)
	}
	if reading, position := s.Realise(selected[0]); reading != nil {
		return Differ, fmt.Sprintf("The S-model selects %s, which is reading %d; "+
			"the other terms of the ranking favour the reading with %s.", selected[0].Structure, position+1, own)
	}
	among := "no reading"
	if s.Chart.Count().Cmp(big.NewInt(maxRealised)) > 0 {
		among = fmt.Sprintf("none of the first %d readings", maxRealised)
	}
	return Differ, fmt.Sprintf("The S-model selects %s, but %s has that structure; the best reading has %s.",
		selected[0].Structure, among, own)
}
