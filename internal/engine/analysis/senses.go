package analysis

import (
	"slices"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A senseChooser finds the sense in which one reading uses each of its words.
type senseChooser struct {
	engine   *Engine
	trees    []*chart.Tree
	leaves   []*chart.Tree
	heads    map[*chart.Tree]*chart.Tree // nil until a cue asks
	bindings func() *bind.Analysis
}

// inTheirSenses returns the trees with each word in the sense in use, or nil if none has another.
// The chart's trees are shared, so the way down to a changed word is copied.
func (e *Engine) inTheirSenses(trees []*chart.Tree, bindings func() *bind.Analysis) []*chart.Tree {
	c := senseChooser{engine: e, trees: trees, bindings: bindings}
	for _, tree := range trees {
		c.leaves = append(c.leaves, tree.Words()...)
	}
	chosen := map[*chart.Tree]*grammar.Entry{}
	for i, leaf := range c.leaves {
		if entry := c.choose(i); entry != nil {
			chosen[leaf] = entry
			c.lendToCopies(leaf, entry, chosen)
		}
	}
	if len(chosen) == 0 {
		return nil
	}
	changed := make([]*chart.Tree, len(trees))
	for i, tree := range trees {
		changed[i] = withEntries(tree, chosen)
	}
	return changed
}

func (c *senseChooser) choose(at int) *grammar.Entry {
	for _, sense := range c.engine.Language.Grammar.Senses(c.leaves[at].Word.Entry) {
		if !slices.ContainsFunc(sense.Cues, func(cue grammar.Cue) bool { return !c.holds(&cue, at) }) {
			return sense.Entry
		}
	}
	return nil
}

// lendToCopies glosses the other half of a doubled word alike. The lattice makes its entry, from the word's own.
func (c *senseChooser) lendToCopies(word *chart.Tree, sense *grammar.Entry, chosen map[*chart.Tree]*grammar.Entry) {
	for _, leaf := range c.leaves {
		entry := *leaf.Word.Entry
		if entry.Frames == nil && entry.Form == sense.Form && entry.Gloss == word.Word.Entry.Gloss {
			entry.Gloss = sense.Gloss
			chosen[leaf] = &entry
		}
	}
}

func (c *senseChooser) holds(cue *grammar.Cue, at int) bool {
	fits := func(leaf *chart.Tree) bool { return c.fits(cue, leaf) }
	switch {
	case cue.Place == grammar.NextWord && at+1 < len(c.leaves):
		return fits(c.leaves[at+1])
	case cue.Place == grammar.PreviousWord && at > 0:
		return fits(c.leaves[at-1])
	case cue.Place == grammar.NextWord, cue.Place == grammar.PreviousWord:
		return cue.NoWord
	case cue.Place == grammar.AnyPlace:
		return slices.ContainsFunc(c.leaves, fits)
	case !cue.NoWord && !slices.ContainsFunc(c.leaves, fits):
		return false // which spares most sentences the binding
	case cue.Place == grammar.HeadWord, cue.Place == grammar.DependentWord, cue.Place == grammar.SisterWord:
		related := c.related(c.leaves[at], cue.Place)
		return slices.ContainsFunc(related, fits) || cue.NoWord && len(related) == 0
	}
	for _, argument := range c.bindings().Arguments {
		if argument.Predicate == c.leaves[at] && argument.Function == cue.Place {
			if filler := argument.Filler.Resolve(); filler.Word != nil && filler.Word.Word != nil {
				// The head may be another word than the content: 里 makes a place of 冰箱.
				head := filler.Phrase.Head()
				return fits(filler.Word) || head.Word != nil && fits(head)
			}
		}
	}
	return cue.NoWord
}

// related lists the words that are a word's head, its dependents or its sisters.
func (c *senseChooser) related(word *chart.Tree, place string) (words []*chart.Tree) {
	if c.heads == nil {
		c.heads = headsOfWords(c.trees)
	}
	own := c.heads[word]
	for _, leaf := range c.leaves {
		switch head := c.heads[leaf]; {
		case place == grammar.HeadWord && leaf == own,
			place == grammar.DependentWord && head == word,
			place == grammar.SisterWord && leaf != word && own != nil && head == own:
			words = append(words, leaf)
		}
	}
	return words
}

// headsOfWords maps each word to the head of the phrase to which its own largest phrase is attached.
func headsOfWords(trees []*chart.Tree) map[*chart.Tree]*chart.Tree {
	heads := map[*chart.Tree]*chart.Tree{}
	for _, tree := range trees {
		for node := range tree.Nodes() {
			for i, daughter := range node.Daughters {
				if i != node.Rule().Head {
					heads[daughter.Head()] = node.Head()
				}
			}
		}
	}
	return heads
}

// fits takes a word with several types for any one of them, but a word of a vague type for none.
func (c *senseChooser) fits(cue *grammar.Cue, leaf *chart.Tree) bool {
	entry := leaf.Word.Entry
	if cue.AnyWord || slices.Contains(cue.Words, entry.Form) {
		return true
	}
	if cue.Type == fs.Bottom || c.engine.domain == nil {
		return false
	}
	signature, own := c.engine.Language.Grammar.Signature, entry.Sign.At(c.engine.domain)
	if own == fs.Any || signature.Meet(own, cue.Type) == fs.Bottom {
		return false
	}
	return slices.ContainsFunc(signature.Names(own), func(name string) bool {
		named, _ := signature.Type(name)
		return signature.Includes(cue.Type, named)
	})
}

func withEntries(tree *chart.Tree, entries map[*chart.Tree]*grammar.Entry) *chart.Tree {
	changed := *tree
	if entry := entries[tree]; entry != nil {
		word := *tree.Word
		word.Entry, changed.Word = entry, &word
		return &changed
	}
	for i, daughter := range tree.Daughters {
		if other := withEntries(daughter, entries); other != daughter {
			changed.Daughters = slices.Clone(changed.Daughters)
			changed.Daughters[i] = other
		}
	}
	if slices.Equal(changed.Daughters, tree.Daughters) {
		return tree
	}
	return &changed
}
