package explain

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/zhparse/zhparse/core/grammar"
)

// BreakpointHelp is a one-line reminder of what ParseBreakpoint reads.
const BreakpointHelp = "a principle, schema, rule, word, span (2-4), failure or kind of step (bind); " +
	"several must all hold"

// A Direction is a way through a trace.
type Direction int

// The directions.
const (
	Forward  Direction = 1
	Backward Direction = -1
)

// A Breakpoint describes steps. It names no step or edge, so it holds in any trace of the grammar.
type Breakpoint struct {
	terms []term
	loose bool
}

// Loosely returns a breakpoint that also hits the nearest step, where what it names has no step of its own: a phrase
// for a principle that adds nothing to it, and the result for the S-model if no verbs compete. Lessons need this.
func (b Breakpoint) Loosely() Breakpoint { return Breakpoint{b.terms, true} }

// NamesLayer reports whether the breakpoint picks out one layer of a phrase, and not the phrase as a whole.
func (b Breakpoint) NamesLayer() bool {
	return slices.ContainsFunc(b.terms, func(t term) bool {
		return t.key == "principle" || t.key == "schema" || t.key == "construction" ||
			t.key == "kind" && t.value != string(Built)
	})
}

type term struct {
	key, value string
	from, to   int // of a span, in code points
}

var (
	breakpointKeys = []string{"principle", "schema", "rule", "word", "phrase", "label", "span", "kind", "construction"}
	spanPattern    = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(\d{1,4})-(\d{1,4})$`)
	})
)

const failureKind = "failure"

// ParseBreakpoint reads terms that a step must all match: "principle adjunct",
// "schema head-adjunct", "rule pivot", "word W", "phrase TEXT", "label NP", "span 2-4"
// (characters, from 1, both included), "construction passive", "failure", or a
// Kind. A key may be left out: the value is then whatever the grammar says it is, or else a word.
// A principle or a rule may also be given by its title, as the screen shows it.
func ParseBreakpoint(g *grammar.Grammar, text string) (Breakpoint, error) {
	var b Breakpoint
	fields := strings.Fields(text)
	if len(fields) == 0 {
		return b, errors.New("type " + BreakpointHelp)
	}
	for len(fields) > 0 {
		if titled, length := titledTerm(g, fields); length > 0 {
			b.terms, fields = append(b.terms, titled), fields[length:]
			continue
		}
		key := guessKey(g, fields[0])
		if slices.Contains(breakpointKeys, fields[0]) && len(fields) > 1 {
			key, fields = fields[0], fields[1:]
		} else if slices.Contains(breakpointKeys, fields[0]) && key != "kind" {
			return Breakpoint{}, fmt.Errorf("say which %s, after the word %[1]q", fields[0])
		}
		t, err := newTerm(g, key, fields[0])
		if err != nil {
			return Breakpoint{}, err
		}
		b.terms, fields = append(b.terms, t), fields[1:]
	}
	return b, nil
}

// titledTerm reads the longest title that the fields start with, in any letter case, and says how many it took.
// A title of one word yields to a key or a name.
func titledTerm(g *grammar.Grammar, fields []string) (found term, length int) {
	isFree := guessKey(g, fields[0]) == "word" && !slices.Contains(breakpointKeys, fields[0])
	try := func(key, name, title string) {
		words := strings.Fields(title)
		if len(words) > length && len(words) <= len(fields) && (len(words) > 1 || isFree) &&
			slices.EqualFunc(words, fields[:len(words)], strings.EqualFold) {
			found, length = term{key: key, value: name}, len(words)
		}
	}
	for _, principle := range g.Spec.Principles {
		try("principle", principle.Name, principle.Title)
		try("principle", principle.Name, strings.TrimSuffix(principle.Title, " Principle"))
	}
	for _, rule := range g.Rules {
		try("rule", rule.Name, rule.Title)
	}
	return found, length
}

func guessKey(g *grammar.Grammar, value string) string {
	for _, key := range []string{"kind", "principle", "rule", "schema", "label", "construction"} {
		if slices.Contains(namesFor(g, key), value) {
			return key
		}
	}
	if spanPattern().MatchString(value) {
		return "span"
	}
	return "word"
}

// namesFor lists the values that a key may have, or nil if it may have any.
func namesFor(g *grammar.Grammar, key string) []string {
	names := []string{}
	switch key {
	case "kind":
		names = append(names, failureKind)
		for _, kind := range kinds {
			names = append(names, string(kind))
		}
	case "principle":
		for _, principle := range g.Spec.Principles {
			names = append(names, principle.Name)
		}
	case "rule":
		for _, rule := range g.Rules {
			names = append(append(names, rule.Name), rule.Formerly...)
		}
	case "schema":
		for _, rule := range g.Rules {
			if rule.Schema != "" {
				names = append(names, rule.Schema)
			}
		}
	case "construction":
		for _, rule := range g.Rules {
			for _, binding := range rule.Binds {
				names = append(names, oneWord(binding.Construction))
			}
		}
	case "label":
		for _, label := range g.Labels {
			names = append(names, label.Name)
		}
	default:
		return nil
	}
	return names
}

// oneWord lets a name with spaces be typed as one term.
func oneWord(text string) string { return strings.Join(strings.Fields(text), "_") }

func newTerm(g *grammar.Grammar, key, value string) (term, error) {
	t := term{key: key, value: value}
	if names := namesFor(g, key); names != nil && key != "label" && !slices.Contains(names, value) {
		slices.Sort(names)
		advice := "this grammar has none"
		if names = slices.Compact(names); len(names) > 0 {
			advice = "try one of " + strings.Join(names[:min(len(names), 16)], ", ")
		}
		return t, fmt.Errorf("there is no %s %q; %s", key, value, grammar.Suggest(value, slices.Values(names), advice))
	}
	if key == "span" {
		if parts := spanPattern().FindStringSubmatch(value); parts != nil {
			t.from, _ = strconv.Atoi(parts[1])
			t.to, _ = strconv.Atoi(parts[2])
		}
		if t.from--; t.from < 0 || t.to <= t.from {
			return t, fmt.Errorf("%q is not a span; write its first and last characters, counted from 1, as in 2-4", value)
		}
	}
	return t, nil
}

// String writes the breakpoint as ParseBreakpoint reads it, with every key.
func (b Breakpoint) String() string {
	parts := make([]string, len(b.terms))
	for i, t := range b.terms {
		parts[i] = t.key + " " + t.value
	}
	return strings.Join(parts, " ")
}
