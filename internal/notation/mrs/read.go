package mrs

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// A SyntaxError is the first place at which a text is not SimpleMRS.
type SyntaxError struct {
	Column  int // in characters, from 1
	Problem string
}

func (e *SyntaxError) Error() string {
	return fmt.Sprintf("the MRS is malformed at character %d: %s", e.Column, e.Problem)
}

var variableName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(\pL[\pL_-]*)(\d{1,9})$`) })

// A link ties a relation to the text: to characters, vertices, tokens or an edge. Only the first is kept.
var link = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^<(?:(-?\d{1,9}):(-?\d{1,9})|-?\d+#-?\d+|@\d+|\d+(?: \d+)*)>`)
})

// A reader stops at its first mistake: from then on it sees the end of the text.
type reader struct {
	text      string
	at        int // of the next token
	last      int // of the token that was taken last
	variables map[string]*Variable
	err       *SyntaxError
}

// Read is the inverse of MRS.String. It also takes what the LKB and PyDelphin write: TOP for LTOP,
// any case and spacing, and links and surface strings, which it drops. Its error is a *SyntaxError.
func Read(text string) (*MRS, error) {
	r := &reader{text: text, variables: map[string]*Variable{}}
	r.advance(0)
	m := r.mrs()
	if r.at < len(text) {
		r.wanted("the end of the line")
	}
	if r.err != nil {
		return nil, r.err
	}
	return m, nil
}

func (r *reader) advance(length int) {
	r.last = r.at
	r.at = len(r.text) - len(strings.TrimLeftFunc(r.text[r.at+length:], unicode.IsSpace))
}

// peek returns the next token: a bracket, a string with its quotes, or a word with any colon that ends it.
func (r *reader) peek() string {
	rest := r.text[r.at:]
	if strings.HasPrefix(rest, `"`) {
		for i := 1; i < len(rest); i++ {
			switch rest[i] {
			case '\\':
				i++
			case '"':
				return rest[:i+1]
			}
		}
		r.fail(r.at, "this string has no closing quote")
		return ""
	}
	end := strings.IndexFunc(rest, func(c rune) bool { return unicode.IsSpace(c) || strings.ContainsRune(`[]<>":`, c) })
	switch {
	case end < 0:
		return rest
	case end == 0 || rest[end] == ':':
		return rest[:end+1]
	}
	return rest[:end]
}

func (r *reader) fail(at int, problem string) {
	if r.err == nil {
		r.err = &SyntaxError{utf8.RuneCountInString(r.text[:at]) + 1, problem}
	}
	r.at = len(r.text)
}

func (r *reader) wanted(what string) {
	if found := r.peek(); found == "" {
		r.fail(r.at, fmt.Sprintf("it ends where %s should be", what))
	} else {
		r.fail(r.at, fmt.Sprintf("%.40q stands where %s should be", found, what))
	}
}

func (r *reader) takes(token string) bool {
	if r.peek() != token {
		return false
	}
	r.advance(len(token))
	return true
}

func (r *reader) expect(token, what string) {
	if !r.takes(token) {
		r.wanted(what)
	}
}

func (r *reader) atString() bool { return strings.HasPrefix(r.peek(), `"`) }

func (r *reader) atWord() bool {
	token := r.peek()
	return token != "" && !strings.ContainsAny(token, `[]<>":`)
}

// word takes a word or a string, which loses its quotes.
func (r *reader) word(what string) string {
	token := r.peek()
	if !r.atWord() && !r.atString() {
		r.wanted(what)
		return ""
	}
	if r.advance(len(token)); token[0] != '"' {
		return token
	}
	var text []byte
	for i := 1; i < len(token)-1; i++ {
		if token[i] == '\\' {
			i++
		}
		text = append(text, token[i])
	}
	return string(text)
}

// key takes a name and its colon, if they come next.
func (r *reader) key() (name string, found bool) {
	token := r.peek()
	if name, found = strings.CutSuffix(token, ":"); !found || name == "" {
		return "", false
	}
	r.advance(len(token))
	return strings.ToUpper(name), true
}

