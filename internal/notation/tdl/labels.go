package tdl

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/tdl/project"
	"github.com/zhparse/zhparse/internal/notation/tdl/syntax"
)

// A template is a structure that signs are matched against.
type template struct {
	*fs.FS
	equations []grammar.Equation
	tests     []*grammar.Equation // its values, which rule out most signs with no unification
}

func newTemplate(structure *fs.FS, at fs.Node) template {
	t := template{FS: structure, equations: equationsOf(structure, at)}
	for i, e := range slices.Backward(t.equations) { // the inner values are the likeliest to differ
		if e.Right == nil {
			t.tests = append(t.tests, &t.equations[i])
		}
	}
	return t
}

// equationsOf writes out what the structure under a node says, outer values first.
func equationsOf(structure *fs.FS, at fs.Node) (equations []grammar.Equation) {
	paths := map[fs.Node]fs.Path{}
	equations = make([]grammar.Equation, 0, min(structure.Len(), 16))
	var visit func(n fs.Node, path fs.Path)
	visit = func(n fs.Node, path fs.Path) {
		if first, seen := paths[n]; seen {
			equations = append(equations, grammar.Equation{Left: path, Right: first})
			return
		}
		paths[n] = path
		if structure.Value(n) != fs.Any {
			equations = append(equations, grammar.Equation{Left: path, Value: structure.Value(n)})
		}
		for _, arc := range structure.Arcs(n) {
			visit(arc.To, append(slices.Clip(path), arc.Feature))
		}
	}
	visit(at, nil)
	return equations
}

func (t template) mayFit(u *fs.Unifier, sign *fs.FS, at fs.Node) bool {
	for _, test := range t.tests {
		if u.Meet(test.Value, u.ValueAt(sign, at, test.Left)) == fs.Bottom {
			return false
		}
	}
	return true
}

// unifies reports whether a sign could be what the template describes. It resets u.
func (t template) unifies(u *fs.Unifier, sign *fs.FS) bool {
	u.Reset()
	return t.mayFit(u, sign, fs.Root) && u.Unify(u.Load(t.FS), u.Load(sign))
}

// subsumes reports whether a sign is known to be what the template describes. It resets u.
func (t template) subsumes(u *fs.Unifier, sign *fs.FS) bool {
	if !t.mayFit(u, sign, fs.Root) {
		return false
	}
	u.Reset()
	root := u.Load(sign)
	return !slices.ContainsFunc(t.equations, func(e grammar.Equation) bool {
		left, found := u.Reach(root, e.Left...)
		if found && e.Right != nil {
			right, _ := u.Reach(root, e.Right...)
			return u.Find(left) != right
		}
		return !found || u.Meet(e.Value, u.Value(left)) != u.Value(left)
	})
}

type label struct {
	template
	name, suffix string // of a meta label, name is the prefix
	local        *template
}

// A labeller names signs, in either of the LKB's two ways.
type labeller struct {
	*Grammar
	simple        bool // the first label that subsumes the sign, by its own name
	labels, metas []label
	gap           fs.Path
}

// compileInstances builds the labels and the roots, and checks the other instances.
func (c *compiler) compileInstances() {
	l := &labeller{Grammar: c.Grammar, simple: c.Settings.On("*simple-tree-display*")}
	l.gap = c.Path("recursive-label-path-in-sign", "SYNSEM NON-LOCAL SLASH LIST FIRST")
	c.Typed.Label, c.instances = l.label, map[string]*syntax.Statement{}
	namePath := c.Path("label-path", "LABEL-NAME")
	l.simple = l.simple || namePath == nil
	for _, s := range c.definitions(project.Labels) {
		c.addLabel(l, s, c.instance(s), namePath)
	}
	names := c.Settings["parsing-roots"].Words
	if _, given := c.Settings["parsing-roots"]; !given && c.forLKB && c.byName["sign"] != nil {
		names = []string{"sign"} // the LKB's default
	}
	for _, s := range c.definitions(project.Instances) {
		c.instances[s.Name] = s
		isRoot := slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(name, s.Name) })
		structure := c.instanceOrSkip(s, !isRoot)
		if namePath != nil || s.Source.File == c.Settings.File("parse-node-labels") {
			c.addLabel(l, s, structure, namePath)
		}
	}
	if len(names) == 0 {
		c.project.Fault(c.place("parsing-roots"), "the grammar names no root",
			"set parsing-roots, or *start-symbol* for the LKB")
	}
	for _, name := range names {
		if root := c.RootNamed(name); root != nil {
			c.Roots = append(c.Roots, root)
		} else if c.instances[strings.ToLower(name)] == nil {
			c.project.Fault(c.place("parsing-roots"), fmt.Sprintf("the root %s is not defined", name),
				grammar.Suggest(name, maps.Keys(c.instances), "define an instance of that name"))
		}
	}
}

