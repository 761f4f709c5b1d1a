package explain

import (
	"regexp"
	"strings"
	"sync"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/example"
)

// sentenceEnd is a full stop that is not that of an abbreviation, such as "e.g.".
var sentenceEnd = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`([^.\s]{2}|[^.]\s[^.\s])\.\s`)
})

// signedRemark is the initials and the date with which a grammar's writers sign their remarks.
var signedRemark = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\b[A-Z]{2,4} \(?\d{4}-\d\d-\d\d`)
})

// clause turns the first sentence of a doc into a part of another sentence. It leaves out the examples that may
// follow a colon, and signed remarks, which tell of an edit and not of what holds.
func clause(doc string) string {
	const longest = 200 // bytes: a comment in a grammar may run on for a page
	doc = strings.Join(strings.Fields(doc), " ")
	if remark := signedRemark().FindStringIndex(doc); remark != nil {
		doc = strings.TrimSpace(doc[:remark[0]])
	}
	if end := sentenceEnd().FindStringIndex(doc); end != nil {
		doc = doc[:end[1]-1]
	}
	if before, examples, found := strings.Cut(doc, ": "); found && example.HasHan(examples) {
		doc = before
	}
	if cut := strings.LastIndexByte(doc[:min(len(doc), longest)], ' '); len(doc) > longest && cut > 0 {
		doc = doc[:cut] + "…"
	}
	return asClause(doc)
}

// statement is clause with its full stop, to follow a title. It is empty if the doc says nothing.
func statement(doc string) string {
	text := clause(doc)
	if text == "" || strings.HasSuffix(text, "…") {
		return text
	}
	return text + "."
}

// statementOf says what a layer requires in general. A TDL type with no docstring has the comment before it for
// its doc. If that is a few words with no full stop, it heads a section of the file and says nothing of the type.
func (n *narrator) statementOf(layer *grammar.Layer) string {
	const longestHeading = 4 // words
	if n.grammar.Typed != nil && !strings.Contains(layer.Doc, ".") && len(strings.Fields(layer.Doc)) <= longestHeading {
		return ""
	}
	return statement(layer.Doc)
}
