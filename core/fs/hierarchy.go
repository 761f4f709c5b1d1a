package fs

import (
	"errors"
	"fmt"
	"slices"
)

// A Type declares a name and its immediate supertypes. With none, it is directly under Any.
type Type struct {
	Name    string
	Parents []string
}

var builtinTypes = []Type{
	{Name: "any"},
	{Name: "structure"},
	{Name: "list"},
	{Name: "cons", Parents: []string{"list", "structure"}},
	{Name: "nil", Parents: []string{"list"}},
}

// A TypeError is a fault in the hierarchy.
type TypeError struct {
	Type    string
	Problem string
}

func (e *TypeError) Error() string { return fmt.Sprintf("type %q %s", e.Type, e.Problem) }

// TypeErrors are all the faults of a hierarchy.
type TypeErrors []*TypeError

func (e TypeErrors) Error() string { return errors.Join(e.Unwrap()...).Error() }

// Unwrap lets errors.As find the first *TypeError.
func (e TypeErrors) Unwrap() []error {
	errs := make([]error, len(e))
	for i, err := range e {
		errs[i] = err
	}
	return errs
}

// IsBuiltin reports whether every signature has a type of that name.
func IsBuiltin(name string) bool {
	return slices.ContainsFunc(builtinTypes, func(t Type) bool { return t.Name == name })
}

// link numbers the types, and lists the immediate subtypes of each.
func (s *Signature) link() (children [][]int, errs TypeErrors) {
	for n, t := range s.types {
		if _, taken := s.numbers[t.Name]; taken {
			errs = append(errs, &TypeError{t.Name, "is declared twice, or is built in"})
		} else {
			s.numbers[t.Name] = n
		}
	}
	s.parents, children = make([][]int, len(s.types)), make([][]int, len(s.types))
	for n, t := range s.types {
		for _, name := range t.Parents {
			if parent, known := s.numbers[name]; !known {
				errs = append(errs, &TypeError{t.Name, fmt.Sprintf("has the unknown supertype %q", name)})
			} else if parent != int(Any) {
				s.parents[n] = append(s.parents[n], parent)
				children[parent] = append(children[parent], n)
			}
		}
	}
	return children, errs
}

// encode gives each type the bit set of itself and its descendants.
func (s *Signature) encode(children [][]int) (errs TypeErrors) {
	s.below = make([]typeSet, len(s.types))
	entered := make([]bool, len(s.types))
	var visit func(n int)
	visit = func(n int) {
		entered[n] = true
		sets := []typeSet{singleton(n)}
		for _, child := range children[n] {
			if !entered[child] {
				visit(child)
			} else if s.below[child].empty() {
				errs = append(errs, &TypeError{s.types[child].Name, "is its own supertype: the hierarchy has a cycle"})
			}
			sets = append(sets, s.below[child])
		}
		s.below[n] = union(sets...)
	}
	for n := range s.types {
		if !entered[n] {
			visit(n)
		}
	}
	s.below[Any] = collect(0, (len(s.types)+63)/64, func(i int) uint64 {
		return ^uint64(0) >> max(0, (i+1)*64-len(s.types))
	})
	return errs
}
