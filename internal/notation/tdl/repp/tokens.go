package repp

import (
	"errors"
	"unicode/utf8"
)

// These stop rules that feed each other for ever.
const (
	maxSteps = 200_000
	maxBytes = 1 << 15
	maxCalls = 100 // nested
)

var errEndless = errors.New("the grammar's preprocessor keeps rewriting this text: mend the rule that feeds itself")

// A Token is a piece of the rewritten text, and where it came from in code points of the input.
type Token struct {
	Form       string
	Start, End int
}

type origin struct{ start, end int }

// A rewriting is a text on its way, with the origin of each byte.
type rewriting struct {
	text    string
	origins []origin
	steps   int
}

// Tokens rewrites a text and splits it.
func (t *Tokenizer) Tokens(text string) ([]Token, error) {
	r, position := &rewriting{text: text}, 0
	for rest := text; rest != ""; position++ {
		_, size := utf8.DecodeRuneInString(rest)
		for range size {
			r.origins = append(r.origins, origin{position, position + 1})
		}
		rest = rest[size:]
	}
	if err := r.run(t.main, 0); err != nil {
		return nil, err
	}
	separators, err := t.separator.Find(r.text, -1)
	var tokens []Token
	start := 0
	for _, separator := range append(separators, []int{len(r.text), len(r.text)}) {
		if end := separator[0]; end > start {
			from := r.origins[start].start
			tokens = append(tokens, Token{r.text[start:end], from, max(from, r.origins[end-1].end)})
		}
		start = separator[1]
	}
	return tokens, err
}

func (r *rewriting) run(g *group, depth int) error {
	for {
		before := r.text
		for _, s := range g.steps {
			var err error
			if r.steps++; r.steps > maxSteps || len(r.text) > maxBytes || depth > maxCalls {
				err = errEndless
			} else if s.call != nil {
				err = r.run(s.call, depth+1)
			} else {
				err = r.rewrite(s)
			}
			if err != nil {
				return err
			}
		}
		if !g.repeats || r.text == before {
			return nil
		}
	}
}

func (r *rewriting) rewrite(s step) error {
	matches, err := s.pattern.Find(r.text, -1)
	if len(matches) == 0 {
		return err
	}
	var text []byte
	var origins []origin
	keep := func(start, end int) {
		text, origins = append(text, r.text[start:end]...), append(origins, r.origins[start:end]...)
	}
	done := 0
	for _, match := range matches {
		keep(done, match[0])
		for i, from := 0, match[0]; i < len(s.replacement); i++ {
			if len(text) > maxBytes {
				return errEndless
			}
			if start, end, isGroup := groupAt(s.replacement[i:], match); !isGroup {
				text = append(text, s.replacement[i])
				origins = append(origins, r.between(from, nextGroup(s.replacement[i:], match)))
			} else if i++; start >= 0 {
				keep(start, end)
				from = end
			}
		}
		done = match[1]
	}
	keep(done, len(r.text))
	r.text, r.origins = string(text), origins
	return nil
}

// groupAt returns the offsets of the group whose reference, such as \1, starts a replacement.
func groupAt(replacement string, match []int) (start, end int, isGroup bool) {
	if len(replacement) < 2 || replacement[0] != '\\' || replacement[1] < '0' || replacement[1] > '9' {
		return 0, 0, false
	}
	if n := 2 * int(replacement[1]-'0'); n < len(match) {
		return match[n], match[n+1], true
	}
	return -1, -1, true
}

// nextGroup returns where the next group that a replacement copies starts, or else the end of the match.
func nextGroup(replacement string, match []int) int {
	for i := range replacement {
		if start, _, isGroup := groupAt(replacement[i:], match); isGroup && start >= 0 {
			return start
		}
	}
	return match[1]
}

// between is the origin of new text that takes the place of some bytes, or stands before the first if they are none.
func (r *rewriting) between(start, end int) origin {
	for end-start > 1 && r.text[start] == ' ' {
		start++
	}
	for end-start > 1 && r.text[end-1] == ' ' {
		end--
	}
	switch {
	case start < end:
		return origin{r.origins[start].start, r.origins[end-1].end}
	case start > 0:
		return origin{r.origins[start-1].end, r.origins[start-1].end}
	}
	return origin{}
}
