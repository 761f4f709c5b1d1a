package lattice

import (
	"maps"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/lex/internal/cedict"
	"github.com/zhparse/zhparse/lex/internal/dictionary"
)

// A chineseCutter finds the words of Chinese characters or pinyin.
type chineseCutter struct {
	Chinese
	alphabet alphabet
	lexicon  *lexicon
	sounds   func() *soundIndex // built when pinyin is first typed
	tags     map[string]*tag
	foreign  map[rune]bool // the characters of transliterated names
	markers  string        // the characters that show a dictionary word to be a phrase
	classes  madeClasses
	given    map[rune]bool // those of given names
	glossary cedict.Glossary
	numerals *numerals // nil if their spelling is not checked

	lookalikes     func() []string
	otherLanguages []language
}

// madeClasses are the classes of the words that the cutter makes up. Each is empty if switched off.
type madeClasses struct {
	unknown, number, year, moment, name, latin, title, state, word []option
	copy, echo, farEcho, verbCopy, copyPhrase                      []option
}

func newChineseCutter(f *classFinder, settings Settings, words Words, unknown *grammar.Class) *chineseCutter {
	s := *settings.Chinese
	c := &chineseCutter{Chinese: s, tags: map[string]*tag{}, glossary: settings.Glossary}
	c.alphabet = newAlphabet(f, s.Characters)
	c.classes = madeClasses{
		unknown:    []option{{class: unknown}},
		number:     f.only("chinese.numbers.class", s.Numbers.Class),
		year:       f.only("chinese.numbers.year", s.Numbers.Year),
		moment:     f.only("chinese.numbers.moment", s.Numbers.Moment),
		name:       f.only("chinese.names.class", s.Names.Class),
		latin:      f.only("chinese.guesses.latin", s.Guesses.Latin),
		title:      f.only("chinese.guesses.title", s.Guesses.Title),
		state:      f.only("chinese.guesses.state", s.Guesses.State),
		word:       f.options("chinese.guesses.word", s.Guesses.Word),
		copy:       f.only("chinese.copies.copy", s.Copies.Copy),
		echo:       f.only("chinese.copies.echo", s.Copies.Echo),
		farEcho:    f.only("chinese.copies.far_echo", s.Copies.FarEcho),
		verbCopy:   f.only("chinese.copies.verb_copy", s.Copies.VerbCopy),
		copyPhrase: f.only("chinese.copies.copy_phrase", s.Copies.CopyPhrase),
	}
	c.lexicon = &lexicon{Words: words, alphabet: &c.alphabet, traits: classTraits(f, s)}
	c.markers = s.Numbers.Numerals + s.Dictionary.Markers
	c.sounds = sync.OnceValue(c.indexSounds)
	c.lookalikes = sync.OnceValue(func() []string { return strings.Fields(s.Syllables.Lookalikes) })
	for _, name := range slices.Sorted(maps.Keys(s.Others)) {
		c.otherLanguages = append(c.otherLanguages, language{name, strings.Fields(s.Others[name])})
	}
	for _, name := range slices.Sorted(maps.Keys(s.Dictionary.Tags)) {
		c.tags[name] = c.newTag(f, name)
	}
	for _, pair := range s.Guesses.TitleMarks {
		f.characters("guesses.title_marks", pair, 2)
	}
	c.foreign, c.given = setOf(s.Names.Transliteration), setOf(s.Names.Given)
	c.numerals = newNumerals(f, s.Numbers.Spelling)
	if s.Strict != nil {
		c.lexicon.loose = map[string]bool{}
		for form := range strings.FieldsSeq(s.Strict.Loose) {
			c.lexicon.loose[form] = true
		}
	}
	return c
}

func setOf(characters string) map[rune]bool {
	set := map[rune]bool{}
	for _, r := range characters {
		set[r] = true
	}
	return set
}

func classTraits(f *classFinder, s Chinese) map[*grammar.Class]traits {
	table := map[*grammar.Class]traits{}
	f.mark(table, closedWord, "chinese.closed", s.Closed...)
	f.mark(table, verb, "chinese.copies.verbs", s.Copies.Verbs...)
	f.mark(table, verbObject, "chinese.copies.verb_objects", s.Copies.VerbObjects...)
	f.mark(table, adjective, "chinese.guesses.adjectives", s.Guesses.Adjectives...)
	f.mark(table, surname, "chinese.names.surname", s.Names.Surname)
	f.mark(table, numeral, "chinese.numbers.class", s.Numbers.Class)
	f.mark(table, properName, "chinese.names.classes", s.Names.Classes...)
	if strict := s.Strict; strict != nil {
		f.mark(table, noun, "chinese.strict.nouns", strict.Nouns...)
		f.mark(table, counter, "chinese.strict.counters", strict.Counters...)
		f.mark(table, complement, "chinese.strict.complements", strict.Complements...)
		f.mark(table, direction, "chinese.strict.directions", strict.Directions...)
		f.mark(table, localizer, "chinese.strict.localizers", strict.Localizers...)
		f.mark(table, setPhrase, "chinese.strict.phrases", strict.Phrases...)
		f.mark(table, half, "chinese.strict.halves", strict.Halves...)
	}
	return table
}

