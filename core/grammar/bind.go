package grammar

import (
	"fmt"
	"regexp"
	"sync"
)

// A Position is a place in a phrase that a Bind speaks of.
type Position string

// The positions. The empty string is the phrase itself.
const (
	Subject Position = "subject" // its open subject slot
	Object  Position = "object"  // its next complement slot or, as an antecedent, its filled object
	Gap     Position = "gap"     // the empty NP that it is raising
	Pro     Position = "pro"     // its subject, if that is a zero pronoun which nothing has bound
)

// A Place is a daughter of a rule, or a position in it. Daughter is -1 for the mother.
type Place struct {
	Daughter int
	Position Position
}

// A Bind says what a rule does with an empty NP. It is written
// "KIND EMPTY -> TARGET: CONSTRUCTION", as in "trace clause.gap -> head: relativization".
// An empty NP is inserted unless EMPTY is a gap. The target mother.gap raises
// it, and the target free leaves it unbound.
type Bind struct {
	Kind         string // trace or pronominal
	Empty        Place
	To           Place
	Free         bool
	Construction string
}

var bindPattern = sync.OnceValue(func() *regexp.Regexp {
	const empty, target = `([^ .]+)\.(subject|object|gap|pro)`, `([^ .:]+)(?:\.(subject|object|gap))?`
	return regexp.MustCompile(`^(trace|pronominal) +` + empty + ` *-> *` + target + ` *: *(.+)$`)
})

func (c *compiler) bind(rule *Rule, line Line) (Bind, bool) {
	parts := bindPattern().FindStringSubmatch(line.Text)
	if parts == nil {
		c.fault(line, "this is not a binding", `write it as "trace clause.gap -> head: relativization"`)
		return Bind{}, false
	}
	bind := Bind{
		Kind: parts[1], Construction: parts[6], Free: parts[4] == "free",
		Empty: Place{rule.Daughter(parts[2]), Position(parts[3])},
		To:    Place{rule.Daughter(parts[4]), Position(parts[5])},
	}
	toMother := parts[4] == motherName && bind.To.Position != ""
	if bind.Empty.Daughter < 0 || bind.To.Daughter < 0 && !bind.Free && !toMother {
		c.fault(line, fmt.Sprintf("this binding names a daughter that rule %s lacks", rule.Name),
			"name its daughters, mother.subject, mother.gap or free")
		return Bind{}, false
	}
	if bind.Empty.Position == Pro && (bind.To.Daughter < 0 || bind.To.Position != Subject) {
		c.fault(line, "a zero pronoun can be bound only to a daughter's subject",
			`write it as "pronominal head.pro -> adjunct.subject: same subject"`)
		return Bind{}, false
	}
	return bind, true
}
