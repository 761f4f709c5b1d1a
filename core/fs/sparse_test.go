package fs

import (
	"math/rand/v2"
	"testing"
)

// pairs has a pair, whose two features are any values, and twins, whose two are one word.
func pairs(t *testing.T, sparse bool) (*Signature, []Value, []Feature) {
	t.Helper()
	s, err := NewSignature([]Type{
		{Name: "word"}, {Name: "pair"}, {Name: "alike"}, {Name: "twins", Parents: []string{"pair", "alike"}},
	})
	if err != nil {
		t.Fatal(err)
	}
	const word, pair, alike, twins = Nil + 1, Nil + 2, Nil + 3, Nil + 4
	left, right := s.Feature("left"), s.Feature("right")
	sharing := func(t Value, features ...Feature) *FS {
		u := NewUnifier(s)
		root, shared := u.New(t), u.New(word)
		for _, feature := range features {
			u.Attach(root, feature, shared)
		}
		structure, _ := u.Extract(root)
		return structure
	}
	constraints := map[Value]*FS{pair: sharing(pair, left), twins: sharing(twins, left, right)}
	theory := Theory{
		Constraint:  func(t Value) *FS { return constraints[t] },
		Introducers: map[Feature]Value{left: pair, right: pair}, Text: word,
	}
	if sparse {
		theory.Appropriate, constraints[pair] = []Value{Any, Any, word, Any}, nil
	}
	s.Constrain(theory)
	return s, []Value{word, pair, alike, twins, s.Text("a"), s.Text("b")}, []Feature{left, right}
}

// Sparse structures are only a way of writing: the same equations fail, and give the same values.
func TestSparseUnificationAgreesWithFull(t *testing.T) {
	full, values, features := pairs(t, false)
	sparse, _, _ := pairs(t, true)
	successes := 0
	for seed := range uint64(3000) {
		var results [2]*FS
		for i, s := range []*Signature{full, sparse} {
			random, u := rand.New(rand.NewPCG(seed, 1)), NewUnifier(s)
			result, ok := u.Extract(u.New(Any))
			for step := 0; step < 4 && ok; step++ {
				u.Reset()
				root := u.Load(result)
				somewhere := func() Ref {
					at, found := u.Walk(root, Path{features[1], features[1], features[random.IntN(2)]}[random.IntN(4):]...)
					ok = ok && found
					return at
				}
				at, other := somewhere(), u.Instance(values[random.IntN(len(values))])
				if random.IntN(3) == 0 {
					other = somewhere()
				}
				if ok = ok && u.Unify(at, other); ok {
					result, ok = u.Extract(root)
				}
			}
			if ok {
				results[i] = u.Expand(result)
			}
		}
		if (results[0] == nil) != (results[1] == nil) || results[0] != nil && !results[0].Equal(results[1]) {
			t.Fatalf("seed %d: %v against %v", seed, results[0], results[1])
		} else if results[0] != nil {
			successes++
		}
	}
	if successes < 50 {
		t.Errorf("only %d unifications succeeded", successes)
	}
}
