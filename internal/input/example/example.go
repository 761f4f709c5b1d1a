// Package example finds the sentence in a line as handouts and spreadsheets write it:
//
//	(3a) *他很跑<TAB>He very runs
//
// The label is an example's number, a bullet or a speaker. The mark is a
// linguist's judgment. A cell is a stretch between tabs, and the note is
// whatever is neither label, mark nor sentence.
package example

import (
	"slices"
	"strings"
	"unicode"
)

// Parts are what a line holds. Offsets count code points of the line, end excluded.
type Parts struct {
	Label      string // as typed
	Mark       string // in plain ASCII where it has such a form
	Note       string
	Sentence   string
	Start, End int // of the sentence
}

// Whole returns a line with nothing set aside.
func Whole(line string) Parts { return Parts{Sentence: line, End: len([]rune(line))} }

// HasAside reports whether anything was set aside.
func (p Parts) HasAside() bool { return p.Label != "" || p.Mark != "" || p.Note != "" }

// Starred reports whether the mark calls the sentence wrong.
func (p Parts) Starred() bool { return strings.ContainsAny(p.Mark, "*✗✘×❌") }

// Doubted reports whether the mark calls the sentence odd, but not wrong.
func (p Parts) Doubted() bool { return !p.Starred() && strings.ContainsAny(p.Mark, "?#%") }

// A Splitter knows what a grammar would take for a part of the sentence. The zero value expects no Chinese.
type Splitter struct {
	// Chinese prefers the cell that has characters.
	Chinese bool
	// Counts reports whether a text's opening number, which a space follows, belongs to it. If nil, it always does.
	Counts func(text string) bool
	// IsWord keeps a line whole if all that would be set aside is words, as brackets are in arithmetic. It may be nil.
	IsWord func(token string) bool
}

type stretch struct{ start, end int }

func (s stretch) isEmpty() bool { return s.start >= s.end }

// A line is the state of one split.
type line struct {
	typed, plain []rune
	labels       []string
	mark         string
	notes        []string
	isEmphasized bool
}

// Split takes a line apart. A line that would be left with no sentence stays whole.
func (s Splitter) Split(text string) Parts {
	if isOnlySentence(text) {
		return Whole(text)
	}
	l := &line{typed: []rune(text), plain: []rune(strings.Map(plainRune, text))}
	cells := l.cells(l.takeOpening(stretch{0, len(l.typed)}))
	if len(cells) == 0 {
		return Whole(text)
	}
	chosen := 0
	if s.Chinese {
		chosen = max(0, slices.IndexFunc(cells, func(cell stretch) bool { return HasHan(l.text(cell)) }))
	}
	var sentence stretch
	for i, cell := range cells {
		if i == chosen {
			sentence = l.takeEmphasis(l.takeClosing(l.takeNumber(l.takeOpening(cell), s.Counts)))
		} else if markShape.find(l.plain, cell) == cell && l.mark == "" {
			l.takeMark(cell)
		} else {
			l.notes = append(l.notes, l.text(cell))
		}
	}
	parts := Parts{
		Label: strings.Join(l.labels, " "), Mark: l.mark, Note: strings.Join(l.notes, "\t"),
		Sentence: l.text(sentence), Start: sentence.start, End: sentence.end,
	}
	if !parts.HasAside() && !l.isEmphasized || !strings.ContainsFunc(parts.Sentence, isSpelling) || s.spells(l, sentence) {
		return Whole(text)
	}
	return parts
}

func (s Splitter) spells(l *line, sentence stretch) bool {
	aside := strings.Fields(string(l.typed[:sentence.start]) + " " + string(l.typed[sentence.end:]))
	return s.IsWord != nil && !slices.ContainsFunc(aside, func(token string) bool { return !s.IsWord(token) })
}

func isSpelling(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || IsHan(r) }

// isOnlySentence spares most lines the regular expressions: each shape needs more than letters and spaces.
func isOnlySentence(text string) bool {
	text = strings.TrimRight(text, "。！？.!?")
	if HasHan(text) {
		return !strings.ContainsFunc(text, func(r rune) bool { return !IsHan(r) && r != '，' && r != ' ' })
	}
	return !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && r != ' ' })
}

