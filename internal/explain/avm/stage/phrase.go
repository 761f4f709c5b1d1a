package stage

import (
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/explain/avm"
	"github.com/zhparse/zhparse/internal/explain/avm/matrix"
	"github.com/zhparse/zhparse/semantics"
)

// Mother is the mother's position among the signs of a Phrase. Its daughters follow, from the left.
const Mother = 0

// IsHead reports whether a rule calls one of its daughters the head, whose branch is drawn thick.
func IsHead(rule *grammar.Rule, daughter int) bool { return rule.Daughters[daughter].Name == "head" }

// A Phrase is a local tree at every moment of its making, or one sign alone. It serves one goroutine.
//
// It has at least one frame, and each has the same number of signs. If a rule applies, frame 0 is the daughters alone,
// and frame i follows layers[i-1]. A shared value has the same tag in every frame from the first in which it is shared.
type Phrase struct {
	grammar     *grammar.Grammar
	unifier     *fs.Unifier
	category    []string
	head        []string // the path to the head features: in TDL the category, else what holds it
	bookkeeping avm.Bookkeeping
	frames      []*frame
	layers      []*grammar.Layer
	composes    bool // the last frame is that in which the meaning is composed

	centralTags, otherTags []*tag // that changes have made, in order: see isCentral
	tags                   int    // how many have a number

	// These are kept because a phrase of the Grammar Matrix asks for them tens of thousands of times.
	features  []*feature // by fs.Feature
	typeNames map[fs.Value]string
	queue     []*visit // the buffer of walk
}

// A frame is the signs at one moment: the mother, and then the daughters. It shares no node with another frame.
type frame struct {
	signs   []*node
	changes []change // since the frame before
	labels  map[*node]string

	shared, sharedBookkeeping []*node // those that have tags, in reading order
}

func newPhrase(g *grammar.Grammar) *Phrase {
	head := names(g.Signature, g.Category)
	if len(head) > 1 && g.Typed == nil {
		head = head[:len(head)-1]
	}
	return &Phrase{
		head:    head,
		grammar: g, unifier: fs.NewUnifier(g.Signature), category: names(g.Signature, g.Category),
		bookkeeping: avm.BookkeepingOf(g), typeNames: map[fs.Value]string{},
	}
}

func names(signature *fs.Signature, path fs.Path) []string {
	var names []string
	for _, feature := range path {
		names = append(names, nameOf(signature, feature))
	}
	return names
}

// OfSign stages one structure alone.
func OfSign(g *grammar.Grammar, sign *fs.FS) *Phrase { return newPhrase(g).alone(sign, nil) }

func (p *Phrase) alone(sign *fs.FS, meaning *semantics.Row) *Phrase {
	root := p.rootOf(sign)
	graft(root, meaning, true)
	p.add(&frame{signs: []*node{root}})
	return p.finish()
}

// OfTree stages the top of a derivation, whose rule goes through these stages; a word has none.
// The mother's meaning is composed at the end.
func OfTree(c *chart.Chart, tree *chart.Tree, stages []chart.Stage) *Phrase {
	p := newPhrase(c.Grammar)
	apart, joined := semantics.Parts(c, tree, tree.Daughters)
	if tree.Variant == nil {
		return p.alone(tree.Edge.Sign, joined[tree])
	}
	add := func(stage chart.Stage, composed bool) {
		f, meanings := p.frameOf(stage.Local, tree.Rule()), apart
		if composed {
			meanings = joined
		}
		for i, daughter := range tree.Daughters {
			graft(f.signs[i+1], meanings[daughter], true)
		}
		graft(f.signs[Mother], joined[tree], composed)
		p.add(f)
	}
	for _, stage := range stages {
		if add(stage, false); stage.Layer != nil {
			p.addChecks(stage.Layer, tree.Rule())
		}
	}
	if p.composes = joined != nil; p.composes {
		add(stages[len(stages)-1], true)
	}
	return p.finish()
}

// A Fault is a value in a daughter that a rule cannot have.
type Fault struct {
	Daughter int
	Path     fs.Path
	Note     string
}

