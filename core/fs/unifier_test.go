package fs

import (
	"math"
	"strings"
	"testing"
)

func TestDepthLimit(t *testing.T) {
	s := newTestSignature(t)
	if build(s, strings.Repeat("a.", MaxDepth)+"=fish") == nil {
		t.Error("a structure of MaxDepth levels was refused")
	}
	if build(s, strings.Repeat("a.", MaxDepth+1)+"=fish") != nil {
		t.Error("a deeper structure was built")
	}
	u := NewUnifier(s)
	left, right := u.New(Any), u.New(Any)
	u.Walk(left, s.Path(strings.Repeat("a.", 10*MaxDepth))...)
	u.Walk(right, s.Path(strings.Repeat("a.", 10*MaxDepth))...)
	if u.Unify(left, right) || u.Clashes()[0].Cause != TooDeep {
		t.Errorf("unifying two deep chains gave %v", u.Clashes())
	}
}

func TestExtractForgetsSharingWithWhatItOmits(t *testing.T) {
	s := newTestSignature(t)
	u := NewUnifier(s)
	got, _ := u.Extract(u.Load(build(s, "a=b.a", "b.c=c", "c=fish")), s.Feature("b"))
	if !got.Equal(build(s, "c=fish")) {
		t.Errorf("got %s", s.Format(got))
	}
}

func TestResetUndoesAFailure(t *testing.T) {
	s := newTestSignature(t)
	general, clashing := build(s, "a=animal", "b=food"), build(s, "a=human", "b=human")
	for _, generation := range []uint32{1, math.MaxUint32} {
		u := NewUnifier(s)
		u.generation = generation
		if u.Unify(u.Load(general), u.Load(clashing)) {
			t.Fatal("food unified with human")
		}
		u.Reset()
		if got, _ := u.Extract(u.Load(general)); !got.Equal(general) {
			t.Errorf("after generation %d: got %s", generation, s.Format(got))
		}
	}
}

func BenchmarkUnify(b *testing.B) {
	s := newTestSignature(b)
	rule := build(s, "mother.syn.head=head.syn.head", "mother.sem=head.sem", "head.syn.comps.rest=mother.syn.comps",
		"head.syn.head.maj=animal")
	for _, test := range []struct {
		name, maj string
		unifies   bool
	}{{"success", "fish", true}, {"failure", "rice", false}} {
		sign := build(s, "syn.head.maj="+test.maj, "syn.comps.first.sem=sem.object", "syn.comps.rest=nil",
			"sem.object.type=food")
		head, mother, u := s.Feature("head"), s.Feature("mother"), NewUnifier(s)
		b.Run(test.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				u.Reset()
				root := u.Load(rule)
				daughter, _ := u.Follow(root, head)
				if u.Unify(daughter, u.Load(sign)) != test.unifies {
					b.Fatal("wrong outcome")
				}
				if result, _ := u.Follow(root, mother); test.unifies {
					u.Borrow(result)
				}
			}
		})
	}
}
