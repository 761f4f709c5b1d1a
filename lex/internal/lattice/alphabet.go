package lattice

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/zhparse/zhparse/internal/input/example"
	"github.com/zhparse/zhparse/lex/internal/hanzi"
)

// An alphabet says which characters count as the same when a word is looked up.
type alphabet struct {
	variants map[rune]rune
	either   map[rune]rune
	merges   map[[2]rune]rune
	words    map[string]string // whole words that have another spelling, both in standard characters
}

func newAlphabet(f *classFinder, s characterSettings) alphabet {
	a := alphabet{map[rune]rune{}, map[rune]rune{}, map[[2]rune]rune{}, map[string]string{}}
	for _, standard := range slices.Sorted(maps.Keys(s.Variants)) {
		for _, r := range s.Variants[standard] {
			a.variants[narrow(r)] = f.characters("characters.variants", standard, 1)[0]
		}
	}
	for _, typed := range slices.Sorted(maps.Keys(s.Either)) {
		a.either[f.characters("characters.either", typed, 1)[0]] = f.characters("characters.either", s.Either[typed], 1)[0]
	}
	for _, pair := range slices.Sorted(maps.Keys(s.Merges)) {
		const key = "characters.merges"
		a.merges[[2]rune(f.characters(key, pair, 2))] = f.characters(key, s.Merges[pair], 1)[0]
	}
	for standard, others := range s.Words {
		for other := range strings.FieldsSeq(others) {
			a.words[a.key(other)] = a.key(standard)
		}
	}
	return a
}

// respell returns the form under which a word in standard characters is looked up.
func (a *alphabet) respell(form string) string { return cmp.Or(a.words[form], form) }

// characters checks that a setting has n characters, and returns n whatever it has.
func (f *classFinder) characters(key, text string, n int) []rune {
	if utf8.RuneCountInString(text) == n {
		return []rune(text)
	}
	f.fault("chinese."+key, fmt.Sprintf("%q has the wrong number of characters", text), fmt.Sprintf("write exactly %d", n))
	return make([]rune, n)
}

// standard returns the character under which r is looked up.
func (a *alphabet) standard(r rune) rune {
	r = narrow(r)
	if isHan(r) && !isCommonHan(r) {
		// Text copied from a PDF has radicals and compatibility forms in place of characters.
		r, _ = utf8.DecodeRuneInString(norm.NFKC.String(string(r)))
	}
	if variant, found := a.variants[r]; found {
		return variant
	}
	if !isHan(r) {
		return unicode.ToUpper(r)
	}
	return hanzi.Simplify(r)
}

func (a *alphabet) key(form string) string { return strings.Map(a.standard, form) }

// set has the keys of the forms in a list.
func (a *alphabet) set(list string) map[string]bool {
	keys := map[string]bool{}
	for form := range strings.FieldsSeq(list) {
		keys[a.key(form)] = true
	}
	return keys
}

func isCommonHan(r rune) bool { return 0x4E00 <= r && r <= 0x9FFF }

func isHan(r rune) bool { return isCommonHan(r) || example.IsHan(r) }
