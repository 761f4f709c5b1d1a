package tdl

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/tdl/repp"
)

// unknownCost keeps a cover from using the stand-in for an unknown word where it can do without.
const unknownCost = 100

// The LKB, with no preprocessor, splits at blanks and ASCII punctuation. ACE splits at blanks.
const (
	blanks      = `[\s\p{Z}]+`
	punctuation = "[\\s\\p{Z}!-/:-@\\[-`{-~]+"
)

// A token is a stretch of the text between two vertices. Vertices are numbers, in the order of the text.
type token struct {
	chart.Token
	from, to float64
	sign     *fs.FS // nil without token mapping
	cost     float64
}

// A found word is an entry over some tokens.
type found struct {
	chart.Word
	from, to float64
}

func (c *compiler) compileTokens() {
	if file := c.Settings.File("preprocessor"); file != "" {
		var faults grammar.Faults
		files := repp.Files{Read: c.project.Open, Modules: c.project.Modules}
		c.tokenizer, faults = repp.Read(file, c.place("preprocessor"), files)
		c.project.Report(faults...)
	} else if c.forLKB {
		c.tokenizer = repp.Splitting(punctuation)
	} else {
		c.tokenizer = repp.Splitting(blanks)
	}
	c.compileMapping()
}

// Lattice returns the entries that the words of a text may have. The text is not blank.
func (g *Grammar) Lattice(text string) (*chart.Lattice, error) {
	u, done := g.Signature.Lend()
	defer done()
	tokens, err := g.tokens(u, text)
	if err != nil {
		return nil, err
	}
	var words []found
	for _, t := range tokens {
		words = g.lookUp(u, words, tokens, t)
	}
	if g.mapping != nil {
		if words, err = g.mapping.filter(u, words); err != nil {
			return nil, err
		}
	}
	return g.assemble(u, text, tokens, words), nil
}

func (g *Grammar) tokens(u *fs.Unifier, text string) ([]*token, error) {
	pieces, err := g.tokenizer.Tokens(text)
	if err != nil {
		return nil, err
	}
	var tokens []*token
	for i, piece := range pieces {
		tokens = append(tokens, &token{Token: chart.Token(piece), from: float64(i), to: float64(i + 1)})
	}
	if isUnspaced(text) {
		tokens = g.cut(tokens)
	}
	if g.mapping != nil {
		if tokens, err = g.mapping.mapTokens(u, tokens); err != nil {
			return nil, err
		}
	}
	if len(tokens) == 0 { // all was punctuation, which then stands as an unknown word
		form := strings.TrimSpace(text)
		start := utf8.RuneCountInString(text[:strings.Index(text, form)])
		tokens = []*token{{Token: chart.Token{Form: form, Start: start, End: start + utf8.RuneCountInString(form)}, to: 1}}
	}
	return tokens, nil
}

// lookUp adds the entries that end with a token.
func (g *Grammar) lookUp(u *fs.Unifier, words []found, tokens []*token, last *token) []found {
	add := func(entry *grammar.Entry, run []*token, pending *chart.Spelling, tier chart.Tier) {
		if g.mapping != nil {
			if entry = g.mapping.withTokens(u, entry, run); entry == nil {
				return
			}
		}
		word := found{chart.Word{Token: run[0].Token, Entry: entry, Tier: tier, Pending: pending}, run[0].from, last.to}
		for i, t := range run {
			if word.Cost += t.cost; i > 0 {
				word.Form, word.End = word.Form+" "+t.Form, t.End
			}
		}
		words = append(words, word)
	}
	for _, s := range g.morphology.stems(strings.ToLower(last.Form)) {
		for _, x := range g.lexicon.byWord[s.form] {
			for _, run := range runsBefore(tokens, []*token{last}, x.words[:len(x.words)-1]) {
				add(g.whole(x), run, s.pending, chart.Lexicon)
			}
		}
		for i := 0; i < len(g.lexicon.generics); i++ {
			if g.mapping.mayTake(u, i, last) {
				entry := *g.lexicon.generics[i]
				entry.Form = s.form
				add(&entry, []*token{last}, s.pending, chart.Guess)
			}
		}
	}
	return words
}

// runsBefore lengthens a run of tokens to the left by those that spell some words.
func runsBefore(tokens, run []*token, words []string) (runs [][]*token) {
	const most = 64
	if len(words) == 0 {
		return [][]*token{run}
	}
	for _, t := range tokens {
		if t.to == run[0].from && strings.EqualFold(t.Form, words[len(words)-1]) && len(runs) < most {
			runs = append(runs, runsBefore(tokens, append([]*token{t}, run...), words[:len(words)-1])...)
		}
	}
	return runs
}

// assemble numbers the vertices. Where no words join the ends of the text, it adds unknown ones.
func (g *Grammar) assemble(u *fs.Unifier, text string, tokens []*token, words []found) *chart.Lattice {
	first := slices.MinFunc(tokens, func(a, b *token) int { return cmp.Compare(a.from, b.from) }).from
	last := slices.MaxFunc(tokens, func(a, b *token) int { return cmp.Compare(a.to, b.to) }).to
	joined := onPaths(words, first, last)
	if len(joined) == 0 {
		u.Reset()
		nothing, _ := u.Extract(u.New(fs.Nil))
		class := &grammar.Class{Declaration: grammar.Declaration{Name: "unknown"}, Sign: nothing}
		for _, t := range tokens {
			if !slices.ContainsFunc(words, func(w found) bool { return w.from == t.from && w.to == t.to }) {
				word := chart.Word{Token: t.Token, Entry: class.Open(t.Form), Tier: chart.Guess, Unknown: true}
				word.Pending, word.Cost, word.Entry.Name = &chart.Spelling{}, unknownCost, class.Name
				words = append(words, found{word, t.from, t.to})
			}
		}
		joined = onPaths(words, first, last)
	}
	var vertices []float64
	for _, w := range joined {
		vertices = append(vertices, w.from, w.to)
	}
	slices.Sort(vertices)
	vertices = slices.Compact(vertices)
	lattice := &chart.Lattice{Input: text, Last: len(vertices) - 1}
	for _, w := range joined {
		w.From, _ = slices.BinarySearch(vertices, w.from)
		w.To, _ = slices.BinarySearch(vertices, w.to)
		lattice.Words = append(lattice.Words, w.Word)
	}
	return lattice
}

// onPaths returns, in order, the words that lie on a path from the first vertex to the last.
func onPaths(words []found, first, last float64) []found {
	words = slices.Clone(words)
	slices.SortStableFunc(words, func(a, b found) int { return cmp.Compare(a.from, b.from) })
	reached, reaches := map[float64]bool{first: true}, map[float64]bool{last: true}
	for i, w := range words {
		back := words[len(words)-1-i]
		reached[w.to], reaches[back.from] = reached[w.to] || reached[w.from], reaches[back.from] || reaches[back.to]
	}
	return slices.DeleteFunc(words, func(w found) bool { return !reached[w.from] || !reaches[w.to] })
}
