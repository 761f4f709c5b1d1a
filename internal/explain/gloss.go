package explain

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/input/example"
	"github.com/zhparse/zhparse/internal/input/pinyin"
)

// Gloss translates the words under an edge one by one: "like Li Si". It is empty if none of them has a gloss.
func (t *Trace) Gloss(e *chart.Edge) string { return glossWords(wordsOf(t.TreeOf(e))) }

func wordsOf(trees ...*chart.Tree) []*chart.Word {
	return wordsWhere(trees, func(*chart.Word) bool { return true })
}

// FirstSense returns what a gloss says before its first comma or semicolon.
func FirstSense(gloss string) string {
	if at := strings.IndexAny(gloss, ",;"); at > 0 {
		return gloss[:at]
	}
	return gloss
}

func sense(word *chart.Word) string { return FirstSense(word.Entry.Gloss) }

// glossWords drops the middle of a long phrase, as quote does, but not a negator: without it the rest would say
// the opposite. A word with no gloss is given by its sound.
func glossWords(words []*chart.Word) string {
	const keptWords = 3
	var glosses []string
	translated := false
	for _, word := range words {
		if strings.ContainsFunc(word.Form, func(r rune) bool { return !unicode.IsPunct(r) }) {
			glosses = append(glosses, cmp.Or(sense(word), pinyin.ToneMarks(word.Pinyin), word.Form))
			translated = translated || sense(word) != "" || word.Pinyin != ""
		}
	}
	if !translated {
		return ""
	}
	if len(glosses) > 2*keptWords+1 {
		middle := glosses[keptWords : len(glosses)-keptWords]
		glosses = slices.Concat(glosses[:keptWords], abridged(middle), glosses[len(glosses)-keptWords:])
	}
	return strings.Join(glosses, " ")
}

// abridged writes dots for each run of glosses that deny nothing.
func abridged(glosses []string) []string {
	kept := make([]string, len(glosses))
	for i, gloss := range glosses {
		if kept[i] = "…"; slices.ContainsFunc(strings.Fields(gloss), isDenial) {
			kept[i] = gloss
		}
	}
	return slices.Compact(kept)
}

func isDenial(word string) bool {
	return slices.Contains([]string{"not", "no", "never", "cannot"}, word) || strings.HasSuffix(word, "n't")
}

// Glossed adds a gloss to each phrase of the line that a text names, at its first mention.
// It serves any text, whoever worded it.
func (t *Trace) Glossed(text string) string { return t.glossedAbout(text) }

// glossedAbout is Glossed for a text about some edges, whose words decide where the line has the same ones twice.
func (t *Trace) glossedAbout(text string, edges ...*chart.Edge) string {
	if t.Reading == nil {
		return text
	}
	var own []*chart.Tree
	for _, e := range edges {
		own = append(own, t.TreeOf(e))
	}
	return t.glossedFrom(text, wordsOf(own...), wordsOf(t.Reading.Trees...))
}

func (n *narrator) glossedFrom(text string, lines ...[]*chart.Word) string {
	var out strings.Builder
	told := map[string]bool{}
	for previous := ' '; text != ""; {
		length, words := 0, []*chart.Word(nil)
		for _, line := range lines {
			if l, w := n.longestMention(text, previous, line); l > length {
				length, words = l, w
			}
		}
		if length == 0 {
			_, length = utf8.DecodeRuneInString(text)
		}
		mention := text[:length]
		previous, _ = utf8.DecodeLastRuneInString(mention)
		out.WriteString(mention)
		text = text[length:]
		if gloss := glossWords(words); gloss != "" && !told[mention] && !strings.HasPrefix(text, " '") {
			out.WriteString(" '" + gloss + "'")
		}
		told[mention] = true
	}
	return out.String()
}

// longestMention finds the longest run of words with whose name a text starts, and the name's length in bytes.
func (n *narrator) longestMention(text string, previous rune, line []*chart.Word) (length int, words []*chart.Word) {
	bare, quoted := strings.CutPrefix(text, `"`)
	first, _ := utf8.DecodeRuneInString(bare)
	if example.IsHan(previous) || !quoted && unicode.IsLetter(previous) && !example.IsHan(first) {
		return 0, nil
	}
	for from, word := range line {
		if word.Start == word.End || !strings.HasPrefix(bare, string(n.input[word.Start])) {
			continue
		}
		for to := from; to < len(line) && line[to].End > word.Start; to++ {
			name := nameAt(bare, n.input[word.Start:line[to].End])
			next, _ := utf8.DecodeRuneInString(bare[len(name):])
			switch {
			case name == "":
			case quoted && next == '"' && len(name)+2 > length:
				length, words = len(name)+2, line[from:to+1]
			case !quoted && !example.IsHan(next) && next != '…' && standsOut(name, next) && len(name) > length:
				length, words = len(name), line[from:to+1]
			}
		}
	}
	return length, words
}

// standsOut reports whether an unquoted name cannot be taken for English: characters, or pinyin with its tones.
func standsOut(name string, next rune) bool {
	return example.HasHan(name) || strings.ContainsFunc(name, unicode.IsLetter) &&
		strings.ContainsAny(name[len(name)-1:], "12345") && !unicode.IsLetter(next) && next != '_'
}

// nameAt returns the start of a text if that is a phrase, whole or with its middle dropped.
func nameAt(text string, phrase []rune) string {
	if whole := string(phrase); strings.HasPrefix(text, whole) {
		return whole
	}
	start, _, shortened := strings.Cut(text, "…")
	if kept := utf8.RuneCountInString(start); shortened && 2*kept < len(phrase) {
		if name := string(phrase[:kept]) + "…" + string(phrase[len(phrase)-kept:]); strings.HasPrefix(text, name) {
			return name
		}
	}
	return ""
}
