package lesson

import (
	"fmt"
	"math"
	"reflect"
	"strings"

	"github.com/zhparse/zhparse/internal/input/tomltree"
)

// places gives the line of each table and key, as "page#2.note#1.at".
type places map[string]int

// line falls back on the table around a key that is missing.
func (p places) line(place string) int {
	for p[place] == 0 && place != "" {
		place = place[:max(0, strings.LastIndexAny(place, ".#"))]
	}
	return max(1, p[place])
}

func join(table, key string) string { return strings.TrimPrefix(table+"."+key, ".") }

func numbered(list string, i int) string { return fmt.Sprintf("%s#%d", list, i+1) }

// decode stores a node in a value of the file's structs, and records its line.
// If place is "page#2.note#1.at", then key is "page.note.at".
func (r *reader) decode(place, key string, node *tomltree.Node, into reflect.Value) {
	r.places[place] = node.Line
	is := func(right bool, advice string) bool {
		if !right {
			r.fault(place, fmt.Sprintf("a value of %s is of the wrong type", key), advice)
			r.mistyped = true
		}
		return right
	}
	switch into.Kind() {
	case reflect.Pointer:
		into.Set(reflect.New(into.Type().Elem()))
		r.decode(place, key, node, into.Elem())
	case reflect.String:
		if is(node.Kind == tomltree.String, `put text in "quotes"`) {
			into.SetString(node.Text)
		}
	case reflect.Int:
		if is(node.Kind == tomltree.Number && node.Number == math.Trunc(node.Number),
			"write a whole number, with no quotes") {
			into.SetInt(int64(max(math.MinInt32, min(node.Number, math.MaxInt32))))
		}
	case reflect.Slice:
		if is(node.Kind == tomltree.Array,
			`write a list as ["a", "b"], and a page, note or question under [[double brackets]]`) {
			into.Set(reflect.MakeSlice(into.Type(), len(node.Children), len(node.Children)))
			for i, item := range node.Children {
				r.decode(numbered(place, i), key, item, into.Index(i))
			}
		}
	default:
		advice := "write it under [[double brackets]]"
		if key == "page.task" {
			advice = "a page has one task, under [page.task]"
		}
		if is(node.Kind == tomltree.Table, advice) {
			r.decodeTable(place, key, node, into)
		}
	}
}

// decodeTable takes a struct's fields, in lower case, as the keys that a table may have.
func (r *reader) decodeTable(place, key string, table *tomltree.Node, into reflect.Value) {
	var known []string
	fields := map[string][]int{}
	for _, field := range reflect.VisibleFields(into.Type()) {
		if name := strings.ToLower(field.Name); !field.Anonymous {
			known, fields[name] = append(known, name), field.Index
		}
	}
	for _, node := range table.Children {
		at := join(place, node.Key)
		if index := fields[node.Key]; index != nil {
			r.decode(at, join(key, node.Key), node, into.FieldByIndex(index))
		} else {
			r.places[at] = node.Line
			r.fault(at, fmt.Sprintf("unknown key %q", node.Key), suggest(node.Key, known))
		}
	}
}
