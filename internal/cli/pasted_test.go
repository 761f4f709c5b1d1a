package cli

import (
	"os"
	"path/filepath"
	"testing"
)

// inCopyOf starts a test in a copy of a folder.
func inCopyOf(t *testing.T, folder string) {
	t.Helper()
	folder, err := filepath.Abs(folder)
	if err != nil {
		t.Fatal(err)
	}
	inFolder(t, nil)
	if err := os.CopyFS(".", os.DirFS(folder)); err != nil {
		t.Fatal(err)
	}
}

func TestLabelsMarksAndNotes(t *testing.T) {
	inFolder(t, map[string]string{"sums.fcfg": "E -> '(' E ')' | '-' E | '1'"})
	const brackets = "parse --format brackets "
	expect(t, []expectation{
		{"parse (4)_b._?猫吃鱼_‘cats_eat’", 0, "set aside: label (4) b.; mark ?; note ‘cats eat’\n", ""},
		{"parse --format json 1._猫吃鱼", 0, `{"form":"猫","start":3,"end":4,`, ""},
		{"parse --format json 12_猫吃鱼", 0, `"label":"12"`, ""},
		{brackets + "3_本书", 0, " 3)", ""},
		{brackets + "--grammar en 2_*he_sleeps", 0, "(S (NP (PRO he))", ""},
		{brackets + "--grammar sums.fcfg (_1_)", 0, "(E -LRB- (E 1) -RRB-)", ""},
		{brackets + "--grammar sums.fcfg -- -_1", 0, "(E - (E 1))", ""},
	})
}

func TestPastedFiles(t *testing.T) {
	inCopyOf(t, "testdata/pasted")
	expect(t, []expectation{
		{"parse --format json -f translation.tsv", 0, `"note":"I like you"`, "the sentences are in column 1;"},
		{"parse --format json -f excel.csv", 0, `"note":"He came and I left"`, "line 1 is a header; the sentences are in column 1 (句子)"},
		{"test excel.csv", 0, "2 of 2 passed", "column 1 (句子)"},
		{"test suite-numbered.txt", 0, "(0 of 2 ungrammatical parsed)", ""},
		{"test suite-false-pass.txt", 1, "0 of 2 passed", ""},
		{"test tsdb-no-wf", 0, "(1 of 1 grammatical parsed)", ""},
		{"test --format json tsdb-two-fields", 0, `"input":"他很高","grammatical":true`, ""},
		{"parse -f not-text.docx", 2, "", "cannot read not-text.docx: it is a Word document (.docx), not a text file; save it as plain"},
		{"test not-text.docx", 2, "", "it is a Word document"},
		{"grammar check not-text.docx", 2, "", "it is a Word document"},
	})
}
