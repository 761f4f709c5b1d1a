package tomlgrammar

import (
	"fmt"
	"maps"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/tomltree"
)

// subtypes reads one line of [types]: supertype = "its immediate subtypes".
func (r *Reader) subtypes(node *tomltree.Node) {
	if !r.expect(node, tomltree.String) {
		return
	}
	if !fs.IsBuiltin(node.Key) {
		r.declareType(node.Key, node.Line)
	}
	for source, line := range r.lines(node) {
		names, _, _ := strings.Cut(line, "#")
		for name := range strings.FieldsSeq(names) {
			r.spend(1, source)
			subtype := r.declareType(name, source.Line)
			if last := len(subtype.Parents) - 1; last < 0 || subtype.Parents[last] != node.Key {
				subtype.Parents = append(subtype.Parents, node.Key)
			}
		}
	}
}

func (r *Reader) declareType(name string, line int) *grammar.TypeSpec {
	if r.typeIndex == nil {
		r.typeIndex = map[string]int{}
	}
	if _, known := r.typeIndex[name]; !known {
		r.spend(typeItems, r.source(line))
		r.typeIndex[name] = len(r.Spec.Types)
		declaration := grammar.Declaration{Name: name, Source: r.source(line)}
		r.Spec.Types = append(r.Spec.Types, grammar.TypeSpec{Declaration: declaration})
	}
	return &r.Spec.Types[r.typeIndex[name]]
}

// docs reads a table of names and their descriptions, which may come before the names are declared.
func (r *Reader) docs(into *[]grammar.Declaration) field {
	return r.each(func(node *tomltree.Node) {
		doc := r.declaration(node)
		r.text(&doc.Doc)(node)
		*into = append(*into, doc)
	})
}

func (r *Reader) attachTypeDocs() {
	for _, doc := range r.typeDocs {
		if i, known := r.typeIndex[doc.Name]; known {
			r.Spec.Types[i].Doc = doc.Doc
		} else if !r.full() {
			r.fault(doc.Source, doc.Name, fmt.Sprintf("unknown type %q", doc.Name),
				grammar.Suggest(doc.Name, maps.Keys(r.typeIndex), "declare it under [types]"))
		}
	}
}

func (r *Reader) attachFeatureDocs() {
	features := map[string]*grammar.FeatureSpec{}
	for i := range r.Spec.Features {
		features[r.Spec.Features[i].Name] = &r.Spec.Features[i]
	}
	for _, doc := range r.featureDocs {
		if feature := features[doc.Name]; feature != nil {
			feature.Doc = doc.Doc
		} else if !r.full() {
			r.fault(doc.Source, doc.Name, fmt.Sprintf("unknown feature %q", doc.Name),
				grammar.Suggest(doc.Name, maps.Keys(features), "declare it under [features]"))
		}
	}
}
