package fit

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/zhparse/zhparse/internal/engine/dependency"
	handout "github.com/zhparse/zhparse/internal/input/example"
)

const (
	// longSentence is the number of words from which a sentence's clauses are examples too:
	// its best readings differ in only a few places, or it has none.
	longSentence = 14
	// shortClause is the fewest words of such a clause.
	shortClause = 4
	// longestWord is the longest word that earns credit for a gold word inside it.
	longestWord = 6
	// outside is the head of a word that depends on another clause.
	outside = -1
	// stops are the marks that end a clause.
	stops = "，；。：？！,;.:?!"
)

// A goldWord is a word of a treebank. Its head counts from 1, with 0 for the root.
type goldWord struct {
	start, end, head int
	deprel, upos     string
}

func readTreebank(path, text string) ([]*example, error) {
	var examples []*example
	var rows [][]string
	for i, line := range strings.Split(text+"\n", "\n") {
		cells := strings.Split(strings.TrimSuffix(line, "\r"), "\t")
		if strings.TrimSpace(line) == "" && rows != nil {
			e := sentenceOf(rows)
			if slices.ContainsFunc(e.gold, func(w goldWord) bool { return w.head > len(e.gold) }) {
				return nil, fmt.Errorf("%s:%d: the sentence that ends here has a head past its last word", path, i)
			}
			examples, rows = append(append(examples, e), e.clauses()...), nil
		}
		// Ranges and empty nodes are not words of the basic tree.
		if strings.TrimSpace(line) == "" || line[0] == '#' || len(cells) == 10 && strings.ContainsAny(cells[0], "-.") {
			continue
		}
		if len(cells) != 10 {
			return nil, fmt.Errorf("%s:%d: a CoNLL-U word has 10 cells with tabs between, not %d", path, i+1, len(cells))
		}
		if head, err := strconv.Atoi(cells[6]); err != nil || head < 0 {
			return nil, fmt.Errorf("%s:%d: the head %q is not a word's number", path, i+1, cells[6])
		}
		rows = append(rows, cells)
	}
	return examples, nil
}

// sentenceOf writes out a sentence's rows as a user would type them: with no spaces, if it is Chinese.
func sentenceOf(rows [][]string) *example {
	e := &example{}
	isSpaced := !slices.ContainsFunc(rows, func(cells []string) bool { return handout.HasHan(cells[1]) })
	for i, cells := range rows {
		if isSpaced && i > 0 && !strings.Contains(rows[i-1][9], "SpaceAfter=No") {
			e.text += " "
		}
		start := utf8.RuneCountInString(e.text)
		head, _ := strconv.Atoi(cells[6])
		deprel, _, _ := strings.Cut(cells[7], ":")
		e.text += cells[1]
		e.gold = append(e.gold, goldWord{start, start + utf8.RuneCountInString(cells[1]), head, deprel, cells[3]})
	}
	return e
}

// clauses cuts a long sentence at its commas and stops.
func (e *example) clauses() []*example {
	if len(e.gold) < longSentence {
		return nil
	}
	var parts []*example
	runes, first := []rune(e.text), 0
	for i, word := range e.gold {
		if word.deprel != "punct" || !strings.ContainsAny(string(runes[word.start:word.end]), stops) {
			continue
		}
		if i-first >= shortClause && i-first < len(e.gold)-1 {
			offset := e.gold[first].start
			part := &example{text: string(runes[offset:e.gold[i-1].end]), isPart: true, lot: lotOf(e.text)}
			for _, w := range e.gold[first:i] {
				head := w.head - first
				if w.head <= first || w.head > i {
					head = outside
				}
				part.gold = append(part.gold, goldWord{w.start - offset, w.end - offset, head, w.deprel, w.upos})
			}
			parts = append(parts, part)
		}
		first = i + 1
	}
	return parts
}

// An agreement counts how far a reading's dependencies are those of the treebank.
type agreement struct {
	words, attached           int // punctuation aside
	arguments, offered, found int // subjects and objects: the treebank's, the reading's, and those of both
}

// loss weighs a wrong subject or object above another wrong head.
func (a agreement) loss() float64 {
	return 0.5*float64(a.words-a.attached) + 0.5*float64(a.arguments+a.offered-2*a.found)
}

// lossOf adds the words that are cut or tagged wrongly. They say more of a long sentence's readings than its arcs do,
// and depend less on a treebank's conventions.
func lossOf(tokens []dependency.Token, gold []goldWord) float64 {
	wrong := 0
	for _, t := range tokens {
		for _, w := range gold {
			if w.start < t.Start && t.Start < w.end {
				wrong++
			}
			if ours, theirs := broadTags[t.UPOS], broadTags[w.upos]; w.end == t.End && ours*theirs != 0 && ours != theirs {
				wrong++
			}
		}
	}
	return agree(tokens, gold).loss() + 0.5*float64(wrong)
}

// broadTags number the parts of speech on which treebanks agree.
var broadTags = map[string]int{"NOUN": 1, "PROPN": 1, "PRON": 1, "X": 1, "VERB": 2, "ADJ": 3, "ADV": 4, "ADP": 5}

func isSubject(deprel string) bool { return deprel == "nsubj" || strings.HasPrefix(deprel, "nsubj:") }

func isArgument(deprel string) bool {
	plain, _, _ := strings.Cut(deprel, ":")
	return plain == "nsubj" || plain == "obj" || plain == "iobj"
}

// overlaps compares words by their characters, since treebanks cut words differently.
func overlaps(t dependency.Token, w goldWord) bool {
	return t.Start < w.end && w.start < t.End && (t.End-t.Start <= longestWord || t.Start == w.start && t.End == w.end)
}

// agree scores a reading. An arc that lies inside one of its words counts as right.
func agree(tokens []dependency.Token, gold []goldWord) (a agreement) {
	matched := make([]bool, len(tokens))
	for _, t := range tokens {
		if isArgument(t.Deprel) {
			a.offered++
		}
	}
	for _, w := range gold {
		if w.deprel == "punct" {
			continue
		}
		var inside, attached bool
		argument := -1
		for i, t := range tokens {
			if !overlaps(t, w) {
				continue
			}
			inside = inside || w.head > 0 && overlaps(t, gold[w.head-1])
			if w.head <= 0 && t.Head == 0 || w.head > 0 && t.Head > 0 && overlaps(tokens[t.Head-1], gold[w.head-1]) {
				attached = true
				if argument < 0 && !matched[i] && isArgument(t.Deprel) && isSubject(t.Deprel) == isSubject(w.deprel) {
					argument = i
				}
			}
		}
		if a.words++; inside || attached {
			a.attached++
		}
		if isArgument(w.deprel) && !inside && w.head != outside {
			if a.arguments++; argument >= 0 {
				matched[argument] = true
				a.found++
			}
		}
	}
	return a
}
