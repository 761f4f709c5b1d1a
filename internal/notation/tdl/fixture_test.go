package tdl

import (
	"io/fs"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/notation/tdl/project"
)

const (
	config = "ace/config.tdl"
	script = "script"
)

// An edit replaces some text of a file of the test grammar or, if there is none to replace, adds to its end.
type edit struct{ file, old, new string }

var withMapping = []edit{
	{"tiny.tdl", "", `:include "tokens".`},
	{config, "", "token-mapping := enabled. lexicon-tokens-path := TOKENS. " +
		"token-from-path := +FROM. token-to-path := +TO."},
}

func tiny(t testing.TB, edits ...edit) fstest.MapFS {
	t.Helper()
	files, folder := fstest.MapFS{}, os.DirFS("testdata/tiny")
	err := fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name] = &fstest.MapFile{}
			files[name].Data, err = fs.ReadFile(folder, name)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, e := range edits {
		text := string(files[e.file].Data)
		if e.old == "" {
			text += e.new + "\n"
		} else if text = strings.Replace(text, e.old, e.new, 1); text == string(files[e.file].Data) {
			t.Fatalf("%s has no %q", e.file, e.old)
		}
		files[e.file].Data = []byte(text)
	}
	return files
}

func options(t testing.TB, main string, edits ...edit) Options {
	return Options{Files: project.Files{FS: tiny(t, edits...)}, Main: main}
}

func load(t testing.TB, o Options) *Grammar {
	t.Helper()
	g, err := Load(o)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func parseWithin(t testing.TB, g *Grammar, text string, edges int) *chart.Chart {
	t.Helper()
	lattice, err := g.Lattice(text)
	if err != nil {
		t.Fatal(err)
	}
	c, err := chart.NewParser(g.Grammar).Parse(t.Context(), lattice, chart.Limits{Edges: edges})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func parse(t testing.TB, g *Grammar, text string) *chart.Chart {
	t.Helper()
	return parseWithin(t, g, text, 100_000)
}

func best(t testing.TB, g *Grammar, text string) *chart.Tree {
	t.Helper()
	for tree := range parse(t, g, text).Readings() {
		return tree
	}
	t.Fatalf("%s has no reading", text)
	return nil
}

func checkCounts(t *testing.T, g *Grammar, want map[string]int64) {
	t.Helper()
	for text, count := range want {
		if c := parse(t, g, text); c.Count().Int64() != count || c.Exhausted {
			t.Errorf("%s: %d readings (exhausted: %v), want %d", text, c.Count(), c.Exhausted, count)
		}
	}
}