// OfFailure stages a rule as far as the layer that clashes. Each of the clashes has the faults that met in it.
func OfFailure(g *grammar.Grammar, variant *grammar.Variant, daughters []*fs.FS, clashes [][]Fault) *Phrase {
	p := newPhrase(g)
	var local *fs.FS
	for _, stage := range chart.Stages(p.unifier, variant, daughters) {
		if len(stage.Clashes) > 0 {
			break
		}
		local = stage.Local
		p.add(p.frameOf(local, variant.Rule))
	}
	last := p.frameOf(local, variant.Rule)
	p.add(last)
	for _, faults := range clashes {
		var c change
		for _, fault := range faults {
			c.spots = append(c.spots, spot{fault.Daughter + 1, names(g.Signature, fault.Path), matrix.Clash, fault.Note})
		}
		last.changes = append(last.changes, c)
	}
	return p.finish()
}

func (p *Phrase) frameOf(local *fs.FS, rule *grammar.Rule) *frame {
	nodes := p.graphOf(local)
	sign := func(feature fs.Feature) *node {
		if n, found := local.Follow(fs.Root, feature); found {
			return &nodes[n]
		}
		return &node{}
	}
	f := &frame{signs: []*node{sign(p.grammar.Mother)}}
	for _, daughter := range rule.Daughters {
		f.signs = append(f.signs, sign(daughter.Feature))
	}
	return f
}

// add appends a frame, and notes the tags that it brings into view.
func (p *Phrase) add(f *frame) {
	var before []*node
	if len(p.frames) > 0 {
		before = p.frames[len(p.frames)-1].signs
		for i, sign := range before {
			p.become(sign, f.signs[i])
		}
	}
	p.frames, f.labels = append(p.frames, f), map[*node]string{}
	p.compare(f, before)
	for _, c := range f.changes {
		if t := c.node.tag; c.rank == changed && t != nil && t.claim == 0 && !p.isNil(c.node) {
			p.claim(t, p.isCentral(c))
		}
	}
}

// claim queues a tag for its number. Those of central changes come before all others.
func (p *Phrase) claim(t *tag, isCentral bool) {
	const afterCentral = 1 << 16
	if isCentral {
		p.centralTags = append(p.centralTags, t)
		t.claim = len(p.centralTags)
	} else {
		p.otherTags = append(p.otherTags, t)
		t.claim = afterCentral + len(p.otherTags)
	}
}

// number gives the next numbers to the shared values that have none. An empty list gets none: that two lists share
// their emptiness tells nothing.
func (p *Phrase) number(shared []*node) {
	for _, n := range shared {
		if n.tag.number == 0 && !p.isNil(n) {
			p.tags++
			n.tag.number = p.tags
		}
	}
}

// finish numbers the tags, so that those which a student is likeliest to see are the lowest.
func (p *Phrase) finish() *Phrase {
	for _, t := range slices.Concat(p.centralTags, p.otherTags) {
		p.tags++
		t.number = p.tags
	}
	for _, f := range p.frames {
		p.number(f.shared)
	}
	for _, f := range p.frames {
		p.number(f.sharedBookkeeping)
	}
	return p
}

// Frame returns the moment at which a layer has been unified in.
func (p *Phrase) Frame(layer *grammar.Layer) int {
	return 1 + slices.IndexFunc(p.layers, func(l *grammar.Layer) bool { return l.FS == layer.FS })
}

// Last is the moment at which all is done.
func (p *Phrase) Last() int { return len(p.frames) - 1 }

func (p *Phrase) isNil(n *node) bool { return p.unifier.Meet(fs.Nil, n.value) == n.value }

func (p *Phrase) isList(n *node) bool {
	if n.meaning != nil {
		return n.meaning.List
	}
	return p.isNil(n) || n.value == fs.Cons || n.arc(first) != nil || n.arc(rest) != nil
}

// isMinor reports whether the grammar calls a feature bookkeeping, always or with this value.
func (p *Phrase) isMinor(a *arc) bool {
	return a.mayBeMinor && p.bookkeeping.Has(a.name, func() string { return p.grammar.Signature.Name(a.to.value) })
}