// A span is a possible word: a run of units, and where its entries come from.
// Its cost leaves out the entries' own, so that they are kept or pruned together.
type span struct {
	step
	tier    chart.Tier
	form    string // in standard characters
	traits  traits
	listing *listing       // the entries of a listed word
	options []option       // the classes of any other
	model   *grammar.Entry // for a copy, the entry that lends its pinyin and gloss
	flaw    *grammar.Flaw  // why the strict grammar may not use it

	isSolid   bool // its pieces are a last resort
	isLoose   bool // its pieces are always kept
	hasSuffix bool // it is the word of its form, and the suffix
	isPerson  bool // it may be a surname or a prefix, and a given name
}

func (s *span) length() int { return s.to - s.from }

// A sentence is the state of one cut.
type sentence struct {
	*chineseCutter
	scanned
	dictionary *dictionary.Dictionary
	spans      []span
	known      int    // spans[:known] are the words of the lexicon and dictionary, in order
	starts     []int  // for each unit, the first of those that starts at or after it
	questions  []step // the first A of each A-not-A
}

func (c *chineseCutter) cut(text *source) (*chart.Lattice, error) {
	scanned, err := c.scan(text)
	if err != nil {
		return nil, err
	}
	s := &sentence{chineseCutter: c, scanned: scanned, dictionary: dictionary.Load()}
	s.spans = make([]span, 0, 3*len(s.units))
	for from := range s.units {
		if s.units[from].kind == syllable {
			s.lookUpSounds(from)
		} else {
			s.lookUp(from)
		}
	}
	s.indexKnown(len(s.spans))
	s.rankHomophones()
	s.guessNumbers()
	s.guessMoments()
	s.guessStates()
	s.guessNames()
	s.guessChunkNames()
	s.guessForeign()
	s.findCopies()
	s.guessWords()
	s.settleTypedNames()
	s.revealQuestions()
	s.strainStrayHalves()
	s.keepChunksWhole()
	s.prune()
	if fault := c.lexicon.fault.Load(); fault != nil {
		return nil, *fault
	}
	return s.lattice(), nil
}

func (s *sentence) indexKnown(count int) {
	s.known, s.starts = count, slices.Grow(s.starts[:0], len(s.units)+2)
	for i := range count {
		for len(s.starts) <= s.spans[i].from {
			s.starts = append(s.starts, i)
		}
	}
	for len(s.starts) < len(s.units)+2 {
		s.starts = append(s.starts, count)
	}
}

// remove drops spans, and keeps the index of known words true.
func (s *sentence) remove(unwanted func(*span) bool) {
	kept, known := s.spans[:0], 0
	for i := range s.spans {
		if !unwanted(&s.spans[i]) {
			if kept = append(kept, s.spans[i]); i < s.known {
				known++
			}
		}
	}
	s.spans = kept
	s.indexKnown(known)
}

// wordsAt returns the known words that start at a position, shortest first.
func (s *sentence) wordsAt(from int) []span { return s.spans[s.starts[from]:s.starts[from+1]] }

// word returns the likeliest known word between two positions, or nil.
func (s *sentence) word(from, to int) (best *span) {
	words := s.wordsAt(from)
	for i := range words {
		if words[i].to == to && (best == nil || words[i].cost < best.cost) {
			best = &words[i]
		}
	}
	return best
}

// listed returns the lexicon's listing between two positions, or nil.
func (s *sentence) listed(from, to int) *listing {
	if word := s.word(from, to); word != nil {
		return word.listing
	}
	return nil
}

// guess adds a span, unless its classes are switched off, and returns it for the caller to mark.
func (s *sentence) guess(from, to int, cost float64, options []option) *span {
	if len(options) == 0 {
		return &span{}
	}
	s.spans = append(s.spans, span{step: step{from, to, cost}, tier: chart.Guess, form: s.key(from, to), options: options})
	return &s.spans[len(s.spans)-1]
}

func (c *chineseCutter) frequencyCost(frequency int) float64 {
	return c.Costs.Frequency * math.Log(dictionary.Total/float64(max(1, frequency)))
}
