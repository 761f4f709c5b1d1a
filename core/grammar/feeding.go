package grammar

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
)

// The search for rules that feed themselves runs on every load, so it is
// bounded. What it misses ends at the parser's own limits.
const (
	maxFeedingTrials = 2_000
	maxEmptySigns    = 32
	maxDoublings     = 9 // 2⁹ rounds of growth pass fs.MaxDepth
)

// A chain's structure has the sign that it takes under one arc, and the sign that it gives under another.
// The features are borrowed from lists, and mean nothing more here.
const (
	input  = fs.First
	output = fs.Rest
)

// A chain is a series of rules that turns a sign into another over the same words.
type chain struct {
	steps []int // positions in feeding.steps
	fs    *fs.FS
}

// A step is a rule with one daughter, or with empty signs for all but one.
type step struct {
	rule *Rule
	fs   *fs.FS
}

type feeding struct {
	*compiler
	empties []*fs.FS
	steps   []step
	seen    map[uint64]bool // the hashes of chains: another way to the same effect adds nothing
	trials  int
}

// checkFeeding reports rules that can apply to their own result for ever,
// with a larger sign each time. A cycle that gives back the same sign is harmless.
func (c *compiler) checkFeeding() {
	f := &feeding{compiler: c, seen: map[uint64]bool{}}
	f.findEmpties()
	f.findSteps()
	queue := f.starts()
	f.trials = 0
	for endless := map[*Rule]bool{}; len(queue) > 0 && !c.stopped(); queue = queue[1:] {
		rules := f.rulesOf(queue[0])
		switch {
		case slices.ContainsFunc(rules, func(r *Rule) bool { return endless[r] }):
		case f.growsForEver(queue[0].fs):
			endless[rules[0]] = true
			f.reportEndless(rules)
		default:
			queue = append(queue, f.extensions(queue[0])...)
		}
	}
}

// starts moves the deepening steps to the front, and begins a chain at each: no cycle without one can grow.
func (f *feeding) starts() (chains []chain) {
	for i, step := range f.steps {
		if next := len(chains); deepens(step.fs) {
			f.steps[i], f.steps[next] = f.steps[next], step
			chains = append(chains, chain{[]int{next}, step.fs})
		}
	}
	return chains
}

// deepens reports whether a part of the input lies deeper in the output.
func deepens(link *fs.FS) bool {
	in, out := depths(link, input, cmp.Less[int]), depths(link, output, func(a, b int) bool { return a > b })
	for n := range in {
		if 0 < in[n] && in[n] < out[n] {
			return true
		}
	}
	return false
}

// depths gives each node under one arc of the root the best of its depths. Other nodes have 0.
func depths(f *fs.FS, under fs.Feature, better func(a, b int) bool) []int {
	best := make([]int, f.Len())
	var visit func(n fs.Node, depth int)
	visit = func(n fs.Node, depth int) {
		if best[n] == 0 || better(depth, best[n]) {
			best[n] = depth
			for _, arc := range f.Arcs(n) {
				visit(arc.To, depth+1)
			}
		}
	}
	if start, found := f.Follow(fs.Root, under); found {
		visit(start, 1)
	}
	return best
}

func (f *feeding) try() bool {
	f.trials++
	return f.trials <= maxFeedingTrials
}

func (f *feeding) findEmpties() {
	for known := -1; known < len(f.empties); {
		known = len(f.empties)
		for _, variant := range f.grammar.Variants {
			for _, filled := range f.fill(variant, -1) {
				sign := f.part(filled, f.grammar.Mother)
				if len(f.empties) < maxEmptySigns && !slices.ContainsFunc(f.empties, sign.Equal) {
					f.empties = append(f.empties, sign)
				}
			}
		}
	}
}

func (f *feeding) findSteps() {
	f.trials = 0
	for _, variant := range f.grammar.Variants {
		for i, daughter := range variant.Rule.Daughters {
			for _, filled := range f.fill(variant, i) {
				f.unifier.Reset()
				root := f.unifier.Load(filled)
				if link, ok := f.link(f.walk(root, daughter.Feature), f.walk(root, f.grammar.Mother)); ok {
					f.steps = append(f.steps, step{variant.Rule, link})
				}
			}
		}
	}
}

