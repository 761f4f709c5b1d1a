package avm

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// An ArcStep is one move inside a unification.
type ArcStep struct {
	Path        string // a Row.Path on both sides
	Left, Right string // the values there; "" where a side has no such arc
	Result      string // "" for a clash
	Clash       bool
	Says        string
}

type arcWalk struct {
	signature   *fs.Signature
	unifier     *fs.Unifier
	left, right *fs.FS
	roots       [2]fs.Ref
	steps       []ArcStep
	seen        map[[2]fs.Node]bool
	clashes     int
}

// Arcs unifies two structures as Tran and Phan do: it follows the arcs that both
// have, compares the values at their ends, and copies the arcs that only one has.
// It carries on past a clash. The last step is the verdict.
func Arcs(g *grammar.Grammar, left, right *fs.FS) []ArcStep {
	u := fs.NewUnifier(g.Signature)
	w := &arcWalk{signature: g.Signature, unifier: u, left: left, right: right, seen: map[[2]fs.Node]bool{}}
	w.roots = [2]fs.Ref{u.Load(left), u.Load(right)}
	w.unify(nil, fs.Root, fs.Root)
	verdict := ArcStep{
		Result: complexValue, Says: "Every arc is done and nothing clashed, so the two structures become one.",
	}
	if w.clashes == 0 {
		if _, ok := u.Extract(w.roots[0]); !ok {
			w.clash(u.Clashes()[0])
		}
	}
	if w.clashes > 0 {
		verdict = ArcStep{
			Clash: true, Says: "One clash is enough: the unification fails, and both structures stay as they were.",
		}
	}
	return append(w.steps, verdict)
}

const complexValue = "[...]"

// ValueName writes a value without what is under it: human, <>, <...> or [...].
func ValueName(signature *fs.Signature, value fs.Value) string {
	switch value {
	case fs.Structure:
		return complexValue
	case fs.Cons:
		return "<...>"
	case fs.Nil:
		return "<>"
	}
	return signature.Name(value)
}

func (w *arcWalk) name(value fs.Value) string { return ValueName(w.signature, value) }

func (w *arcWalk) add(path fs.Path, step ArcStep, format string, args ...any) {
	step.Path = PathName(w.signature, path)
	where := cmp.Or(step.Path, "the top")
	if len(path) > 0 && path[len(path)-1] == fs.Rest {
		where = "the rest of " + where
	}
	step.Says = "At " + where + ", " + fmt.Sprintf(format, args...) + "."
	w.steps = append(w.steps, step)
}

func (w *arcWalk) clash(c fs.Clash) {
	w.clashes++
	if c.Cause != fs.Mismatch {
		w.add(c.Path, ArcStep{Clash: true}, "%s", w.signature.Describe(fs.Clash{Cause: c.Cause}))
		return
	}
	step := ArcStep{Left: w.name(c.Left), Right: w.name(c.Right), Clash: true}
	w.add(c.Path, step, "%s and %s have nothing in common: a clash", step.Left, step.Right)
}

// unify takes the values from the unifier, where sharing may already have narrowed them.
func (w *arcWalk) unify(path fs.Path, l, r fs.Node) {
	left, _ := w.unifier.Follow(w.roots[0], path...)
	right, _ := w.unifier.Follow(w.roots[1], path...)
	a, b := w.unifier.Value(left), w.unifier.Value(right)
	meet := w.unifier.Meet(a, b)
	step := ArcStep{Left: w.name(a), Right: w.name(b), Result: w.name(meet)}
	clashesBefore := w.clashes
	switch {
	case w.seen[[2]fs.Node{l, r}]:
		w.add(path, step, "both sides reach a shared node that is already done")
		return
	case meet == fs.Bottom:
		w.clash(fs.Clash{Path: path, Left: a, Right: b})
		return
	case len(w.left.Arcs(l)) > 0 && len(w.right.Arcs(r)) > 0:
		w.add(path, step, "both sides have arcs, so unify them one by one")
		w.unifyArcs(path, l, r)
	case a == b:
		w.add(path, step, "both sides have %s, which stays", step.Result)
	case meet == a || meet == b:
		w.add(path, step, "%s and %s unify to the more specific, %s", step.Left, step.Right, step.Result)
	default:
		w.add(path, step, "%s and %s overlap in %s", step.Left, step.Right, step.Result)
	}
	w.seen[[2]fs.Node{l, r}] = true
	// Arcs that were copied into a shared node can still clash with each other.
	if w.clashes == clashesBefore && !w.unifier.UnifyAll(left, right) {
		for _, c := range w.unifier.Clashes() {
			c.Path = slices.Concat(path, c.Path)
			w.clash(c)
		}
	}
}

func (w *arcWalk) unifyArcs(path fs.Path, l, r fs.Node) {
	var features []fs.Feature
	for _, arc := range slices.Concat(w.left.Arcs(l), w.right.Arcs(r)) {
		features = append(features, arc.Feature)
	}
	slices.Sort(features)
	for _, feature := range slices.Compact(features) {
		below := append(slices.Clip(path), feature)
		left, inLeft := w.left.Follow(l, feature)
		right, inRight := w.right.Follow(r, feature)
		present := func(root fs.Ref) string {
			at, _ := w.unifier.Follow(root, below...)
			return w.name(w.unifier.Value(at))
		}
		switch {
		case inLeft && inRight:
			w.unify(below, left, right)
		case inLeft:
			value := present(w.roots[0])
			w.add(below, ArcStep{Left: value, Result: value}, "only the left has an arc, so its %s is kept", value)
		default:
			value := present(w.roots[1])
			w.add(below, ArcStep{Right: value, Result: value}, "only the right has an arc, so its %s is copied", value)
		}
	}
}
