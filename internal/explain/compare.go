package explain

import (
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/analysis"
)

// A Difference is what sets two readings of a sentence apart.
type Difference struct {
	Only map[*chart.Tree]bool // the nodes of either reading that the other lacks
	Says []string             // each difference in a sentence, calling the readings first and second
}

// Compare finds the difference between two readings of a sentence.
func Compare(sentence *analysis.Sentence, first, second *analysis.Reading) Difference {
	return Difference{}
}
