// Package spelling applies the spelling changes of TDL lexical rules, in both directions.
//
// A Change is a list of pairs such as (y ies): what a stem ends or starts with, and what takes its
// place. In a pair, * is nothing. !v is a letter of a set, the same one throughout the pair. ?v is
// any letter of a set. Case is ignored, and forms are in lower case.
package spelling

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// maxForms bounds the forms of one pair, which wild cards multiply.
const maxForms = 256

// A Change is what one rule does to a form.
type Change struct {
	prefix bool
	pairs  [][2][]letter
}

// A letter is a plain one, or stands for a set.
type letter struct {
	plain rune   // for a set, its name
	set   string // empty for a plain letter
	binds bool
}

// New compiles pairs as they are written. Sets has the letters of each !x and ?x.
func New(prefix bool, pairs [][2]string, sets map[string]string) (*Change, error) {
	c := &Change{prefix: prefix}
	for _, pair := range pairs {
		var sides [2][]letter
		for i, side := range pair {
			var err error
			if sides[i], err = readSide(side, sets); err != nil {
				return nil, err
			}
		}
		c.pairs = append(c.pairs, sides)
	}
	return c, nil
}

func readSide(side string, sets map[string]string) (letters []letter, err error) {
	if side == "*" {
		return nil, nil
	}
	for runes := []rune(side); len(runes) > 0; runes = runes[1:] {
		if len(runes) > 1 {
			name := string(runes[:2])
			if set := sets[name]; set != "" {
				letters, runes = append(letters, letter{runes[1], strings.ToLower(set), runes[0] == '!'}), runes[1:]
				continue
			} else if runes[0] == '!' {
				return nil, fmt.Errorf("there is no letter set %s", name)
			} else if runes[0] == '\\' {
				runes = runes[1:]
			}
		}
		for _, r := range strings.ToLower(string(runes[0])) {
			letters = append(letters, letter{plain: r})
		}
	}
	return letters, nil
}

// Stems lists each form that some pair turns into the given one.
func (c *Change) Stems(form string) []string {
	var stems []string
	for _, pair := range c.pairs {
		for _, stem := range c.replace(form, pair[1], pair[0]) {
			if stem != "" && !slices.Contains(stems, stem) {
				stems = append(stems, stem)
			}
		}
	}
	return stems
}

// Apply spells a stem by the last pair that fits it. It reports whether one does.
func (c *Change) Apply(stem string) (string, bool) {
	for _, pair := range slices.Backward(c.pairs) {
		if forms := c.replace(strings.ToLower(stem), pair[0], pair[1]); len(forms) > 0 {
			return forms[0], true
		}
	}
	return "", false
}

func (c *Change) replace(form string, from, to []letter) []string {
	rest, bound, ok := c.match(form, from)
	if !ok {
		return nil
	}
	affixes := []string{""}
	for _, l := range to {
		choices := l.set
		if r, isBound := bound[l.plain]; l.binds && isBound {
			choices = string(r)
		} else if choices == "" {
			choices = string(l.plain)
		}
		var longer []string
		for _, affix := range affixes {
			for _, r := range choices {
				longer = append(longer, affix+string(r))
			}
		}
		affixes = longer[:min(len(longer), maxForms)]
	}
	for i, affix := range affixes {
		if affixes[i] = rest + affix; c.prefix {
			affixes[i] = affix + rest
		}
	}
	return affixes
}

// match takes letters off the end of a form that the change works on.
func (c *Change) match(form string, letters []letter) (rest string, bound map[rune]rune, ok bool) {
	for i := range letters {
		l := letters[i]
		r, size := utf8.DecodeRuneInString(form)
		if c.prefix {
			form = form[size:]
		} else {
			l = letters[len(letters)-1-i]
			r, size = utf8.DecodeLastRuneInString(form)
			form = form[:len(form)-size]
		}
		if size == 0 || l.set == "" && r != l.plain || l.set != "" && !strings.ContainsRune(l.set, r) {
			return "", nil, false
		}
		if !l.binds {
			continue
		}
		if earlier, isBound := bound[l.plain]; isBound && earlier != r {
			return "", nil, false
		}
		if bound == nil {
			bound = map[rune]rune{}
		}
		bound[l.plain] = r
	}
	return form, bound, true
}
