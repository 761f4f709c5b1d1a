package svc

import "strings"

// A Role is a place in a theta grid.
type Role struct {
	Name     string // Ag, Th, Pd or Pe
	Optional bool
}

// String writes an optional role in brackets.
func (r Role) String() string {
	if r.Optional {
		return "(" + r.Name + ")"
	}
	return r.Name
}

// A Grid lists a verb's roles.
type Grid []Role

// String writes a grid as the paper does: [Th (Pd) Ag].
func (g Grid) String() string {
	names := make([]string, len(g))
	for i, role := range g {
		names[i] = role.String()
	}
	return "[" + strings.Join(names, " ") + "]"
}
