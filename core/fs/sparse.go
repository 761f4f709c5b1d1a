package fs

import "slices"

// maxSparseDepth is MaxDepth for a sparse signature, whose grammars keep a sentence's relations in one list.
const maxSparseDepth = 2000

// drafted stands in cell.extra for a node that has no arcs, and yet does not stand for its constraint.
const drafted = -2

// Sparse reports whether structures leave out what their types imply. See Theory.Appropriate.
func (s *Signature) Sparse() bool { return s != nil && s.theory != nil && s.theory.Appropriate != nil }

func (s *Signature) maxDepth() int {
	if s.Sparse() {
		return maxSparseDepth
	}
	return MaxDepth
}

// Features lists the features that a node of some value bears under the Theory, in the order of arcs.
// The caller must not change them.
func (s *Signature) Features(v Value) []Feature {
	if s.theory == nil || v.isText() {
		return nil
	}
	s.mu.RLock()
	features, known := s.borne[v]
	s.mu.RUnlock()
	if known {
		return features
	}
	for feature, introducer := range s.theory.Introducers {
		if s.Includes(introducer, v) {
			features = append(features, feature)
		}
	}
	slices.Sort(features)
	s.mu.Lock()
	defer s.mu.Unlock()
	s.borne[v] = features
	return features
}

// ValueAt returns the value at a path from a node, or Any. Unlike FS.At, it looks into the
// constraints that the leaves of a sparse structure stand for.
func (u *Unifier) ValueAt(f *FS, n Node, path Path) Value {
	for _, feature := range path {
		if u.sparse && len(f.Arcs(n)) == 0 {
			if f, n = u.constraint(f.Value(n)), Root; f == nil {
				return Any
			}
		}
		var found bool
		if n, found = f.Follow(n, feature); !found {
			return Any
		}
	}
	return f.Value(n)
}

// Reach is Follow, but also finds the nodes that a sparse structure leaves out. It adds no information.
func (u *Unifier) Reach(r Ref, path ...Feature) (Ref, bool) {
	for _, feature := range path {
		r = u.Find(r)
		next := u.child(r, feature)
		if next == noRef {
			if value := u.cells[r].value; !u.sparse || u.Meet(value, u.signature.Introducer(feature)) != value {
				return noRef, false
			}
			if next = u.grow(r, feature, nil); next == noRef {
				return noRef, false
			}
		}
		r = next
	}
	return u.Find(r), true
}

// Draft adds a node whose type's constraint the caller is going to build, so that it is never unified in.
func (u *Unifier) Draft(v Value) Ref {
	r := u.New(v)
	u.cells[r].extra = drafted
	return r
}

// Attach adds an arc that a node lacks, and infers no type.
func (u *Unifier) Attach(from Ref, feature Feature, to Ref) { u.addArc(u.Find(from), feature, to) }

func (c *cell) isLeaf() bool { return c.extra == -1 && c.first == c.end }

func (u *Unifier) appropriate(feature Feature) Value {
	if int(feature) < len(u.general) {
		return u.general[feature]
	}
	return Any
}

// maxExpanded bounds Expand, which types that imply each other could keep going.
const maxExpanded = 200_000

// Expand writes out all that a sparse structure leaves to its types, but for the root's own arcs
// that are named in omit. Other structures are returned as they are. It resets u.
func (u *Unifier) Expand(f *FS, omit ...Feature) *FS {
	if !u.sparse {
		return f
	}
	u.Reset()
	root := u.Load(f)
	seen := map[Ref]bool{root: true}
	for queue := []Ref{root}; len(queue) > 0 && len(seen) < maxExpanded; queue = queue[1:] {
		r := u.Find(queue[0])
		features := u.signature.Features(u.Value(r))
		if u.Value(r) == Structure { // a local tree, whose arcs no type introduces
			for _, arc := range u.ownArcs(r) {
				features = append(slices.Clip(features), arc.Feature)
			}
		}
		for _, feature := range features {
			if to, found := u.Reach(r, feature); found && !seen[to] {
				seen[to], queue = true, append(queue, to)
			}
		}
	}
	if expanded, ok := u.ExtractStated(root, omit...); ok {
		return expanded
	}
	return f
}

// ExtractStated is Extract, but keeps the arcs that a sparse structure could leave to its types.
func (u *Unifier) ExtractStated(r Ref, omit ...Feature) (*FS, bool) {
	general := u.general
	u.general = nil
	defer func() { u.general = general }()
	return u.Extract(r, omit...)
}
