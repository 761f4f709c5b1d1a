package cli

import (
	"strings"
	"testing"
)

func TestGenerate(t *testing.T) {
	expect(t, []expectation{
		{"generate --from textbook-en --grammar textbook-zh the_cat_chases_the_dog", allPassed, "猫追狗\n", ""},
		{"generate --grammar textbook-en [_RELS:", someFailed, "", "input 1: the MRS is malformed at character 8"},
		{"generate --grammar textbook-en --format json [", someFailed, `{"input":"[","sentences":[],"error":"the MRS`, ""},
		{"generate --grammar en --random 2 --seed 1 --word dogs", allPassed, "dogs", ""},
		{"generate --grammar en [", cannotRun, "", "the grammar en has no MRS"},
		{"generate --from en --grammar textbook-zh he_sleeps", cannotRun, "", "the grammar en has no MRS"},
		{"generate", cannotRun, "", "give an MRS"},
		{"generate --seed 1 [", cannotRun, "", "need --random N"},
		{"generate --random 0", cannotRun, "", "at least 1"},
		{"generate --random 1 --length 8-4", cannotRun, "", "--length must be"},
		{"generate --random 1 --format svg", cannotRun, "", "unknown format"},
	})
}

func TestGenerateReadsWhatParsePrints(t *testing.T) {
	_, meanings, _ := call(t, "parse --grammar textbook-zh --format mrs 狗叫 猫追狗", nil)
	status, stdout, stderr := call(t, "generate --grammar textbook-zh -f -", strings.NewReader(meanings))
	first, second, _ := strings.Cut(stdout, "\n\n")
	if status != allPassed || !strings.Contains(first, "狗 叫") || !strings.Contains(second, "猫 追 狗") {
		t.Errorf("got %d, %q, %q", status, stdout, stderr)
	}
}
