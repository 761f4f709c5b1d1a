package textfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
)

func TestWrite(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "out.txt")
	check := func(err, wantErr error, want string) {
		t.Helper()
		data, _ := os.ReadFile(path)
		if files, _ := os.ReadDir(folder); !errors.Is(err, wantErr) || string(data) != want || len(files) != 1 {
			t.Errorf("got %v and %q among %v; want %v and %q", err, data, files, wantErr, want)
		}
	}
	check(WriteNew(path, []byte("one")), nil, "one")
	check(WriteNew(path, []byte("two")), fs.ErrExist, "one")
	check(Replace(path, []byte("three")), nil, "three")
	check(WriteNew(filepath.Join(folder, "missing", "out.txt"), nil), fs.ErrNotExist, "three")
}
