package figure

import (
	"cmp"
	"slices"

	"github.com/zhparse/zhparse/internal/explain/avm"
)

// A value is a part of a drawn feature structure: a matrix, a list, text, or only a tag.
type value struct {
	feature string // of a matrix's row; a chain of lone features is joined with |
	tag     int
	text    string // of a matrix, its type
	isList  bool
	parts   []*value
}

// An abridger fits a sign to a page. The mother is whole but for its bookkeeping; each daughter keeps
// only what it shares with its mother or sisters, which is what the principles say.
type abridger struct {
	top     *avm.Row
	uses    map[int]int // of each tag
	numbers map[int]int // the tags drawn so far, numbered anew
}

func abridge(top *avm.Row) *value {
	a := &abridger{top: top, uses: map[int]int{}, numbers: map[int]int{}}
	a.count(top, false)
	return a.value(top, true, false)
}

// spelt returns the row that spells out a row's value.
func spelt(row *avm.Row) *avm.Row { return cmp.Or(row.Same, row) }

// isDaughters reports whether a row holds a daughter or a list of them.
func isDaughters(row *avm.Row) bool {
	row = spelt(row)
	return row.Shape == avm.Sign || row.Shape == avm.List && len(row.Children) > 0 && row.Children[0].Shape == avm.Sign
}

// isSilent reports whether a row's value says nothing.
func isSilent(row *avm.Row) bool {
	return spelt(row).Shape == avm.Atom && spelt(row).Value == "any" && row.Feature != "phon"
}

func (a *abridger) count(row *avm.Row, inDaughter bool) {
	if row.Tag != 0 {
		if a.uses[row.Tag]++; a.uses[row.Tag] > 1 {
			return
		}
	}
	row = spelt(row)
	inDaughter = inDaughter || row != a.top && row.Shape == avm.Sign
	for _, child := range row.Children {
		if !child.Minor && (!inDaughter || row.Shape != avm.Sign || !isDaughters(child)) {
			a.count(child, inDaughter)
		}
	}
}

// value returns nil for a row that is not wanted whole and has nothing shared in it.
func (a *abridger) value(row *avm.Row, whole, inDaughter bool) *value {
	v := &value{feature: row.Feature}
	shared := a.uses[row.Tag] > 1
	if shared {
		if v.tag = a.numbers[row.Tag]; v.tag != 0 {
			return v
		}
		v.tag = len(a.numbers) + 1
		a.numbers[row.Tag] = v.tag
	}
	row = spelt(row)
	isDaughter := row.Shape == avm.Sign && slices.Contains(a.top.Node.Daughters, row.Node)
	if !whole && !shared && !isDaughter && row.Shape == avm.Sign {
		return nil
	}
	if v.isList = row.Shape == avm.List; !v.isList {
		v.text = row.Value
	}
	if row.Shape == avm.Sign && row.Node != nil {
		v.text = row.Node.Edge.Label
	}
	kept := a.addParts(v, row, (whole || shared) && !isDaughter, inDaughter || isDaughter)
	if !kept && !whole && !shared && !isDaughter {
		return nil
	}
	return v
}

func (a *abridger) addParts(v *value, row *avm.Row, whole, inDaughter bool) (kept bool) {
	for _, child := range row.Children {
		if child.Minor || inDaughter && row.Shape == avm.Sign && isDaughters(child) || isSilent(child) && !v.isList {
			continue
		}
		part := a.value(child, whole || child.Feature == "phon", inDaughter)
		switch {
		case part != nil:
			kept, v.parts = true, append(v.parts, joined(part))
		case v.isList:
			v.parts = append(v.parts, &value{text: "…"})
		}
	}
	return kept
}

// joined writes [syn [head v]] as [syn|head v], as the literature does.
func joined(v *value) *value {
	if len(v.parts) != 1 || v.isList || v.tag != 0 || v.text != "" || v.feature == "" || v.feature[0] <= '9' {
		return v
	}
	only := *v.parts[0]
	only.feature = v.feature + "|" + only.feature
	return &only
}
