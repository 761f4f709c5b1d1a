package cli

import (
	"archive/zip"
	"errors"
	"fmt"
	"os"
	"testing"
)

// inReleasedFolder starts a test among files as the last release wrote or read them. They are never edited.
// The archive has what grammar init wrote of each grammar, and a saved run of each one's sentences.
func inReleasedFolder(t *testing.T) {
	t.Helper()
	inCopyOf(t, "testdata/released")
	grammars, err := zip.OpenReader("grammars.zip")
	if err != nil {
		t.Fatal(err)
	}
	if err := errors.Join(os.CopyFS(".", grammars), grammars.Close()); err != nil {
		t.Fatal(err)
	}
}

func TestReleasedSettingsAndLexiconsOpen(t *testing.T) {
	inReleasedFolder(t)
	expect(t, []expectation{
		{"parse --config config.toml --format brackets 猫吃鱼", 0, "(S ", ""},
		{"grammar check --grammar zh --lexicon zh-lexicon.toml", 0, "has no faults", ""},
		{"grammar check --grammar en --lexicon en-lexicon.toml", 0, "has no faults", ""},
		{"grammar check --grammar vi --lexicon vi-lexicon.toml", 0, "has no faults", ""},
	})
}

func TestReleasedGrammarsRepeatTheirSavedRuns(t *testing.T) {
	inReleasedFolder(t)
	for name, count := range map[string]int{"zh": 11, "en": 54, "vi": 54, "starter": 12} {
		line := fmt.Sprintf("test --grammar ./%[1]s --compare %[1]s.json %[1]s/sentences.txt", name)
		expect(t, []expectation{{line, 0, fmt.Sprintf("0 fixed, 0 broken, 0 changed, %d the same, 0 new", count), ""}})
	}
}

func TestReleasedGrammarKeepsItsWrittenRegister(t *testing.T) {
	inReleasedFolder(t)
	const parse = "parse --grammar ./zh --format conllu "
	expect(t, []expectation{
		{parse + "政府于去年修改了法律，并且提高了工人的工资", 0, "\t提高\tVERB\t_\t_\t0\troot\t", ""},
		{parse + "我们于去年修改了法律，并且提高了工人的工资", 0, "\t修改\tVERB\t_\t_\t0\troot\t", ""},
	})
}
