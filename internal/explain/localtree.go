package explain

import (
	"slices"
	"strings"
	"sync"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// mostPaths bounds a search of a sign: sharing can make the number of its paths exponential.
const mostPaths = 3000

// A localTree is one use of a rule, or one attempt at it, as exercises read it.
type localTree struct {
	*changeTeller
	trace  *Trace
	first  int           // its first step
	stages []chart.Stage // from the daughters alone to the last layer; the teller's application spans them all

	whole       func() *attempt  // the rule applied at once
	motherPaths func() []fs.Path // without the insides of lists; only of a rule that applies
}

func (t *Trace) localTreeAt(i int) (*localTree, bool) {
	step := t.Step(i)
	if step.variant == nil || len(step.Daughters) == 0 {
		return nil, false
	}
	for step.Node != nil && i > 0 && t.steps[i-1].Node == step.Node {
		i--
	}
	stages := t.replay(step.variant, step.Daughters)
	step.applied = &application{before: stages[0], after: stages[len(stages)-1]}
	return &localTree{
		changeTeller: t.tellerOf(&step), trace: t, first: i, stages: stages,
		whole: sync.OnceValue(func() *attempt { return t.attemptVariant(step.variant, step.Daughters) }),
		motherPaths: sync.OnceValue(func() []fs.Path {
			return slices.DeleteFunc(pathsUnder(t.expanded(step.Edge.Sign), fs.Root)[1:], t.entersList)
		}),
	}, true
}

// stepOf returns the step that applies a layer, or else the phrase's first.
func (l *localTree) stepOf(layer *grammar.Layer) int {
	for i := l.first; i < l.trace.Len() && l.Node != nil && l.trace.steps[i].Node == l.Node; i++ {
		if own := l.trace.steps[i].Layer; own != nil && own.Kind == layer.Kind && own.Name == layer.Name {
			return i
		}
	}
	return l.first
}

// firstToClash applies only some layers to the daughters. It is nil if they all hold.
func (l *localTree) firstToClash(layers []grammar.Layer) *grammar.Layer {
	u, done := l.borrow()
	defer done()
	variant := grammar.Variant{Rule: l.Rule, Layers: func() []grammar.Layer { return layers }}
	for _, stage := range chart.Stages(u, &variant, signsOf(l.Daughters)) {
		if len(stage.Clashes) > 0 {
			return stage.Layer
		}
	}
	return nil
}

func (n *narrator) expanded(sign *fs.FS) *fs.FS {
	u, done := n.borrow()
	defer done()
	return u.Expand(sign)
}

// pathsUnder lists the paths from a node, the shortest first.
func pathsUnder(sign *fs.FS, from fs.Node) []fs.Path {
	paths, nodes := []fs.Path{nil}, []fs.Node{from}
	for i := 0; i < len(paths) && len(paths) < mostPaths; i++ {
		for _, arc := range sign.Arcs(nodes[i]) {
			paths, nodes = append(paths, append(slices.Clip(paths[i]), arc.Feature)), append(nodes, arc.To)
		}
	}
	return paths
}

// isOfList reports whether a feature is part of the machinery of a list, plain or appendable.
func (n *narrator) isOfList(feature fs.Feature) bool {
	name := n.grammar.Signature.FeatureName(feature)
	return isListArc(feature) || name == listFeature || name == lastFeature
}

func (n *narrator) entersList(path fs.Path) bool { return slices.ContainsFunc(path, n.isOfList) }

// pathNamed finds the mother's shortest path that ends in some features, such as VAL.COMPS.
func (l *localTree) pathNamed(name string) (fs.Path, bool) {
	ending := "." + strings.ToUpper(strings.ReplaceAll(name, "|", "."))
	for _, path := range l.motherPaths() {
		if strings.HasSuffix("."+strings.ToUpper(l.grammar.Signature.PathName(path)), ending) {
			return path, true
		}
	}
	return nil, false
}

// tellingPaths are those of a list that the rule shortens and of one that it keeps, or else that of the category.
func (l *localTree) tellingPaths() (paths []fs.Path) {
	for _, kept := range []bool{false, true} {
		for _, path := range l.motherPaths() {
			mother, head := place{inMother, path}, place{max(0, l.Rule.Head), path}
			if l.grammar.Signature.Includes(fs.Cons, l.value(head)) && !l.isBookkeeping(mother) &&
				kept == (l.written(l.applied.after, head) == l.written(l.applied.after, mother)) {
				paths = append(paths, path)
				break
			}
		}
	}
	if paths == nil {
		return []fs.Path{l.grammar.Category}
	}
	return paths
}

// sharedPath is the shortest on the way to the category at which the mother shares a value with a daughter.
func (l *localTree) sharedPath() fs.Path {
	category := l.grammar.Category
	for length := 1; length < len(category); length++ {
		if _, shared := l.sharer(category[:length]); shared {
			return category[:length]
		}
	}
	return category
}

// areOne reports whether two places are one node at a stage.
func (l *localTree) areOne(stage chart.Stage, a, b place) bool {
	u, done := l.borrow()
	defer done()
	root := u.Load(stage.Local)
	x, hasX := u.Reach(root, l.rooted(a)...)
	y, hasY := u.Reach(root, l.rooted(b)...)
	return hasX && hasY && u.Find(x) == u.Find(y)
}

// sharer finds a place in a daughter that is one with the mother's path: the same path if it can, and the head's first.
func (l *localTree) sharer(path fs.Path) (place, bool) {
	mother, local := place{inMother, path}, l.applied.after.Local
	order := []int{max(0, l.Rule.Head)}
	for i := range l.Daughters {
		order = append(order, i)
	}
	for _, i := range order {
		if l.areOne(l.applied.after, mother, place{i, path}) {
			return place{i, path}, true
		}
	}
	target, found := local.Follow(fs.Root, l.rooted(mother)...)
	for i := 0; found && i < len(l.Daughters); i++ {
		daughter, _ := local.Follow(fs.Root, l.Rule.Daughters[i].Feature)
		for _, other := range pathsUnder(local, daughter) {
			if at, _ := local.Follow(daughter, other...); at == target {
				return place{i, other}, true
			}
		}
	}
	return place{}, false
}
