package tomlgrammar

import (
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/textfile"
	"github.com/zhparse/zhparse/internal/input/tomltree"
)

// A field stores the value of one key.
type field func(*tomltree.Node)

// fields are the keys that a table may have.
type fields map[string]field

func (r *Reader) fields(table *tomltree.Node, known fields) {
	r.visit(table, tomltree.Table, func(node *tomltree.Node) {
		if store := known[node.Key]; store != nil {
			store(node)
		} else {
			r.unknownKey(node, slices.Sorted(maps.Keys(known)))
		}
	})
}

func (r *Reader) unknownKey(node *tomltree.Node, known []string) {
	fallback := "the keys here are " + strings.Join(known, ", ")
	if node.Key == "words" {
		fallback = "move it above the first [header], or put the header [words] before it"
	}
	r.fault(r.source(node.Line), node.Key, fmt.Sprintf("unknown key %q", node.Key),
		grammar.Suggest(node.Key, slices.Values(known), fallback))
}

var examples = map[tomltree.Kind]string{
	tomltree.String: `write it in "quotes", with spaces between names`,
	tomltree.Number: "write it without quotes, as 1 or -0.5",
	tomltree.Bool:   "write true or false, without quotes",
	tomltree.Array:  `write ["one", "another"], or a [[header]] for each table`,
	tomltree.Table:  `write { key = "value" }, or a [header] such as [rule.NAME]`,
}

func (r *Reader) expect(node *tomltree.Node, kind tomltree.Kind) bool {
	if node.Kind != kind {
		r.fault(r.source(node.Line), node.Key, fmt.Sprintf("this must be %s, not %s", kind, node.Kind), examples[kind])
		r.Incomplete = true
	}
	return node.Kind == kind
}

func (r *Reader) ofKind(kind tomltree.Kind, store field) field {
	return func(node *tomltree.Node) {
		if r.expect(node, kind) {
			store(node)
		}
	}
}

// visit stores each child of a table or an array.
func (r *Reader) visit(node *tomltree.Node, kind tomltree.Kind, store field) {
	if !r.expect(node, kind) {
		return
	}
	for _, child := range node.Children {
		if r.spend(1, r.source(child.Line)) {
			store(child)
		}
	}
}

func (r *Reader) children(kind tomltree.Kind, store field) field {
	return func(node *tomltree.Node) { r.visit(node, kind, store) }
}

func (r *Reader) each(store field) field { return r.children(tomltree.Table, store) }

func (r *Reader) text(into *string) field {
	return r.ofKind(tomltree.String, func(node *tomltree.Node) { *into = strings.TrimSpace(node.Text) })
}

func (r *Reader) names(into *[]string, at *grammar.Source) field {
	return r.ofKind(tomltree.String, func(node *tomltree.Node) {
		*into, *at = nil, r.source(node.Line)
		for name := range strings.FieldsSeq(node.Text) {
			if !r.spend(1, *at) {
				return
			}
			*into = append(*into, name)
		}
	})
}

func (r *Reader) number(into *float64) field {
	return r.ofKind(tomltree.Number, func(node *tomltree.Node) { *into = node.Number })
}

func (r *Reader) boolean(into *bool) field {
	return r.ofKind(tomltree.Bool, func(node *tomltree.Node) { *into = node.Text == "true" })
}

func (r *Reader) line(into *grammar.Line) field {
	return r.ofKind(tomltree.String, func(node *tomltree.Node) {
		*into = grammar.Line{Text: strings.TrimSpace(node.Text), Source: r.source(node.TextLine)}
	})
}

func (r *Reader) equations(into *[]grammar.Line) field {
	return r.ofKind(tomltree.String, func(node *tomltree.Node) {
		for source, line := range r.lines(node) {
			statements := grammar.Statements(line)
			r.spend(len(statements)*equationItems, source)
			for _, statement := range statements {
				*into = append(*into, grammar.Line{Text: statement, Source: source})
			}
			if len(*into) > grammar.MaxEquations {
				break // the compiler reports it
			}
		}
	})
}

// lines lists the lines of a string that are not blank or a comment.
func (r *Reader) lines(node *tomltree.Node) iter.Seq2[grammar.Source, string] {
	return func(yield func(grammar.Source, string) bool) {
		source := r.source(node.TextLine)
		for line := range strings.Lines(node.Text) {
			if r.full() {
				return
			}
			if line = strings.TrimSpace(line); len(line) > textfile.MaxLine {
				r.fault(source, line, "this line is longer than 64 KiB", "split it")
			} else if line != "" && line[0] != '#' && !yield(source, line) {
				return
			}
			source.Line++
		}
	}
}

// listOf reads an array, each item by the field that read makes for it.
func listOf[T any](r *Reader, into *[]T, read func(*T) field) field {
	next := reading(read)
	return r.children(tomltree.Array, func(node *tomltree.Node) { *into = append(*into, next(node)) })
}

// tableOf is listOf for a table.
func tableOf[T any](r *Reader, into *map[string]T, read func(*T) field) field {
	next := reading(read)
	store := func(node *tomltree.Node) { (*into)[node.Key] = next(node) }
	return func(table *tomltree.Node) {
		if *into == nil && len(table.Children) > 0 {
			*into = make(map[string]T, len(table.Children))
		}
		r.visit(table, tomltree.Table, store)
	}
}

// declarations reads a table of named tables, such as all the [rule.NAME] of a file, into a list.
func declarations[T any](r *Reader, into *[]T, read func(*T) field) field {
	next := reading(read)
	return r.each(func(node *tomltree.Node) {
		if len(*into) == cap(*into) {
			*into = slices.Grow(*into, len(*into)) // doubling copies less than append does
		}
		*into = append(*into, next(node))
	})
}

// reading returns a function that reads one value after another. It calls read only once,
// since making the fields of a table takes longer than filling them.
func reading[T any](read func(*T) field) func(*tomltree.Node) T {
	var item, blank T
	var store field
	return func(node *tomltree.Node) T {
		if store == nil {
			store = read(&item)
		}
		item = blank
		store(node)
		return item
	}
}

func (r *Reader) notes(into *map[string]string) field { return tableOf(r, into, r.text) }

// grammarNotes reads [notes], to which every file may add new keys.
func (r *Reader) grammarNotes(table *tomltree.Node) {
	if r.Spec.NoteSources == nil {
		r.Spec.NoteSources = map[string]grammar.Source{}
	}
	r.notes(&r.Spec.Notes)(table)
	for _, note := range table.Children {
		if first, taken := r.Spec.NoteSources[note.Key]; !taken {
			r.Spec.NoteSources[note.Key] = r.source(note.Line)
		} else if table.Kind == tomltree.Table {
			r.fault(r.source(note.Line), note.Key, fmt.Sprintf("this note is given twice, first at %s", first), "remove one")
		}
	}
}

func (r *Reader) paths(into *map[string]grammar.Line) field { return tableOf(r, into, r.line) }
