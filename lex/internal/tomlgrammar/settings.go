package tomlgrammar

import (
	"reflect"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/lex/internal/tomltree"
)

// settings reads [text], whose keys are the toml tags of lattice.Settings.
func (r *Reader) settings(node *tomltree.Node) {
	r.setting(reflect.ValueOf(&r.Text).Elem())(node)
	r.recordSources(node.Key, node)
}

func (r *Reader) recordSources(key string, node *tomltree.Node) {
	if r.settingSources == nil {
		r.settingSources = map[string]grammar.Source{}
	}
	r.settingSources[key] = r.source(node.Line)
	for _, child := range node.Children {
		r.recordSources(key+"."+child.Key, child)
	}
}

// LocateSettings gives a line to each fault whose text is a key such as text.unknown.
func (r *Reader) LocateSettings(faults grammar.Faults) {
	for i, fault := range faults {
		if source, isSetting := r.settingSources[fault.Text]; isSetting && fault.Source.Line == 0 {
			faults[i].Source = source
		}
	}
}

func (r *Reader) setting(value reflect.Value) field {
	switch into := value.Addr().Interface().(type) {
	case *bool:
		return r.boolean(into)
	case *string:
		return r.text(into)
	case *float64:
		return r.number(into)
	case *[]string:
		return listOf(r, into, r.text)
	case *map[string]string:
		return r.notes(into)
	case *map[string]float64:
		return tableOf(r, into, r.number)
	}
	known := fields{}
	for i := range value.NumField() {
		if key := value.Type().Field(i).Tag.Get("toml"); key != "" && key != "-" {
			known[key] = r.setting(value.Field(i))
		}
	}
	return func(node *tomltree.Node) { r.fields(node, known) }
}
