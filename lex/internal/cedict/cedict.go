// Package cedict reads a dictionary in the format of CC-CEDICT, for its readings and glosses:
//
//	傳統 传统 [chuan2 tong3] /tradition/traditional/
//
// The format gives no word classes or frames, so its words are like those of the large dictionary.
package cedict

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// A Kind is as much of a word's class as an entry shows. Its letter stands in tables.
type Kind byte

// The kinds. A word with no entry has none.
const (
	NoEntry Kind = 0
	Name    Kind = 'n' // its reading has a capital
	Verb    Kind = 'v' // its first meaning starts with "to"
	Other   Kind = 'o'
)

// An Entry is what a dictionary says of a word.
type Entry struct {
	Pinyin string // numbered, as a lexicon writes it
	Gloss  string // empty if every definition only points elsewhere
	Kind   Kind
}

// A Glossary holds the entries of simplified words.
type Glossary map[string]Entry

// A Line is one line of a file.
type Line struct {
	Number int
	Text   string
}

// Recognizes reports whether a text's first line that is no comment is an entry.
func Recognizes(text string) bool {
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); !isComment(line) {
			_, _, _, ok := split(line)
			return ok
		}
	}
	return false
}

func isComment(line string) bool { return line == "" || line[0] == '#' }

func split(line string) (simplified, reading, definitions string, ok bool) {
	forms, rest, _ := strings.Cut(line, " [")
	_, simplified, _ = strings.Cut(forms, " ")
	reading, definitions, ok = strings.Cut(rest, "] /")
	isWord := simplified != "" && !strings.ContainsAny(simplified, " =")
	return simplified, strings.Trim(reading, "[]"), definitions, ok && isWord
}

// Read adds a dictionary's entries, up to a line that is none. Of several for one
// word it keeps the first that has a gloss, but a common word before a name.
func (g Glossary) Read(text string) (bad *Line) {
	number := 0
	for line := range strings.Lines(text) {
		number++
		if line = strings.TrimSpace(line); isComment(line) {
			continue
		}
		word, reading, definitions, ok := split(line)
		if !ok {
			return &Line{number, line}
		}
		entry := NewEntry(reading, definitions)
		earlier, isKnown := g[word]
		if !isKnown || entry.Gloss != "" && (earlier.Gloss == "" || earlier.Kind == Name && entry.Kind != Name) {
			g[word] = entry
		}
	}
	return nil
}

// numbered respells a reading: "nu:3 hai2 r5" becomes nv3_hai2_r5. What has no tone is left out.
func numbered(reading string) string {
	var syllables []string
	for syllable := range strings.FieldsSeq(strings.ReplaceAll(strings.ToLower(reading), "u:", "v")) {
		if tone := syllable[len(syllable)-1]; '1' <= tone && tone <= '5' {
			syllables = append(syllables, syllable)
		}
	}
	return strings.Join(syllables, "_")
}

// NewEntry reads the two parts of a line that follow its word. Definitions are separated by slashes.
func NewEntry(reading, definitions string) Entry {
	entry := Entry{Pinyin: numbered(reading), Kind: Other}
	gloss, isVerb := strings.CutPrefix(firstMeaning(definitions), "to ")
	if first, _ := utf8.DecodeRuneInString(reading); unicode.IsUpper(first) {
		entry.Kind = Name
	} else if isVerb {
		entry.Kind = Verb
	}
	entry.Gloss = gloss
	return entry
}

var remark = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\([^()]*\)`) })

// firstMeaning leaves out remarks. A definition with brackets refers to another entry or names a classifier.
func firstMeaning(definitions string) string {
	for definition := range strings.SplitSeq(definitions, "/") {
		if strings.Contains(definition, "(") {
			definition = remark().ReplaceAllString(definition, "")
		}
		if end := strings.IndexAny(definition, ";,"); end >= 0 {
			definition = definition[:end]
		}
		definition = strings.Join(strings.Fields(definition), " ")
		if definition != "" && !strings.Contains(definition, "[") && !strings.ContainsFunc(definition, unicode.IsControl) {
			return definition
		}
	}
	return ""
}
