package lex

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/internal/input/textfile"
)

// Init copies a built-in grammar into a folder, to be edited: the starter if
// from is empty. It overwrites no file, and on failure it leaves nothing behind.
func Init(dir, from string) error {
	folder, found := builtinFolder(cmp.Or(from, starterGrammar))
	if !found {
		return fmt.Errorf("there is no built-in grammar %q; choose one of %s", from, strings.Join(builtinNames, ", "))
	}
	names, err := listFiles(folder, ".toml", ".txt", ".tdl", ".mtr", ".vpm", ".rpp", ".tab", ".lsp", "")
	if err != nil {
		return err
	}
	for _, name := range names {
		target := filepath.Join(dir, name)
		if _, err := os.Lstat(target); err == nil {
			return fmt.Errorf("%s exists already, so nothing was written; choose another folder", target)
		}
	}
	var made creation
	for _, name := range names {
		if err := made.copy(folder, name, filepath.Join(dir, name)); err != nil {
			return errors.Join(fmt.Errorf("cannot write the grammar: %w", err), made.undo())
		}
	}
	return nil
}

// A creation lists the folders and files made so far.
type creation []string

func (c *creation) copy(folder fs.FS, name, target string) error {
	content, err := fs.ReadFile(folder, name)
	if err != nil {
		return err
	}
	if err := c.makeFolder(filepath.Dir(target)); err != nil {
		return err
	}
	if err := textfile.WriteNew(target, content); err != nil {
		return err
	}
	*c = append(*c, target)
	return nil
}

func (c *creation) makeFolder(dir string) error {
	if _, err := os.Stat(dir); !errors.Is(err, fs.ErrNotExist) || dir == filepath.Dir(dir) {
		return err
	}
	if err := c.makeFolder(filepath.Dir(dir)); err != nil {
		return err
	}
	if err := os.Mkdir(dir, 0o777); err != nil {
		return err
	}
	*c = append(*c, dir)
	return nil
}

func (c creation) undo() (err error) {
	for _, path := range slices.Backward(c) {
		err = errors.Join(err, os.Remove(path))
	}
	return err
}
