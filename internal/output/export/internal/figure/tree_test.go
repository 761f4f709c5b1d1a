package figure

import (
	"fmt"
	"testing"
)

func TestArrowsNestAndKeepTheirEndsApart(t *testing.T) {
	leaves := make([]*branch, 6)
	for i := range leaves {
		leaves[i] = &branch{place: i}
	}
	var arrows []arrow
	for _, ends := range [][2]int{{0, 3}, {1, 0}, {2, 3}, {4, 5}} {
		arrows = append(arrows, arrow{from: leaves[ends[0]], to: leaves[ends[1]]})
	}
	stack(arrows)
	spread(arrows, leaves)
	var got string
	for _, a := range arrows {
		got += fmt.Sprintf("%d%+g>%d%+g@%d ", a.from.place, a.fromSlot, a.to.place, a.toSlot, a.level)
	}
	if want := "1+0>0+0.5@1 2+0>3-0.5@1 4+0>5+0@1 0-0.5>3+0.5@2 "; got != want {
		t.Errorf("got %s", got)
	}
}
