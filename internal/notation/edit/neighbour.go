package edit

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/input/example"
)

const (
	// laterCost is what each rewriting costs more than the one before it.
	laterCost = 0.5
	// cutCost weighs the detour that an edit takes in cutting the line where its likeliest words are not cut.
	cutCost = 1
	// widthCost, for each character that is rewritten, makes the smaller of two edits the likelier.
	widthCost = 0.1
	// A word, or a phrase, that is something else in the correction costs this: the edit's message may be untrue of it.
	// A phrase costs less, since a particle or an adverb may join it in another order.
	otherWordCost, otherPhraseCost = 6, 3
	// fusedCost is that of one which has become part of a listed word, as a verb and its object may.
	fusedCost = 1.5
)

// A Neighbour is a line with one edit made.
type Neighbour struct {
	Text       string
	Edit       *EditSpec
	Says       string
	Start, End int     // what was replaced, in the old line
	Cost       float64 // the edit's, with that of making it here

	matched  match // all of the pattern, with its context
	expected []expectation
}

// An expectation is a stretch of the new line that should be of a part.
type expectation struct {
	start, end int
	part       *part
	isWord     bool
}

// Neighbours lists the neighbours of a chart's line, the likeliest first. Only the edits that are wanted are made.
func (s *Set) Neighbours(c *chart.Chart, wanted func(*EditSpec) bool) []Neighbour {
	if s.Faults() != nil {
		return nil
	}
	var m *matcher
	var all []Neighbour
	for _, e := range s.edits {
		if !wanted(e.EditSpec) {
			continue
		}
		if m == nil {
			m = newMatcher(s, c)
		}
		all = append(all, m.apply(e)...)
	}
	slices.SortStableFunc(all, func(a, b Neighbour) int { return cmp.Compare(a.Cost, b.Cost) })
	return all
}

func (m *matcher) apply(e *edit) (made []Neighbour) {
	for _, p := range e.patterns {
		m.each(p, func(found []match) {
			for i, pieces := range e.rewritings {
				if n, ok := m.rewrite(e, p, found, pieces); ok {
					n.Cost += laterCost * float64(i)
					made = append(made, n)
				}
			}
		})
	}
	for _, p := range e.unless {
		if len(made) == 0 {
			break
		}
		m.each(p, func(found []match) {
			from, to := found[0].from, found[len(found)-1].to
			made = slices.DeleteFunc(made, func(n Neighbour) bool { return from < n.matched.to && n.matched.from < to })
		})
	}
	return made
}

// A draft is a line that is being put together.
type draft struct {
	text     []rune
	spaced   bool // the old line has spaces between its words
	expected []expectation
}

// add appends a stretch, with a space before it where one belongs, and returns where it starts.
func (d *draft) add(text string) int {
	runes := []rune(strings.TrimSpace(text))
	if len(runes) > 0 && len(d.text) > 0 {
		last, first := d.text[len(d.text)-1], runes[0]
		isLetter := func(r rune) bool { return unicode.IsLetter(r) && !example.IsHan(r) }
		if isLetter(last) && isLetter(first) || d.spaced && !unicode.IsPunct(first) {
			d.text = append(d.text, ' ')
		}
	}
	d.text = append(d.text, runes...)
	return len(d.text) - len(runes)
}

func (d *draft) expect(start, end int, found match) {
	if found.part != nil {
		isWord := found.head != nil && found.head.From == found.from && found.head.To == found.to && found.part.takesAnyWord()
		d.expected = append(d.expected, expectation{start, end, found.part, isWord})
	}
}

// span returns where a match lies in the old line.
func (m *matcher) span(found match) (start, end int) {
	if found.from == found.to {
		return m.ends[found.from], m.ends[found.from]
	}
	return m.starts[found.from], m.ends[found.to]
}

