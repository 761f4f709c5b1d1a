package project

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
)

// Settings are a grammar's parameters, by ACE's keys.
type Settings map[string]Setting

// A Setting is a list of words: one name, the features of a path, or several of either kind.
type Setting struct {
	Words  []string
	Source grammar.Source
}

// Word returns the first word of a setting in lower case, or the fallback if it has none.
func (s Settings) Word(key, fallback string) string {
	if words := s[key].Words; len(words) > 0 {
		return strings.ToLower(words[0])
	}
	return fallback
}

// On reports whether a setting is switched on.
func (s Settings) On(key string) bool {
	return slices.Contains([]string{"yes", "true", "enabled", "on", "t"}, s.Word(key, ""))
}

// File returns the file that a setting names, or "".
func (s Settings) File(key string) string {
	if setting := s[key]; len(setting.Words) > 0 {
		return beside(setting.Source.File, setting.Words[0])
	}
	return ""
}

func (p *Project) readConfig() {
	p.readSettings(p.Main, grammar.Source{File: p.Main})
	top := p.Settings.File("grammar-top")
	if top == "" {
		if !p.Incomplete {
			p.Faults = nil // they are those of a file that is no configuration at all
			p.Fault(grammar.Source{File: p.Main}, "this file has no grammar-top, so it is not an ACE configuration",
				"name the grammar's folder, its ace/config.tdl or its LKB script")
		}
		p.Incomplete = true
		return
	}
	p.readTDL(top, Instances, p.Settings["grammar-top"].Source)
	modules := p.Settings["preprocessor-modules"]
	for _, file := range modules.Words {
		p.Modules[moduleName(file)] = beside(modules.Source.File, file)
	}
	if _, named := p.Settings["irregular-forms"]; !named && p.files.IsFile(beside(p.Main, "../irregs.tab")) {
		p.Settings["irregular-forms"] = Setting{[]string{"../irregs.tab"}, grammar.Source{File: p.Main}}
	}
}

func moduleName(file string) string {
	return strings.TrimSuffix(filepath.Base(file), filepath.Ext(file))
}

// A word is one item of a configuration file. A dot that ends a statement is a word of its own.
type word struct {
	text   string
	line   int
	quoted bool
}

func (w word) is(mark string) bool { return !w.quoted && w.text == mark }

func configWords(text string) (words []word) {
	for line := 1; text != ""; {
		length := 1
		switch {
		case text[0] <= ' ':
		case text[0] == ';':
			length = lengthUntil(text, 0, "\n")
		case strings.HasPrefix(text, "#|"):
			length = lengthUntil(text, 2, "|#") + 2
		case text[0] == '"':
			length = lengthUntil(text, 1, `"`)
			words, length = append(words, word{text[1:length], line, true}), length+1
		case strings.HasPrefix(text, ":="):
			words, length = append(words, word{text: ":=", line: line}), 2
		default:
			for length < len(text) && text[length] > ' ' && text[length] != ';' && !strings.HasPrefix(text[length:], ":=") {
				length++
			}
			name, ends := strings.CutSuffix(text[:length], ".")
			if name != "" {
				words = append(words, word{text: name, line: line})
			}
			if ends {
				words = append(words, word{text: ".", line: line})
			}
		}
		length = min(length, len(text))
		line, text = line+strings.Count(text[:length], "\n"), text[length:]
	}
	return words
}

// lengthUntil returns the offset of the first mark from some offset on, or the length of the text.
func lengthUntil(text string, from int, mark string) int {
	if i := strings.Index(text[from:], mark); i >= 0 {
		return from + i
	}
	return len(text)
}

func (p *Project) readSettings(name string, from grammar.Source) {
	text, _ := p.Open(name, from)
	for words := configWords(text); len(words) > 0; {
		end := 0
		for end < len(words) && !words[end].is(".") && (end == 0 || end+1 == len(words) || !words[end+1].is(":=")) {
			end++
		}
		statement, at := words[:end], grammar.Source{File: name, Line: words[0].line}
		if words = words[end:]; len(words) > 0 && words[0].is(".") {
			words = words[1:]
		} else if len(words) > 0 {
			p.Fault(at, "this setting has no final dot", "add one")
		}
		switch {
		case end == 0 || statement[0].is(":begin") || statement[0].is(":end"):
		case end == 2 && statement[0].is(":include"):
			p.readSettings(beside(name, withExtension(statement[1].text)), at)
		case end >= 2 && statement[1].is(":="):
			setting := Setting{Source: at}
			for _, w := range statement[2:] {
				setting.Words = append(setting.Words, w.text)
			}
			p.Settings[strings.ToLower(statement[0].text)] = setting
		case len(words) > 0: // ACE, too, ignores stray characters at the very end
			p.Fault(at, "this is not a setting", "write key := value.")
		}
	}
}
