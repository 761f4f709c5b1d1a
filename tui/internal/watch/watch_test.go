package watch

import (
	"context"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/fsnotify/fsnotify"
)

func TestOnlyTheGrammarsFilesMatter(t *testing.T) {
	w := watcher{files: []string{filepath.FromSlash("/w/mine.txt")}, folders: []string{filepath.FromSlash("/g")}}
	for name, want := range map[string]bool{
		"/w/mine.txt": true, "/g/new.toml": true, "/w/other.toml": false, "/g/.#new.toml": false, "/g/handout-1.svg": false,
	} {
		if got := w.matters(fsnotify.Event{Name: filepath.FromSlash(name), Op: fsnotify.Write}); got != want {
			t.Errorf("%s matters: %t", name, got)
		}
	}
}

func TestANewFileIsASave(t *testing.T) {
	ctx, stop := context.WithTimeout(t.Context(), time.Minute)
	defer stop()
	root := t.TempDir()
	saves, err := Files(ctx, root, nil)
	if err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(root, "words.toml"), nil, 0o600); err != nil {
		t.Fatal(err)
	}
	if _, saved := <-saves; !saved {
		t.Fatal("no save was reported")
	}
	stop()
	if _, open := <-saves; open {
		t.Error("one save was reported twice")
	}
}