func (l *line) text(s stretch) string { return string(l.typed[s.start:s.end]) }

func (l *line) trim(s stretch) stretch {
	for !s.isEmpty() && isBlank(l.plain[s.start]) {
		s.start++
	}
	for !s.isEmpty() && isBlank(l.plain[s.end-1]) {
		s.end--
	}
	return s
}

// cells lists those that are not blank.
func (l *line) cells(rest stretch) (cells []stretch) {
	for start, at := rest.start, rest.start; at <= rest.end; at++ {
		if at < rest.end && l.plain[at] != '\t' {
			continue
		}
		if cell := l.trim(stretch{start, at}); !cell.isEmpty() {
			cells = append(cells, cell)
		}
		start = at + 1
	}
	return cells
}

// maxOpeners is more labels and marks than any handout stacks, and bounds the work on a line of nothing else.
const maxOpeners = 6

// takeOpening sets aside labels and marks, in any order, and returns what follows them.
func (l *line) takeOpening(rest stretch) stretch {
	for range maxOpeners {
		if rest = l.trim(rest); l.opensWithCharacters(rest) {
			break
		}
		if label := labelShape.find(l.plain, rest); !label.isEmpty() {
			l.labels, rest.start = append(l.labels, l.text(l.trim(label))), label.end
		} else if mark := markShape.find(l.plain, rest); !mark.isEmpty() {
			l.takeMark(mark)
			rest.start = mark.end
		} else {
			break
		}
	}
	return l.trim(rest)
}

// opensWithCharacters reports whether a stretch starts with more of them than any label does.
func (l *line) opensWithCharacters(rest stretch) bool {
	const longest = 5
	return rest.end-rest.start > longest &&
		!slices.ContainsFunc(l.plain[rest.start:rest.start+longest+1], func(r rune) bool { return !IsHan(r) })
}

var markSpelling = strings.NewReplacer("∗", "*", "⁎", "*", "(", "", ")", "", " ", "", "\uFE0F", "")

func (l *line) takeMark(mark stretch) {
	l.mark += markSpelling.Replace(string(l.plain[mark.start:mark.end]))
}

// takeNumber sets aside a number that has only a space after it, unless the line has its label already.
func (l *line) takeNumber(rest stretch, counts func(string) bool) stretch {
	if rest.isEmpty() || !unicode.IsDigit(l.plain[rest.start]) || len(l.labels) > 0 {
		return rest
	}
	number := bareNumberShape.find(l.plain, rest)
	if number.isEmpty() {
		return rest
	}
	after := l.trim(stretch{number.end, rest.end})
	opensExample := !markShape.find(l.plain, after).isEmpty() || !labelShape.find(l.plain, after).isEmpty()
	isSum := slices.ContainsFunc(l.plain[after.start:min(after.start+3, after.end)], unicode.IsDigit)
	if (!opensExample || isSum) && (counts == nil || counts(l.text(rest))) {
		return rest
	}
	l.labels = append(l.labels, l.text(number))
	return l.takeOpening(after)
}

// takeClosing sets aside a mark and a translation after the sentence.
func (l *line) takeClosing(rest stretch) stretch {
	if rest.end-rest.start < 2 || IsHan(l.plain[rest.end-1]) ||
		IsHan(l.plain[rest.end-2]) && strings.ContainsRune("。!?”", l.plain[rest.end-1]) {
		return rest
	}
	if translation := translationShape.find(l.plain, rest); !translation.isEmpty() {
		l.notes, rest = append(l.notes, l.text(translation)), l.trim(stretch{rest.start, translation.start})
	}
	if mark := closingMarkShape.find(l.plain, rest); !mark.isEmpty() {
		l.takeMark(mark)
		rest = l.trim(stretch{rest.start, mark.start})
	}
	return rest
}

// takeEmphasis drops Markdown's stars round a sentence, whose opening ones were taken for a mark.
func (l *line) takeEmphasis(rest stretch) stretch {
	for !rest.isEmpty() && l.plain[rest.end-1] == '*' && strings.HasSuffix(l.mark, "*") {
		l.mark, l.isEmphasized = strings.TrimSuffix(l.mark, "*"), true
		rest.end--
	}
	return rest
}
