package dialog

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/explain/avm"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/figure"
	"github.com/zhparse/zhparse/tui/internal/scene"
)

// A shelf is the parts of a grammar that are of one kind.
type shelf struct {
	name  string
	items []*item
}

// An item is one part of a grammar, as the browser lists it.
type item struct {
	kind, name, remark string
	branches           string   // that lead to it in its hierarchy
	repeated           bool     // it is listed already, under another supertype
	keys               []string // what a search looks in, in lower case
	source             grammar.Source
	detail             func() []draw.Line
}

func newItem(kind string, declared grammar.Declaration, remark string, detail func(*sheet)) *item {
	return &item{
		kind: kind, name: declared.Name, remark: remark, source: declared.Source,
		keys: []string{strings.ToLower(declared.Name), strings.ToLower(remark)},
		detail: func() []draw.Line {
			var s sheet
			if declared.Doc != "" {
				s = append(s, draw.Text(draw.Plain, declared.Doc))
			}
			detail(&s)
			return s
		},
	}
}

// A sheet is the lines that describe an item.
type sheet []draw.Line

func (s *sheet) fact(name string, values ...string) {
	if text := strings.Join(values, ", "); text != "" {
		*s = append(*s, draw.Text(draw.Feature, name+" ").Add(draw.Strong, text))
	}
}

func (s *sheet) equations(name string, groups ...[]grammar.Line) {
	for _, group := range groups {
		for i, line := range group {
			if i == 0 {
				*s = append(*s, draw.Text(draw.Feature, name))
			}
			*s = append(*s, draw.Text(draw.Plain, "  "+line.Text))
		}
	}
}

func (s *sheet) sign(g *grammar.Grammar, sign *fs.FS) {
	outline := figure.NewSign()
	outline.Whole = true
	outline.Show(avm.OfSign(g, sign))
	*s = append(*s, outline.Lines()[1:]...)
}

func catalogue(g *grammar.Grammar, look draw.Look) []shelf {
	shelves := []shelf{
		{"principles", principles(g)}, {"rules", rules(g)}, {"types", types(g)},
		{"classes", classes(g)}, {"words", words(g, look)},
	}
	return slices.DeleteFunc(shelves, func(s shelf) bool { return len(s.items) == 0 })
}

func principles(g *grammar.Grammar) (items []*item) {
	for _, principle := range g.Spec.Principles {
		items = append(items, newItem("principle", principle.Declaration, principle.Title, func(s *sheet) {
			if slices.Contains(g.SwitchedOff, principle.Name) {
				s.fact("switched", "off")
			}
			s.equations("equations", principle.Equations)
			s.equations("by default", principle.Defaults)
			s.equations("one choice", principle.Either...)
			var obeying []string
			for _, rule := range g.Spec.Rules {
				if slices.Contains(rule.Principles, principle.Name) {
					obeying = append(obeying, rule.Name)
				}
			}
			s.fact("obeyed by", obeying...)
		}))
	}
	return items
}

// typedRules lists the rules of a TDL grammar, which are structures and have no equations.
func typedRules(g *grammar.Grammar) (items []*item) {
	for _, rule := range g.Rules {
		items = append(items, newItem("rule", rule.Declaration, rule.Schema, func(s *sheet) {
			s.fact("type", rule.Schema)
			s.fact("constrained by", rule.Principles...)
			s.sign(g, rule.Variants[0].FS)
		}))
	}
	return items
}

func rules(g *grammar.Grammar) (items []*item) {
	if g.Typed != nil {
		return typedRules(g)
	}
	for _, rule := range g.Spec.Rules {
		remark := cmp.Or(rule.Title, strings.Join(rule.Daughters, " "))
		items = append(items, newItem("rule", rule.Declaration, remark, func(s *sheet) {
			s.fact("daughters", rule.Daughters...)
			s.fact("principles", rule.Principles...)
			s.fact("func", rule.Func)
			s.equations("equations", rule.Equations)
			s.equations("one choice", rule.Either...)
			s.equations("binds", rule.Binds)
		}))
	}
	return items
}

// types lists the hierarchy depth first. A type with several supertypes is opened under the first.
func types(g *grammar.Grammar) (items []*item) {
	declared, below := map[string]grammar.TypeSpec{}, map[string][]string{}
	for _, t := range g.Spec.Types {
		declared[t.Name] = t
	}
	var tops []string
	for _, t := range g.Spec.Types {
		for _, parent := range t.Parents {
			below[parent] = append(below[parent], t.Name)
		}
		if !slices.ContainsFunc(t.Parents, func(parent string) bool { return declared[parent].Name != "" }) {
			tops = append(tops, t.Name)
		}
	}
	seen := map[string]bool{}
	var list func(name, branch, trunk string)
	list = func(name, branch, trunk string) {
		t := declared[name]
		item := newItem("type", t.Declaration, t.Doc, func(s *sheet) {
			s.fact("supertypes", t.Parents...)
			s.fact("subtypes", below[name]...)
		})
		item.branches, item.repeated, seen[name] = branch, seen[name], true
		items = append(items, item)
		for i, subtype := range below[name] {
			switch {
			case item.repeated:
			case i < len(below[name])-1:
				list(subtype, trunk+"├ ", trunk+"│ ")
			default:
				list(subtype, trunk+"╰ ", trunk+"  ")
			}
		}
	}
	for _, top := range tops {
		list(top, "", "")
	}
	return items
}

func classes(g *grammar.Grammar) (items []*item) {
	for _, name := range slices.Sorted(maps.Keys(g.Classes)) {
		class := g.Classes[name]
		items = append(items, newItem("class", class.Declaration, class.Doc, func(s *sheet) {
			s.fact("inherits from", class.Ancestors...)
			s.fact("keys", slices.Sorted(maps.Keys(class.Keys))...)
			s.sign(g, class.Sign)
		}))
	}
	return items
}

var toneless = strings.NewReplacer("1", "", "2", "", "3", "", "4", "", "5", "", "_", "")

func words(g *grammar.Grammar, look draw.Look) (items []*item) {
	for _, entry := range g.Entries {
		remark := strings.TrimSpace(scene.Pinyin(entry.Pinyin, look) + " " + entry.Gloss + " (" + entry.Class.Name + ")")
		item := newItem("word", grammar.Declaration{Name: entry.Form, Source: entry.Source}, remark, func(s *sheet) {
			s.fact("gloss", entry.Gloss)
			s.fact("class", append([]string{entry.Class.Name}, entry.Class.Ancestors...)...)
			s.sign(g, g.Complete(entry).Sign)
		})
		item.keys = append(item.keys, strings.ToLower(entry.Gloss), entry.Pinyin, toneless.Replace(entry.Pinyin))
		items = append(items, item)
	}
	return items
}
