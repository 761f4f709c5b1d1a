package fs

import "slices"

// A Ref is a node in a Unifier. It is valid until the next Reset.
type Ref int32

const noRef Ref = -1

// A cell holds the temporary state of one node. It is filled when the node is first touched, so a unification
// that fails early costs little. A cell of an earlier generation is free.
type cell struct {
	generation uint32
	forward    Ref // the node that it has been unified into, or noRef
	value      Value
	segment    int32 // the loaded structure that the node is in, or -1
	first, end int32 // its own arcs, among those of that structure
	extra      int32 // the first arc gained by unification, or -1
	visits     int32 // a mark of Extract and Acyclic, which is 0 between calls
}

// A segment is one loaded structure. Its node n has the cell base+n.
type segment struct {
	values   []Value
	firstArc []int32
	arcs     []Arc
	base     Ref
}

type extraArc struct {
	feature Feature
	to      Ref
	next    int32
}

// A Unifier is a workspace for quasi-destructive unification: Load structures,
// Unify their nodes, then Extract the result. After a failure its nodes are
// partly unified, and only Reset undoes that. It serves one goroutine.
//
// It never changes a loaded structure. Nodes that have been unified form a tree of forward links, whose root, the
// representative, has the meet of their values and an arc for each of their features. Cycles show only at Extract.
type Unifier struct {
	signature  *Signature
	generation uint32
	cells      []cell
	used       Ref
	segments   []segment
	extras     []extraArc

	typed       bool  // whether the signature has a Theory
	constraints []*FS // by value
	maxDepth    int

	sparse     bool
	general    []Value // Theory.Appropriate
	restricted []bool

	path       Path
	clashes    []Clash
	clashPaths Path
	exhaustive bool

	visited  []Ref
	gathered []gathered
	pending  []Arc // those of the gathered nodes
	cause    Cause // of a failed gathering

	borrowed      FS
	borrowedShape shape
}

// NewUnifier returns an empty workspace.
func NewUnifier(s *Signature) *Unifier {
	u := &Unifier{signature: s, generation: 1, maxDepth: s.maxDepth(), sparse: s.Sparse()}
	if u.typed = s != nil && s.theory != nil; u.typed {
		u.general = s.theory.Appropriate
	}
	return u
}

// Lend returns an empty workspace that has grown in earlier use, and the function that gives it back.
func (s *Signature) Lend() (u *Unifier, done func()) {
	u, found := s.idle.Get().(*Unifier)
	if !found {
		u = NewUnifier(s)
	}
	u.Reset()
	u.Restrict(nil)
	return u, func() { s.idle.Put(u) }
}

// Reset forgets every loaded structure and unification, in constant time.
func (u *Unifier) Reset() {
	if u.generation++; u.generation == 0 {
		clear(u.cells)
		u.generation = 1
	}
	u.used, u.segments, u.extras = 0, u.segments[:0], u.extras[:0]
}

func (u *Unifier) reserve(count int) Ref {
	base := u.used
	u.used += Ref(count)
	if missing := int(u.used) - len(u.cells); missing > 0 {
		u.cells = append(u.cells, make([]cell, missing)...)
	}
	return base
}

// Load adds a fresh instance of a structure and returns its root.
func (u *Unifier) Load(f *FS) Ref {
	u.segments = append(u.segments, segment{})
	s := &u.segments[len(u.segments)-1]
	s.values, s.firstArc, s.arcs, s.base = f.values, f.firstArc, f.arcs, u.reserve(f.Len())
	return u.touch(int32(len(u.segments)-1), Root)
}

// New adds a node with no arcs.
func (u *Unifier) New(v Value) Ref {
	r := u.reserve(1)
	u.cells[r].set(u.generation, v, -1, 0, 0)
	return r
}

// set fills a cell field by field, which is several times quicker than copying a literal into it.
func (c *cell) set(generation uint32, value Value, segment, first, end int32) {
	c.generation, c.forward, c.value, c.segment = generation, noRef, value, segment
	c.first, c.end, c.extra = first, end, -1
}

// touch returns the cell of a node in a loaded structure.
func (u *Unifier) touch(index int32, n Node) Ref {
	s := &u.segments[index]
	r := s.base + Ref(n)
	if c := &u.cells[r]; c.generation != u.generation {
		c.set(u.generation, s.values[n], index, s.firstArc[n], s.firstArc[n+1])
	}
	return r
}

// Find returns the representative of a node: equal for nodes that have been unified.
func (u *Unifier) Find(r Ref) Ref {
	// Each link that is passed is shortened, so that long chains don't form.
	for c := &u.cells[r]; c.forward != noRef; c = &u.cells[r] {
		if r = c.forward; u.cells[r].forward != noRef {
			c.forward = u.cells[r].forward
		}
	}
	return r
}

// Value returns the present type of a node.
func (u *Unifier) Value(r Ref) Value { return u.cells[u.Find(r)].value }

func (u *Unifier) ownArcs(r Ref) []Arc {
	c := &u.cells[r]
	if c.first == c.end {
		return nil
	}
	return u.segments[c.segment].arcs[c.first:c.end]
}

func (u *Unifier) child(r Ref, feature Feature) Ref {
	for _, arc := range u.ownArcs(r) {
		if arc.Feature == feature {
			return u.touch(u.cells[r].segment, arc.To)
		}
	}
	for i := u.cells[r].extra; i >= 0; i = u.extras[i].next {
		if u.extras[i].feature == feature {
			return u.extras[i].to
		}
	}
	return noRef
}

