package fcfg

import (
	"fmt"
	"slices"
	"strings"
)

// setAside removes every feature that anywhere holds a computed value, and returns their names. Such
// features carry a meaning up the tree, and the rest of the grammar is whole without them.
func (d *document) setAside() (names []string) {
	roots := []*value{d.start}
	for i, p := range d.productions {
		if i == 0 || p.left != d.productions[i-1].left {
			roots = append(roots, p.left)
		}
		roots = append(roots, p.right...)
	}
	isAside := map[string]bool{}
	for _, root := range roots {
		root.findComputed("", func(name string) {
			if !isAside[name] {
				isAside[name], names = true, append(names, name)
			}
		})
	}
	if names == nil {
		return nil
	}
	for _, root := range roots {
		var removed strings.Builder
		root.remove(isAside, &removed)
		root.aside += removed.String()
	}
	return names
}

// findComputed names the nearest feature above each computed value.
func (v *value) findComputed(above string, found func(name string)) {
	if v.kind == computed {
		found(above)
	}
	for _, f := range v.features {
		if f.name == "" {
			f.name = above
		}
		f.value.findComputed(f.name, found)
	}
}

func (v *value) remove(isAside map[string]bool, removed *strings.Builder) {
	v.features = slices.DeleteFunc(v.features, func(f feature) bool {
		if isAside[f.name] {
			f.write(removed)
		} else {
			f.value.remove(isAside, removed)
		}
		return isAside[f.name]
	})
}

// write spells a feature well enough to tell it from another.
func (f feature) write(out *strings.Builder) {
	fmt.Fprintf(out, "%s=%q[", f.name, f.value.text)
	for _, inner := range f.value.features {
		inner.write(out)
	}
	out.WriteByte(']')
}

// aside keeps apart two productions that differ only in what was set aside: they are two readings.
func (p production) aside() string {
	text := p.left.aside
	for _, symbol := range p.right {
		text += "\n" + symbol.aside
	}
	return text
}

func asideNotice(file string, names []string) string {
	if names == nil {
		return ""
	}
	return fmt.Sprintf("%s: zhparse does not compute lambda terms, or tuples and sets with variables, "+
		"so it parses without %s",
		file, strings.Join(names, ", "))
}
