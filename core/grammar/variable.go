package grammar

import (
	"strings"

	"github.com/zhparse/zhparse/core/fs"
)

// A variable is an arc from the root, named ?x, that is dropped once the equations are solved.
func (c *compiler) isVariable(path fs.Path) bool {
	return len(path) > 0 && strings.HasPrefix(c.signature.FeatureName(path[0]), "?")
}

func (c *compiler) variablesOf(equations []Equation) (variables []fs.Feature) {
	for i := range equations {
		for _, path := range []fs.Path{equations[i].Left, equations[i].Right} {
			if c.isVariable(path) {
				variables = append(variables, path[0])
			}
		}
	}
	return variables
}

// moved puts a path below prefix. A variable stays at the root and takes its
// owner's name instead, so that one owner's ?x is not another's.
func (c *compiler) moved(path, prefix fs.Path, owner string) fs.Path {
	if c.isVariable(path) {
		prefix, path = fs.Path{c.signature.Feature(c.signature.FeatureName(path[0]) + ":" + owner)}, path[1:]
	}
	if prefix == nil || path == nil {
		return path
	}
	return append(prefix[:len(prefix):len(prefix)], path...)
}

// localize keeps the variables of the equations apart from all others.
func (c *compiler) localize(equations []Equation, owner string) []Equation {
	for i := range equations {
		e := &equations[i]
		e.Left, e.Right = c.moved(e.Left, nil, owner), c.moved(e.Right, nil, owner)
	}
	return equations
}
