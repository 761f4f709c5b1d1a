package project

import (
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/tdl/syntax"
)

// A form is a Lisp expression. Quotes and commas before it are dropped.
type form struct {
	text   string // of a symbol, in lower case and without its package; or of a string
	quoted bool   // it is a string
	isList bool
	items  []form
	line   int
}

// head returns the symbol that a list starts with.
func (f form) head() string {
	if len(f.items) == 0 || f.items[0].quoted {
		return ""
	}
	return f.items[0].text
}

func (f form) isNil() bool { return f.isList && len(f.items) == 0 || !f.quoted && f.text == "nil" }

// words flattens a value: a symbol, a string, or a list of them and of (vsym "X").
func (f form) words() (words []string) {
	if f.isNil() {
		return nil
	}
	if !f.isList {
		return []string{f.text}
	}
	items := f.items
	// LIST is also a feature, which a path may start with.
	if head := f.head(); head == "vsym" || head == "quote" || head == "list" && len(items) > 1 && items[1].isList {
		items = items[1:]
	}
	for _, item := range items {
		words = append(words, item.words()...)
	}
	return words
}

type lispReader struct {
	*Project
	file, text string
	line       int
}

func (p *Project) readLisp(file, text string) []form {
	r := &lispReader{p, file, text, 1}
	var forms []form
	for r.skip(); r.text != ""; r.skip() {
		if r.text[0] == ')' {
			r.take(1) // Lisp ignores a spare one, too
		} else if f, ok := r.form(0); ok {
			forms = append(forms, f)
		}
	}
	return forms
}

func (r *lispReader) take(length int) string {
	taken := r.text[:min(length, len(r.text))]
	r.text, r.line = r.text[len(taken):], r.line+strings.Count(taken, "\n")
	return taken
}

func (r *lispReader) skip() {
	for r.text != "" {
		switch {
		case r.text[0] <= ' ' || strings.IndexByte("'`,@", r.text[0]) >= 0:
			r.take(1)
		case r.text[0] == ';':
			r.take(lengthUntil(r.text, 0, "\n"))
		case strings.HasPrefix(r.text, "#|"):
			r.take(lengthUntil(r.text, 2, "|#") + 2)
		default:
			return
		}
	}
}

// form reads the next expression. It reports false if there is none, or a guard rules it out.
func (r *lispReader) form(depth int) (form, bool) {
	r.skip()
	f := form{line: r.line}
	switch {
	case depth > fs.MaxDepth:
		r.Fault(grammar.Source{File: r.file, Line: r.line}, "this form is nested too deeply", "close its parentheses")
		r.text = ""
		return f, false
	case r.text == "" || r.text[0] == ')':
		return f, false
	case r.text[0] == '(':
		return r.list(depth), true
	case strings.HasPrefix(r.text, "#+") || strings.HasPrefix(r.text, "#-"):
		wanted := r.take(2) == "#+"
		guard, _ := r.form(depth + 1)
		guarded, ok := r.form(depth + 1)
		return guarded, ok && holds(guard) == wanted
	case r.text[0] == '"':
		f.text, f.quoted = syntax.Unescape(r.take(r.lengthBefore(`"`))[1:]), true
		r.take(1)
	case strings.HasPrefix(r.text, `#\`):
		f.text, f.quoted = r.take(2 + max(1, strings.IndexAny(r.text[2:], " \t\n()")))[2:], true
	default:
		symbol := strings.ToLower(r.take(r.lengthBefore(" \t\n()\";")))
		f.text = strings.Trim(symbol[strings.LastIndexByte(symbol, ':')+1:], "|")
	}
	return f, true
}

// lengthBefore counts the bytes up to one of some marks, but for the first and the escaped ones.
func (r *lispReader) lengthBefore(marks string) int {
	length := 1
	for ; length < len(r.text) && strings.IndexByte(marks, r.text[length]) < 0; length++ {
		if r.text[length] == '\\' {
			length++
		}
	}
	return length
}

func (r *lispReader) list(depth int) form {
	f := form{isList: true, line: r.line}
	r.take(1)
	for r.skip(); r.text != "" && r.text[0] != ')'; r.skip() {
		if item, ok := r.form(depth + 1); ok {
			f.items = append(f.items, item)
		}
	}
	if r.take(1) == "" && depth == 0 {
		r.Fault(grammar.Source{File: r.file, Line: f.line}, "this parenthesis is never closed", "add a )")
	}
	return f
}

// holds evaluates the guard after #+ as an LKB with MRS would.
func holds(guard form) bool {
	if guard.head() == "" {
		return slices.Contains([]string{"lkb", "mrs", "mt"}, guard.text)
	}
	if guard.head() == "and" {
		return !slices.ContainsFunc(guard.items[1:], func(f form) bool { return !holds(f) })
	}
	return slices.ContainsFunc(guard.items[1:], holds) != (guard.head() == "not")
}
