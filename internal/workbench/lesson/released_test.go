package lesson

import (
	"path/filepath"
	"testing"
)

// A teacher may have copied any lesson of the last release. These copies are never edited.
func TestReleasedLessonsStillPlay(t *testing.T) {
	files, err := filepath.Glob("testdata/released/*.toml")
	if err != nil || len(files) == 0 {
		t.Fatalf("found %d lessons: %v", len(files), err)
	}
	for _, file := range files {
		lesson, err := Open(file, "")
		if err != nil {
			t.Fatal(err)
		}
		for _, page := range lesson.Pages {
			play(t, &page)
		}
	}
}
