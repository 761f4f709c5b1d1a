package tdl

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/tdl/syntax"
)

// A builder turns descriptions into structure. It skips the names that check reports.
type builder struct {
	*theory
	u    *fs.Unifier
	tags []tagged
	path fs.Path

	// texts gives the value of each string in turn, if it is not to be the string itself.
	texts func() fs.Value

	// lax keeps a feature from narrowing the type that a description gives its node.
	lax bool

	failure *failure // the first since reset
}

type tagged struct {
	name string
	node fs.Ref
}

// A failure is a description that cannot hold.
type failure struct {
	at      grammar.Source
	clash   fs.Clash
	feature string // the feature that the node cannot bear, if that is the cause
	silent  bool   // it follows from a fault that is reported
}

func (th *theory) newBuilder(u *fs.Unifier) *builder { return &builder{theory: th, u: u} }

func (b *builder) reset() {
	b.u.Reset()
	b.failure = nil
}

// describe imposes a definition on a node, but for its supertypes if it is a type's. It reports
// whether all has gone well since the last reset.
func (b *builder) describe(s *syntax.Statement, root fs.Ref, isType bool) bool {
	b.tags, b.path = b.tags[:0], b.path[:0]
	if s.Broken {
		b.failure = &failure{silent: true}
	}
	for i := 0; i < len(s.Terms) && b.failure == nil; i++ {
		if !isType || s.Terms[i].Kind != syntax.Type {
			b.term(&s.Terms[i], root)
		}
	}
	if b.failure != nil && b.failure.at.File == "" {
		b.failure.at.File = s.Source.File
	}
	return b.failure == nil
}

func (b *builder) conjunction(terms []syntax.Term, node fs.Ref) {
	for i := 0; i < len(terms) && b.failure == nil; i++ {
		b.term(&terms[i], node)
	}
}

func (b *builder) term(term *syntax.Term, node fs.Ref) {
	switch term.Kind {
	case syntax.Type:
		if t := b.byName[term.Text]; t != nil && t.damaged {
			b.failure = &failure{silent: true}
		} else if t != nil {
			b.constraint(t.value) // so that a type which contains itself is found out
			b.unify(term, node, b.u.New(t.value))
		}
	case syntax.String:
		if b.texts != nil {
			b.unify(term, node, b.u.New(b.texts()))
		} else {
			b.unify(term, node, b.u.New(b.signature.Text(term.Text)))
		}
	case syntax.Tag:
		if i := slices.IndexFunc(b.tags, func(t tagged) bool { return t.name == term.Text }); i >= 0 {
			b.unify(term, node, b.tags[i].node)
		} else {
			b.tags = append(b.tags, tagged{term.Text, node})
		}
	case syntax.Feature:
		if feature, known := b.features[term.Text]; known && !b.unsure[feature] {
			if value, ok := b.enter(term, node, feature); ok {
				b.conjunction(term.Terms, value)
				b.path = b.path[:len(b.path)-1]
			}
		}
	case syntax.List:
		b.plainList(term, node)
	default:
		b.differenceList(term, node)
	}
}

func (b *builder) unify(term *syntax.Term, node, other fs.Ref) {
	if b.failure == nil && !b.u.Unify(node, other) {
		b.fail(int(term.Line))
	}
}

func (b *builder) fail(line int) {
	b.failure = &failure{at: grammar.Source{Line: line}, clash: b.u.Clashes()[0]}
	b.failure.clash.Path = slices.Concat(b.path, b.failure.clash.Path)
}

// enter follows a feature, and adds it to the path.
func (b *builder) enter(term *syntax.Term, node fs.Ref, feature fs.Feature) (fs.Ref, bool) {
	if b.failure != nil {
		return node, false
	}
	if b.lax && b.u.Value(node) != fs.Any {
		b.attach(node, feature)
	}
	value, ok := b.u.Walk(node, feature)
	if !ok {
		if b.fail(int(term.Line)); len(b.failure.clash.Path) == len(b.path) && term.Kind == syntax.Feature {
			b.failure.feature = term.Text
		}
		return node, false
	}
	b.path = append(b.path, feature)
	return value, true
}

// attach gives a node a feature that only some subtypes of its type bear, and leaves the type as it is.
func (b *builder) attach(node fs.Ref, feature fs.Feature) {
	value := b.u.Value(node)
	if _, found := b.u.Reach(node, feature); found || b.u.Meet(value, b.signature.Introducer(feature)) == fs.Bottom {
		return
	}
	if own := b.signature.Features(value); len(own) > 0 {
		b.u.Reach(node, own[0]) // writes the type's constraint out
	}
	b.u.Attach(node, feature, b.u.New(b.appropriate[feature]))
}

// elements describes the members of a list, and returns what is left of it. It lengthens the path.
func (b *builder) elements(list *syntax.Term, cell fs.Ref) fs.Ref {
	for i := range list.Terms {
		element := &list.Terms[i]
		if element.Kind != syntax.Element {
			break
		}
		b.unify(element, cell, b.u.New(fs.Cons))
		if first, ok := b.enter(element, cell, fs.First); ok {
			b.conjunction(element.Terms, first)
			b.path = b.path[:len(b.path)-1]
		}
		cell, _ = b.enter(element, cell, fs.Rest)
	}
	return cell
}

