package generate

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/notation/tdl"
)

// MaxLength is the most words that a random sentence may be asked to have.
const MaxLength = 40

const (
	usualShortest, usualLongest = 2, 8
	// perPool is how many sentences are drawn from one pool: more would begin to look alike.
	perPool = 25
	// patience is how many pools in a row may give nothing new.
	patience = 4
)

// A Wish says what random sentences should be like. Its zero value asks nothing.
type Wish struct {
	Seed              uint64
	Shortest, Longest int    // in words; both 0 for a usual length
	Word              string // one that each sentence has
	Rule              string // one that each is built with
}

// A sampler draws the sentences of one wish.
type sampler struct {
	Wish
	engine  *analysis.Engine
	grammar *grammar.Grammar
	quick   quickCheck
	random  *rand.Rand
	classes []urn[*grammar.Entry] // the strict grammar's entries
	wished  []*grammar.Entry
	isStem  bool // the wished word is a listed form, which may have to be inflected
	judged  map[string]bool

	costs       map[*grammar.Entry]float64     // above that of a common word
	alike       map[*fs.FS]urn[*grammar.Entry] // those that share a sign, so that any can stand for another
	lexiconMass float64
}

// Random gives count sentences to emit, each of which the engine judges grammatical. They use only listed words and
// the strict grammar, and depend only on the grammar and the wish. They differ for as long as new ones are
// found, and then repeat; different counts those before the repeats.
func Random(
	ctx context.Context, engine *analysis.Engine, wish Wish, count int, emit func(string) error,
) (different int, err error) {
	s, err := newSampler(engine, wish)
	if err != nil {
		return 0, err
	}
	var given []string
	for idle := 0; len(given) < count && idle < patience; idle++ {
		// If nothing has been found for a while, drop what the user did not ask for: the usual length, and that the
		// wished word stands uninflected.
		isHard := len(given) == 0 && idle >= patience/2
		if isHard && wish.Longest == 0 {
			s.Shortest, s.Longest = 1, 2*usualLongest
		}
		if isHard && s.isStem {
			s.Word = ""
		}
		for text := range s.newPool(ctx, 1+idle).sentences(min(count-len(given), perPool), s.isNew(ctx)) {
			if given, idle = append(given, text), -1; ctx.Err() == nil {
				if err := emit(text); err != nil {
					return len(given), err
				}
			}
		}
		if ctx.Err() != nil {
			return len(given), ctx.Err()
		}
	}
	if len(given) == 0 && count > 0 {
		return 0, s.none(wish)
	}
	for i := len(given); i < count && err == nil; i++ {
		if err = ctx.Err(); err == nil {
			err = emit(given[s.random.IntN(len(given))])
		}
	}
	return len(given), err
}

func newSampler(engine *analysis.Engine, wish Wish) (*sampler, error) {
	g := engine.Language.Grammar
	s := &sampler{Wish: wish, engine: engine, grammar: g, quick: chart.QuickPaths(g), judged: map[string]bool{}}
	s.random = rand.New(rand.NewPCG(wish.Seed, 0))
	if wish.Shortest == 0 && wish.Longest == 0 {
		s.Shortest, s.Longest = usualShortest, usualLongest
	} else if wish.Shortest < 1 || wish.Longest < wish.Shortest || wish.Longest > MaxLength {
		return nil, fmt.Errorf("a length must be from 1 to %d words, with the shorter first", MaxLength)
	}
	s.listWords()
	if err := s.findWord(); err != nil {
		return nil, err
	}
	return s, s.findRule()
}

func (s *sampler) generates(name string) bool {
	t := tdl.Of(s.grammar)
	return t == nil || t.Generates(name)
}

// findWord takes the word as a listed form, or else as the parser would: inflected, or in another script.
func (s *sampler) findWord() error {
	if s.Word == "" {
		return nil
	}
	for _, entry := range s.grammar.Entries {
		if _, isStrict := s.costs[entry]; isStrict && strings.EqualFold(entry.Form, s.Word) {
			s.wished, s.isStem = append(s.wished, entry), true
		}
	}
	if lattice, err := s.engine.Language.Lattice(s.Word); err == nil && !s.isStem {
		for _, word := range lattice.Words {
			if word.From == 0 && word.To == lattice.Last && word.Tier == chart.Lexicon && word.Entry.Flaw == nil {
				s.wished = append(s.wished, word.Entry)
			}
		}
	}
	if s.wished == nil {
		return fmt.Errorf("the strict grammar of %s does not list the word %.40q", s.grammar.Spec.Name, s.Word)
	}
	if s.grammar.Typed == nil {
		s.Word = "" // its entries have one form each
	}
	return nil
}

func (s *sampler) isWished(rule *grammar.Rule) bool {
	return s.Rule != "" && (strings.EqualFold(rule.Name, s.Rule) || slices.Contains(rule.Formerly, s.Rule))
}

func (s *sampler) findRule() error {
	var names []string
	for _, rule := range s.grammar.Rules {
		if s.isWished(rule) && rule.Flaw != nil {
			return fmt.Errorf("the rule %s is not in the strict grammar, which alone is used at random", rule.Name)
		} else if s.isWished(rule) {
			return nil
		}
		names = append(names, rule.Name)
	}
	if s.Rule == "" {
		return nil
	}
	return fmt.Errorf("%s has no rule %.40q: %s", s.grammar.Spec.Name, s.Rule,
		grammar.Suggest(s.Rule, slices.Values(names), "name one as the nodes of a tree do"))
}

// isNew returns the last test of a sentence. Parsing it catches what the pool does not know of: how the words
// will be cut, what the restrictor hid, and the errors that overrule a reading.
func (s *sampler) isNew(ctx context.Context) func(words string) (string, bool) {
	return func(words string) (string, bool) {
		text := tdl.Unspaced(words)
		hasWord := s.Word == "" || strings.Contains(strings.ToLower(" "+words+" "), strings.ToLower(" "+s.Word+" "))
		if s.judged[text] || !hasWord {
			return "", false
		}
		s.judged[text] = true
		sentence, err := s.engine.Parse(ctx, text)
		return text, err == nil && sentence.Verdict == analysis.Grammatical
	}
}

func (s *sampler) none(wish Wish) error {
	wanted := fmt.Sprintf("of %d to %d words", s.Shortest, s.Longest)
	if s.Shortest == s.Longest {
		wanted = fmt.Sprintf("of length %d", s.Longest)
	}
	if wish.Word != "" {
		wanted += " that has the word " + wish.Word
	}
	if wish.Rule != "" {
		wanted += ", built with the rule " + wish.Rule
	}
	return fmt.Errorf("found no sentence %s: the search is a sample, so another length or seed may find one", wanted)
}
