package generate

import (
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/tdl"
)

// A quickCheck compares a sign with a rule's daughter at a few paths, which is far cheaper than to unify them.
type quickCheck []fs.Path

// A need is a value that a daughter must allow at one of the paths.
type need struct {
	path  int
	value fs.Value
}

func (q quickCheck) values(u *fs.Unifier, sign *fs.FS) []fs.Value {
	values := make([]fs.Value, len(q))
	for i, path := range q {
		values[i] = u.ValueAt(sign, fs.Root, path)
	}
	return values
}

// needs lists what a local tree, which may have some daughters already, asks of another.
func (q quickCheck) needs(u *fs.Unifier, tree *fs.FS, daughter grammar.Daughter) (needs []need) {
	node, found := tree.Follow(fs.Root, daughter.Feature)
	for i := 0; found && i < len(q); i++ {
		if value := u.ValueAt(tree, node, q[i]); value != fs.Any {
			needs = append(needs, need{i, value})
		}
	}
	return needs
}

func satisfies(u *fs.Unifier, values []fs.Value, needs []need) bool {
	for _, n := range needs {
		if u.Meet(n.value, values[n.path]) == fs.Bottom {
			return false
		}
	}
	return true
}

// advance gives a local tree its daughter at a position. It returns the mother if that is the last, or else
// what remains of the tree. The result is borrowed from u, which is reset.
func advance(u *fs.Unifier, g *grammar.Grammar, rule *grammar.Rule, position int, tree, sign *fs.FS) (*fs.FS, bool) {
	u.Reset()
	root, feature := u.Load(tree), rule.Daughters[position].Feature
	place, ok := u.Walk(root, feature)
	if !ok || !u.Unify(place, u.Load(sign)) || g.Typed != nil && !u.Acyclic(place) {
		return nil, false
	}
	if position+1 < len(rule.Daughters) {
		return u.Borrow(root, feature)
	}
	mother, _ := u.Walk(root, g.Mother)
	return u.Borrow(mother)
}

// restricting returns a unifier that leaves some features out of the signs that it builds.
func restricting(g *grammar.Grammar, features []fs.Feature) *fs.Unifier {
	u := fs.NewUnifier(g.Signature)
	if len(features) > 0 {
		table := make([]bool, slices.Max(features)+1)
		for _, feature := range features {
			table[feature] = true
		}
		u.Restrict(table)
	}
	return u
}

// inflect returns what a lexical rule makes of an entry's words, of which only the last changes.
func inflect(g *tdl.Grammar, rule *grammar.Rule, words string) (spelt []string) {
	start := strings.LastIndex(words, " ") + 1
	stem := words[start:]
	forms := g.Inflect(rule, stem)
	if forms == nil && rule.Kind == grammar.WordRule {
		return []string{words}
	}
	for _, form := range forms {
		// Spelling rules work in lower case, and a name should keep its capital.
		spelt = append(spelt, words[:start]+strings.Replace(form, strings.ToLower(stem), stem, 1))
	}
	return spelt
}

// join puts two stretches of text side by side. Either may be empty.
func join(left, right string) string {
	if left == "" || right == "" {
		return left + right
	}
	return left + " " + right
}
