package grammar

import "github.com/zhparse/zhparse/core/fs"

// Typed is what a grammar that was written in TDL has besides. Its signature is sparse, its signs hold
// their own meanings, its variants have Layers and no Equations, and its lexical rules are among its Rules.
type Typed struct {
	// Restrictor lists the features that the chart leaves out while it packs. Readings are then unified in full.
	Restrictor []fs.Feature
	// Spanning has the rules that apply only over a whole line.
	Spanning map[*Rule]bool
	// Label names a sign. It is safe for concurrent use.
	Label func(sign *fs.FS) string
	// Complete returns an entry of Grammar.Entries with its whole Sign. See Grammar.Complete.
	Complete func(*Entry) *Entry
	// Reader is what the package that read the grammar keeps with it, and only that package can use.
	Reader any
}

// A RuleKind says what a rule applies to.
type RuleKind uint8

// The kinds of rule. Only a Typed grammar has other than PhraseRule.
const (
	PhraseRule   RuleKind = iota // phrases, and words whose spelling is accounted for
	WordRule                     // a word, whose spelling it leaves alone
	SpellingRule                 // a word whose form in the text shows the rule's affix
)

// Complete returns one of the grammar's Entries with its whole Sign. That is the entry itself, except
// in a large Typed lexicon, whose listed entries have only the sign of their class.
func (g *Grammar) Complete(entry *Entry) *Entry {
	if g.Typed == nil {
		return entry
	}
	return g.Typed.Complete(entry)
}
