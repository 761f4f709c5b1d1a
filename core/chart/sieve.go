package chart

import (
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A sieve tries all of a rule's preferences on one daughter. They ask about few paths, and most fail at one,
// so it reads each path once, and only the descriptions that pass there are tried in full.
type sieve struct {
	paths []fs.Path
	tests []sieveTest
}

// A sieveTest is what one preference says of the daughter.
type sieveTest struct {
	description *fs.FS
	leaves      []leaf
	failure     failures // its own bit
}

// A leaf is a value at the end of one of a description's paths.
type leaf struct {
	path  int
	value fs.Value
}

func newSieve(preferences []*grammar.Preference, position int) *sieve {
	s := &sieve{}
	add := func(descriptions []*fs.FS, failure failures) {
		if descriptions != nil && descriptions[position] != nil {
			description := descriptions[position]
			s.tests = append(s.tests, sieveTest{description, s.leavesOf(description, fs.Root, nil, nil), failure})
		}
	}
	for i, preference := range preferences {
		add(preference.When, failures{when: 1 << i})
		add(preference.Unless, failures{unless: 1 << i})
	}
	return s
}

// maxLeaves keeps a description with much sharing, which has very many paths, from being walked in full.
const maxLeaves = 8

func (s *sieve) leavesOf(description *fs.FS, at fs.Node, path fs.Path, leaves []leaf) []leaf {
	arcs := description.Arcs(at)
	for _, arc := range arcs {
		if len(leaves) < maxLeaves {
			leaves = s.leavesOf(description, arc.To, append(path, arc.Feature), leaves)
		}
	}
	if len(arcs) > 0 {
		return leaves
	}
	index := slices.IndexFunc(s.paths, func(known fs.Path) bool { return slices.Equal(known, path) })
	if index < 0 {
		index, s.paths = len(s.paths), append(s.paths, slices.Clone(path))
	}
	return append(leaves, leaf{index, description.Value(at)})
}

// failed returns the descriptions that do not subsume a sign.
func (s *sieve) failed(u *fs.Unifier, sign *fs.FS) (failed failures) {
	const usualPaths = 32
	values := make([]fs.Value, 0, usualPaths)
	for _, path := range s.paths {
		values = append(values, sign.At(path))
	}
	lacks := func(l leaf) bool { return u.Meet(l.value, values[l.path]) != values[l.path] }
	for i := range s.tests {
		if test := &s.tests[i]; slices.ContainsFunc(test.leaves, lacks) || !u.Subsumes(test.description, sign) {
			failed.when, failed.unless = failed.when|test.failure.when, failed.unless|test.failure.unless
		}
	}
	return failed
}
