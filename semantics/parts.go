package semantics

import (
	"maps"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
)

// Parts returns the Rows of a node's meaning and of some nodes under it, with one name for a variable
// in all of them. The top's are those of Of. In joined, the variables that the composition unifies
// have one name. In apart, which lacks the top, they still have two. Both are nil without semantics.
func Parts(c *chart.Chart, top *chart.Tree, parts []*chart.Tree) (apart, joined map[*chart.Tree]*Row) {
	if !Defined(c.Grammar) {
		return nil, nil
	}
	composer := newComposer(c, bind.Analyze(c, top))
	early, meanings := newExporter(c), map[*chart.Tree]*Meaning{}
	for node := range top.Nodes() {
		if len(node.Daughters) == 0 {
			composer.sems[node] = composer.word(node)
		} else {
			composer.sems[node] = composer.phrase(node)
		}
		// A head's sem grows into its mother's, so each is written out as soon as it is made.
		if slices.Contains(parts, node) {
			meanings[node] = early.write(composer.sems[node])
		}
	}
	late := newExporter(c)
	apart, joined = map[*chart.Tree]*Row{}, map[*chart.Tree]*Row{top: late.write(composer.sems[top]).Rows()}
	separate, unified := renamings(early, late)
	for node, meaning := range meanings {
		apart[node], joined[node] = meaning.Rows().rename(separate), meaning.Rows().rename(unified)
	}
	return apart, joined
}

// renamings maps the names that variables had early on to those of the whole meaning.
func renamings(early, late *exporter) (separate, unified map[string]string) {
	variables := slices.SortedFunc(maps.Keys(early.names), func(a, b *variable) int {
		return strings.Compare(early.names[a], early.names[b])
	})
	separate, unified = map[string]string{}, map[string]string{}
	for _, v := range variables {
		unified[early.names[v]] = late.name(v)
	}
	for _, v := range variables {
		name := late.name(v)
		if _, named := early.names[v.find()]; named && v != v.find() {
			name = late.name(&variable{sort: v.sort})
		}
		separate[early.names[v]] = name
	}
	for _, names := range []map[string]string{separate, unified} {
		for _, v := range variables {
			if index := indexTag(early.names[v]); index != "" {
				names[index] = indexTag(names[early.names[v]])
			}
		}
	}
	return separate, unified
}

func (r *Row) rename(names map[string]string) *Row {
	r.Tag = names[r.Tag]
	for _, child := range r.Children {
		child.rename(names)
	}
	return r
}
