package dependency

import (
	"cmp"
	"slices"
	"unicode"
	"unicode/utf8"
)

// unplaced is the head of a mark that has none yet.
const unplaced = -1

// placePunctuation attaches each mark where the grammar said or, for a pair, to the head of what they enclose.
// If that arc would cross another, the mark goes to the highest word that it can reach.
// The word beside it always will do.
func (v *converter) placePunctuation() {
	wishes := make([]int, len(v.tokens))
	var hosts []int
	for i := range v.tokens {
		if token := &v.tokens[i]; token.isTagged("PUNCT") && token.Head != 0 {
			wishes[i], token.Head = token.Head, unplaced
		} else {
			hosts = append(hosts, i+1)
		}
	}
	depths := make([]int, len(v.tokens)+1)
	for _, host := range hosts {
		for above := host; above != 0; above = v.token(above).Head {
			depths[host]++
		}
	}
	v.pairMarks(wishes, depths)
	slices.SortStableFunc(hosts, func(a, b int) int { return cmp.Compare(depths[a], depths[b]) })
	for i, wish := range wishes {
		if wish == 0 {
			continue
		}
		if !v.reaches(i+1, wish) {
			wish = hosts[slices.IndexFunc(hosts, func(host int) bool { return v.reaches(i+1, host) })]
		}
		v.attach(i+1, wish, "punct")
	}
}

// pairMarks sends brackets and quotation marks to the highest word between them.
func (v *converter) pairMarks(wishes, depths []int) {
	var open []int
	for i, wish := range wishes {
		r, _ := utf8.DecodeRuneInString(v.tokens[i].Form)
		isInPair := len(open) > 0 &&
			(unicode.In(r, unicode.Pe, unicode.Pf) || r == '"' && v.tokens[open[len(open)-1]].Form == `"`)
		switch {
		case wish == 0:
		case isInPair:
			opener, top := open[len(open)-1], 0
			for inside := opener + 2; inside <= i; inside++ {
				if depths[inside] > 0 && (top == 0 || depths[inside] < depths[top]) {
					top = inside
				}
			}
			wishes[opener], wishes[i], open = cmp.Or(top, wishes[opener]), cmp.Or(top, wish), open[:len(open)-1]
		case unicode.In(r, unicode.Ps, unicode.Pi) || r == '"':
			open = append(open, i)
		}
	}
}

// reaches reports whether a mark's arc to a word would cross no other, and pass only over what the word governs.
func (v *converter) reaches(mark, host int) bool {
	if v.token(host).relation() == "punct" {
		return false
	}
	low, high := min(mark, host), max(mark, host)
	for i, token := range v.tokens {
		if token.Head == unplaced {
			continue
		}
		isInside, headIsInside := low < i+1 && i+1 < high, low < token.Head && token.Head < high
		if isInside != headIsInside && i+1 != host && token.Head != host || i+1 == host && headIsInside {
			return false
		}
	}
	return true
}