func (m *matcher) rewrite(e *edit, p pattern, found []match, pieces []piece) (Neighbour, bool) {
	replaced := match{from: found[len(found)-1].to, to: found[len(found)-1].to}
	if p.open < len(found) {
		replaced.from = found[p.open].from
	}
	if p.closed < len(found) {
		replaced.to = found[p.closed].from
	}
	n := Neighbour{Edit: e.EditSpec, matched: match{from: found[0].from, to: found[len(found)-1].to}}
	n.Start, n.End = m.span(replaced)
	d := &draft{text: []rune(strings.TrimRightFunc(string(m.input[:n.Start]), unicode.IsSpace)), spaced: m.isSpaced()}
	var written []string
	for _, piece := range pieces {
		text, source := m.textOf(piece, p, found)
		if text == "" && piece.property != "" {
			return n, false
		}
		start := d.add(text)
		if d.expect(start, len(d.text), source); source.to == 0 && text != "" {
			written = append(written, text)
		}
		if piece.as != nil {
			d.expected = append(d.expected, expectation{start, len(d.text), piece.as, true})
		}
	}
	d.add(string(m.input[n.End:]))
	shift := len(d.text) - utf8.RuneCountInString(strings.TrimRightFunc(string(m.input), unicode.IsSpace))
	detour := 0.0
	for i, one := range found {
		if start, end := m.span(one); i < p.open {
			d.expect(start, end, one)
		} else if i >= p.closed {
			d.expect(start+shift, end+shift, one)
		}
		detour = max(detour, m.detours[one.from], m.detours[one.to])
	}
	if slices.ContainsFunc(found, m.cutsReadWord) {
		return n, false
	}
	n.Text, n.expected, n.Cost = string(d.text), d.expected, e.Cost+cutCost*detour+widthCost*float64(n.End-n.Start)
	n.Says = fillIn(e.Says, func(braced string) string {
		name, property, _ := strings.Cut(braced, ".")
		if name == "new" {
			return strings.Join(written, "…")
		}
		text, _ := m.textOf(piece{name: name, property: property}, p, found)
		return text
	})
	if n.Start == n.End { // an insertion is marked at the word that follows it, or else at the last
		n.Start = max(0, min(m.starts[replaced.from], m.ends[len(m.ends)-1]-1))
		n.End = n.Start + 1
	}
	return n, n.Text != string(m.input)
}

// cutsReadWord reports whether a match is part of a listed word that the line's best reading has whole.
// Such a word is no ground to overrule the reading: a negator inside a pronoun negates nothing.
func (m *matcher) cutsReadWord(one match) bool {
	return one.part != nil && slices.ContainsFunc(m.listed(), func(word *chart.Word) bool {
		return word.From <= one.from && one.to <= word.To && one.to-one.from < word.To-word.From
	})
}

func (m *matcher) findListed() (words []*chart.Word) {
	for best := range m.chart.Readings() {
		for _, leaf := range best.Words() {
			if leaf.Word.Tier == chart.Lexicon {
				words = append(words, leaf.Word)
			}
		}
		break
	}
	return words
}

func (m *matcher) isSpaced() bool {
	return slices.ContainsFunc(m.input[m.starts[0]:m.ends[len(m.ends)-1]], unicode.IsSpace)
}

// textOf returns a piece's words and, if they are moved from the old line, their match.
func (m *matcher) textOf(piece piece, p pattern, found []match) (string, match) {
	if piece.word != "" {
		return m.inScript(piece.word), match{}
	}
	source := found[p.index(piece.name)]
	start, end := m.span(source)
	switch piece.property {
	case "":
		return string(m.input[start:end]), source
	case "first":
		return string(m.input[start:min(start+1, end)]), match{}
	case "rest":
		return string(m.input[min(start+1, end):end]), match{}
	}
	return m.inScript(propertyOf(source.head, piece.property)), match{}
}

// propertyOf returns a word itself, its gloss, or the first value that its line gives a key.
func propertyOf(word *chart.Word, key string) string {
	if word == nil {
		return ""
	}
	switch key {
	case "word":
		return word.Form
	case "gloss":
		return word.Entry.Gloss
	}
	for _, equation := range word.Entry.Equations {
		if values, isKey := strings.CutPrefix(equation.Text, key+"="); isKey {
			first, _, _ := strings.Cut(values, ",")
			return first
		}
	}
	return word.Entry.Note(key)
}

func (m *matcher) findRespelt() bool {
	return slices.ContainsFunc(m.chart.Lattice.Words, func(word chart.Word) bool {
		first, _ := utf8.DecodeRuneInString(word.Form)
		return word.Form != word.Entry.Form && example.IsHan(first) && len(word.Form) == len(word.Entry.Form)
	})
}

// inScript respells what an edit writes, if the line's own characters are not those of the lexicon.
func (m *matcher) inScript(text string) string {
	if !m.isRespelt() {
		return text
	}
	return strings.Map(func(r rune) rune { return cmp.Or(m.spellings[r], r) }, text)
}

// Misfit is the cost of the stretches that are not, in a reading of the neighbour, what the edit took them for.
func (n *Neighbour) Misfit(c *chart.Chart, reading *chart.Tree) (cost float64) {
	u, done := c.Grammar.Signature.Lend()
	defer done()
	for _, e := range n.expected {
		least := float64(otherPhraseCost)
		if e.isWord {
			least = otherWordCost
		}
		for node := range reading.Nodes() {
			start, end := c.Span(node.Edge)
			switch {
			case start > e.start || end < e.end:
			case start == e.start && end == e.end:
				if e.part.allows(u, node.Edge, func() (*chart.Word, bool) { return node.Head().Word, node.Word != nil }) {
					least = 0
				}
			case node.Word != nil && node.Word.Tier == chart.Lexicon:
				least = min(least, fusedCost)
			}
		}
		cost += least
	}
	return cost
}