func (u *Unifier) addArc(from Ref, feature Feature, to Ref) {
	u.extras = append(u.extras, extraArc{feature, to, u.cells[from].extra})
	u.cells[from].extra = int32(len(u.extras) - 1)
}

// Follow returns the node that a path reaches, if there is one.
func (u *Unifier) Follow(r Ref, path ...Feature) (Ref, bool) {
	for _, feature := range path {
		if r = u.child(u.Find(r), feature); r == noRef {
			return noRef, false
		}
	}
	return u.Find(r), true
}

// Walk is Follow, but adds the arcs that are missing, and infers the types that
// introduce them. It fails, with a clash, where a node cannot have that type.
func (u *Unifier) Walk(r Ref, path ...Feature) (Ref, bool) {
	for i, feature := range path {
		r = u.Find(r)
		next := u.child(r, feature)
		if next == noRef {
			if next = u.grow(r, feature, path[:i]); next == noRef {
				return noRef, false
			}
		}
		r = next
	}
	return u.Find(r), true
}

// grow gives the node at the end of a path a feature that it lacks.
func (u *Unifier) grow(r Ref, feature Feature, path Path) Ref {
	present, needed := u.cells[r].value, u.signature.Introducer(feature)
	narrowed := u.Meet(present, needed)
	if narrowed == Bottom {
		u.forgetClashes()
		u.fail(Clash{Path: path, Left: present, Right: needed})
		return noRef
	}
	u.cells[r].value = narrowed
	if u.typed && narrowed != present || u.sparse && u.cells[r].isLeaf() {
		u.forgetClashes()
		u.path = append(u.path, path...)
		if !u.enforce(r, narrowed) {
			return noRef
		}
		r = u.Find(r)
		if next := u.child(r, feature); next != noRef {
			return next
		}
	}
	next := u.New(u.appropriate(feature))
	u.addArc(r, feature, next)
	return next
}

// Unify makes two nodes one. It stops at the first clash.
func (u *Unifier) Unify(left, right Ref) bool {
	u.forgetClashes()
	return u.unify(left, right)
}

// UnifyAll is Unify, but carries on to find every clash. Where values clash, the left one stays.
func (u *Unifier) UnifyAll(left, right Ref) bool {
	u.exhaustive = true
	u.Unify(left, right)
	u.exhaustive = false
	return len(u.clashes) == 0
}

func (u *Unifier) unify(left, right Ref) bool {
	left, right = u.Find(left), u.Find(right)
	if left == right {
		return true
	}
	l, r := &u.cells[left], &u.cells[right] // good until a constraint is loaded
	meet := u.Meet(l.value, r.value)
	if meet == Bottom {
		u.fail(Clash{Path: u.path, Left: l.value, Right: r.value})
		return u.exhaustive
	}
	inferred := u.typed && u.lacksConstraint(l, r, meet)
	if l.isLeaf() {
		l.forward, r.value = right, meet
		return !inferred || u.enforce(right, meet)
	}
	r.forward, l.value = left, meet
	return (r.isLeaf() || u.mergeArcs(left, right)) && (!inferred || u.enforce(left, meet))
}

// mergeArcs gives the left node all the arcs of the right. Both lists of own arcs are in order, so one pass pairs them.
func (u *Unifier) mergeArcs(left, right Ref) bool {
	own, leftSegment, rightSegment := u.ownArcs(left), u.cells[left].segment, u.cells[right].segment
	for _, arc := range u.ownArcs(right) {
		for len(own) > 0 && own[0].Feature < arc.Feature {
			own = own[1:]
		}
		to, ok := u.touch(rightSegment, arc.To), true
		switch l := &u.cells[left]; {
		case l.forward == noRef && len(own) > 0 && own[0].Feature == arc.Feature:
			ok = u.unifyUnder(arc.Feature, u.touch(leftSegment, own[0].To), to)
		case l.forward == noRef && l.extra < 0:
			u.addArc(left, arc.Feature, to)
		default:
			ok = u.merge(left, arc.Feature, to)
		}
		if !ok {
			return false
		}
	}
	for i := u.cells[right].extra; i >= 0; i = u.extras[i].next {
		if !u.merge(left, u.extras[i].feature, u.extras[i].to) {
			return false
		}
	}
	return true
}

func (u *Unifier) merge(into Ref, feature Feature, to Ref) bool {
	into = u.Find(into)
	if existing := u.child(into, feature); existing != noRef {
		return u.unifyUnder(feature, existing, to)
	}
	u.addArc(into, feature, to)
	return true
}

// unifyUnder unifies two values of one feature, and keeps the path for a clash.
func (u *Unifier) unifyUnder(feature Feature, left, right Ref) bool {
	if len(u.path) > u.maxDepth {
		u.fail(Clash{Cause: TooDeep, Path: u.path})
		return false
	}
	u.path = append(u.path, feature)
	ok := u.unify(left, right)
	u.path = u.path[:len(u.path)-1]
	return ok
}

func (u *Unifier) forgetClashes() {
	u.path, u.clashes, u.clashPaths = u.path[:0], u.clashes[:0], u.clashPaths[:0]
}

// fail keeps the path in a reused buffer: most failures are never looked at.
func (u *Unifier) fail(c Clash) {
	start := len(u.clashPaths)
	u.clashPaths = append(u.clashPaths, c.Path...)
	c.Path = u.clashPaths[start:]
	u.clashes = append(u.clashes, c)
}

// Clashes says why the last Walk, Unify, UnifyAll or Extract failed. Paths start at its argument.
func (u *Unifier) Clashes() []Clash {
	clashes := slices.Clone(u.clashes)
	for i := range clashes {
		clashes[i].Path = slices.Clone(clashes[i].Path)
	}
	return clashes
}
