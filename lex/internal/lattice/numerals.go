package lattice

import (
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
)

// placeValues are those of the powers, in the order in which the settings give them.
var placeValues = [...]int64{10, 100, 1000, 1e4, 1e8}

// largest bounds a value, so that no run of powers overflows.
const largest = 1e16

// numerals reads and writes whole numbers in characters. A number is well
// formed if it is written as its value is, give or take what is optional.
type numerals struct {
	*numeralSettings
	digits, powers []rune
	pair           rune
}

func newNumerals(f *classFinder, s *numeralSettings) *numerals {
	if s == nil {
		return nil
	}
	faults := len(f.faults)
	f.characters("numbers.spelling.digits", s.Digits, 10)
	f.characters("numbers.spelling.powers", s.Powers, len(placeValues))
	f.characters("numbers.spelling.pair", s.Pair, 1)
	if len(f.faults) > faults {
		return nil
	}
	return &numerals{s, []rune(s.Digits), []rune(s.Powers), []rune(s.Pair)[0]}
}

func numeralError(rule string, repairs ...string) *grammar.Flaw {
	return &grammar.Flaw{Error: true, Says: rule, Repairs: repairs}
}

// digit returns a character's value, or -1.
func (n *numerals) digit(r rune) int {
	if r == n.pair {
		return 2
	}
	return slices.Index(n.digits, r)
}

func (n *numerals) isPower(r rune) bool { return slices.Contains(n.powers, r) }

// isExact reports whether a run names one whole number by its places. A row of
// digits does not, nor a rough number: 三四十, 几百, 千万.
func (n *numerals) isExact(run []rune) bool {
	for i, r := range run {
		if !n.isPower(r) && n.digit(r) < 0 || i > 0 && n.digit(run[i-1]) > 0 && n.digit(r) > 0 {
			return false
		}
	}
	return slices.ContainsFunc(run, n.isPower) && (n.digit(run[0]) > 0 || run[0] == n.powers[0])
}

// check returns the error in a run of numerals, or nil.
func (n *numerals) check(run []rune) *grammar.Flaw {
	if n == nil || !n.isExact(run) {
		return nil
	}
	value, ok := n.value(run, 0)
	if !ok {
		return numeralError(n.PlaceRule)
	}
	typed, right := strings.ReplaceAll(string(run), n.Pair, n.spell(2)), n.spell(value)
	if slices.Contains(n.variants(value), typed) {
		if repair := n.withoutStrayPairs(run); repair != string(run) {
			return numeralError(n.PairRule, repair)
		}
		return nil
	}
	rule, zero := n.PlaceRule, n.spell(0)
	if strings.ReplaceAll(typed, zero, "") == strings.ReplaceAll(right, zero, "") {
		rule = n.ZeroRule
	}
	if repair := []rune(right); repair[0] == n.digits[2] && len(repair) > 1 && slices.Contains(n.powers[2:], repair[1]) {
		right = n.Pair + string(repair[1:])
	}
	return numeralError(rule, right)
}

// withoutStrayPairs keeps the other word for two only where it multiplies a hundred or more by itself.
func (n *numerals) withoutStrayPairs(run []rune) string {
	repair := slices.Clone(run)
	for i, r := range run {
		multiplies := i+1 < len(run) && slices.Contains(n.powers[1:], run[i+1]) && (i == 0 || run[i-1] != n.powers[0])
		isShortened := i+1 == len(run) && i > 0 && slices.Contains(n.powers[2:], run[i-1]) // 一万两 is 12,000
		if r == n.pair && !multiplies && !isShortened {
			repair[i] = n.digits[2]
		}
	}
	return string(repair)
}

// value reads a run as charitably as it can, from its largest power. After is the power
// before the run, or 0: a last digit directly after one has the next place, as in 一百五.
func (n *numerals) value(run []rune, after int64) (int64, bool) {
	for p := len(n.powers) - 1; p >= 0; p-- {
		at, place := slices.Index(run, n.powers[p]), placeValues[p]
		if at < 0 {
			continue
		}
		times, timesOK := n.value(run[:at], 0)
		rest, restOK := n.value(run[at+1:], place)
		if times = max(times, 1); !timesOK || !restOK || rest >= place || times >= largest/place {
			return 0, false
		}
		return times*place + rest, true
	}
	if len(run) == 1 && after > 0 {
		return int64(n.digit(run[0])) * after / 10, true
	}
	value := 0
	for _, r := range run {
		value = max(value, n.digit(r)) // all but one are zeros
	}
	return int64(value), true
}

// spell writes a value in full.
func (n *numerals) spell(value int64) string {
	full := n.places(value)
	if ten := string(n.powers[0]); strings.HasPrefix(full, string(n.digits[1])+ten) {
		return full[strings.Index(full, ten):]
	}
	return full
}

func (n *numerals) places(value int64) string {
	for p, place := range slices.Backward(placeValues[:]) {
		if value < place {
			continue
		}
		text, rest := n.places(value/place)+string(n.powers[p]), value%place
		if rest > 0 && rest < place/10 {
			text += string(n.digits[0])
		}
		if rest > 0 {
			text += n.places(rest)
		}
		return text
	}
	return string(n.digits[value])
}

// variants lists the right ways to write a value: with or without a leading one
// and a last power, and with a zero for the places that end a group (十万零七千).
func (n *numerals) variants(value int64) []string {
	variants := []string{n.spell(value), n.places(value)}
	for _, text := range variants {
		run := []rune(text)
		if last := len(run) - 1; last > 2 && n.isPower(run[last]) && n.isPower(run[last-2]) {
			variants = append(variants, string(run[:last]))
		}
		for i := 1; i < len(run)-1; i++ {
			if n.isPower(run[i-1]) && slices.Contains(n.powers[3:], run[i]) {
				variants = append(variants, string(slices.Insert(slices.Clone(run), i+1, n.digits[0])))
			}
		}
	}
	return variants
}

// gloss returns an exact number in figures, or "".
func (n *numerals) gloss(form string) string {
	if run := []rune(form); n != nil && n.isExact(run) {
		if value, ok := n.value(run, 0); ok {
			return strconv.FormatInt(value, 10)
		}
	}
	return ""
}
