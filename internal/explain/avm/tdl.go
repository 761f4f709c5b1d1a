package avm

import (
	"fmt"
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/explain/hierarchy"
)

// statedInTDL writes out as equations what a node's types and its instance say.
// The Class of each is the type that states it.
func (d *derivation) statedInTDL(node *chart.Tree) (equations []grammar.Equation) {
	signature := d.grammar.Signature
	if node.Word == nil {
		for _, layer := range node.Variant.Layers() {
			for _, equation := range hierarchy.Equations(signature, layer.FS, layer.Source) {
				if layer.Kind != grammar.ConstructionLayer {
					equation.Class = layer.Name
				}
				equations = append(equations, equation)
			}
		}
		return equations
	}
	entry := node.Word.Entry
	equations = hierarchy.Inherited(d.grammar, entry.Sign.Value(fs.Root))
	// The entry's own definition is not kept, but it must account for whatever its types do not.
	stated := map[fs.Node][]fs.Value{}
	for _, equation := range equations {
		if at, found := entry.Sign.Follow(fs.Root, equation.Left...); found && equation.Right == nil {
			stated[at] = append(stated[at], equation.Value)
		}
	}
	for _, equation := range hierarchy.Equations(signature, entry.Sign, entry.Source) {
		at, _ := entry.Sign.Follow(fs.Root, equation.Left...)
		if equation.Right == nil && !slices.Contains(stated[at], equation.Value) {
			equations = append(equations, equation)
		}
	}
	return equations
}

// saysInTDL words an origin.
func (d *derivation) saysInTDL(s statement, does string) string {
	switch word := s.node.Word; {
	case s.Class != "":
		return fmt.Sprintf("The type %s %s in \"%s\": %s.", s.Class, does, d.text(s.node), s.Text)
	case word != nil:
		return fmt.Sprintf("The entry %s %s, or the type of one of its values does: %s.", word.Entry.Name, does, s.Text)
	}
	return fmt.Sprintf("The rule %s %s in \"%s\": %s.", s.node.Rule().Name, does, d.text(s.node), s.Text)
}
