package dependency

import (
	"slices"
	"strings"
)

// conform mends whatever a grammar's notes, or the joining of fragments, left against the universal rules of UD.
// Each stage keeps what those before it have made true.
func (v *converter) conform() {
	v.demotePunctuation()
	for i := range v.tokens {
		v.markNextObject(i + 1)
		v.raiseDeterminer(i + 1)
		v.demoteSetting(i + 1)
	}
	for i := range v.tokens {
		v.matchTag(i + 1)
	}
	v.emptyFunctionWords()
	for i := range v.tokens {
		if token := &v.tokens[i]; token.Deprel == "parataxis" && token.Head <= i && v.dependents(i+1, "cc") != nil {
			token.Deprel = "conj" // a clause with a conjunction is not merely set beside its head
		}
		if token := &v.tokens[i]; token.Head > i+1 && leftHeaded[token.relation()] != "" {
			token.Deprel = leftHeaded[token.relation()]
		}
	}
	for i := range v.tokens {
		v.limitArguments(i + 1)
	}
	v.placePunctuation()
}

// leftHeaded are the relations that always point rightwards, each with what it is called where it does not.
var leftHeaded = map[string]string{
	"conj": "advcl", "appos": "nmod", "flat": "compound", "fixed": "dep", "goeswith": "dep",
}

// relation is the universal part of a token's relation.
func (t *Token) relation() string {
	universal, _, _ := strings.Cut(t.Deprel, ":")
	return universal
}

func (t *Token) isTagged(tags ...string) bool { return slices.Contains(tags, t.UPOS) }

// dependents lists a head's dependents in order: all of them, or those of some relations.
func (v *converter) dependents(head int, relations ...string) (numbers []int) {
	for i := range v.tokens {
		if token := &v.tokens[i]; token.Head == head && (relations == nil || slices.Contains(relations, token.relation())) {
			numbers = append(numbers, i+1)
		}
	}
	return numbers
}

// demotePunctuation puts a word in the place of each mark that has words under it.
func (v *converter) demotePunctuation() {
	for i := 0; i < len(v.tokens); i++ {
		word := &v.tokens[i]
		if word.Head == 0 || word.isTagged("PUNCT") || !v.token(word.Head).isTagged("PUNCT") {
			continue
		}
		mark := word.Head
		for _, other := range v.dependents(mark) {
			v.token(other).Head = i + 1
		}
		if word.Head, word.Deprel = v.token(mark).Head, "dep"; word.Head == 0 {
			word.Deprel = "root"
		}
		v.attach(mark, i+1, "punct")
		i-- // its new head may be a mark too
	}
}

// markNextObject hands a case marker that follows its verb to the object after it, which becomes oblique.
// A grammar may join the two into one verb, but to UD the marker is a preposition.
func (v *converter) markNextObject(number int) {
	marker := v.token(number)
	if marker.Deprel != "case" || marker.Head > number || !v.token(marker.Head).isTagged("VERB") {
		return
	}
	for _, object := range v.dependents(marker.Head, "iobj", "obj") {
		if object > number {
			marker.Head, marker.UPOS, v.token(object).Deprel = object, "ADP", "obl"
			return
		}
	}
}

// raiseDeterminer moves a determiner from a number to the noun that it counts.
func (v *converter) raiseDeterminer(number int) {
	if t := v.token(number); t.Deprel == "det" && v.token(t.Head).Deprel == "nummod" {
		t.Head = v.token(t.Head).Head
	}
}

// matchTag reconciles a word's tag with its relation. A function word takes the tag of its function,
// since the lexicon has one tag for all its uses. A content word keeps its tag, and takes the relation that fits it.
func (v *converter) matchTag(number int) {
	t := v.token(number)
	switch relation := t.relation(); {
	case t.Head == 0 || t.isTagged("PUNCT"):
	case relation == "punct" || relation == "root":
		t.Deprel = "dep"
	case relation == "aux" || relation == "cop":
		t.UPOS = "AUX"
	case relation == "case" && t.isTagged("PROPN", "ADJ", "PRON", "DET", "NUM", "AUX"):
		t.UPOS = "ADP"
	case relation == "mark" && !t.isTagged("ADP", "ADV", "PART", "SCONJ", "CCONJ"):
		t.UPOS = "SCONJ"
	case relation == "cc" && !t.isTagged("ADP", "ADV", "PART", "SCONJ", "CCONJ"):
		t.UPOS = "CCONJ"
	case relation == "expl" && !t.isTagged("PRON", "DET", "PART"):
		t.UPOS = "PRON"
	case relation == "det" && t.isTagged("NUM"):
		t.Deprel = "nummod"
	case relation == "nummod" && t.isTagged("DET"):
		t.Deprel = "det"
	case relation == "det" && !t.isTagged("DET", "PRON"), relation == "nummod" && !t.isTagged("NUM", "NOUN", "SYM"):
		t.Deprel = "nmod"
	case relation == "advmod" && !t.isTagged("ADV", "ADJ"):
		v.matchAdverbial(number)
	}
}

func (v *converter) matchAdverbial(number int) {
	switch t := v.token(number); {
	case t.isTagged("VERB", "AUX"):
		t.Deprel = "advcl"
	case t.isTagged("SCONJ"):
		t.Deprel = "mark"
	case t.isTagged("INTJ"):
		t.Deprel = "discourse"
	case t.isTagged("NOUN", "PROPN", "NUM") || v.dependents(number, "case") != nil:
		t.Deprel = "obl"
	default:
		t.UPOS = "ADV"
	}
}

// mayGovern reports whether a word may have a dependent. A function word has only its own later parts and conjuncts.
func (v *converter) mayGovern(head, dependent int) bool {
	relation := v.token(dependent).relation()
	switch v.token(head).relation() {
	case "case", "mark", "aux", "cop", "cc", "clf":
		return head < dependent && (relation == "fixed" || relation == "conj")
	case "fixed", "goeswith", "punct":
		return false
	case "det":
		return slices.Contains([]string{"det", "case", "advmod", "obl", "clf", "compound", "cc", "punct"}, relation) ||
			head < dependent && (relation == "fixed" || relation == "conj" || relation == "flat")
	}
	return true
}

// emptyFunctionWords hands their dependents up to the content word.
func (v *converter) emptyFunctionWords() {
	for i := range v.tokens {
		for token := &v.tokens[i]; token.Head != 0 && !v.mayGovern(token.Head, i+1); {
			token.Head = v.token(token.Head).Head
		}
	}
}

// limitArguments leaves a head its last subject and its last object. An earlier subject is an outer one.
// An earlier object is indirect if it follows the head, and else oblique.
func (v *converter) limitArguments(head int) {
	subjects := slices.DeleteFunc(v.dependents(head, "nsubj", "csubj"), func(subject int) bool {
		return strings.HasSuffix(v.token(subject).Deprel, ":outer")
	})
	for _, subject := range subjects[:max(0, len(subjects)-1)] {
		v.token(subject).Deprel = v.token(subject).relation() + ":outer"
	}
	objects := v.dependents(head, "obj")
	for _, object := range objects[:max(0, len(objects)-1)] {
		if v.token(object).Deprel = "obl"; object > head && v.dependents(head, "iobj") == nil {
			v.token(object).Deprel = "iobj"
		}
	}
}
