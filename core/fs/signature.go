package fs

import (
	"slices"
	"strings"
	"sync"
	"sync/atomic"
)

// A Value is a set of types: a type with its subtypes, or a union of such.
type Value uint32

// The built-in types.
const (
	Any       Value = iota // says nothing, and unifies with every value
	Structure              // any node that has features
	List
	Cons // a list with a first element
	Nil  // the empty list

	// Bottom is the meet of two values that clash.
	Bottom = ^Value(0)
)

// A Feature labels an arc.
type Feature uint32

// The built-in features, of lists.
const (
	First Feature = iota
	Rest
)

// A Path is a sequence of features, followed from a node.
type Path []Feature

// A Signature is a type hierarchy and a table of feature names. It is safe for concurrent use.
//
// Type n is Value n. Other sets of types are numbered as they are met, so two values are the same set exactly if they
// are equal, but their order means nothing. The hierarchy never changes, and the tables only grow.
type Signature struct {
	types   []Type
	numbers map[string]int
	parents [][]int
	below   []typeSet // each type with its descendants
	theory  *Theory   // nil if types carry no constraints
	idle    sync.Pool // of unifiers
	meets   *meetCache

	featureNames atomic.Pointer[[]string] // read with no lock, and appended to under mu

	mu         sync.RWMutex // guards the tables below, which grow on demand
	sets       []typeSet
	values     map[string]Value
	features   map[string]Feature
	inherited  map[Value]*FS // the constraints of value sets
	borne      map[Value][]Feature
	texts      []string
	textValues map[string]Value
}

// NewSignature compiles a hierarchy. Its error is TypeErrors.
func NewSignature(types []Type) (*Signature, error) {
	return NewRenamedSignature(slices.Concat(builtinTypes, types), "first", "rest")
}

// NewRenamedSignature is NewSignature for a notation with its own names for what is built in.
// The first five types are Any, Structure, List, Cons and Nil, and the names are those of First and Rest.
func NewRenamedSignature(types []Type, first, rest string) (*Signature, error) {
	s := &Signature{
		types:   types,
		numbers: make(map[string]int, len(types)), values: make(map[string]Value, len(types)),
		features: map[string]Feature{}, meets: new(meetCache),
	}
	children, errs := s.link()
	if errs = append(errs, s.encode(children)...); errs != nil {
		return nil, errs
	}
	// A type's own bit makes its set unique, so type n becomes Value n.
	s.sets = make([]typeSet, 0, len(s.below)+len(s.below)/4)
	for _, set := range s.below {
		s.intern(set)
	}
	s.featureNames.Store(new([]string))
	s.Feature(first)
	s.Feature(rest)
	return s, nil
}

func (s *Signature) intern(set typeSet) Value {
	if set.empty() {
		return Bottom
	}
	key := set.key()
	s.mu.Lock()
	defer s.mu.Unlock()
	value, known := s.values[key]
	if !known {
		value = Value(len(s.sets))
		s.values[key] = value
		s.sets = append(s.sets, set)
	}
	return value
}

func (s *Signature) set(v Value) typeSet {
	switch {
	case v&textBit != 0: // Bottom, or a string
		return typeSet{}
	case int(v) < len(s.below):
		return s.below[v]
	}
	s.mu.RLock()
	defer s.mu.RUnlock()
	return s.sets[v]
}

// Types lists the hierarchy, built-in types first. The caller must not change it.
func (s *Signature) Types() []Type { return s.types }

// Type returns the value of a named type.
func (s *Signature) Type(name string) (Value, bool) {
	n, known := s.numbers[name]
	return Value(n), known
}

// Meet returns what two values have in common, or Bottom.
func (s *Signature) Meet(a, b Value) Value {
	switch {
	case a == b || b == Any:
		return a
	case a == Any:
		return b
	case a.isText():
		return s.meetText(a, b)
	case b.isText():
		return s.meetText(b, a)
	}
	left, right := s.set(a), s.set(b)
	switch {
	case int(b) < len(s.types) && left.covers(right):
		return b
	case int(a) < len(s.types) && right.covers(left):
		return a
	case !left.meets(right):
		return Bottom
	}
	return s.intern(left.intersect(right))
}

// Either returns the value set that allows each of its arguments.
func (s *Signature) Either(first Value, others ...Value) Value {
	sets := []typeSet{s.set(first)}
	for _, other := range others {
		sets = append(sets, s.set(other))
	}
	return s.intern(union(sets...))
}

// Except returns the types of a that cannot be b, or Bottom.
func (s *Signature) Except(a, b Value) Value {
	all, excluded := s.set(a), s.set(b)
	kept := typeSet{all.first, make([]uint64, len(all.words))}
	for n := range all.members() {
		if !s.below[n].meets(excluded) {
			kept.words[n/64-kept.first] |= 1 << (n % 64)
		}
	}
	return s.intern(collect(kept.first, kept.end(), kept.word))
}

// Includes reports whether specific is general, or a subtype or subset of it.
func (s *Signature) Includes(general, specific Value) bool {
	return s.Meet(general, specific) == specific
}

// Names lists the most general types of a value: one name, unless it is a value set.
func (s *Signature) Names(v Value) []string {
	if v != Bottom && int(v) < len(s.types) {
		return []string{s.types[v].Name}
	}
	if text, isText := s.TextOf(v); isText {
		return []string{`"` + text + `"`}
	}
	var names []string
	set := s.set(v)
	for n := range set.members() {
		if !slices.ContainsFunc(s.parents[n], set.has) {
			names = append(names, s.types[n].Name)
		}
	}
	return names
}

// Name writes a value as a grammar does: "human", or "3s|3p".
func (s *Signature) Name(v Value) string { return strings.Join(s.Names(v), "|") }

// Feature returns the feature of that name, adding it if it is new.
// Arcs are kept in the order in which their features were added.
func (s *Signature) Feature(name string) Feature {
	s.mu.Lock()
	defer s.mu.Unlock()
	feature, known := s.features[name]
	if !known {
		names := append(*s.featureNames.Load(), name)
		feature = Feature(len(names) - 1)
		s.features[name] = feature
		s.featureNames.Store(&names)
	}
	return feature
}

// FeatureName is the inverse of Feature.
func (s *Signature) FeatureName(f Feature) string { return (*s.featureNames.Load())[f] }

// Path reads feature names joined by dots.
func (s *Signature) Path(dotted string) Path {
	var path Path
	for name := range strings.FieldsFuncSeq(dotted, func(r rune) bool { return r == '.' }) {
		path = append(path, s.Feature(name))
	}
	return path
}

// PathName is the inverse of Path.
func (s *Signature) PathName(path Path) string {
	names := make([]string, len(path))
	for i, feature := range path {
		names[i] = s.FeatureName(feature)
	}
	return strings.Join(names, ".")
}
