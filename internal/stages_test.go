package internal

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var stages = []string{"input", "notation", "engine", "explain", "output", "workbench", "cli"}

func stageOf(path string) int {
	folder, _, _ := strings.Cut(filepath.ToSlash(path), "/")
	return slices.Index(stages, folder)
}

func TestAStageImportsNoLaterOne(t *testing.T) {
	err := filepath.WalkDir(".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || path == "doc.go" || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		if stageOf(path) < 0 {
			t.Errorf("%s is in none of the stages %v", path, stages)
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		for _, spec := range file.Imports {
			imported, ours := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), "github.com/zhparse/zhparse/internal/")
			if ours && stageOf(imported) > stageOf(path) {
				t.Errorf("%s imports %s, which comes later", path, imported)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}
