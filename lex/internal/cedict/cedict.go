// Package cedict reads a dictionary in the format of CC-CEDICT, for its readings and glosses:
//
//	傳統 传统 [chuan2 tong3] /tradition/traditional/
//
// The format gives no word classes, so its words add nothing to a grammar.
package cedict

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// An Entry is what a dictionary says of a word.
type Entry struct {
	Pinyin string // numbered, as a lexicon writes it
	Gloss  string // empty if every definition only points elsewhere
	IsName bool
}

// A Glossary holds the entries of simplified words.
type Glossary map[string]Entry

// A LineError names a line that is not an entry.
type LineError struct {
	Line int
	Text string
}

func (e *LineError) Error() string { return fmt.Sprintf("line %d is not a CC-CEDICT entry", e.Line) }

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

// Read adds a dictionary's entries. Of several for one word it keeps the first
// that has a gloss, but a common word before a name.
func (g Glossary) Read(text string) *LineError {
	number := 0
	for line := range strings.Lines(text) {
		number++
		if line = strings.TrimSpace(line); isComment(line) {
			continue
		}
		word, reading, definitions, ok := split(line)
		if !ok {
			return &LineError{number, line}
		}
		entry := Entry{Numbered(reading), gloss(definitions), IsName(reading)}
		earlier, isKnown := g[word]
		if !isKnown || entry.Gloss != "" && (earlier.Gloss == "" || earlier.IsName && !entry.IsName) {
			g[word] = entry
		}
	}
	return nil
}

// Numbered respells a reading: "nu:3 hai2 r5" becomes nv3_hai2_r5. What has no tone is left out.
func Numbered(reading string) string {
	var syllables []string
	for syllable := range strings.FieldsSeq(strings.ReplaceAll(strings.ToLower(reading), "u:", "v")) {
		if tone := syllable[len(syllable)-1]; '1' <= tone && tone <= '5' {
			syllables = append(syllables, syllable)
		}
	}
	return strings.Join(syllables, "_")
}

// IsName reports whether a reading is that of a proper name, which has a capital.
func IsName(reading string) bool {
	first, _ := utf8.DecodeRuneInString(reading)
	return unicode.IsUpper(first)
}

var remark = regexp.MustCompile(`\([^()]*\)`)

// gloss returns the first meaning, without remarks. One with brackets refers to another entry or names a classifier.
func gloss(definitions string) string {
	for definition := range strings.SplitSeq(definitions, "/") {
		if strings.Contains(definition, "(") {
			definition = remark.ReplaceAllString(definition, "")
		}
		if end := strings.IndexAny(definition, ";,"); end >= 0 {
			definition = definition[:end]
		}
		definition = strings.TrimPrefix(strings.Join(strings.Fields(definition), " "), "to ")
		if definition != "" && !strings.Contains(definition, "[") && !strings.ContainsFunc(definition, unicode.IsControl) {
			return definition
		}
	}
	return ""
}
