package fs

import (
	"flag"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "1000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// In this hierarchy, food and animal have two greatest common subtypes.
var testTypes = []Type{
	{"animal", nil}, {"food", nil}, {"human", []string{"animal"}},
	{"fish", []string{"animal", "food"}}, {"fowl", []string{"animal", "food"}}, {"rice", []string{"food"}},
	{"sign", []string{"structure"}},
}

// descendants repeats the hierarchy for the reference unifier.
var descendants = map[string]string{
	"any":    "any structure list cons nil animal food human fish fowl rice sign",
	"animal": "animal human fish fowl", "food": "food fish fowl rice",
	"human": "human", "fish": "fish", "fowl": "fowl", "rice": "rice",
	"structure": "structure cons sign", "sign": "sign", "cons": "cons",
}

func newTestSignature(t testing.TB) *Signature {
	t.Helper()
	s, err := NewSignature(testTypes)
	if err != nil {
		t.Fatal(err)
	}
	s.Path("a.b.c")
	return s
}

func valueOf(s *Signature, text string) Value {
	value := Bottom
	for name := range strings.SplitSeq(text, "|") {
		member, known := s.Type(name)
		if !known {
			return Bottom
		}
		value = s.Either(value, member)
	}
	return value
}

// build solves equations such as "a.b=human" and "a=c". It returns nil if they fail.
func build(s *Signature, equations ...string) *FS {
	u := NewUnifier(s)
	root := u.New(Structure)
	for _, equation := range equations {
		left, right, _ := strings.Cut(equation, "=")
		from, ok := u.Walk(root, s.Path(left)...)
		to := u.New(valueOf(s, right))
		if ok && valueOf(s, right) == Bottom {
			to, ok = u.Walk(root, s.Path(right)...)
		}
		if !ok || !u.Unify(from, to) {
			return nil
		}
	}
	result, _ := u.Extract(root)
	return result
}

// A slowNode belongs to the textbook's destructive unifier, with sets of names for values.
type slowNode struct {
	types   []string
	arcs    map[string]*slowNode
	forward *slowNode
}

func newSlowNode(value string) *slowNode {
	n := &slowNode{arcs: map[string]*slowNode{}}
	for name := range strings.SplitSeq(value, "|") {
		n.types = append(n.types, strings.Fields(descendants[name])...)
	}
	n.types = slices.Compact(slices.Sorted(slices.Values(n.types)))
	return n
}

func (n *slowNode) find() *slowNode {
	for n.forward != nil {
		n = n.forward
	}
	return n
}

func (n *slowNode) unify(other *slowNode) bool {
	if n, other = n.find(), other.find(); n == other {
		return true
	}
	other.forward = n
	n.types = slices.DeleteFunc(n.types, func(name string) bool { return !slices.Contains(other.types, name) })
	ok := len(n.types) > 0
	for _, feature := range slices.Sorted(maps.Keys(other.arcs)) {
		if own := n.find().arcs[feature]; own == nil {
			n.find().arcs[feature] = other.arcs[feature]
		} else if !own.unify(other.arcs[feature]) {
			ok = false
		}
	}
	return ok
}

// spine is the smallest structure that has end at the path.
func spine(path string, end *slowNode) *slowNode {
	for _, feature := range slices.Backward(strings.Split(path, ".")) {
		parent := newSlowNode("structure")
		parent.arcs[feature], end = end, parent
	}
	return end
}

func (n *slowNode) cyclic(above []*slowNode) bool {
	n = n.find()
	return slices.Contains(above, n) ||
		slices.ContainsFunc(slices.Collect(maps.Values(n.arcs)),
			func(child *slowNode) bool { return child.cyclic(append(above, n)) })
}

func slowBuild(equations []string) *slowNode {
	root := newSlowNode("structure")
	for _, equation := range equations {
		left, right, _ := strings.Cut(equation, "=")
		end := newSlowNode(right)
		if len(end.types) == 0 {
			if end = newSlowNode("any"); !root.unify(spine(right, end)) {
				return nil
			}
		}
		if !root.unify(spine(left, end)) {
			return nil
		}
	}
	if root.cyclic(nil) {
		return nil
	}
	return root.find()
}

func (n *slowNode) facts(path string, first map[*slowNode]string, out map[string]string) {
	n = n.find()
	if earlier, shared := first[n]; shared {
		out[path] = "=" + earlier
		return
	}
	if first[n] = path; !slices.Contains(n.types, "any") {
		out[path] = strings.Join(n.types, " ")
	}
	for _, feature := range slices.Sorted(maps.Keys(n.arcs)) {
		n.arcs[feature].facts(path+"."+feature, first, out)
	}
}

// factsOf lists each path's types, or the earlier path that it shares.
func factsOf(n *slowNode) map[string]string {
	out := map[string]string{}
	n.facts("", map[*slowNode]string{}, out)
	return out
}

func slowCopy(s *Signature, f *FS) *slowNode {
	nodes := make([]*slowNode, f.Len())
	for n := range nodes {
		nodes[n] = newSlowNode(s.Name(f.Value(Node(n))))
	}
	for n, node := range nodes {
		for _, arc := range f.Arcs(Node(n)) {
			node.arcs[s.FeatureName(arc.Feature)] = nodes[arc.To]
		}
	}
	return nodes[Root]
}

var (
	somePath = rapid.Map(rapid.SliceOfN(rapid.SampledFrom([]string{"a", "b", "c"}), 1, 3),
		func(steps []string) string { return strings.Join(steps, ".") })
	someValue     = rapid.SampledFrom([]string{"any", "animal", "food", "fish", "human|rice", "fowl|human", "sign"})
	someEquations = rapid.SliceOfN(rapid.Custom(func(t *rapid.T) string {
		return somePath.Draw(t, "left") + "=" + rapid.OneOf(somePath, someValue).Draw(t, "right")
	}), 0, 4)
)
