package figure

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestALargeTreeIsSplitIntoPartsThatFitAndLosesNoWord(t *testing.T) {
	word := func(n int) *branch {
		return &branch{label: "N", children: []*branch{{label: fmt.Sprint("w", n), glosses: []string{"a gloss"}}}}
	}
	deep, flat := word(0), &branch{label: "FRAG"}
	for n := 1; n < 200; n++ {
		deep = &branch{label: "NP", children: []*branch{deep, word(n)}}
		flat.children = append(flat.children, word(n))
	}
	for name, tree := range map[string]*branch{"deep": deep, "flat": flat} {
		words, whole := tree.words(), &part{}
		whole.listLeaves(tree)
		from, to := whole.leaves[0], whole.leaves[len(whole.leaves)-1]
		parts, drawn := split(tree, []arrow{{from: from, to: to}}), 0
		for _, p := range parts {
			if p.top.width() > widestTree || depth(p.top) > deepestTree || len(p.arrows) > 0 {
				t.Errorf("%s %s: %.0f wide, %d deep, %d arrows", name, p.title, p.top.width(), depth(p.top), len(p.arrows))
			}
			drawn += len(p.leaves)
		}
		if stubs := len(parts) - 1; drawn != len(words)+stubs || !slices.Equal(tree.words(), words) {
			t.Errorf("%s: %d leaves in %d parts, for %d words", name, drawn, len(parts), len(words))
		}
		if link := from.glosses[len(from.glosses)-1]; !strings.HasPrefix(link, "→ w199 (") {
			t.Errorf("%s: the link between two parts reads %q", name, link)
		}
	}
}
