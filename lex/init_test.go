package lex

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestInitWritesAGrammarThatLoads(t *testing.T) {
	for _, from := range []string{"", "zh", "vi", "en"} {
		dir := filepath.Join(t.TempDir(), "new", "mine")
		if err := Init(dir, from); err != nil {
			t.Fatal(err)
		}
		copied := mustLoad(t, Options{Grammar: dir}).Grammar
		original := mustLoad(t, Options{Grammar: copied.Spec.Name}).Grammar
		if len(copied.Entries) != len(original.Entries) || len(copied.Rules) != len(original.Rules) {
			t.Errorf("the copy of %q differs", from)
		}
	}
}

func TestAFailedInitChangesNothing(t *testing.T) {
	for _, test := range []struct{ from, existing, want string }{
		{"en", "words.toml", "exists already"},
		{"zh", "words", "cannot write the grammar"},
		{"fr", "notes.txt", `no built-in grammar "fr"`},
	} {
		inFolder(t, map[string]string{test.existing: "mine"})
		if err := Init(".", test.from); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("got %v, want %s", err, test.want)
		}
		if left, _ := os.ReadDir("."); len(left) != 1 || mustRead(t, test.existing) != "mine" {
			t.Errorf("from %s, the folder now holds %v", test.from, left)
		}
	}
}
