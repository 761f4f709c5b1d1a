package analysis

import (
	"context"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/input/example"
	"github.com/zhparse/zhparse/internal/notation/edit"
)

// A line of pinyin or zhuyin is judged by its likeliest characters. Its own chart will not do: among so many
// homophones, some choice makes a wrong line parse, and some pattern of errors matches a good one.

// Other characters save a line from a star if they are grammatical. They must be those of one of its first maxRivals
// readings, and at most rivalMargin rarer than the likeliest. A wider margin lets more wrong lines pass.
const maxRivals, rivalMargin = 8, 3

// A transcript is a spelled line in one choice of characters.
type transcript struct {
	text   string
	rarity float64
	words  []*chart.Word
	ends   []int // of each word in text, in code points
}

// IsSpelled reports whether the line was typed in pinyin or zhuyin. The line must not have been Refused.
func (s *Sentence) IsSpelled() (isSpelled bool) {
	for i := range s.Chart.Lattice.Words {
		word := &s.Chart.Lattice.Words[i]
		if example.HasHan(word.Form) {
			return false
		}
		isSpelled = isSpelled || Chosen(word) != ""
	}
	return isSpelled
}

func (t *transcript) add(word *chart.Word) {
	t.text, t.rarity, t.words = t.text+word.Entry.Form, t.rarity+edit.Rarity(word), append(t.words, word)
	t.ends = append(t.ends, utf8.RuneCountInString(t.text))
}

// place returns where the words of a stretch of the characters were typed.
func (t *transcript) place(start, end int) (int, int) {
	wordAt := func(at int) *chart.Word {
		i, _ := slices.BinarySearch(t.ends, at+1)
		return t.words[min(i, len(t.words)-1)]
	}
	return wordAt(start).Start, wordAt(max(start, end-1)).End
}

// hasRival reports whether the line may well be a good sentence in other characters. So it may if a correction
// only puts one homophone for another.
func (s *Sentence) hasRival(ctx context.Context, likeliest *transcript, corrections []Correction) (bool, error) {
	rank := 0
	for tree := range s.Strict.Readings() {
		if rank++; rank > maxRivals {
			break
		}
		var rival transcript
		for _, leaf := range tree.Words() {
			rival.add(leaf.Word)
		}
		if hasText(corrections, rival.text) {
			return true, nil
		}
		if rival.text != likeliest.text && rival.rarity <= likeliest.rarity+rivalMargin {
			if ok, err := s.Engine.vouchesFor(ctx, rival.text); ok || err != nil {
				return ok, err
			}
		}
	}
	return false, nil
}

// judgeSpelled gives a spelled line the cause and the corrections of its likeliest characters.
func (s *Sentence) judgeSpelled(ctx context.Context) error {
	var likeliest transcript
	for _, word := range edit.LikeliestWords(s.Strict.Lattice) {
		likeliest.add(word)
	}
	if !example.HasHan(likeliest.text) {
		return nil // its words are all guesses
	}
	written, err := s.Engine.Parse(ctx, likeliest.text)
	if err != nil {
		return err
	}
	defer written.Release()
	if written.Fault == nil || written.Verdict != Ungrammatical && s.Verdict == Grammatical {
		return nil
	}
	if isSaved, err := s.hasRival(ctx, &likeliest, written.Corrections); isSaved || err != nil {
		return err
	}
	fault := *written.Fault
	fault.Says = "read as " + strings.TrimRightFunc(likeliest.text, unicode.IsPunct) + ": " + fault.Says
	fault.Start, fault.End = likeliest.place(fault.Start, fault.End)
	s.Fault, s.Corrections = &fault, written.Corrections
	for i := range s.Corrections {
		c := &s.Corrections[i]
		c.Start, c.End = likeliest.place(c.Start, c.End)
	}
	if written.Verdict != Ungrammatical {
		return nil
	}
	type phrase struct {
		label      string
		start, end int
	}
	meant := map[phrase]bool{}
	for _, piece := range written.Chart.Fragments() {
		start, end := likeliest.place(written.Chart.Span(piece.Edge))
		meant[phrase{piece.Edge.Label, start, end}] = true
	}
	s.star(func(e *chart.Edge) bool {
		start, end := s.Strict.Span(e)
		return meant[phrase{e.Label, start, end}]
	})
	return nil
}
