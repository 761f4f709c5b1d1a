package grammar

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/zhparse/zhparse/core/fs"
)

// The properties that a word of any class may have.
const (
	costKey  = "cost"
	lemmaKey = "lemma"
)

const entriesPerSlab = 512

var commonKeys = []string{costKey, lemmaKey, rareKey}

// An Entry is a word of one class. Its Sign meets the class's equations and its own, and then those of the class's
// defaults that they leave open. Entries share signs and lists, so nothing that one points to may be changed.
type Entry struct {
	Name      string // in a Typed grammar, which names its entries
	Form      string
	Pinyin    string // tone-numbered syllables joined by _
	Gloss     string
	Class     *Class
	Frames    []*Class   // all the classes on its line, Class among them; nil for an unlisted word
	Equations []Equation // what its own line adds to the class; their Source is not set
	Sign      *fs.FS
	Cost      float64
	Flaw      *Flaw // nil in the strict grammar
	Source    Source

	// LexicalRule derived the entry from the word at Source. It is nil for a listed form.
	LexicalRule *LexicalRuleSpec

	stem   string
	notes  map[string]string
	senses []Sense
}

// Lemma returns the form under which a dictionary would list the word.
func (e *Entry) Lemma() string { return cmp.Or(e.stem, e.Note(lemmaKey), e.Form) }

// Note returns a fact that the word's line gives, or else its class.
func (e *Entry) Note(key string) string {
	if note, own := e.notes[key]; own {
		return note
	}
	return e.Class.Notes[key]
}

func (c *compiler) compileWords(words []WordSpec) []*Entry {
	count := 0
	for i := range words {
		count += len(words[i].Classes)
	}
	entries := make([]*Entry, 0, len(words))
	var slab []Entry
	for i := range words {
		word := &words[i]
		line := Line{word.Form, word.Source}
		if !c.spend(len(word.Classes)*(entryWork+len(word.Classes)*(1+len(word.Properties))), line) {
			break
		}
		var frames []*Class
		for _, name := range word.Classes {
			if class := c.class(name, line); class != nil {
				frames = append(frames, class)
			}
		}
		if len(frames) < len(word.Classes) || !c.checkProperties(word, frames) {
			continue
		}
		for _, class := range frames {
			if model := c.model(word, class); model != nil {
				if len(slab) == 0 {
					slab = make([]Entry, min(count, entriesPerSlab))
					count -= len(slab)
				}
				entry := &slab[0]
				*entry, slab = *model, slab[1:]
				entry.Form, entry.Pinyin, entry.Gloss = word.Form, word.Pinyin, word.Gloss
				entry.Frames, entry.Source = frames, word.Source
				entries = c.inflect(append(entries, entry), word, entry)
			}
		}
	}
	return entries
}

func (c *compiler) isPathKey(key string) bool {
	first, _, _ := strings.Cut(key, ".")
	_, isFeature := c.features[first]
	return isFeature || c.abbreviations[first] != nil
}

// checkProperties asks only that some class of the line knows each key: obj means nothing to an intransitive frame.
func (c *compiler) checkProperties(word *WordSpec, frames []*Class) bool {
	ok := true
	for _, property := range word.Properties {
		key, value, _ := strings.Cut(property, "=")
		knows := func(class *Class) bool {
			_, isNote := class.Notes[key]
			return isNote || class.Keys[key] != nil || c.inflects(class, key)
		}
		if c.stopped() {
			return false
		}
		if value == "" {
			c.fault(Line{property, word.Source}, "this property has no value", "write key=value, with no spaces")
			ok = false
		} else if !slices.Contains(commonKeys, key) && !slices.ContainsFunc(frames, knows) && !c.isPathKey(key) {
			known := slices.AppendSeq(slices.Clone(commonKeys), maps.Keys(c.features))
			known = slices.AppendSeq(known, maps.Keys(c.abbreviations))
			known = slices.AppendSeq(known, namesOf(c.lexicalRules, func(r lexicalRule) string { return r.Name }))
			for _, class := range frames {
				known = slices.AppendSeq(slices.AppendSeq(known, maps.Keys(class.Keys)), maps.Keys(class.Notes))
			}
			c.fault(Line{property, word.Source}, fmt.Sprintf("unknown key %q for %s", key, word.Form),
				Suggest(key, slices.Values(known), "use a feature, or one of the class's keys"))
			ok = false
		}
	}
	return ok
}

func (w *WordSpec) isShort() bool { return utf8.RuneCountInString(w.Form) == 1 }

