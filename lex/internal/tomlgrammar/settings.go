package tomlgrammar

import (
	"math"
	"reflect"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/tomltree"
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

// setting stores a value by its Go type. Tables merge, so several files may add to one.
func (r *Reader) setting(value reflect.Value) field {
	switch value.Kind() {
	case reflect.Bool:
		return r.ofKind(tomltree.Bool, func(node *tomltree.Node) { value.SetBool(node.Text == "true") })
	case reflect.String:
		return r.ofKind(tomltree.String, func(node *tomltree.Node) { value.SetString(node.Text) })
	case reflect.Float64:
		return r.ofKind(tomltree.Number, func(node *tomltree.Node) { value.SetFloat(node.Number) })
	case reflect.Int:
		return r.ofKind(tomltree.Number, func(node *tomltree.Node) { value.SetInt(r.wholeNumber(node)) })
	case reflect.Slice:
		return r.children(tomltree.Array, func(node *tomltree.Node) {
			value.Set(reflect.Append(value, r.element(value, node)))
		})
	case reflect.Map:
		return r.each(func(node *tomltree.Node) {
			if value.IsNil() {
				value.Set(reflect.MakeMap(value.Type()))
			}
			value.SetMapIndex(reflect.ValueOf(node.Key), r.element(value, node))
		})
	case reflect.Pointer:
		return func(node *tomltree.Node) {
			if value.IsNil() {
				value.Set(reflect.New(value.Type().Elem()))
			}
			r.setting(value.Elem())(node)
		}
	default:
		return r.structSetting(value)
	}
}

func (r *Reader) element(collection reflect.Value, node *tomltree.Node) reflect.Value {
	element := reflect.New(collection.Type().Elem()).Elem()
	r.setting(element)(node)
	return element
}

func (r *Reader) structSetting(value reflect.Value) field {
	known := fields{}
	for i := range value.NumField() {
		if key := value.Type().Field(i).Tag.Get("toml"); key != "" {
			known[key] = r.setting(value.Field(i))
		}
	}
	return func(node *tomltree.Node) { r.fields(node, known) }
}

func (r *Reader) wholeNumber(node *tomltree.Node) int64 {
	if node.Number != math.Trunc(node.Number) || math.Abs(node.Number) > math.MaxInt32 {
		r.fault(r.source(node.Line), node.Text, "this must be a whole number below two billion", "write one such as 100")
		return 0
	}
	return int64(node.Number)
}
