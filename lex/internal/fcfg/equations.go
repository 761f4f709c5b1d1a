package fcfg

import (
	"slices"

	"github.com/zhparse/zhparse/core/grammar"
)

// An equationWriter writes out one category.
type equationWriter struct {
	*translator
	root   string // mother, a daughter, or empty for a word
	source grammar.Source
	lines  []grammar.Line
}

func (t *translator) equations(category *value, root string, source grammar.Source) []grammar.Line {
	w := equationWriter{translator: t, root: root, source: source}
	w.structure(category, root, t.slashes.onCategories)
	return w.lines
}

func join(path, step string) string {
	if path == "" {
		return step
	}
	return path + "." + step
}

func (w *equationWriter) equate(path, term string) {
	if w.size += len(path) + len(term) + lineSize; w.size <= maxSize {
		w.lines = append(w.lines, grammar.Line{Text: path + " = " + term, Source: w.source})
	}
}

// tagVariable stands for (1), which unlike a variable belongs to one category.
func (w *equationWriter) tagVariable(tag string) string { return "?" + w.root + "(" + tag + ")" }

func (w *equationWriter) structure(v *value, path string, slashed bool) {
	if v.text != "" && path != "" {
		w.equate(path, w.tagVariable(v.text))
	}
	for _, f := range v.features {
		content := f.value
		// Python's 0 and 1 equal its False and True.
		if bit := slices.Index([]string{"0", "1"}, content.text); content.kind == constant && bit >= 0 && w.booleans[f.name] {
			content = &value{kind: constant, text: []string{minus, plus}[bit]}
		}
		w.value(content, join(path, w.featureNames[f.name]))
	}
	// NLTK gives a missing slash the value False, so that NP is not NP/NP.
	if slashed && v.get(slashFeature) == nil {
		w.equate(join(path, w.featureNames[slashFeature]), "'"+minus+"'")
	}
}

func (w *equationWriter) value(v *value, path string) {
	switch v.kind {
	case atom, constant:
		w.equate(path, "'"+v.name()+"'")
	case variable:
		w.equate(path, v.text)
	case reference:
		w.equate(path, w.tagVariable(v.text))
	case list:
		w.list(v, path)
	case structure:
		if w.hasLists {
			w.equate(path, dictionaryType)
		} else if len(v.features) == 0 {
			w.equate(path, "'structure'")
		}
		w.structure(v, path, w.slashes.onValues)
	}
}

func (w *equationWriter) list(v *value, path string) {
	if v.text != "" {
		w.equate(path, w.tagVariable(v.text))
	}
	for _, element := range v.features {
		w.value(element.value, path+".first")
		path += ".rest"
	}
	w.equate(path, "<>")
}
