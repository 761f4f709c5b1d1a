package draw

import "strings"

// closers may not begin a line.
const closers = ",.;:!?)]，。；：！？、）」』”"

// Wrap breaks the line at spaces, and anywhere in a word that is wider than a
// row. Rows after the first are indented by hang.
func (l Line) Wrap(width, hang int) []Line {
	if width < 2 || l.Width() <= width {
		return []Line{l}
	}
	w := wrapper{width: width, hang: min(hang, width/2)}
	for _, word := range l.words() {
		w.add(word)
	}
	return append(w.rows, w.row)
}

// words cuts a line after each run of spaces. A word may cross spans.
func (l Line) words() []Line {
	var words []Line
	var word Line
	for _, span := range l {
		for _, piece := range strings.SplitAfter(span.Text, " ") {
			if word = append(word, Span{piece, span.Style}); strings.HasSuffix(piece, " ") {
				words, word = append(words, word), nil
			}
		}
	}
	return append(words, word)
}

type wrapper struct {
	width, hang int
	rows        []Line
	row         Line
	used        int
}

func (w *wrapper) add(word Line) {
	ink := Width(strings.TrimRight(word.String(), " "))
	if ink > 0 && w.used+ink > w.width && ink <= (w.width-w.hang)*2/3 {
		w.newRow()
	}
	if ink == 0 || w.used+ink <= w.width {
		w.row, w.used = append(w.row, word...), w.used+word.Width()
		return
	}
	if ink <= w.width-w.hang && len(word.String()) == len([]rune(word.String())) {
		w.newRow()
	}
	for _, span := range word {
		w.addBroken(span)
	}
}

func (w *wrapper) addBroken(span Span) {
	runes := []rune(span.Text)
	for i, r := range runes {
		_, cells := glyph(r)
		needs := cells
		if i+1 < len(runes) && strings.ContainsRune(closers, runes[i+1]) {
			needs += Width(string(runes[i+1]))
		}
		if r != ' ' && w.used+needs > w.width && w.used > w.hang {
			w.newRow()
		}
		w.row, w.used = append(w.row, Span{string(r), span.Style}), w.used+cells
	}
}

func (w *wrapper) newRow() {
	w.rows, w.row, w.used = append(w.rows, w.row), Text(Plain, strings.Repeat(" ", w.hang)), w.hang
}
