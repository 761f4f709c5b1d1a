package parser_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/parser/result"
)

// lexicalFacts lists what a reading shows of its words, in the notation of testdata/words.tsv.
func lexicalFacts(reading result.Reading) (facts []string) {
	for _, word := range reading.Words {
		facts = append(facts, word.Form+"="+word.Gloss, word.Form+"/"+word.Pinyin)
	}
	for _, role := range reading.Roles {
		facts = append(facts, role.Predicate+":"+role.Role, role.Predicate+":"+role.Role+":"+role.Filler)
	}
	return facts
}

func TestWordsHaveTheSenseAndRolesInUse(t *testing.T) {
	p := mandarin(t)
	for _, row := range table(t, "testdata/words.tsv") {
		sentence, isBad := strings.CutPrefix(row[0], "*")
		got, err := p.Parse(t.Context(), sentence)
		if err != nil {
			t.Fatal(err)
		}
		if isBad == (got.Verdict == result.Grammatical) {
			t.Errorf("%s is %s", row[0], got.Verdict)
			continue
		}
		if isBad {
			continue
		}
		facts := lexicalFacts(got.Readings[0])
		for want := range strings.SplitSeq(row[1], "; ") {
			if fact, forbidden := strings.CutPrefix(want, "!"); slices.Contains(facts, fact) == forbidden {
				t.Errorf("%s: want %s in %q", sentence, want, facts)
			}
		}
	}
}
