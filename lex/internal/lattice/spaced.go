package lattice

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

// A spacedCutter reads text whose words, or syllables, have white space between them.
type spacedCutter struct {
	settings  Settings
	entries   map[string][]*grammar.Entry
	longest   int           // the most tokens in one entry, a character counting as one
	marks     map[rune]bool // the punctuation that entries have
	hasSpaces bool          // some entry does
	unknown   *grammar.Class
}

func newSpacedCutter(g *grammar.Grammar, s Settings, unknown *grammar.Class) *spacedCutter {
	c := &spacedCutter{
		settings: s, entries: map[string][]*grammar.Entry{}, longest: 1, marks: map[rune]bool{}, unknown: unknown,
	}
	for _, entry := range g.Entries {
		key := c.key(entry.Form)
		c.entries[key] = append(c.entries[key], entry)
		c.longest = max(c.longest, strings.Count(key, " ")+1)
		c.hasSpaces = c.hasSpaces || strings.Contains(key, " ")
		if strings.ContainsFunc(key, isHan) {
			c.longest = max(c.longest, utf8.RuneCountInString(key), longestNewWord)
		}
		for _, r := range key {
			if unicode.IsPunct(r) {
				c.marks[r] = true
			}
		}
	}
	return c
}

// key is the spelling under which a form is looked up.
func (c *spacedCutter) key(form string) string {
	if strings.ContainsFunc(form, unicode.IsSpace) {
		form = strings.Join(strings.Fields(form), " ")
	}
	if c.settings.Compose {
		form = norm.NFC.String(strings.Map(plainLetter, form))
	}
	if c.settings.FoldCase {
		form = strings.ToLower(form)
	}
	return form
}

// plainLetter undoes what word processors do to a word.
func plainLetter(r rune) rune {
	switch {
	case isInvisible(r):
		return -1
	case r == '’':
		return '\''
	}
	return narrow(r)
}

// narrow turns a full-width letter, digit or mark into its ASCII twin.
func narrow(r rune) rune {
	if '！' <= r && r <= '～' {
		return r - '！' + '!'
	}
	return r
}

const usualTokens = 24

func (c *spacedCutter) cut(text *source) (*chart.Lattice, error) {
	lattice := &chart.Lattice{Input: text.text}
	var room struct { // on the stack, for a line of the usual length
		tokens  [usualTokens]chart.Token
		steps   [usualTokens]step
		entries [usualTokens][]*grammar.Entry
	}
	tokens := c.appendTokens(room.tokens[:0], text, lattice)
	if len(tokens) == 0 {
		return nil, ErrEmpty
	}
	steps, entries := c.lookUp(room.steps[:0], room.entries[:0], text, tokens)
	count := 0
	for _, found := range entries {
		count += max(1, len(found))
	}
	lattice.Words = make([]chart.Word, 0, count)
	for i, extra := range detours(steps, len(tokens)) {
		if extra > 0 {
			continue
		}
		s := steps[i]
		token := text.token(tokens[s.from].Start, tokens[s.to-1].End)
		word := chart.Word{Token: token, From: s.from, To: s.to, Tier: chart.Lexicon}
		if entries[i] == nil {
			word.Tier, word.Unknown, entries[i] = chart.Guess, true, []*grammar.Entry{c.unknown.Open(word.Form)}
		}
		for _, entry := range entries[i] {
			word.Entry, word.Pinyin, word.Cost = entry, entry.Pinyin, entry.Cost
			lattice.Words = append(lattice.Words, word)
		}
	}
	compact(lattice, len(tokens))
	return lattice, nil
}

// lookUp appends a step and its entries for each run of tokens that is listed. Only an unknown token costs
// anything, so the best paths are those with the fewest.
func (c *spacedCutter) lookUp(
	steps []step, entries [][]*grammar.Entry, text *source, tokens []chart.Token,
) ([]step, [][]*grammar.Entry) {
	for from := range tokens {
		for to := from + 1; to <= min(from+c.longest, len(tokens)); to++ {
			if to > from+1 && !c.hasSpaces && tokens[to-1].Start > tokens[to-2].End &&
				slices.ContainsFunc(text.runes[tokens[to-2].End:tokens[to-1].Start], unicode.IsSpace) {
				break
			}
			if found := c.entries[c.key(text.token(tokens[from].Start, tokens[to-1].End).Form)]; found != nil {
				steps, entries = append(steps, step{from, to, 0}), append(entries, found)
			} else if to == from+1 || isUnknownRun(text, tokens[from:to]) {
				steps = append(steps, step{from, to, float64(unknownRun + unknownPiece*(to-from))})
				entries = append(entries, nil)
			}
		}
	}
	return steps, entries
}

// appendTokens cuts at white space, and adds the marks that it leaves out to the lattice's Skipped.
func (c *spacedCutter) appendTokens(tokens []chart.Token, text *source, lattice *chart.Lattice) []chart.Token {
	for start := 0; start < len(text.runes); {
		length := slices.IndexFunc(text.runes[start:], unicode.IsSpace)
		if length < 0 {
			length = len(text.runes) - start
		}
		for end := start + length; start < end; {
			token := c.firstToken(text, start, end)
			key := c.key(token.Form)
			isListed := c.entries[key] != nil
			if !isListed && c.settings.SkipPunctuation && !strings.ContainsFunc(key, isSpelling) {
				lattice.Skipped = append(lattice.Skipped, token)
			} else if !isListed && c.isUnspaced(text, token) {
				tokens = append(tokens, c.pieces(text, token, lattice)...)
			} else if key != "" {
				tokens = append(tokens, token)
			}
			start = token.End
		}
		start++
	}
	return tokens
}

// firstToken returns a chunk whole if it is listed, as Mr. may be, or else its first word or mark.
func (c *spacedCutter) firstToken(text *source, start, end int) chart.Token {
	if whole := text.token(start, end); !c.settings.SkipPunctuation || c.entries[c.key(whole.Form)] != nil {
		return whole
	}
	stop := start + 1
	for stop < end && isSpelling(text.runes[start]) && continuesWord(text.runes[stop-1:end]) {
		stop++
	}
	return text.token(start, stop)
}

// continuesWord reports whether runes[1] is in the same word as runes[0], as in don't, well-known and 3.5.
func continuesWord(runes []rune) bool {
	switch r := runes[1]; {
	case isSpelling(r) || isInvisible(r):
		return true
	case len(runes) < 3:
		return false
	case r == '.' || r == ',':
		return unicode.IsDigit(runes[0]) && unicode.IsDigit(runes[2])
	default:
		return strings.ContainsRune("'’-_", r) && isSpelling(runes[2])
	}
}

func isSpelling(r rune) bool {
	return unicode.In(r, unicode.L, unicode.N, unicode.M) && !isInvisible(r)
}
