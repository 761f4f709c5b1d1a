package grammar

import (
	"slices"
	"strings"
	"testing"
)

func TestSuggest(t *testing.T) {
	known := slices.Values([]string{"verb", "noun", "n", "herb", "animate", "名词类"})
	for name, want := range map[string]string{
		"nuon": "noun", "NOUN": "noun", "kerb": "herb", "anmiat": "animate", "名词": "名词类", "v": "", "": "",
		"adjective": "",
	} {
		if got := Suggest(name, known, `did you mean ""?`); got != `did you mean "`+want+`"?` {
			t.Errorf("%s: %s, want %s", name, got, want)
		}
	}
}

func TestAMessageIsShortAndHarmless(t *testing.T) {
	message := Fault{Source{"g", 7}, strings.Repeat("长", 10_000), "bad \x1b[2J\n", "fix it"}.Error()
	if want := `g:7: bad  [2J , in "` + strings.Repeat("长", maxQuoted) + `…"; fix it`; message != want {
		t.Errorf("got %q", message)
	}
}
