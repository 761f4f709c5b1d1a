package report

import (
	"cmp"
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/engine/dependency"
	"github.com/zhparse/zhparse/parser/result"
)

// FragmentsLabel is the label of the node that gathers the fragments of a line with no reading.
const FragmentsLabel = "FRAG"

const fragmentsRule = "fragments"

// Tree returns the phrase tree of a reading.
func Tree(s *analysis.Sentence, reading *analysis.Reading) result.Tree {
	if s.Status == analysis.Parsed {
		return node(reading.Trees[0])
	}
	return result.Tree{Label: FragmentsLabel, Rule: fragmentsRule, Children: nodes(reading.Trees)}
}

// Bare reports whether a word stands directly in a rule, with no category of its own.
func Bare(word *chart.Word) bool { return word.Entry.Note("bare") == "yes" }

func node(t *chart.Tree) result.Tree {
	if t.Word == nil {
		rule := t.Rule()
		return result.Tree{Label: t.Edge.Label, Rule: rule.Name, Schema: rule.Schema, Children: nodes(t.Daughters)}
	}
	leaf := result.Tree{Word: t.Word.Form}
	if Bare(t.Word) {
		return leaf
	}
	return result.Tree{Label: t.Edge.Label, Rule: t.Word.Entry.Class.Name, Children: []result.Tree{leaf}}
}

func nodes(trees []*chart.Tree) []result.Tree {
	described := slices.Grow([]result.Tree(nil), len(trees))
	for _, tree := range trees {
		described = append(described, node(tree))
	}
	return described
}

// Words returns the words of a reading, with their dependencies.
func Words(s *analysis.Sentence, reading *analysis.Reading) []result.Word {
	tokens := dependency.Convert(s.Chart, reading.Trees, reading.Bindings)
	words := make([]result.Word, len(tokens))
	for i, token := range tokens {
		words[i] = result.Word{
			Form: token.Form, Start: token.Start, End: token.End, Lemma: token.Form,
			Source: string(chart.Lexicon), UPOS: token.UPOS, Head: token.Head, Deprel: token.Deprel,
		}
		if token.Leaf == nil {
			continue
		}
		word, entry := token.Leaf.Word, token.Leaf.Word.Entry
		words[i].Lemma, words[i].Source = cmp.Or(entry.Lemma(), word.Form), string(word.Tier)
		words[i].Sense, words[i].Gloss = cmp.Or(entry.Note("sense"), entry.Gloss), entry.Gloss
		words[i].Pinyin = cmp.Or(word.Pinyin, entry.Pinyin)
	}
	return words
}
