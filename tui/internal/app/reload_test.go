package app

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/internal/input/textfile"
)

func TestReloadOnSave(t *testing.T) {
	original, err := os.ReadFile("../../../lex/grammars/starter/grammar.toml")
	if err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	save := func(from, to string) {
		if err := textfile.Replace(filepath.Join(folder, "grammar.toml"),
			[]byte(strings.Replace(string(original), from, to, 1))); err != nil {
			t.Fatal(err)
		}
	}
	save("", "")
	d := explore(t, folder, "书吃鱼").shows(`\* ungrammatical`)
	await := func(text string) { d.until(func() bool { return strings.Contains(d.text(), text) }) }

	save("book    | type=artifact", "worm\x7f | type=beast")
	await("Reloaded")
	d.shows("reading 1/1", "worm␡", "Now 1 reading; before, no reading").isSound()

	save("type=artifact", "type=artefact")
	await("last good grammar")
	d.keys("right").shows("reading 1/1", "last good grammar").keys("!").shows(`grammar\.toml:\d+`, "artefact")
	d.keys("esc").typeIn("书睡觉").keys("enter").shows("^ 书睡觉.*reading 1/1")

	save("", "")
	await("Reloaded")
	d.shows(`\* ungrammatical`).hides("last good grammar")
}
