package svc

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"
)

func (l *line) arithmetic(v Verb, s *scoring) []string {
	return []string{
		rrfArithmetic(v.Grid, s.found, l.k, v.RRF),
		rwrArithmetic(v, s),
		fmt.Sprintf("Score of %s = RRF × RWR = %s × %s = %s", v.Text, decimal(v.RRF), decimal(v.RWR), decimal(v.Score)),
	}
}

func rrfArithmetic(grid Grid, chosen uint8, k, rrf float64) string {
	if len(grid) == 0 {
		return "RRF = 1: the grid has no role to find"
	}
	found, all := grid.tally(chosen), grid.tally(allRoles)
	says := fmt.Sprintf("%d of %s", found.obligatory, plural(all.obligatory, "obligatory role"))
	if all.optional > 0 {
		says += fmt.Sprintf(" and %d of %d optional", found.optional, all.optional)
	}
	return fmt.Sprintf("RRF = (%d×%.6g + %d) / (%d×%.6g + %d) = %s: it finds %s",
		found.obligatory, k, found.optional, all.obligatory, k, all.optional, decimal(rrf), says)
}

func rwrArithmetic(v Verb, s *scoring) string {
	says := "every word of its clause has a role"
	if len(v.LeftOver) > 0 {
		says = "no role takes in " + list(v.LeftOver, func(word Span) string { return word.Text })
	}
	return fmt.Sprintf("RWR = %d/%d = %s: %s", s.covered, s.words, decimal(v.RWR), says)
}

func meanArithmetic(c Combination) string {
	scores := make([]string, len(c.Verbs))
	for i, verb := range c.Verbs {
		scores[i] = decimal(verb.Score)
	}
	sum := strings.Join(scores, " + ")
	if len(scores) > 1 {
		sum = "(" + sum + ")"
	}
	return fmt.Sprintf("%s / %d = %s", sum, len(scores), decimal(c.Score))
}

// decimal writes a score with two to four places: 1.00, 0.45, 0.1875.
func decimal(score float64) string {
	return strings.TrimSuffix(strings.TrimSuffix(strconv.FormatFloat(score, 'f', 4, 64), "0"), "0")
}

func plural(n int, noun string) string { return amount(big.NewInt(int64(n)), noun) }

func amount(n *big.Int, noun string) string {
	if text := number(n); text != "1" {
		return text + " " + noun + "s"
	}
	return "1 " + noun
}

// number writes a count in full while it can be read at a glance.
func number(n *big.Int) string {
	digits := n.String()
	if len(digits) > 12 {
		return fmt.Sprintf("about %s.%s × 10^%d", digits[:1], digits[1:2], len(digits)-1)
	}
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

// maxListed keeps a sentence that lists things short.
const maxListed = 6

func list[T any](things []T, name func(T) string) string {
	var names []string
	for _, thing := range things[:min(len(things), maxListed)] {
		names = append(names, name(thing))
	}
	if len(things) > maxListed {
		names = append(names, fmt.Sprintf("%d more", len(things)-maxListed))
	}
	if last := len(names) - 1; last > 0 {
		return strings.Join(names[:last], ", ") + " and " + names[last]
	}
	return strings.Join(names, "")
}