// fill returns the ways of giving an empty sign to every daughter but one.
func (f *feeding) fill(variant *Variant, except int) []*fs.FS {
	ways := []*fs.FS{variant.FS}
	for i, daughter := range variant.Rule.Daughters {
		if i == except {
			continue
		}
		var next []*fs.FS
		for _, way := range ways {
			for _, empty := range f.empties {
				f.unifier.Reset()
				root := f.unifier.Load(way)
				if f.try() && f.unifier.Unify(f.walk(root, daughter.Feature), f.unifier.Load(empty)) {
					if filled, ok := f.unifier.Extract(root); ok {
						next = append(next, filled)
					}
				}
			}
		}
		ways = next
	}
	return ways
}

// walk cannot fail here: it starts from a root, which has features.
func (f *feeding) walk(root fs.Ref, feature fs.Feature) fs.Ref {
	at, _ := f.unifier.Walk(root, feature)
	return at
}

func (f *feeding) part(whole *fs.FS, feature fs.Feature) *fs.FS {
	f.unifier.Reset()
	part, _ := f.unifier.Extract(f.walk(f.unifier.Load(whole), feature))
	return part
}

func (f *feeding) link(from, to fs.Ref) (*fs.FS, bool) {
	root := f.unifier.New(fs.Any)
	f.unifier.Unify(f.walk(root, input), from)
	f.unifier.Unify(f.walk(root, output), to)
	return f.unifier.Extract(root)
}

// compose gives the output of one chain to the next.
func (f *feeding) compose(first, second *fs.FS) (*fs.FS, bool) {
	f.unifier.Reset()
	a, b := f.unifier.Load(first), f.unifier.Load(second)
	if !f.unifier.Unify(f.walk(a, output), f.walk(b, input)) {
		return nil, false
	}
	return f.link(f.walk(a, input), f.walk(b, output))
}

// extensions adds only steps later than the first, so that each cycle is met from one start.
func (f *feeding) extensions(c chain) (longer []chain) {
	for i := c.steps[0] + 1; i < len(f.steps) && f.try(); i++ {
		if slices.Contains(c.steps, i) {
			continue
		}
		if composed, ok := f.compose(c.fs, f.steps[i].fs); ok && !f.seen[composed.Hash()] {
			f.seen[composed.Hash()] = true
			longer = append(longer, chain{append(slices.Clip(c.steps), i), composed})
		}
	}
	return longer
}

// growsForEver doubles a chain until it is too deep. A chain that asks ever
// more of its input, such as one that uses up a list, ends with that input.
func (f *feeding) growsForEver(chain *fs.FS) bool {
	asksMore := false
	for range maxDoublings {
		doubled, ok := f.compose(chain, chain)
		if !ok {
			return !asksMore && f.unifier.Clashes()[0].Cause == fs.TooDeep
		}
		if doubled.Equal(chain) || !f.spend(doubled.Len(), f.spec.line()) {
			return false
		}
		asksMore, chain = f.part(doubled, input).Len() > f.part(chain, input).Len(), doubled
	}
	return false
}

func (f *feeding) rulesOf(c chain) []*Rule {
	rules := make([]*Rule, len(c.steps))
	for i, step := range c.steps {
		rules[i] = f.steps[step].rule
	}
	return rules
}

func (f *feeding) reportEndless(rules []*Rule) {
	through := ""
	if len(rules) > 1 {
		names := slices.Collect(namesOf(rules[1:], func(r *Rule) string { return r.Name }))
		through = " through " + strings.Join(names, " and ")
	}
	problem := fmt.Sprintf("this rule feeds itself%s: it takes its own result, and the sign grows without end", through)
	f.fault(rules[0].line(), problem, "give the mother a value that the daughter may not have")
}
