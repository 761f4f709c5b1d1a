package fs

import "testing"

// birds has a flier and a swimmer. What is both is a duck or a gull, and so a waterbird.
func birds(t *testing.T) (*Signature, func(string) Value) {
	t.Helper()
	both := []string{"flier", "swimmer", "waterbird"}
	s, err := NewSignature([]Type{
		{Name: "yes"}, {Name: "no"}, {Name: "flier"}, {Name: "swimmer"}, {Name: "waterbird"}, {Name: "diver"},
		{Name: "duck", Parents: append([]string{"diver"}, both...)}, {Name: "gull", Parents: both},
	})
	if err != nil {
		t.Fatal(err)
	}
	named := func(name string) Value { v, _ := s.Type(name); return v }
	constraints := map[Value]*FS{}
	for name, features := range map[string][]string{
		"flier": {"wings"}, "waterbird": {"webbed"}, "gull": {"wings", "webbed"}, "duck": {"wings", "webbed", "quacks"},
	} {
		u := NewUnifier(s)
		root := u.New(named(name))
		for _, feature := range features {
			u.addArc(root, s.Feature(feature), u.New(named("yes")))
		}
		constraints[named(name)], _ = u.Extract(root)
	}
	s.Constrain(Theory{
		Constraint: func(t Value) *FS { return constraints[t] },
		Introducers: map[Feature]Value{
			s.Feature("wings"): named("flier"), s.Feature("webbed"): named("waterbird"), s.Feature("quacks"): named("duck"),
		},
	})
	return s, named
}

func TestAnInferredTypeBringsItsConstraint(t *testing.T) {
	s, named := birds(t)
	for _, c := range []struct {
		left, right string
		features    int
	}{{"swimmer", "diver", 3}, {"flier", "swimmer", 2}, {"swimmer", "any", 0}} {
		u := NewUnifier(s)
		root := u.Instance(named(c.left))
		if !u.Unify(root, u.Instance(named(c.right))) {
			t.Fatalf("%s and %s clash", c.left, c.right)
		}
		if result, _ := u.Extract(root); len(result.Arcs(Root)) != c.features {
			t.Errorf("%s and %s give %s, want %d features", c.left, c.right, s.Format(result), c.features)
		}
	}
}

func TestWalkInfersTheIntroducingType(t *testing.T) {
	s, named := birds(t)
	u := NewUnifier(s)
	root := u.New(Any)
	quacks, ok := u.Walk(root, s.Feature("quacks"))
	if !ok || u.Value(root) != named("duck") || u.Value(quacks) != named("yes") {
		t.Errorf("got %s, which quacks %s", s.Name(u.Value(root)), s.Name(u.Value(quacks)))
	}
	if _, ok := u.Walk(u.Instance(named("gull")), s.Feature("quacks")); ok {
		t.Error("a gull quacks")
	}
}
