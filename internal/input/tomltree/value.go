package tomltree

import (
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
)

func (p *parser) value(depth int) (node *Node, fault *grammar.Fault) {
	node = p.newNode("", written)
	node.TextLine = p.line
	switch fault = p.count(); {
	case fault != nil:
	case depth > maxNesting:
		fault = p.tooDeep()
	case p.atQuote():
		fault = p.stringValue(node)
	case p.take("["):
		node.Kind = Array
		fault = p.items("]", func() *grammar.Fault {
			item, fault := p.value(depth + 1)
			node.Children = append(node.Children, item)
			return fault
		})
	case p.take("{"):
		node.Kind = Table
		fault = p.items("}", func() *grammar.Fault { return p.pair(node, depth+1) })
	default:
		fault = p.bareValue(node)
	}
	return node, fault
}

func (p *parser) items(closing string, item func() *grammar.Fault) *grammar.Fault {
	at, line := p.at, p.line
	for p.skipBlank(); !p.take(closing); p.skipBlank() {
		if fault := item(); fault != nil {
			return fault
		}
		if p.skipBlank(); !p.take(",") && !strings.HasPrefix(p.rest(), closing) {
			opening := parser{file: p.file, text: p.text, at: at, line: line}
			return opening.fault("what opens here lacks a comma or its closing "+closing,
				"put commas between the items, and "+closing+" after the last")
		}
	}
	return nil
}

func (p *parser) bareValue(node *Node) *grammar.Fault {
	node.Text = p.takeWhile(func(r byte) bool { return isBare(r) || r == '.' || r == '+' })
	if node.Text == "true" || node.Text == "false" {
		node.Kind = Bool
		return nil
	}
	number, err := strconv.ParseFloat(strings.ReplaceAll(node.Text, "_", ""), 64)
	if err != nil || !isNumber(node.Text) {
		return p.fault("this value is not a string, a number, true or false",
			`put text in straight "quotes", and check that each ''' above is closed`)
	}
	node.Kind, node.Number = Number, number
	return nil
}

// isNumber holds a text that ParseFloat accepts, underscores aside, to TOML's decimal numbers: a digit
// comes first and has no 0 before it, and a point or an underscore stands between digits.
func isNumber(text string) bool {
	text = strings.TrimLeft(text, "+-")
	isDigit := func(at int) bool { return 0 <= at && at < len(text) && '0' <= text[at] && text[at] <= '9' }
	for at := range len(text) {
		switch text[at] {
		case '.', '_':
			if !isDigit(at-1) || !isDigit(at+1) {
				return false
			}
		case 'e', 'E', '+', '-':
		default:
			if !isDigit(at) {
				return false
			}
		}
	}
	return isDigit(0) && (text[0] != '0' || !isDigit(1) && !strings.HasPrefix(text, "0_"))
}

func (p *parser) atQuote() bool {
	return strings.HasPrefix(p.rest(), `"`) || strings.HasPrefix(p.rest(), "'")
}

func (p *parser) stringValue(node *Node) (fault *grammar.Fault) {
	quote := p.rest()[:1]
	if strings.HasPrefix(p.rest(), `"""`) || strings.HasPrefix(p.rest(), "'''") {
		if quote = p.rest()[:3]; strings.HasPrefix(p.rest()[3:], "\n") {
			node.TextLine++
		}
	}
	node.Kind = String
	node.Text, fault = p.quoted(quote)
	return fault
}

// quoted reads a string from its opening quote to its closing one.
func (p *parser) quoted(quote string) (string, *grammar.Fault) {
	inside := p.rest()[len(quote):]
	end := closingQuote(inside, quote)
	if end < 0 || len(quote) == 1 && strings.Contains(inside[:end], "\n") {
		return "", p.fault("this string is not closed", "end it with "+quote)
	}
	text := strings.TrimPrefix(inside[:end], "\n")
	if quote[0] == '"' && strings.Contains(text, `\`) {
		var ok bool
		if text, ok = unescape(text); !ok {
			return "", p.fault(`this string has a \ that starts no escape`, `write \\, or use 'single quotes'`)
		}
	}
	p.advance(end + 2*len(quote))
	return text, nil
}

// closingQuote finds the end of a string's content, or returns -1. Up to two
// quotation marks may stand just before a closing three.
func closingQuote(inside, quote string) int {
	end := strings.Index(inside, quote)
	if escape := strings.IndexByte(inside[:max(0, end)], '\\'); quote[0] == '"' && escape >= 0 {
		for end = escape; end < len(inside) && !strings.HasPrefix(inside[end:], quote); end++ {
			if inside[end] == '\\' {
				end++
			}
		}
	}
	if end < 0 || end >= len(inside) {
		return -1
	}
	for range len(quote) - 1 {
		if strings.HasPrefix(inside[end+1:], quote) {
			end++
		}
	}
	return end
}

func unescape(text string) (string, bool) {
	var out strings.Builder
	for {
		before, after, escaped := strings.Cut(text, `\`)
		out.WriteString(before)
		switch {
		case !escaped:
			return out.String(), true
		case strings.HasPrefix(strings.TrimLeft(after, " \t"), "\n"):
			text = strings.TrimLeft(after, " \t\n")
		case strings.HasPrefix(after, "e"):
			out.WriteByte('\x1b')
			text = after[1:]
		case strings.IndexAny(after, `btnfr"\xuU`) != 0:
			return "", false
		default:
			r, _, tail, err := strconv.UnquoteChar(text[len(before):], '"')
			if err != nil {
				return "", false
			}
			out.WriteRune(r)
			text = tail
		}
	}
}
