package fit

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	handout "github.com/zhparse/zhparse/internal/input/example"
)

const (
	// maxShuffled is the most words of a sentence that is shuffled. In a longer one, a move is too often harmless.
	maxShuffled = 12
	// shuffles is how many wrong sentences one round makes of each good one, and reach how far each moves a word.
	shuffles, reach = 3, 3
	// shuffledCandidates is how many readings of each are kept.
	shuffledCandidates = 3
)

// withShuffles adds, for each good sentence, an example that sets it against its own words out of order. Few of
// those are grammatical, so the rules by which they still parse become dearer.
func withShuffles(examples []*example) []*example {
	seen := map[string]bool{}
	for _, e := range examples {
		if !e.starred && !e.isPart && !seen[e.text] {
			seen[e.text], examples = true, append(examples, &example{text: e.text, lot: e.lot, isPart: true, isShuffled: true})
		}
	}
	return examples
}

// isShort spares a parse of most sentences that are too long to shuffle.
func isShort(text string) bool {
	return len(strings.Fields(text)) <= maxShuffled &&
		(!handout.HasHan(text) || utf8.RuneCountInString(text) <= 2*maxShuffled)
}

func (c *collector) collectShuffles(ctx context.Context, e *example, s *analysis.Sentence) error {
	var words []string
	for _, leaf := range s.Readings(1)[0].Trees[0].Words() {
		words = append(words, leaf.Word.Form)
	}
	movable := len(words)
	for movable > 0 && strings.TrimFunc(words[movable-1], unicode.IsPunct) == "" {
		movable--
	}
	if movable < 3 || movable > maxShuffled {
		return nil
	}
	c.addReadings(e, s.Chart, shuffledCandidates, always(0))
	between := " "
	if handout.HasHan(e.text) {
		between = ""
	}
	for range shuffles {
		e.shuffled++
		lot := int(lotOf(fmt.Sprint(e.shuffled, e.text, e.shuffled)))
		from, by := lot%movable, 1+lot/movable%reach
		to := (from + by) % movable
		if from >= by && lot/movable/reach%2 == 0 {
			to = from - by
		}
		moved := slices.Insert(slices.Delete(slices.Clone(words), from, from+1), to, words[from])
		if slices.Equal(moved, words) {
			continue
		}
		if err := c.collectWrong(ctx, e, strings.Join(moved, between), shuffledCandidates); err != nil {
			return err
		}
	}
	return nil
}
