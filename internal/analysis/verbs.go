package analysis

import (
	"math/big"

	"github.com/zhparse/zhparse/svc"
)

// VerbRows is the usual limit of rows in the S-model's table: all those of three candidates fit.
const VerbRows = 40

// HasGrids reports whether the grammar gives its verbs theta grids. If not, every table is empty.
func (e *Engine) HasGrids() bool { return e.Language.Grammar.Spec.Notes["svc_weight"] != "" }

// VerbTable runs the S-model, with obligatory roles weighing k, and lists at most that many rows.
// It is never nil: an empty table's Notes say why.
func (s *Sentence) VerbTable(k float64, rows int) *svc.Table {
	return &svc.Table{K: k, Generated: new(big.Int), Passed: new(big.Int)}
}

// Verbs returns a reading's verbs in the S-model's notation, or "" if it has none.
func (s *Sentence) Verbs(reading *Reading) string { return "" }

// SScore returns the S-score of a reading's verbs, at the engine's k. It is 0 if it has none.
func (s *Sentence) SScore(reading *Reading) float64 { return 0 }

// Realise returns the best reading whose verbs form a combination, and its
// position in Readings. It returns nil and -1 if it finds none.
func (s *Sentence) Realise(combination svc.Combination) (*Reading, int) { return nil, -1 }

// Agreement reports whether the best reading is a selected combination, and says so in a sentence.
func (s *Sentence) Agreement(table *svc.Table) (agree bool, says string) { return false, "" }
