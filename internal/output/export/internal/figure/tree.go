package figure

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain/avm/stage"
	"github.com/zhparse/zhparse/internal/input/pinyin"
	"github.com/zhparse/zhparse/internal/output/report"
)

// A branch is a node of the drawn tree.
type branch struct {
	label    string
	index    string   // the subscript of an empty NP
	glosses  []string // the lines under a leaf
	head     bool     // it is the head daughter of a branching node
	empty    bool     // it has no sound
	place    int      // of a leaf, from the left
	children []*branch

	continued *branch // of a stub: the top of the part that it stands for
}

// An arrow leads from an empty NP to the next link of its chain, under the words.
type arrow struct {
	from, to         *branch
	fromSlot, toSlot float64 // how far its ends are from the leaves' middles, so that no two ends meet
	level            int     // from 1; an arrow passes below the shorter ones that it overlaps
}

func (a arrow) reach() (left, right int) {
	return min(a.from.place, a.to.place), max(a.from.place, a.to.place)
}

type planter struct {
	phonetics pinyin.Phonetics
	chart     *chart.Chart
	empties   []*bind.Empty
	ofWord    map[*chart.Tree]*branch
	ofEmpty   map[*bind.Empty]*branch
}

// plant lays out a reading's tree, in parts if it is large.
func plant(s *analysis.Sentence, reading *analysis.Reading, phonetics pinyin.Phonetics) []*part {
	p := planter{phonetics, s.Chart, reading.Bindings().Empties, map[*chart.Tree]*branch{}, map[*bind.Empty]*branch{}}
	top := &branch{label: report.FragmentsLabel}
	for _, tree := range reading.Trees {
		top.children = append(top.children, p.branch(tree))
	}
	if s.Status == analysis.Parsed {
		top = top.children[0]
	}
	var links []arrow
	for _, empty := range p.empties {
		from, to := p.ofEmpty[empty], cmp.Or(p.ofEmpty[empty.BoundTo.Empty], p.ofWord[empty.BoundTo.Word])
		if from != nil && to != nil {
			links = append(links, arrow{from: from, to: to})
		}
	}
	return split(top, links)
}

func (p *planter) branch(node *chart.Tree) *branch {
	if node.Word != nil {
		return p.word(node)
	}
	b := &branch{label: node.Edge.Label}
	for i, daughter := range node.Daughters {
		start, end := p.chart.Span(daughter.Edge)
		child := p.branch(daughter)
		child.head = stage.IsHead(node.Rule(), i)
		before, after := p.inserted(node, grammar.Subject, start), p.inserted(node, grammar.Object, end)
		b.children = slices.Concat(b.children, before, []*branch{child}, after)
	}
	switch len(b.children) {
	case 0:
		b.children = []*branch{{label: "ø", empty: true}}
	case 1:
		b.children[0].head = false
	}
	return b
}

func (p *planter) word(node *chart.Tree) *branch {
	word := node.Word
	leaf := &branch{label: word.Form}
	p.ofWord[node] = leaf
	sound := pinyin.Cased(p.phonetics.Spell(cmp.Or(word.Pinyin, word.Entry.Pinyin)), word.Entry.Note("upos"))
	if over := cmp.Or(analysis.Chosen(word), sound); over != "" {
		leaf.glosses = append(leaf.glosses, over)
	}
	if word.Entry.Gloss != "" {
		leaf.glosses = append(leaf.glosses, word.Entry.Gloss)
	}
	if report.Bare(word) {
		return leaf
	}
	return &branch{label: node.Edge.Label, children: []*branch{leaf}}
}

// inserted returns the empty NPs that a node's rule put at an offset.
func (p *planter) inserted(node *chart.Tree, position grammar.Position, offset int) []*branch {
	var branches []*branch
	for _, empty := range p.empties {
		if empty.InsertedAt != node || empty.Position != position || empty.Offset != offset || p.ofEmpty[empty] != nil {
			continue
		}
		leaf := &branch{
			label: "e", index: strconv.Itoa(empty.Number), empty: true, glosses: []string{empty.Kind, string(position)},
		}
		if !empty.BoundTo.Filled() {
			leaf.glosses = append(leaf.glosses, "free")
		}
		p.ofEmpty[empty] = leaf
		branches = append(branches, &branch{label: "NP", empty: true, children: []*branch{leaf}})
	}
	return branches
}

// stack gives each arrow a level.
func stack(arrows []arrow) {
	slices.SortStableFunc(arrows, func(a, b arrow) int {
		aLeft, aRight := a.reach()
		bLeft, bRight := b.reach()
		return cmp.Compare(aRight-aLeft, bRight-bLeft)
	})
	for i := range arrows {
		left, right := arrows[i].reach()
		arrows[i].level = 1
		for _, shorter := range arrows[:i] {
			if otherLeft, otherRight := shorter.reach(); otherLeft < right && left < otherRight {
				arrows[i].level = max(arrows[i].level, shorter.level+1)
			}
		}
	}
}

// spread sets the ends at each leaf side by side, the deepest in the middle, so that nested arrows don't cross.
func spread(arrows []arrow, leaves []*branch) {
	for _, leaf := range leaves {
		var leftward, rightward []*float64
		for i := range arrows {
			a := &arrows[i]
			slot := &a.fromSlot
			if a.to == leaf {
				slot = &a.toSlot
			}
			switch left, right := a.reach(); leaf.place {
			case right:
				leftward = append(leftward, slot)
			case left:
				rightward = append(rightward, slot)
			}
		}
		slices.Reverse(rightward)
		ends := append(leftward, rightward...)
		for i, slot := range ends {
			*slot = float64(i) - float64(len(ends)-1)/2
		}
	}
}
