package parser_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/parser"
	"github.com/zhparse/zhparse/parser/result"
)

const learner = "testdata/learner.toml"

func judged(t *testing.T, options parser.Options, text string) *result.Result {
	t.Helper()
	p, err := parser.Load(options)
	if err != nil {
		t.Fatal(err)
	}
	r, err := p.Parse(t.Context(), text)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestTheVerdictFollowsFromTheLayersThatALineNeeds(t *testing.T) {
	for _, c := range []struct {
		text        string
		verdict     result.Verdict
		status      result.Status
		says        string
		corrections []string
	}{
		{"she sees dogs", result.Grammatical, result.Parsed, "", nil},
		{"dogs here see fish", result.Doubtful, result.Parsed, "here is taken to describe dogs", nil},
		{"thou sees dogs", result.Doubtful, result.Parsed, "thou is taken in a rare use", nil},
		{"she sees often dogs", result.Ungrammatical, result.Partial,
			"An adverb may not part sees from its object. → she often sees dogs", []string{"she often sees dogs"}},
		// The first repair is no word of the grammar, so it is not offered.
		{"she seed dogs", result.Ungrammatical, result.Partial, "so seed is no word", []string{"she saw dogs"}},
		{"she seed often dogs", result.Ungrammatical, result.Partial, "strong past", []string{"she often saw dogs"}},
		// The strict reading takes saw as a noun, which is far dearer than the error.
		{"dogs fish saw", result.Ungrammatical, result.Partial, "The object follows its verb", []string{"dogs saw fish"}},
		{"she see dogs", result.Undecided, result.Partial, "The grammar may just lack", nil},
		{"often often", result.Undecided, result.Partial, "the grammar may lack", nil},
	} {
		r := judged(t, parser.Options{Grammar: learner}, c.text)
		if r.Verdict != c.verdict || r.Status != c.status || !slices.Equal(r.Corrections, c.corrections) ||
			!strings.Contains(r.Diagnosis, c.says) || (c.says == "") != (r.Diagnosis == "") {
			t.Errorf("%s: %s, %s, %q, %q", c.text, r.Verdict, r.Status, r.Diagnosis, r.Corrections)
		}
		if (r.Status == result.Partial) != (r.Fragments != nil && len(r.Fragments.Words) > 0 && len(r.Readings) == 0) {
			t.Errorf("%s is %s, with %d readings and the fragments %v", c.text, r.Status, len(r.Readings), r.Fragments)
		}
	}
}

func TestStrainedReadingsFollowTheStrictOnesOnlyOnRequest(t *testing.T) {
	const text = "she sees dogs here"
	// The strained attachment is the cheaper, so a beam over both layers would keep it alone.
	options := parser.Options{Grammar: learner, Readings: 5, Beam: 1}
	if r := judged(t, options, text); r.ReadingCount.Int64() != 1 || len(r.Readings) != 1 ||
		r.Readings[0].Strained != nil {
		t.Errorf("got %s readings: %v", r.ReadingCount, r.Readings)
	}
	options.Strained = true
	r := judged(t, options, text)
	want := []result.Strain{{Name: "noun-place", Says: "here is taken to describe dogs", Start: 9, End: 18}}
	if r.Verdict != result.Grammatical || r.ReadingCount.Int64() != 2 || len(r.Readings) != 2 ||
		r.Readings[0].Strained != nil || !slices.Equal(r.Readings[1].Strained, want) {
		t.Errorf("got %s, with %s readings: %v", r.Verdict, r.ReadingCount, r.Readings)
	}
}

func TestAGrammarThatListsNoErrorsStarsASureClash(t *testing.T) {
	for text, want := range map[string]result.Verdict{
		"he sleeps": result.Grammatical, "he sleep": result.Ungrammatical, "he zzz": result.Undecided,
	} {
		if r := judged(t, parser.Options{Grammar: "en"}, text); r.Verdict != want {
			t.Errorf("%s is %s, want %s: %s", text, r.Verdict, want, r.Diagnosis)
		}
	}
}
