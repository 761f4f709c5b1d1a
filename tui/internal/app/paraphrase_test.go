package app

import "testing"

func TestSentencesWithTheSameMeaningAreListedAndOpened(t *testing.T) {
	d := explore(t, "../../../internal/engine/generate/testdata/small", "old big mice sleep").keys("M")
	d.shows("The same meaning", "big old mice sleep", `old big mice sleep +\(this one\)`).hides("mouse")
	if d.keys("enter").hides("The same meaning"); d.work.text != "big old mice sleep" {
		t.Errorf("%q is open", d.work.text)
	}
}

func TestAParaphraseOpensAtTheReadingWithThatMeaning(t *testing.T) {
	const ambiguous = "Kim saw the dog in the garden"
	d := explore(t, "textbook-en", ambiguous).keys("] M").clickOn(ambiguous + "  (this one)")
	if len(d.dialogs) > 0 {
		d.keys("enter")
	}
	if d.hides("The same meaning"); d.work.text != ambiguous || d.work.rank != 1 {
		t.Errorf("reading %d of %q is open", d.work.rank, d.work.text)
	}
}

func TestThereIsNoMeaningToGenerateFrom(t *testing.T) {
	explore(t, "en", "he sleeps").keys("M").shows("en has no MRS")
	explore(t, "textbook-en", "cat the").keys("M").shows("has no reading, so")
}