// link takes the link and the surface string that may follow a predicate or the first bracket.
func (r *reader) link() (from, to int) {
	from, to = -1, -1
	if match := link().FindStringSubmatch(r.text[r.at:]); match != nil {
		if r.advance(len(match[0])); match[1] != "" {
			from, _ = strconv.Atoi(match[1])
			to, _ = strconv.Atoi(match[2])
		}
	}
	if r.atString() {
		r.word("")
	}
	return from, to
}

func (r *reader) mrs() *MRS {
	const parts = "LTOP:, INDEX:, RELS:, HCONS: or ICONS:"
	m := &MRS{}
	r.expect("[", "the [ that opens an MRS")
	r.link()
	var seen []string
	for key, found := r.key(); found; key, found = r.key() {
		if key == "TOP" {
			key = "LTOP"
		}
		if slices.Contains(seen, key) {
			r.fail(r.last, key+" is given twice")
		}
		switch seen = append(seen, key); key {
		case "LTOP":
			m.Top = r.variable()
		case "INDEX":
			m.Index = r.variable()
		case "RELS":
			r.expect("<", "the < that opens RELS")
			for r.takes("[") {
				m.Relations = append(m.Relations, r.relation())
			}
			r.expect(">", "a relation in [ ] or the > that closes RELS")
		case "HCONS":
			m.HCons = r.constraints(key)
		case "ICONS":
			m.ICons, m.HasICons = r.constraints(key), true
		default:
			r.fail(r.last, fmt.Sprintf("%.40q stands where %s should be", key, parts))
		}
	}
	if !slices.Contains(seen, "RELS") {
		r.wanted("RELS:")
	}
	r.expect("]", "the closing ] or one of "+parts)
	return m
}

func (r *reader) relation() Relation {
	relation := Relation{Quoted: r.atString()}
	relation.Predicate = r.word("a predicate")
	relation.From, relation.To = r.link()
	seen := map[string]bool{}
	for role, found := r.key(); found; role, found = r.key() {
		if seen[role] {
			r.fail(r.last, fmt.Sprintf("the role %.40s is given twice", role))
		}
		switch seen[role] = true; {
		case role == "LBL":
			relation.Label = r.variable()
		case r.atString() || role == "CARG":
			relation.Arguments = append(relation.Arguments, Argument{Role: role, Constant: r.word("a constant")})
		default:
			relation.Arguments = append(relation.Arguments, Argument{Role: role, Variable: r.variable()})
		}
	}
	r.expect("]", "a role such as ARG0: or the ] that closes the relation")
	return relation
}

func (r *reader) constraints(key string) (constraints []Constraint) {
	r.expect("<", "the < that opens "+key)
	for r.atWord() {
		c := Constraint{Left: r.variable()}
		c.Relation = r.name("a relation such as qeq")
		c.Right = r.variable()
		constraints = append(constraints, c)
	}
	r.expect(">", "the > that closes "+key)
	return constraints
}

// name takes a word that is no string.
func (r *reader) name(what string) string {
	if !r.atWord() {
		r.wanted(what)
	}
	return r.word(what)
}

func (r *reader) variable() *Variable {
	match := variableName().FindStringSubmatch(r.peek())
	if match == nil {
		r.wanted("a variable such as x3")
		return nil
	}
	r.advance(len(match[0]))
	v := &Variable{Sort: strings.ToLower(match[1])}
	v.ID, _ = strconv.Atoi(match[2])
	if r.variables[v.Name()] == nil {
		r.variables[v.Name()] = v
	}
	if v = r.variables[v.Name()]; r.takes("[") {
		r.properties(v)
	}
	return v
}

func (r *reader) properties(v *Variable) {
	if r.atWord() {
		r.word("") // the sort again
	}
	for name, found := r.key(); found; name, found = r.key() {
		property := Property{name, r.name("the value of " + name)}
		i := slices.IndexFunc(v.Properties, func(p Property) bool { return p.Name == name })
		if i < 0 {
			v.Properties = append(v.Properties, property)
		} else if earlier := v.Properties[i].Value; !strings.EqualFold(earlier, property.Value) {
			r.fail(r.last, fmt.Sprintf("%s already has %.40s: %.40s", v.Name(), name, earlier))
		}
	}
	r.expect("]", "a property such as NUM: or the ] that closes those of "+v.Name())
}
