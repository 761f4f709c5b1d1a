package fs

import "slices"

// A Theory says what the types of a Signature demand of their nodes.
//
// A node is well formed if it holds all of its type's constraint. Unification
// keeps nodes so: when it finds a type that is more specific than both of its
// inputs, it unifies that type's constraint in.
type Theory struct {
	// Constraint returns the constraint of a declared type, with all that the type inherits, or nil
	// if it has no features. Its nodes are well formed and its root has the type itself. It is called
	// on demand, so it may expand a type with a Unifier of its own while the grammar compiles.
	Constraint func(t Value) *FS
	// Introducers gives each feature the most general type that bears it.
	Introducers map[Feature]Value
	// Text is the type above all strings.
	Text Value
	// Appropriate, by feature, is the value that its introducer gives it. It may be filled in as the
	// types are expanded. If it is not nil, structures are sparse, and a fraction of their full size:
	// a node with no arcs stands for its type's constraint, and a missing arc for its appropriate value.
	// Unification is exact all the same. To read such a structure, use ValueAt, Reach or Expand.
	Appropriate []Value
}

// Constrain gives a signature its theory. It must be called before the signature is shared, and
// before a Unifier is made for it.
func (s *Signature) Constrain(theory Theory) {
	s.theory, s.inherited, s.borne = &theory, map[Value]*FS{}, map[Value][]Feature{}
}

// Introducer returns the type that a node must have to bear a feature.
func (s *Signature) Introducer(feature Feature) Value {
	if s.theory != nil {
		if t, declared := s.theory.Introducers[feature]; declared {
			return t
		}
	}
	if feature == First || feature == Rest {
		return Cons
	}
	return Structure
}

// Constraint returns what a value demands of a node, or nil. A value set, such as the greatest lower
// bound of two types with several common subtypes, has the constraints of all the types above it.
func (s *Signature) Constraint(v Value) *FS {
	switch {
	case s.theory == nil || v == Bottom || v.isText():
		return nil
	case int(v) < len(s.types):
		return s.theory.Constraint(v)
	}
	s.mu.RLock()
	constraint, known := s.inherited[v]
	s.mu.RUnlock()
	if !known {
		constraint = s.inherit(v)
		s.mu.Lock()
		s.inherited[v] = constraint
		s.mu.Unlock()
	}
	return constraint
}

func (s *Signature) inherit(v Value) *FS {
	var u *Unifier
	var root Ref
	for _, t := range s.Supertypes(v) {
		constraint := s.theory.Constraint(t)
		if constraint == nil {
			continue
		}
		if u == nil {
			u = NewUnifier(s)
			root = u.Draft(v)
		}
		if !u.Unify(root, u.Load(constraint)) {
			return nil // so do those of its members, which is the grammar's fault to report
		}
	}
	if u == nil {
		return nil
	}
	constraint, _ := u.Extract(root)
	return constraint
}

// Supertypes lists the most specific declared types that properly include a value. Any is left out.
func (s *Signature) Supertypes(v Value) []Value {
	var found []Value
	if v.isText() {
		return []Value{s.textType()}
	}
	if int(v) < len(s.types) {
		for _, parent := range s.parents[v] {
			found = append(found, Value(parent))
		}
		return found
	}
	set, seen := s.set(v), map[int]bool{}
	var climb func(n int)
	climb = func(n int) {
		if seen[n] {
			return
		}
		seen[n] = true
		if s.below[n].covers(set) {
			found = append(found, Value(n))
			return
		}
		for _, parent := range s.parents[n] {
			climb(parent)
		}
	}
	for member := range set.members() {
		climb(member)
		break
	}
	return slices.DeleteFunc(slices.Clone(found), func(t Value) bool {
		return slices.ContainsFunc(found, func(other Value) bool { return other != t && s.below[t].has(int(other)) })
	})
}

// unconstrained stands in a Unifier's table for a value that is known to have no constraint.
var unconstrained = &FS{}

// constraint is Signature.Constraint behind a cache that needs no lock.
func (u *Unifier) constraint(v Value) *FS {
	if u.sparse || v&textBit != 0 { // a sparse signature has too many types for each Unifier to list
		return u.signature.Constraint(v)
	}
	if missing := int(v) + 1 - len(u.constraints); missing > 0 {
		u.constraints = append(u.constraints, make([]*FS, missing)...)
	}
	if u.constraints[v] == nil {
		if u.constraints[v] = u.signature.Constraint(v); u.constraints[v] == nil {
			u.constraints[v] = unconstrained
		}
	}
	if u.constraints[v] == unconstrained {
		return nil
	}
	return u.constraints[v]
}

// lacksConstraint reports whether the unification of two nodes needs the constraint of their meet.
// In a sparse structure only a node with arcs holds its constraint, and only such a node must.
func (u *Unifier) lacksConstraint(left, right *cell, meet Value) bool {
	leftHas, rightHas := meet == left.value, meet == right.value
	switch {
	case !u.sparse:
		return !leftHas && !rightHas
	case left.isLeaf():
		return !rightHas && !right.isLeaf()
	}
	return !leftHas && (!rightHas || right.isLeaf())
}

// enforce unifies the constraint of a value into a node that has just been given that value.
func (u *Unifier) enforce(r Ref, v Value) bool {
	constraint := u.constraint(v)
	return constraint == nil || u.unify(r, u.Load(constraint))
}

// Instance adds a well-formed node of a type: New, with the type's constraint.
func (u *Unifier) Instance(v Value) Ref {
	if u.typed && !u.sparse {
		if constraint := u.constraint(v); constraint != nil {
			return u.Load(constraint)
		}
	}
	return u.New(v)
}
