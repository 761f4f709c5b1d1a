package lattice

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/lex/internal/cedict"
	"github.com/zhparse/zhparse/lex/internal/dictionary"
	"github.com/zhparse/zhparse/lex/internal/hanzi"
)

// A tag is what one of the dictionary's tags means to the grammar.
type tag struct {
	options, single  []option // for longer words, and for those of one character
	traits           traits
	isNoun, isPhrase bool
	isName, isPerson bool
}

func (c *chineseCutter) newTag(f *classFinder, name string) *tag {
	s := c.Dictionary
	t := &tag{
		options: f.options("chinese.dictionary.tags."+name, s.Tags[name]),
		isNoun:  slices.Contains(s.NounTags, name), isPhrase: slices.Contains(s.PhraseTags, name),
		isName: slices.Contains(s.NameTags, name), isPerson: slices.Index(s.NameTags, name) == 0,
	}
	if len(t.options) == 0 {
		return nil
	}
	t.traits = c.lexicon.traits[t.options[0].class]
	t.single = slices.Clone(t.options)
	for _, surcharge := range f.options("chinese.dictionary.single", s.Single) {
		if i := slices.IndexFunc(t.single, func(o option) bool { return o.class == surcharge.class }); i >= 0 {
			t.single[i].cost += surcharge.cost
		}
	}
	return t
}

// lookUp adds the words of the lexicon and the dictionary that start at a position.
func (s *sentence) lookUp(from int) {
	reach := s.reach(s.key(from, len(s.units)))
	if s.other.text != "" {
		reach = max(reach, s.reach(s.other.key(from, len(s.units))))
	}
	reach += len(s.Dictionary.Suffix)
	for to := from + 1; to == from+1 || s.joins(to-1) && len(s.key(from, to)) <= reach; to++ {
		form := s.key(from, to)
		if s.lexicon.listing(form) == nil {
			form = s.alphabet.respell(form)
		}
		l, entry := s.lexicon.listing(form), s.dictionary.Lookup(form)
		if s.other.text != "" && s.other.key(from, to) != s.key(from, to) {
			form, l, entry = s.likelier(form, s.other.key(from, to))
		}
		switch {
		case l != nil:
			s.addCounterWithSuffix(from, to, l)
			s.addListed(step{from, to, 0}, l, entry.Frequency)
		case s.addWithSuffix(from, to):
		case s.isChinese(from) || s.isChinese(to-1):
			s.addFromDictionary(from, to, form, entry)
		}
	}
}

// addWithSuffix adds a stretch that is the content word just found and the suffix 儿, and reports whether it is one.
func (s *sentence) addWithSuffix(from, to int) bool {
	if len(s.spans) == 0 || s.key(to-1, to) != s.Dictionary.Suffix {
		return false
	}
	word := s.spans[len(s.spans)-1]
	isContent := word.listing == nil && word.length() > 1 || word.listing.has(openWord|counter)
	if word.from != from || word.to != to-1 || word.hasSuffix || !isContent {
		return false
	}
	word.to, word.cost, word.hasSuffix = to, word.cost+s.Costs.Dictionary, true
	s.spans = append(s.spans, word)
	return true
}

// addCounterWithSuffix keeps a counter from being hidden by a noun that is listed with the suffix: 一瓶儿水.
func (s *sentence) addCounterWithSuffix(from, to int, listed *listing) {
	base := s.lexicon.listing(s.key(from, to-1))
	if !base.is(counter) || listed.has(counter|closedWord) || !s.addWithSuffix(from, to) {
		return
	}
	counters := &listing{form: base.form}
	for _, entry := range base.entries {
		if s.lexicon.traits[entry.Class]&counter != 0 {
			s.lexicon.add(counters, entry)
		}
	}
	s.spans[len(s.spans)-1].listing = counters
}

// reach returns a length in bytes that no known word at the start of the text exceeds.
func (s *sentence) reach(text string) int {
	reach := max(s.lexicon.open(text).reach, s.dictionary.Reach(text))
	if s.glossary != nil {
		return max(reach, hanzi.LongestWord*utf8.UTFMax)
	}
	return reach
}

// likelier chooses between two spellings: a listed one, or else the more frequent.
func (s *sentence) likelier(a, b string) (string, *listing, dictionary.Entry) {
	listingA, entryA := s.lexicon.listing(a), s.dictionary.Lookup(a)
	listingB, entryB := s.lexicon.listing(b), s.dictionary.Lookup(b)
	if listingA == nil && listingB != nil ||
		(listingA == nil) == (listingB == nil) && entryB.Frequency > entryA.Frequency {
		return b, listingB, entryB
	}
	return a, listingA, entryA
}

