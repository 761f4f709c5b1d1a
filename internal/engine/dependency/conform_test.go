package dependency

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
)

// Breach names the first rule of UD's validator, levels 2 and 3, that a tree breaks.
// It is written from those rules alone.
func Breach(tokens []Token) string {
	governs := func(head, word int) bool {
		for steps := 0; word != head && word != 0 && steps <= len(tokens); steps++ {
			word = tokens[word-1].Head
		}
		return word == head
	}
	counts := map[string]int{}
	for i, t := range tokens {
		n, relation := i+1, t.relation()
		if counts[fmt.Sprint(t.Head, strings.Replace(relation, "csubj", "nsubj", 1))]++; strings.HasSuffix(t.Deprel, ":outer") {
			counts[fmt.Sprint(t.Head, "nsubj")]--
		}
		switch {
		case !governs(0, n) || (t.Head == 0) != (relation == "root") || relation == "" || counts["0root"] > 1:
			return "not one tree at " + t.Form
		case t.Head == 0:
		case !tagFits(&t):
			return t.Form + " is " + t.UPOS + " and " + relation
		case counts[fmt.Sprint(t.Head, "obj")] > 1 || counts[fmt.Sprint(t.Head, "nsubj")] > 1:
			return "a second " + relation
		case t.Head > n && slices.Contains([]string{"conj", "fixed", "flat", "appos"}, relation):
			return relation + " points leftwards"
		case slices.Contains([]string{"case", "mark", "aux", "cop", "cc", "punct"}, tokens[t.Head-1].relation()) &&
			!slices.Contains([]string{"fixed", "conj", "punct"}, relation), tokens[t.Head-1].relation() == "punct":
			return "a function word governs " + t.Form
		case relation == "punct":
			low, high := min(n, t.Head), max(n, t.Head)
			for j, other := range tokens {
				from, to := min(j+1, other.Head), max(j+1, other.Head)
				if low < j+1 && j+1 < high && !governs(t.Head, j+1) || from < n && n < to && (t.Head < from || to < t.Head) {
					return fmt.Sprintf("mark %d crosses %d", n, j+1)
				}
			}
		}
	}
	return ""
}

func tagFits(t *Token) bool {
	switch t.relation() {
	case "aux", "cop":
		return t.isTagged("AUX")
	case "advmod":
		return t.isTagged("ADV", "ADJ")
	case "det":
		return t.isTagged("DET", "PRON")
	case "nummod":
		return t.isTagged("NUM", "NOUN", "SYM")
	case "case":
		return !t.isTagged("PROPN", "ADJ", "PRON", "DET", "NUM", "AUX", "PUNCT")
	case "mark", "cc":
		return !t.isTagged("NOUN", "PROPN", "ADJ", "PRON", "DET", "NUM", "VERB", "AUX", "INTJ", "PUNCT")
	}
	return t.isTagged("PUNCT") == (t.relation() == "punct")
}

func TestAnyTreeComesToConform(t *testing.T) {
	tags := strings.Fields("NOUN PROPN PRON DET NUM VERB AUX ADJ ADV ADP SCONJ CCONJ PART INTJ X PUNCT PUNCT PUNCT PUNCT")
	relations := strings.Fields("nsubj csubj obj obj aux:pass cop case mark cc det clf nummod " +
		"advmod conj flat fixed appos punct root obl")
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(from []string) string { return from[random.IntN(len(from))] }
	for range 20_000 {
		v := &converter{tokens: make([]Token, 1+random.IntN(9))}
		order := random.Perm(len(v.tokens))
		for i, at := range order {
			v.tokens[at] = Token{Token: chart.Token{Form: pick([]string{"“", "”", "w"})}, UPOS: pick(tags), Deprel: "root"}
			if i > 0 {
				v.attach(at+1, order[random.IntN(i)]+1, pick(relations))
			}
		}
		before := fmt.Sprint(v.tokens)
		if v.conform(); Breach(v.tokens) != "" {
			t.Fatalf("%s:\n%s became\n%v", Breach(v.tokens), before, v.tokens)
		}
	}
}
