package stage

import (
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/explain/avm/matrix"
)

// OfUnification stages two structures as daughters, under the result of unifying them.
// If they clash, the mother is empty and the clashes are marked.
func OfUnification(g *grammar.Grammar, left, right *fs.FS) (*Phrase, []fs.Clash) {
	p := newPhrase(g)
	result, clashes := g.Signature.Unify(left, right)
	var last *frame
	for range 2 { // changes need a frame before them
		last = &frame{signs: []*node{{}, p.rootOf(left), p.rootOf(right)}}
		if result != nil {
			last.signs[Mother] = p.rootOf(result)
		}
		p.add(last)
	}
	for _, clash := range clashes {
		path := names(g.Signature, clash.Path)
		last.changes = append(last.changes, change{spots: []spot{{1, path, matrix.Clash, ""}, {2, path, matrix.Clash, ""}}})
	}
	return p.finish(), clashes
}

// Structure returns the value that has a key in a frame, with its path. It is nil for what the
// semantics composed, and for a mother of whom nothing has been said.
func (p *Phrase) Structure(frame int, key string) (*fs.FS, fs.Path) {
	sign, features := PlaceOf(key)
	n, signature := p.frames[frame].signs[sign], p.grammar.Signature
	var path fs.Path
	for _, name := range features {
		switch name {
		case first:
			path = append(path, fs.First)
		case rest:
			path = append(path, fs.Rest)
		default:
			path = append(path, signature.Feature(name))
		}
	}
	if n = n.follow(features...); n == nil || n.source == nil {
		return nil, path
	}
	return n.source.Part(n.at), path
}