// RootNamed compiles the instance or else the type of a name as a root condition, or returns nil.
func (g *Grammar) RootNamed(name string) *grammar.Condition {
	u, done := g.Signature.Lend()
	defer done()
	root := &grammar.Condition{}
	if s := g.instances[strings.ToLower(name)]; s != nil {
		// ACE infers no types in a root: HEAD +vp & [ FORM finite ] admits an adposition, which has no FORM.
		b := g.newBuilder(u)
		b.lax = !g.forLKB
		root.Declaration, root.FS = declaration(s), b.instance(s)
	} else if t := g.byName[strings.ToLower(name)]; t != nil {
		root.Declaration = t.declaration()
		root.FS, _ = u.Extract(u.New(t.value))
	}
	if root.FS == nil {
		return nil
	}
	root.Equations = equationsOf(root.FS, fs.Root)
	for i := range root.Equations {
		root.Equations[i].Source = root.Source
	}
	return root
}

func (c *compiler) addLabel(l *labeller, s *syntax.Statement, structure *fs.FS, namePath fs.Path) {
	if structure == nil {
		return
	}
	textAt := func(path fs.Path) (string, bool) { return c.Signature.TextOf(c.u.ValueAt(structure, fs.Root, path)) }
	added := label{name: strings.ToUpper(s.Name)}
	if l.simple {
		added.template = newTemplate(structure, fs.Root)
	} else {
		prefix, suffix := c.Path("*prefix-path*", "META-PREFIX"), c.Path("*suffix-path*", "META-SUFFIX")
		added.template = c.looseTemplate(structure, slices.Concat(namePath, prefix, suffix, c.known("ARGS")))
		var isMeta, isLabel bool
		if added.name, isMeta = textAt(prefix); isMeta {
			added.suffix, _ = textAt(suffix)
			l.metas = append(l.metas, added)
			return
		}
		if added.name, isLabel = textAt(namePath); !isLabel {
			return
		}
		if n, found := structure.Follow(fs.Root, c.Path("recursive-label-path-in-label", "SYNSEM LOCAL")...); found {
			added.local = new(newTemplate(structure, n))
		}
	}
	l.labels = append(l.labels, added)
	d := declaration(s)
	d.Name = added.name
	c.Labels = append(c.Labels, &grammar.Condition{Declaration: d, FS: added.FS})
}

// looseTemplate leaves out a label's own type, and some of its features.
func (c *compiler) looseTemplate(structure *fs.FS, ignored []fs.Feature) template {
	c.u.Reset()
	root, loose := c.u.Load(structure), c.u.Draft(fs.Any)
	for _, feature := range c.Signature.Features(structure.Value(fs.Root)) {
		if value, found := c.u.Reach(root, feature); found && !slices.Contains(ignored, feature) {
			c.u.Attach(loose, feature, value)
		}
	}
	structure, _ = c.u.Extract(loose)
	return newTemplate(structure, fs.Root)
}

// label falls back on the sign's category, where the LKB would print a question mark.
func (l *labeller) label(sign *fs.FS) string {
	if sign.Value(fs.Root) == fs.Nil {
		return "?"
	}
	u, done := l.Signature.Lend()
	defer done()
	for _, candidate := range l.labels {
		if l.simple && candidate.subsumes(u, sign) {
			return candidate.name
		} else if !l.simple && candidate.unifies(u, sign) {
			return candidate.name + l.slash(u, sign)
		}
	}
	return l.Signature.Name(u.ValueAt(sign, fs.Root, l.Category))
}

// slash names the gap of a sign that has one: /NP.
func (l *labeller) slash(u *fs.Unifier, sign *fs.FS) string {
	gap, found := sign.Follow(fs.Root, l.gap...)
	if !found || len(l.metas) == 0 || len(l.gap) < 2 {
		return ""
	}
	holder, _ := sign.Follow(fs.Root, l.gap[:len(l.gap)-2]...)
	cell, _ := sign.Follow(holder, l.gap[len(l.gap)-2])
	if end, ends := sign.Follow(holder, l.features[l.last]); ends && end == cell {
		return "" // an empty difference list, whose LIST runs on into another's
	}
	for _, meta := range l.metas {
		if !meta.unifies(u, sign) {
			continue
		}
		for _, inner := range l.labels {
			if inner.local != nil && inner.local.mayFit(u, sign, gap) {
				return meta.name + inner.name + meta.suffix
			}
		}
		return meta.name + "?" + meta.suffix
	}
	return ""
}
