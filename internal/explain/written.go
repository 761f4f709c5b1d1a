package explain

import (
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/explain/avm"
)

// written is the value at a place in a few words, as a textbook abbreviates it. It is empty if there is no such place.
func (l *localTree) written(stage chart.Stage, p place) string {
	u, done := l.borrow()
	defer done()
	at, found := u.Reach(u.Load(stage.Local), l.rooted(p)...)
	if !found {
		return ""
	}
	signature, category := l.grammar.Signature, l.grammar.Category
	if start, isAppendable := l.arc(u, at, listFeature); isAppendable {
		end, hasEnd := l.arc(u, at, lastFeature)
		return l.writtenList(u, start, func(r fs.Ref) bool { return hasEnd && u.Find(r) == u.Find(end) })
	}
	if signature.Includes(fs.List, u.Value(at)) {
		return l.writtenList(u, at, func(fs.Ref) bool { return false })
	}
	if len(p.path) < len(category) && p.holds(place{p.daughter, category}) {
		if inner, found := u.Reach(at, category[len(p.path):]...); found {
			return "[" + l.feature(category) + " " + avm.ValueName(signature, u.Value(inner)) + "]"
		}
	}
	return avm.ValueName(signature, u.Value(at))
}

// arc follows a feature that the node's type bears, by its name.
func (l *localTree) arc(u *fs.Unifier, from fs.Ref, name string) (fs.Ref, bool) {
	for _, feature := range l.grammar.Signature.Features(u.Value(from)) {
		if l.grammar.Signature.FeatureName(feature) == name {
			return u.Reach(from, feature)
		}
	}
	return from, false
}

func (l *localTree) writtenList(u *fs.Unifier, at fs.Ref, isEnd func(fs.Ref) bool) string {
	var items []string
	for !isEnd(at) && !l.grammar.Signature.Includes(fs.Nil, u.Value(at)) {
		item, hasItem := u.Reach(at, fs.First)
		if !hasItem {
			items = append(items, "...")
			break
		}
		items = append(items, l.writtenItem(u, item))
		var goesOn bool
		if at, goesOn = u.Reach(at, fs.Rest); !goesOn {
			items = append(items, "...")
			break
		}
	}
	if items == nil {
		return "<>"
	}
	return "<" + strings.Join(items, ", ") + ">"
}

// writtenItem names a relation by its predicate and a sign by its label, or as XP if its category is open.
func (l *localTree) writtenItem(u *fs.Unifier, item fs.Ref) string {
	signature, category := l.grammar.Signature, l.grammar.Category
	if predicate, found := l.arc(u, item, "PRED"); found {
		return strings.Trim(signature.Name(u.Value(predicate)), `"`)
	}
	at, isSign := u.Reach(item, category...)
	if !isSign || len(category) == 0 {
		return avm.ValueName(signature, u.Value(item))
	}
	sign, ok := u.Extract(item)
	if !ok || l.isOpen(u, category[len(category)-1], u.Value(at)) {
		return "XP"
	}
	labeller, done := l.borrow()
	defer done()
	return l.grammar.Label(labeller, sign)
}

// isOpen reports whether a value is the most general that its feature allows.
func (n *narrator) isOpen(u *fs.Unifier, feature fs.Feature, value fs.Value) bool {
	general, found := u.Reach(u.Instance(n.grammar.Signature.Introducer(feature)), feature)
	return value == fs.Any || found && u.Value(general) == value
}