func (s *sentence) addListed(at step, l *listing, frequency int) {
	at.cost += s.frequencyCost(frequency + s.Costs.ListedCount)
	word := span{step: at, tier: chart.Lexicon, form: l.form, traits: l.traits, listing: l}
	if _, size := utf8.DecodeRuneInString(l.form); s.Strict != nil && l.isWhole && size < len(l.form) {
		word.isLoose = s.lexicon.isLoose(l, size)
		word.isSolid = !word.isLoose && l.is(anyWord)
	} else if l.isWhole {
		word.isLoose = s.lexicon.loose[l.form]
	}
	s.spans = append(s.spans, word)
}

// addFromDictionary leaves out free phrases, which would hide the grammar's own analysis or excuse bad grammar.
func (s *sentence) addFromDictionary(from, to int, form string, entry dictionary.Entry) {
	t, kind := s.classify(form, entry)
	if t == nil {
		return
	}
	frequency := entry.Frequency
	cost, options := s.frequencyCost(frequency)+s.Costs.Dictionary, t.options
	if to == from+1 {
		cost, options = cost+s.Costs.Single, t.single
	} else if division := s.lexicon.divide(form, s.markers); division != indivisible && !s.isOpaque(form, kind) {
		switch {
		case t.isPhrase && to-from >= 3, s.isCounted(from, to, kind),
			(t.isPhrase || to-from >= 3) && s.isVerbAndNoun(from, to),
			division >= withClosed && frequency < s.Dictionary.Frequent,
			division == withOnlyClosed && !t.isNoun:
			return
		}
		cost += s.Costs.Divisible
		isNoun := s.Strict != nil && kind == cedict.Other
		if !isNoun && s.isVerbAndNoun(from, to) || t.isNoun && s.isNounAndVerb(from, to) {
			cost += s.Costs.VerbPhrase // the dictionary tags many a verb with its object or subject as a noun
		}
	}
	word := span{step: step{from, to, cost}, tier: chart.Dictionary, form: form, traits: t.traits, options: options}
	word.isPerson = t.isPerson
	s.judgeDictionaryWord(&word, t, kind, frequency)
	s.spans = append(s.spans, word)
}

// isOpaque reports whether a form is surely a word, and its parts are listed only in rare uses.
func (c *chineseCutter) isOpaque(form string, kind cedict.Kind) bool {
	return c.Strict != nil && kind != cedict.NoEntry && !c.lexicon.isStrictRow(form)
}

// classify returns a word's tag, or nil.
// CC-CEDICT corrects the dictionary, which takes many a word for a name or a noun.
func (c *chineseCutter) classify(form string, entry dictionary.Entry) (*tag, cedict.Kind) {
	t, kind := c.tags[entry.Tag], c.glossary[form].Kind
	if t != nil && kind == cedict.NoEntry {
		kind = hanzi.KindOf(form)
	}
	isNew := entry.Tag == ""
	switch d := &c.Dictionary; {
	case kind == cedict.NoEntry || t == nil && !isNew:
	case kind == cedict.Verb && (isNew || t.traits&noun != 0):
		t = cmp.Or(c.tags[d.VerbTag], t)
	case kind == cedict.Other && (isNew || t.isName):
		t = cmp.Or(c.tags[d.CommonTag], t)
	case kind == cedict.Name && isNew && len(d.NameTags) > 0:
		t = c.tags[d.NameTags[0]]
	}
	return t, kind
}

// isCounted reports whether a stretch is a numeral with its counter, or no more than a counter with its noun.
func (s *sentence) isCounted(from, to int, kind cedict.Kind) bool {
	first, second := s.lexicon.listing(s.key(from, from+1)), s.lexicon.listing(s.key(from+1, to))
	return first.is(numeral) && second.is(counter) || kind == cedict.NoEntry && first.is(counter) && second.is(noun)
}

// isVerbAndNoun reports whether a stretch is a verb of one character and a word that can only be its object.
func (s *sentence) isVerbAndNoun(from, to int) bool {
	first, second := s.lexicon.listing(s.key(from, from+1)), s.lexicon.listing(s.key(from+1, to))
	return first.has(verb) && second != nil && !second.has(verb|adjective|closedWord)
}

// isNounAndVerb reports whether a stretch could be a subject and a verb of one character.
func (s *sentence) isNounAndVerb(from, to int) bool {
	return areNounAndVerb(s.lexicon.listing(s.key(from, to-1)), s.lexicon.listing(s.key(to-1, to)))
}

func areNounAndVerb(first, second *listing) bool {
	return first != nil && !first.has(verb|adjective) && second.has(verb) && !second.has(adjective|closedWord)
}
