package dependency

import "slices"

func (t *Token) isPredicate() bool { return t.UPOS == "VERB" || t.UPOS == "ADJ" }

func (t *Token) isNominal() bool { return t.UPOS == "NOUN" || t.UPOS == "PROPN" || t.UPOS == "PRON" }

// join makes one tree of the heads of fragments. Mandarin puts subjects and
// modifiers first, so a fragment leans on one after it where it can. The
// first predicate is the root of what remains.
func (v *converter) join(heads []int) {
	if len(v.tokens) == 0 {
		return
	}
	root := 1
	if len(heads) > 0 {
		root = heads[max(0, slices.IndexFunc(heads, v.isClause))]
	}
	for i, head := range heads {
		if head != root && !v.isClause(head) && !v.token(head).isTagged("PUNCT") {
			v.lean(head, heads[:i], heads[i+1:])
		}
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

func (v *converter) isClause(head int) bool {
	return v.token(head).isPredicate() || v.governs(head, "cop")
}

func (v *converter) governs(head int, deprel string) bool {
	return slices.ContainsFunc(v.tokens, func(t Token) bool { return t.Head == head && t.Deprel == deprel })
}

// lean attaches a fragment that is no clause: to the next fragment if no mark parts them,
// or else to the one before it, or else to the next clause.
func (v *converter) lean(head int, before, after []int) {
	isWord := func(head int) bool { return !v.token(head).isTagged("PUNCT") }
	clause := slices.IndexFunc(after, v.isClause)
	previous := slices.IndexFunc(before, func(other int) bool { return v.token(other).Head == head })
	if previous < 0 {
		previous = len(before)
	}
	switch {
	case len(after) > 0 && isWord(after[0]):
		v.attach(head, after[0], v.relationBefore(head, after[0]))
	case previous > 0 && v.isClause(before[previous-1]):
		v.attach(head, before[previous-1], v.relationAfter(head, before[previous-1]))
	case clause >= 0:
		v.attach(head, after[clause], v.relationBefore(head, after[clause]))
	}
}

// relationBefore is what a fragment most likely is to a later one.
func (v *converter) relationBefore(head, later int) string {
	switch token, isClause := v.token(head), v.isClause(later); {
	case token.isTagged("ADV"):
		return "advmod"
	case token.isTagged("CCONJ"):
		return "cc"
	case token.isTagged("ADP", "SCONJ") && isClause:
		return "mark"
	case token.isTagged("ADP"):
		return "case"
	case !token.isNominal():
		return "dep"
	case !isClause:
		return "nmod"
	case v.governs(later, "nsubj") || v.governs(head, "case"):
		return "obl"
	}
	return "nsubj"
}

// relationAfter is what a fragment most likely is to the clause just before it.
func (v *converter) relationAfter(head, clause int) string {
	if v.token(head).isNominal() && v.token(clause).isTagged("VERB") &&
		!v.governs(clause, "obj") && !v.governs(head, "case") {
		return "obj"
	}
	return "dep"
}
