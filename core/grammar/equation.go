package grammar

import (
	"slices"

	"github.com/zhparse/zhparse/core/fs"
)

// An Equation says that Left shares its value with Right or, if Right is nil, has Value.
// Its paths are written out in full, and in a rule they start at the mother or a daughter.
type Equation struct {
	Line      // as written; one line may give several equations
	Left      fs.Path
	Right     fs.Path
	Value     fs.Value
	Directed  bool   // written with ?=: Left is a requirement and Right a candidate
	Principle string // the principle that states it, if one does
	Schema    string // the schema that states it, if one does
	Class     string // the class that states it, if one does
}

// Apply imposes the equation on the structure under root. It returns every
// clash, with paths from root.
func (e *Equation) Apply(u *fs.Unifier, root fs.Ref) []fs.Clash {
	left, ok := u.Walk(root, e.Left...)
	if !ok {
		return u.Clashes()
	}
	var right fs.Ref
	if e.Right == nil {
		right = u.Instance(e.Value)
	} else if right, ok = u.Walk(root, e.Right...); !ok {
		return u.Clashes()
	}
	if u.UnifyAll(left, right) {
		return nil
	}
	clashes := u.Clashes()
	for i := range clashes {
		clashes[i].Path = slices.Concat(e.Left, clashes[i].Path)
	}
	return clashes
}

// overlaps reports whether the equation speaks of a path, a part of it, or a structure around it.
func (e *Equation) overlaps(path fs.Path) bool {
	nested := func(side fs.Path) bool {
		shorter := min(len(side), len(path))
		return slices.Equal(side[:shorter], path[:shorter])
	}
	if e.Right == nil && len(e.Left) == 1 && e.Schema != "" {
		return false // the mother's type says nothing of her features
	}
	return nested(e.Left) || e.Right != nil && nested(e.Right)
}

func anyOverlaps(equations []Equation, path fs.Path) bool {
	for i := range equations {
		if equations[i].overlaps(path) {
			return true
		}
	}
	return false
}
