package tdl

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/mrs"
	"github.com/zhparse/zhparse/internal/notation/tdl/project"
	"github.com/zhparse/zhparse/internal/notation/tdl/syntax"
)

// A lexicon indexes a grammar's entries. Those of large files are built when a sentence first needs them.
type lexicon struct {
	spelling fs.Path
	lexemes  []*lexeme
	byName   map[string]*lexeme
	byWord   map[string][]*lexeme // by the last word, in lower case
	generics []*grammar.Entry
	parts    map[string]bool // the words before the last

	genericTokens []template // what each generic entry asks of its token

	byPredicate func() map[string][]*lexeme
}

// A summary is what must be known of an entry before it is built.
type summary struct {
	class      string // the type of its root
	words      []string
	predicates []string
}

type lexeme struct {
	summary
	listed  grammar.Entry
	whole   atomic.Pointer[grammar.Entry]
	section *project.Section // where to read it again; nil if it is whole from the start
	offset  int
}

func (c *compiler) compileLexicon() {
	l := &lexicon{byName: map[string]*lexeme{}, parts: map[string]bool{}, spelling: c.Path("orth-path", "ORTH")}
	g := c.Grammar
	g.lexicon, g.Typed.Complete, l.byPredicate = l, g.complete, sync.OnceValue(l.indexPredicates)
	if l.spelling == nil {
		if !c.garbled {
			c.project.Fault(c.place("orth-path"), "the path to a word's spelling has a feature that no type introduces",
				"set orth-path, or *orth-path* for the LKB")
		}
		return
	}
	cache := c.openCache()
	shapes := map[string]*summary{}
	for _, section := range c.project.Sections {
		if section.Status == project.Entries && section.Deferred {
			c.readLarge(section, cache, shapes)
		} else if section.Status == project.Entries {
			for i := range section.Definitions {
				c.addSmall(&section.Definitions[i])
			}
		}
	}
	for _, s := range c.definitions(project.Generics) {
		if sign := c.instance(s); sign != nil {
			entry := c.newEntry(s.Written, s.Source, c.summarize(c.u, sign))
			entry.Sign = sign
			if c.mapping != nil {
				l.generics, l.genericTokens = append(l.generics, &entry), append(l.genericTokens, c.mapping.tokenTemplate(sign))
			}
		}
	}
	c.indexWords()
	if len(c.project.Faults) == 0 {
		cache.save()
	}
}

// addSmall builds an entry at once.
func (c *compiler) addSmall(s *syntax.Statement) {
	if s.Kind == syntax.Addendum {
		c.project.Fault(s.Source, "an entry cannot be added to with :+", "put this into the definition of "+s.Written)
	} else if sign := c.instance(s); sign != nil {
		if x := c.add(s.Written, s.Source, c.summarize(c.u, sign)); x != nil {
			x.listed.Sign, x.listed.Gloss = sign, gloss(s)
			x.whole.Store(&x.listed)
		}
	}
}

// gloss is an entry's docstring, if that is short enough to stand under a word.
func gloss(s *syntax.Statement) string {
	const most = 60
	if text := s.Docstring(); len(text) <= most {
		return text
	}
	return ""
}

func (c *compiler) readLarge(section *project.Section, cache *cache, shapes map[string]*summary) {
	records, cached := cache.take()
	if !cached {
		c.progress("checking " + filepath.Base(section.File))
		c.project.Parse(section)
		tolerated := len(c.Tolerated)
		for i := range section.Definitions {
			s := &section.Definitions[i]
			if found, ok := c.summarizeByShape(s, shapes); ok {
				records = append(records, record{found, s.Written, s.Source.Line, s.Offset})
			}
		}
		section.Definitions = nil
		if cache.put(records); len(c.Tolerated) > tolerated {
			cache.file = "" // so that they are told next time too
		}
	}
	for _, r := range records {
		if x := c.add(r.name, grammar.Source{File: section.File, Line: r.line}, r.summary); x != nil {
			x.section, x.offset = section, r.offset
		}
	}
}

// placeholder starts the strings that stand for an entry's own in its shape. No file has this character.
const placeholder = "\x00"

// summarizeByShape checks an entry. Entries that differ only in their strings have one shape. If that
// is consistent with a different string in each place, it is so with any strings, and is built only once.
func (c *compiler) summarizeByShape(s *syntax.Statement, shapes map[string]*summary) (summary, bool) {
	var buffer [256]byte
	var own [8]string
	key, texts := appendShape(buffer[:0], own[:0], s.Terms)
	shape, known := shapes[string(key)]
	if !known {
		b, count := c.newBuilder(c.u), 0
		b.texts = func() fs.Value { count++; return c.Signature.Text(placeholder + strconv.Itoa(count-1)) }
		if sign := b.instance(s); sign != nil && count == len(texts) && c.instanceOrSkip(s, true) != nil {
			shape = new(c.summarize(c.u, sign))
		}
		shapes[string(key)] = shape
	}
	if shape != nil && s.Kind == syntax.Definition {
		return summary{shape.class, filled(shape.words, texts), filled(shape.predicates, texts)}, true
	}
	if s.Kind == syntax.Addendum {
		c.addSmall(s)
	} else if sign := c.instanceOrSkip(s, true); sign != nil {
		return c.summarize(c.u, sign), true
	}
	return summary{}, false
}

