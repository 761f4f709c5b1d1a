package fs

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func drawStructure(t *rapid.T, s *Signature) (*FS, []string) {
	equations := someEquations.Draw(t, "equations")
	for build(s, equations...) == nil {
		equations = equations[1:]
	}
	return build(s, equations...), equations
}

// meet is Unify with nil for failure, on both sides.
func meet(s *Signature, a, b *FS) *FS {
	if a == nil || b == nil {
		return nil
	}
	result, _ := s.Unify(a, b)
	return result
}

func same(a, b *FS) bool { return a == b || a != nil && b != nil && a.Equal(b) && a.Hash() == b.Hash() }

func TestUnifyAgreesWithTheReference(t *testing.T) {
	s := newTestSignature(t)
	outcomes := map[bool]int{}
	rapid.Check(t, func(t *rapid.T) {
		a, aEquations := drawStructure(t, s)
		b, bEquations := drawStructure(t, s)
		got, want := meet(s, a, b), slowBuild(slices.Concat(aEquations, bEquations))
		outcomes[got != nil]++
		if (got == nil) != (want == nil) {
			t.Fatalf("unified: %v, in the reference: %v", got != nil, want != nil)
		}
		if got != nil && !maps.Equal(factsOf(slowCopy(s, got)), factsOf(want)) {
			t.Fatalf("got %s, want %v", s.Format(got), factsOf(want))
		}
	})
	if min(outcomes[true], outcomes[false]) < 50 {
		t.Errorf("the samples are one-sided: %v", outcomes)
	}
}

func TestLawsOfUnification(t *testing.T) {
	s := newTestSignature(t)
	u := NewUnifier(s)
	rapid.Check(t, func(t *rapid.T) {
		a, _ := drawStructure(t, s)
		b, _ := drawStructure(t, s)
		c, _ := drawStructure(t, s)
		aBefore, bBefore := a.Clone(), b.Clone()
		ab := meet(s, a, b)
		for law, holds := range map[string]bool{
			"commutative":               same(ab, meet(s, b, a)),
			"associative":               same(meet(s, ab, c), meet(s, a, meet(s, b, c))),
			"idempotent":                same(meet(s, a, a), a),
			"subsumed by both":          ab == nil || u.Subsumes(a, ab) && u.Subsumes(b, ab),
			"subsumes iff adds nothing": u.Subsumes(a, b) == same(ab, b),
			"inputs unchanged":          a.Equal(aBefore) && b.Equal(bBefore),
		} {
			if !holds {
				t.Fatalf("%s fails for %s, %s, %s", law, s.Format(a), s.Format(b), s.Format(c))
			}
		}
	})
}

func outcome(s *Signature, result *FS, clashes []Clash) string {
	if result != nil {
		return s.Format(result)
	}
	descriptions := make([]string, len(clashes))
	for i, clash := range clashes {
		descriptions[i] = s.Describe(clash)
	}
	return strings.Join(descriptions, "; ")
}

func TestUnify(t *testing.T) {
	s := newTestSignature(t)
	for _, test := range []struct{ left, right, want string }{
		{"a=animal", "a=human", "[a human]"},
		{"a=animal", "a=food", "[a fish|fowl]"},
		{"a=human|rice", "a=food", "[a rice]"},
		{"a=b", "b.c=fish", "[a #1 [c fish], b #1]"},
		{"a=b", "c=any", "[a #1, b #1]"},
		{"a=sign", "a.b=rice", "[a sign[b rice]]"},
		{"a.first=fish", "a.rest=nil", "[a <fish>]"},
		{"a.rest.first=fish", "b=rice", "[a <any, fish, ...>, b rice]"},
		{"a.rest=b", "a.first=rice", "[a <rice . #1>, b #1]"},
		{"a=human b.c=rice", "a=food b.c=animal", "a: human against food; b.c: rice against animal"},
		{"a=b a=human", "b=rice", "b: human against rice"},
		{"a=fish", "a.b=rice", "a: fish against structure"},
		{"a=nil", "a.first=rice", "a: nil against cons"},
		{"a=b", "a.c=b", "a.c: the structure would contain itself"},
	} {
		result, clashes := s.Unify(build(s, strings.Fields(test.left)...), build(s, strings.Fields(test.right)...))
		if got := outcome(s, result, clashes); got != test.want {
			t.Errorf("%s with %s = %s, want %s", test.left, test.right, got, test.want)
		}
	}
}

func TestRequireIsDirected(t *testing.T) {
	s := newTestSignature(t)
	for _, test := range []struct{ requirement, candidate, want string }{
		{"a=human b=rice", "a=animal", "[a human]"},
		{"a=animal", "a=human b=rice", "[a human, b rice]"},
		{"a=human", "a=rice", "a: human against rice"},
		{"a=rice", "a=human", "a: rice against human"},
		{"a=b", "a=animal b=food", "[a fish|fowl, b fish|fowl]"},
	} {
		result, clashes := s.Require(build(s, strings.Fields(test.requirement)...),
			build(s, strings.Fields(test.candidate)...))
		if got := outcome(s, result, clashes); got != test.want {
			t.Errorf("%s required of %s = %s, want %s", test.requirement, test.candidate, got, test.want)
		}
	}
}

func TestSharingAParentImpliesSharingItsSilentFeatures(t *testing.T) {
	s := newTestSignature(t)
	general := build(s, "a.a=c.a")
	for specific, want := range map[string]bool{"a=c a=structure": true, "a=structure c=structure": false,
		"a=c a.a=fish": true} {
		if got := NewUnifier(s).Subsumes(general, build(s, strings.Fields(specific)...)); got != want {
			t.Errorf("%s: got %v", specific, got)
		}
	}
}
