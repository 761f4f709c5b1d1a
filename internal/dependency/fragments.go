package dependency

import "slices"

func (t *Token) isPredicate() bool { return t.UPOS == "VERB" || t.UPOS == "ADJ" }

func (t *Token) isNominal() bool { return t.UPOS == "NOUN" || t.UPOS == "PROPN" || t.UPOS == "PRON" }

// join makes one tree of the heads of fragments. Mandarin puts subjects and
// modifiers first, so a fragment leans on the one after it where it can. The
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
		if i+1 < len(heads) && head != root {
			v.lean(head, heads[i+1])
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

func (v *converter) lean(head, next int) {
	switch {
	case v.isClause(head) || v.token(next).UPOS == "PUNCT":
	case v.token(head).isNominal() && v.isClause(next) && !v.governs(next, "nsubj") && !v.governs(head, "case"):
		v.attach(head, next, "nsubj")
	case v.token(head).isNominal() && v.token(next).isNominal():
		v.attach(head, next, "nmod")
	default:
		v.attach(head, next, "dep")
	}
}