func appendShape(key []byte, texts []string, terms []syntax.Term) ([]byte, []string) {
	for i := range terms {
		term := &terms[i]
		if key = append(key, byte(term.Kind)+1); term.Kind == syntax.String {
			texts = append(texts, term.Text)
		} else {
			key, texts = appendShape(append(key, term.Text...), texts, term.Terms)
		}
	}
	return append(key, 0), texts
}

func filled(pattern, texts []string) []string {
	result := slices.Clone(pattern)
	for i, text := range result {
		if number, stands := strings.CutPrefix(text, placeholder); stands {
			if n, err := strconv.Atoi(number); err == nil && n < len(texts) {
				result[i] = texts[n]
			}
		}
	}
	return result
}

// summarize reads from an entry's sign what the index needs. It resets u.
func (g *Grammar) summarize(u *fs.Unifier, sign *fs.FS) summary {
	u.Reset()
	root := u.Load(sign)
	found := summary{class: g.nearest(sign.Value(fs.Root))[0].name}
	for _, node := range g.spellingNodes(u, root) {
		if word, isText := g.Signature.TextOf(u.Value(node)); isText {
			found.words = append(found.words, word)
		}
	}
	if g.Semantics != nil {
		found.predicates = g.predicates(u, root, slices.Concat(g.Semantics.Semantics, g.Semantics.Rels))
	}
	return found
}

// spellingNodes finds a sign's words. The path may end at a string, a list or a difference list.
func (g *Grammar) spellingNodes(u *fs.Unifier, sign fs.Ref) []fs.Ref {
	path := g.lexicon.spelling
	if last := len(path) - 1; path[last] == fs.First && last > 0 {
		path = path[:last]
	}
	if words := mrs.Elements(u, sign, path); words != nil {
		return words
	}
	if words := mrs.Elements(u, sign, slices.Concat(path, g.known(g.list))); words != nil {
		return words
	}
	if node, found := u.Reach(sign, g.lexicon.spelling...); found {
		return []fs.Ref{node}
	}
	return nil
}

func (c *compiler) newEntry(name string, at grammar.Source, found summary) grammar.Entry {
	class := c.Classes[found.class]
	if t := c.byName[found.class]; class == nil {
		class = &grammar.Class{Declaration: t.declaration(), Sign: t.constraint}
		for _, above := range slices.Backward(ancestors(t.parents...)) {
			class.Ancestors = append(class.Ancestors, above.name)
		}
		if class.Sign == nil {
			c.u.Reset()
			class.Sign, _ = c.u.Extract(c.u.New(t.value))
		}
		c.Classes[found.class] = class
	}
	return grammar.Entry{Name: name, Form: strings.Join(found.words, " "), Class: class, Sign: class.Sign, Source: at}
}

// add lists an entry, in the place of an earlier one of its name.
func (c *compiler) add(name string, at grammar.Source, found summary) *lexeme {
	if len(found.words) == 0 {
		if len(c.project.Faults) == 0 { // or else its spelling may be what another fault took away
			c.notice(at, fmt.Sprintf("the entry %s has no string at %s, so no word will find it", name,
				c.Signature.PathName(c.lexicon.spelling)))
		}
		return nil
	}
	key := strings.ToLower(name)
	x := c.lexicon.byName[key]
	if x != nil {
		c.notice(at, fmt.Sprintf("the entry %s replaces the one at %s", name, x.listed.Source))
		x.whole.Store(nil)
	} else {
		x = &lexeme{}
		c.lexicon.byName[key], c.lexicon.lexemes = x, append(c.lexicon.lexemes, x)
	}
	x.summary, x.listed = found, c.newEntry(name, at, found)
	return x
}

func (c *compiler) indexWords() {
	l := c.lexicon
	l.byWord, c.Entries = make(map[string][]*lexeme, len(l.lexemes)), make([]*grammar.Entry, len(l.lexemes))
	for i, x := range l.lexemes {
		word := strings.ToLower(x.words[len(x.words)-1])
		l.byWord[word], c.Entries[i] = append(l.byWord[word], x), &x.listed
		if raw := strings.ReplaceAll(word, `\`, `\\`); raw != word { // ACE looks a word up as it stands in the file
			l.byWord[raw] = append(l.byWord[raw], x)
		}
		for _, part := range x.words[:len(x.words)-1] {
			l.parts[strings.ToLower(part)] = true
		}
	}
}

func (g *Grammar) complete(entry *grammar.Entry) *grammar.Entry {
	if x := g.lexicon.byName[strings.ToLower(entry.Name)]; x != nil && entry == &x.listed {
		return g.whole(x)
	}
	return entry
}

// whole builds an entry, which was checked when the grammar was loaded.
func (g *Grammar) whole(x *lexeme) *grammar.Entry {
	if x.whole.Load() == nil {
		u, done := g.Signature.Lend()
		defer done()
		entry, s := x.listed, syntax.ParseAt(x.listed.Source, x.section.Text.Text, x.offset)
		if sign := g.newBuilder(u).instance(&s); sign != nil {
			entry.Sign, entry.Gloss = sign, gloss(&s)
		}
		x.whole.CompareAndSwap(nil, &entry)
	}
	return x.whole.Load()
}
