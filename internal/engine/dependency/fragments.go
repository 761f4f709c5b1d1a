package dependency

import (
	"slices"
	"strings"
)

// A fragment is a phrase of a line that has no reading: the numbers of its head, its first token and its last.
type fragment struct{ head, first, last int }

func (t *Token) isPredicate() bool { return t.isTagged("VERB", "ADJ") }

func (t *Token) isNominal() bool { return t.isTagged("NOUN", "PROPN", "PRON", "NUM") }

func (v *converter) isClause(head int) bool {
	return v.token(head).isPredicate() || v.dependents(head, "cop", "nsubj") != nil
}

// join makes one tree of fragments. Mandarin puts subjects and modifiers first, so a fragment that is no clause
// leans on one after it where it can. The clauses that remain stand side by side.
func (v *converter) join(fragments []fragment) {
	if len(v.tokens) == 0 {
		return
	}
	fragments = slices.DeleteFunc(fragments, func(f fragment) bool {
		return len(fragments) > 1 && v.token(f.head).isTagged("PUNCT")
	})
	clauses := slices.DeleteFunc(slices.Clone(fragments), func(f fragment) bool { return !v.isClause(f.head) })
	root := 1
	if len(fragments) > 0 {
		root = v.leanAll(fragments, clauses)
	}
	for i, token := range v.tokens {
		switch {
		case token.Deprel != "" || i+1 == root:
		case v.isClause(i + 1):
			v.attach(i+1, root, "parataxis")
		default:
			v.attach(i+1, root, "dep")
		}
	}
	v.token(root).Deprel = "root"
}

// leanAll attaches the fragments that are no clauses, and returns the root: the first clause that no conjunction
// subordinates.
func (v *converter) leanAll(fragments, clauses []fragment) (root int) {
	for rest := fragments; len(rest) > 0; {
		run := 1
		for !v.isClause(rest[0].head) && run < len(rest) && v.continues(rest[run-1], rest[run]) {
			run++
		}
		if !v.isClause(rest[0].head) {
			v.lean(v.gather(rest[:run]), fragments[:len(fragments)-len(rest)], clauses)
		}
		rest = rest[run:]
	}
	for _, f := range slices.Concat(clauses, fragments) {
		isFree := v.token(f.head).Deprel == ""
		if isFree && (root == 0 || v.isClause(f.head) && v.isSubordinate(root) && !v.isSubordinate(f.head)) {
			root = f.head
		}
	}
	return root
}

func (v *converter) isSubordinate(head int) bool {
	return slices.ContainsFunc(v.dependents(head, "mark"), func(mark int) bool { return v.token(mark).isTagged("SCONJ") })
}

// isPause reports whether a mark that ends a clause stands anywhere from one token to another.
func (v *converter) isPause(from, to int) bool {
	return slices.ContainsFunc(v.tokens[from-1:to], func(t Token) bool { return strings.ContainsAny(t.Form, stops) })
}

// stops are the marks that end a clause.
const stops = "，；。：？！…,;:?!"

// continues reports whether a fragment belongs to the same run as the one before it: no clause, and after no pause.
func (v *converter) continues(before, f fragment) bool {
	return !v.isClause(f.head) && !v.isPause(before.last, f.first)
}

// gather makes one phrase of a run of fragments. Its last noun heads it, apart from any behind a mark.
// The words after that noun are left for the next clause.
func (v *converter) gather(run []fragment) (phrases []fragment) {
	top := -1
	for i, f := range run {
		if v.token(f.head).isNominal() && (top < 0 || run[i-1].last+1 == f.first && v.isJoined(run[top:i])) {
			top = i
		}
	}
	for i, f := range run {
		switch token := v.token(f.head); {
		case i == top:
			phrases = append(phrases, fragment{f.head, run[0].first, f.last})
		case i > top && (top < 0 || !token.isNominal()):
			phrases = append(phrases, f)
		case i > top:
			v.attach(f.head, run[top].head, "appos")
		case token.isTagged("PART") && i > 0:
			v.attach(f.head, run[i-1].head, "case")
		default:
			v.attach(f.head, run[top].head, v.relationBefore(f.head, run[top].head))
		}
	}
	return phrases
}

// isJoined reports whether no mark parts some fragments.
func (v *converter) isJoined(run []fragment) bool {
	for i := 1; i < len(run); i++ {
		if run[i-1].last+1 != run[i].first {
			return false
		}
	}
	return true
}

// lean attaches phrases to the clause that follows them with no pause, or else to the one before, or else to the next.
func (v *converter) lean(phrases, earlier, clauses []fragment) {
	for _, f := range phrases {
		next := slices.IndexFunc(clauses, func(clause fragment) bool { return clause.first > f.last })
		followsClause := len(earlier) > 0 && v.isClause(earlier[len(earlier)-1].head) &&
			!v.isPause(earlier[len(earlier)-1].last, f.first)
		isEnclitic := v.token(f.head).isTagged("PART", "AUX")
		switch {
		case next >= 0 && !v.isPause(f.last, clauses[next].first) && (!followsClause || !isEnclitic):
			v.precede(f, clauses[next])
		case followsClause:
			v.follow(f, earlier[len(earlier)-1])
		case next >= 0:
			v.attach(f.head, clauses[next].head, v.relationBefore(f.head, clauses[next].head))
		}
	}
}

// precede attaches a phrase to the clause right after it. A noun before that clause's subject is part of the subject.
func (v *converter) precede(f, clause fragment) {
	host := clause.head
	if subjects := v.dependents(host, "nsubj"); subjects != nil && v.token(f.head).isNominal() &&
		v.dependents(f.head, "case") == nil && v.token(clause.first).isNominal() {
		host = subjects[0]
	}
	v.attach(f.head, host, v.relationBefore(f.head, host))
}

// follow attaches a phrase to the last predicate of the clause right before it.
// If that clause ends in its object, a noun carries the object on, and heads it.
func (v *converter) follow(f, clause fragment) {
	last, host := clause.last, clause.last
	for host != clause.head && !v.isClause(host) && v.token(host).Head != 0 || v.token(host).relation() == "compound" {
		host = v.token(host).Head
	}
	switch token, end := v.token(f.head), v.token(last); {
	case !token.isNominal():
		v.attach(f.head, host, "discourse")
	case v.dependents(f.head, "case") != nil:
		v.attach(f.head, host, "obl")
	case end.isNominal() && last+1 < f.first:
		v.attach(f.head, last, "appos")
	case end.isNominal() && end.Head != 0:
		v.attach(f.head, end.Head, end.Deprel)
		v.attach(last, f.head, "nmod")
	case v.token(host).isTagged("VERB") && v.dependents(host, "obj") == nil:
		v.attach(f.head, host, "obj")
	default:
		v.attach(f.head, host, "dep")
	}
}

// relationBefore is what a fragment most likely is to a later word.
func (v *converter) relationBefore(head, later int) string {
	switch token, isClause := v.token(head), v.isClause(later); {
	case token.isTagged("ADV"):
		return "advmod"
	case token.isTagged("CCONJ"):
		return "cc"
	case token.isTagged("DET"):
		return "det"
	case token.isTagged("ADP", "SCONJ") && isClause:
		return "mark"
	case token.isTagged("ADP"):
		return "case"
	case !token.isNominal():
		return "dep"
	case !isClause:
		return "nmod"
	case v.dependents(later, "nsubj") != nil || v.dependents(head, "case") != nil:
		return "obl"
	}
	return "nsubj"
}