// describe appends a text that is equal for words that get the same sign.
func (c *compiler) describe(key []byte, word *WordSpec, class *Class) []byte {
	key = append(key, class.Name...)
	for _, names := range [...][]string{word.Classes, word.Properties} {
		key = append(key, '|')
		for _, name := range names {
			key = append(append(key, name...), ' ')
		}
	}
	for _, equation := range word.Equations {
		key = append(append(key, ';'), equation.Text...)
	}
	if c.lemma != nil {
		key = append(append(key, '|'), word.lemmaAtom()...)
	}
	if word.isShort() {
		key = append(key, "|short"...)
	}
	return key
}

// model returns the part of an entry that words with the same description share.
func (c *compiler) model(word *WordSpec, class *Class) *Entry {
	var buffer [128]byte
	key := c.describe(buffer[:0], word, class)
	if model := c.models[string(key)]; model != nil {
		return model
	}
	faults := len(c.faults)
	model := &Entry{Class: class, Cost: class.Cost, Flaw: class.Flaw}
	model.Equations = c.appendEquations(c.scratch[:0], word.Equations, nil)
	if c.lemma != nil {
		atom, _ := c.signature.Type(word.lemmaAtom())
		line := Line{c.spec.Lemma.Text + " = " + word.lemmaAtom(), word.Source}
		model.Equations = append(model.Equations, Equation{Line: line, Left: c.lemma, Value: atom})
	}
	if word.isShort() {
		model.Equations = c.appendShortWordEquations(model.Equations, class)
	}
	for _, property := range word.Properties {
		c.setProperty(model, word, Line{property, word.Source})
	}
	c.scratch = model.Equations
	if !c.giveSign(model, word) || len(c.faults) > faults {
		return nil
	}
	c.models[string(key)] = model
	return model
}

// giveSign solves a model's equations, and moves them out of the scratch list.
// Models that differ only in their costs and notes share the result.
func (c *compiler) giveSign(model *Entry, word *WordSpec) bool {
	var buffer [256]byte
	key := append(buffer[:0], model.Class.Name...)
	for i := range model.Equations {
		key = model.Equations[i].appendKey(key)
	}
	if twin := c.signs[string(key)]; twin != nil {
		model.Equations, model.Sign = twin.Equations, twin.Sign
		return true
	}
	sign, fault := c.sign(model.Class, Line{word.Form + " as " + model.Class.Name, word.Source}, model.Equations)
	if c.report(fault); fault != nil {
		return false
	}
	model.Equations = slices.Clip(append([]Equation(nil), model.Equations...))
	for i := range model.Equations {
		model.Equations[i].Source = Source{}
	}
	model.Sign, c.signs[string(key)] = sign, model
	return true
}

// appendKey appends bytes that are equal for equations that are written and read alike.
func (e *Equation) appendKey(key []byte) []byte {
	key = binary.AppendVarint(append(append(key, 0), e.Text...), int64(e.Value))
	for _, path := range [...]fs.Path{e.Left, e.Right} {
		key = binary.AppendVarint(key, int64(len(path)))
		for _, feature := range path {
			key = binary.AppendVarint(key, int64(feature))
		}
	}
	return key
}

func (c *compiler) appendShortWordEquations(equations []Equation, class *Class) []Equation {
	for _, e := range c.oneCharacter {
		samePath := func(d Equation) bool { return slices.Equal(d.Left, e.Left) }
		if c.spend(len(class.Defaults), e.Line) && slices.ContainsFunc(class.Defaults, samePath) {
			equations = append(equations, e)
		}
	}
	return equations
}

func (c *compiler) setProperty(entry *Entry, word *WordSpec, property Line) {
	key, text, _ := strings.Cut(property.Text, "=")
	_, isNote := entry.Class.Notes[key]
	keyOfAnotherFrame := func(name string) bool { return c.grammar.Classes[name].Keys[key] != nil }
	switch path := entry.Class.Keys[key]; {
	case key == costKey:
		cost, err := strconv.ParseFloat(text, 64)
		if err != nil || math.IsNaN(cost) || math.IsInf(cost, 0) {
			c.fault(property, "a cost must be a number", "write cost=2")
		}
		entry.Cost += cost
	case path != nil:
		if value, ok := c.valueFor(path, text, property); ok {
			entry.Equations = append(entry.Equations, Equation{Line: property, Left: path, Value: value})
		}
	case c.inflects(entry.Class, key):
	case isNote || key == lemmaKey:
		if entry.notes == nil {
			entry.notes = map[string]string{}
		}
		entry.notes[key] = text
	case c.isPathKey(key) && !slices.ContainsFunc(word.Classes, keyOfAnotherFrame):
		entry.Equations = c.appendEquation(entry.Equations, property, nil)
	case key == rareKey && !c.isPathKey(key):
		entry.Flaw = cmp.Or(entry.Flaw, rareUse)
	}
}
