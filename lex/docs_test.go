package lex

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// listings finds a page's fenced blocks: the whole, its language and its text.
func listings(t *testing.T, page string) [][]string {
	return regexp.MustCompile("(?s)```(\\w+)\n(.*?)```").FindAllStringSubmatch(mustRead(t, "../docs/"+page), -1)
}

func TestTheTutorial(t *testing.T) {
	blocks, mine, suites := listings(t, "tutorial.md"), Options{Grammar: "mine"}, 0
	inFolder(t, nil)
	if err := Init("mine", ""); err != nil {
		t.Fatal(err)
	}
	for _, block := range blocks {
		switch language, text := block[1], block[2]; language {
		case "toml":
			name, _, _ := strings.Cut(strings.TrimPrefix(text, "# "), "\n")
			if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
				t.Fatal(err)
			}
		case "fault":
			if _, err := Load(mine); err == nil || filepath.ToSlash(err.Error()) != strings.TrimSpace(text) {
				t.Errorf("got %v, want %s", err, text)
			}
		case "text":
			checkSuite(t, mustLoad(t, mine), text+mustRead(t, "mine/sentences.txt"))
			suites++
		}
	}
	if got := trees(t, mustLoad(t, mine), "小猫的鱼"); len(got) != 2 || suites != 2 {
		t.Errorf("after %d suites, got %q", suites, got)
	}
	checkSuite(t, mustLoad(t, Options{Grammar: "mine", Without: []string{"semantics"}}), "老师的书喝茶")
}

func TestTheExamplesOfTheReferenceMakeAGrammar(t *testing.T) {
	text := "format = 1\ncategory = 'cat'\n"
	for _, block := range listings(t, "grammar-format.md") {
		text += block[2]
	}
	inFolder(t, map[string]string{"g.toml": text})
	checkSuite(t, mustLoad(t, Options{Grammar: "g.toml"}), "eat carp\n*eat ladies\n*eat carps\n*eat")
}
