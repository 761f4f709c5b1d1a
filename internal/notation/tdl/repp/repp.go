// Package repp cuts text into tokens with the Regular Expression Preprocessor of DELPH-IN grammars.
//
// A line "!pattern<tabs>replacement" rewrites every match, and the rules run in file order. "#1" and
// "#" enclose a group, which ">1" repeats until the text is stable. ">name" runs a module, and "<file"
// includes one. ":pattern" then matches what separates tokens.
package repp

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/tdl/pattern"
)

// maxFiles bounds inclusion, so that a file that includes itself is a fault.
const maxFiles = 200

// A Tokenizer is a compiled preprocessor. It is safe for concurrent use.
type Tokenizer struct {
	main      *group
	separator *pattern.Pattern
}

type group struct {
	steps   []step
	repeats bool
	called  grammar.Source
	defined bool
}

// A step is a rewriting or a call of a group.
type step struct {
	pattern     *pattern.Pattern
	replacement string
	call        *group
}

// Files gives a reader its input.
type Files struct {
	// Read returns a file's text. It reports a failure itself, at the place that named the file.
	Read func(name string, from grammar.Source) (string, bool)
	// Modules has the file of each module that is switched on, by name. A call of another does nothing.
	Modules map[string]string
}

type reader struct {
	Files
	tokenizer *Tokenizer
	opened    int
	faults    grammar.Faults
}

// Splitting returns a tokenizer that only splits, at the matches of a valid expression.
func Splitting(separator string) *Tokenizer {
	compiled, _ := pattern.Compile(separator)
	return &Tokenizer{main: &group{}, separator: compiled}
}

// Read compiles the preprocessor in a file, which was named at a place.
func Read(name string, from grammar.Source, files Files) (*Tokenizer, grammar.Faults) {
	r := &reader{Files: files, tokenizer: Splitting(`[ \t]+`)}
	r.readInto(r.tokenizer.main, name, from)
	return r.tokenizer, r.faults
}

func (r *reader) fault(at grammar.Source, problem, suggestion string) {
	if len(r.faults) < grammar.MaxFaults {
		r.faults = append(r.faults, grammar.Fault{Source: at, Problem: problem, Suggestion: suggestion})
	}
}

func (r *reader) readInto(outer *group, name string, from grammar.Source) {
	if r.opened++; r.opened > maxFiles {
		r.fault(from, fmt.Sprintf("more than %d files are included", maxFiles), "see that none includes itself")
		return
	}
	text, _ := r.Read(name, from)
	open, at := []*group{outer}, grammar.Source{File: name}
	var groups []*group
	numbered := map[string]*group{}
	find := func(number string) *group {
		if numbered[number] == nil {
			numbered[number] = &group{repeats: true, called: at}
			groups = append(groups, numbered[number])
		}
		return numbered[number]
	}
	for line := range strings.Lines(text) {
		at.Line++
		if line = strings.TrimRight(line, "\r\n"); strings.TrimSpace(line) == "" {
			continue
		}
		inner, argument := open[len(open)-1], strings.TrimSpace(line[1:])
		switch operator := line[0]; {
		case operator == '<':
			r.readInto(inner, filepath.Join(filepath.Dir(name), argument), at)
		case operator == '>' && strings.Trim(argument, "0123456789") == "":
			inner.steps = append(inner.steps, step{call: find(argument)})
		case operator == '>':
			if file, active := r.Modules[argument]; active {
				r.readInto(inner, file, at)
			}
		case operator == '#' && argument != "":
			find(argument).defined, open = true, append(open, find(argument))
		case operator == '#' && len(open) > 1:
			open = open[:len(open)-1]
		default:
			r.rule(inner, line, at)
		}
	}
	if len(open) > 1 {
		r.fault(at, "a group is still open at the end of the file", "close it with a line that has only #")
	}
	for _, g := range groups {
		if !g.defined {
			r.fault(g.called, "this calls a group that the file does not define", "enclose its rules in #1 and #")
		}
	}
}

func (r *reader) rule(into *group, line string, at grammar.Source) {
	switch line[0] {
	case ';', '@', '=': // a comment, a version, and a mask, which is not supported
	case ':':
		if separator := r.compile(line[1:], at); separator != nil {
			r.tokenizer.separator = separator
		}
	case '!':
		expression, replacement, found := strings.Cut(line[1:], "\t")
		if !found {
			r.fault(at, "this rule has no replacement", "put a tab between the pattern and what replaces it")
		} else if compiled := r.compile(expression, at); compiled != nil {
			into.steps = append(into.steps, step{pattern: compiled, replacement: strings.TrimLeft(replacement, "\t")})
		}
	default:
		if !strings.HasPrefix(strings.TrimSpace(line), ";") {
			r.fault(at, "this line is no preprocessor rule", "start it with ! : # > < or, for a comment, ;")
		}
	}
}

func (r *reader) compile(expression string, at grammar.Source) *pattern.Pattern {
	compiled, err := pattern.Compile(expression)
	if err != nil {
		r.fault(at, "this regular expression is malformed: "+err.Error(), `put \ before a mark that stands for itself`)
	}
	return compiled
}
