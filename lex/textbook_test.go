package lex

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"
)

var textbookGrammars = []string{"textbook-en", "textbook-zh"}

// A second reading of a plain sentence would be spurious, so the suites keep the ambiguous ones for last.
func TestSuitesOfTheTextbookGrammars(t *testing.T) {
	for _, name := range textbookGrammars {
		language := mustLoad(t, Options{Grammar: name})
		if len(language.Notices) > 0 {
			t.Errorf("%s: %q", name, language.Notices)
		}
		isAmbiguous, count := false, 0
		for line := range strings.Lines(mustRead(t, "grammars/"+name+"/sentences.txt")) {
			sentence, isBad := strings.CutPrefix(strings.TrimSpace(line), "*")
			if sentence == "" || sentence[0] == '#' {
				isAmbiguous = isAmbiguous || sentence == "# Ambiguous"
				continue
			}
			count++
			if got := trees(t, language, sentence); (got == nil) != isBad || (len(got) > 1) != isAmbiguous {
				t.Errorf("%s has the readings %q", strings.TrimSpace(line), got)
			}
		}
		if count < 150 {
			t.Errorf("the suite of %s has only %d sentences", name, count)
		}
	}
}

// Each folder has its own copy, so that it can be copied and edited alone.
func TestTextbookGrammarsShareTheirCore(t *testing.T) {
	if mustRead(t, "grammars/textbook-en/core.tdl") != mustRead(t, "grammars/textbook-zh/core.tdl") {
		t.Error("core.tdl differs between textbook-en and textbook-zh")
	}
}

func TestPinyinInDocstrings(t *testing.T) {
	language := mustLoad(t, Options{Grammar: "textbook-zh"})
	for _, entry := range language.Grammar.Entries {
		if syllables := strings.Count(entry.Pinyin, "_") + 1; entry.Pinyin == "" || entry.Gloss == "" ||
			syllables != utf8.RuneCountInString(entry.Form) {
			t.Errorf("%s has the pinyin %q and the gloss %q", entry.Name, entry.Pinyin, entry.Gloss)
		}
	}
	lattice, err := language.Lattice("追了")
	if err != nil || lattice.Words[0].Pinyin != "zhui1_le5" || lattice.Words[0].Entry.Gloss != "chase" {
		t.Errorf("追了 is %+v, %v", lattice, err)
	}
	for _, text := range []string{"[sic] a cat", "[māo", "a [māo]", "[] cat"} {
		if sound, rest := cutPinyin(text); sound != "" || rest != text {
			t.Errorf("%q is cut into %q and %q", text, sound, rest)
		}
	}
}

// Only a cycle keeps a list with a gap in it from being the empty difference list.
func TestACycleInTheFirstOfThreeDaughtersFailsTheRule(t *testing.T) {
	dir := t.TempDir()
	if err := Init(dir, "textbook-en"); err != nil {
		t.Fatal(err)
	}
	file := filepath.Join(dir, "core.tdl")
	core := mustRead(t, file)
	edited := strings.ReplaceAll(core, "[ SYN.GAP.LIST < > ]", "[ SYN.GAP <! !> ]")
	if err := os.WriteFile(file, []byte(edited), 0o600); err != nil || edited == core {
		t.Fatalf("core.tdl is as it was: %v", err)
	}
	checkSuite(t, mustLoad(t, Options{Grammar: dir}), "Kim sings and sleeps\n*Kim devours and sleeps")
}