func (b *builder) plainList(list *syntax.Term, node fs.Ref) {
	depth := len(b.path)
	rest := b.elements(list, node)
	switch last := len(list.Terms) - 1; {
	case last < 0 || list.Terms[last].Kind != syntax.Tail:
		b.unify(list, rest, b.u.New(fs.Nil))
	case list.Terms[last].Terms == nil:
		b.unify(list, rest, b.u.New(fs.List))
	default:
		b.conjunction(list.Terms[last].Terms, rest)
	}
	b.path = b.path[:depth]
}

func (b *builder) differenceList(term *syntax.Term, node fs.Ref) {
	list, hasList := b.features[b.list]
	last, hasLast := b.features[b.last]
	if !hasList || !hasLast || b.unsure[list] || b.unsure[last] {
		return
	}
	depth := len(b.path)
	b.unify(term, node, b.u.New(b.diffList))
	cell, _ := b.enter(term, node, list)
	rest := b.elements(term, cell)
	b.path = b.path[:depth]
	end, _ := b.enter(term, node, last)
	b.unify(term, end, rest)
	b.path = b.path[:depth]
}

// extract copies a finished structure out, or returns nil and notes the failure.
func (b *builder) extract(root fs.Ref, at grammar.Source, omit ...fs.Feature) *fs.FS {
	if b.failure != nil {
		return nil
	}
	structure, ok := b.u.Extract(root, omit...)
	if !ok {
		b.failure = &failure{at: at, clash: b.u.Clashes()[0]}
	}
	return structure
}

// instance builds an instance, or returns nil. It resets the builder.
func (b *builder) instance(s *syntax.Statement) *fs.FS {
	b.reset()
	root := b.u.New(fs.Any)
	b.describe(s, root, false)
	return b.extract(root, s.Source)
}

// instance checks and builds an instance. It returns nil for one that it has reported.
func (c *compiler) instance(s *syntax.Statement) *fs.FS { return c.instanceOrSkip(s, c.forLKB) }

// instanceOrSkip is instance, but may let the grammar run without a faulty one. The LKB does that
// with any, and ACE never looks into labels, so grammars that are in use have such faults.
func (c *compiler) instanceOrSkip(s *syntax.Statement, maySkip bool) *fs.FS {
	before := len(c.project.Faults)
	b, isSound := c.newBuilder(c.u), c.check(s)
	structure := b.instance(s)
	if structure == nil {
		c.blame(b, s, nil)
	}
	if maySkip {
		c.tolerate(c.project.Faults[before:]...)
		c.project.Faults = c.project.Faults[:before]
	}
	if !isSound {
		return nil
	}
	return structure
}

func (c *compiler) tolerate(faults ...grammar.Fault) {
	for _, fault := range faults {
		if len(c.Tolerated) < grammar.MaxFaults && !slices.Contains(c.Tolerated, fault) {
			c.Tolerated = append(c.Tolerated, fault)
		}
	}
}

// check reports the tags in a definition that stand alone, and the names that are not defined. It
// returns false if there are such names.
func (c *compiler) check(s *syntax.Statement) bool {
	isSound := true
	var tags []*syntax.Term
	syntax.Walk(s.Terms, func(term *syntax.Term) {
		switch term.Kind {
		case syntax.Type:
			if c.byName[term.Text] == nil {
				isSound = false
				c.undefined(s, term)
			}
		case syntax.Feature:
			isSound = c.checkFeature(s, term, term.Text) && isSound
		case syntax.DiffList:
			isSound = c.checkFeature(s, term, c.list) && c.checkFeature(s, term, c.last) && isSound
		case syntax.Tag:
			tags = append(tags, term)
		}
	})
	slices.SortStableFunc(tags, func(a, b *syntax.Term) int { return strings.Compare(a.Text, b.Text) })
	for i, tag := range tags {
		if (i == 0 || tags[i-1].Text != tag.Text) && (i+1 == len(tags) || tags[i+1].Text != tag.Text) {
			c.loneTag(s, tag, tags)
		}
	}
	return isSound
}

func (c *compiler) checkFeature(s *syntax.Statement, term *syntax.Term, name string) bool {
	_, known := c.features[name]
	if !known && !c.garbled && !c.project.Stopped() {
		c.project.Fault(lineOf(s, term), fmt.Sprintf("no type introduces the feature %s, in %s", name, s.Written),
			grammar.Suggest(name, maps.Keys(c.features), "state it at the top of the type that is to bear it"))
	}
	return known
}

func (c *compiler) loneTag(s *syntax.Statement, tag *syntax.Term, tags []*syntax.Term) {
	if len(c.Tolerated) == grammar.MaxFaults {
		return
	}
	var others []string
	for _, other := range tags {
		if other != tag {
			others = append(others, "#"+other.Text)
		}
	}
	c.tolerate(grammar.Fault{
		Source: lineOf(s, tag), Problem: fmt.Sprintf("the tag #%s is used only once, in %s", tag.Text, s.Written),
		Suggestion: grammar.Suggest("#"+tag.Text, slices.Values(others), "put it on the other value too, or remove it"),
	})
}
