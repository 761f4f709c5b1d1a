package lesson

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestProgressIsKeptByLesson(t *testing.T) {
	lessons, progress := Builtin(), Progress(filepath.Join(t.TempDir(), "new", "progress.json"))
	for i, record := range []Record{{Page: 1}, {Finished: &Score{2, 3}}, {Page: 999}} {
		if err := progress.Update(lessons[i], func(r *Record) { *r = record }); err != nil {
			t.Fatal(err)
		}
	}
	records, err := progress.Read()
	if err != nil || !strings.HasPrefix(records.Says(lessons[0]), "at page 2/") ||
		!strings.HasPrefix(records.Says(lessons[1]), "finished, 2/3 right") || records.Says(lessons[2]) != "" {
		t.Errorf("got %+v, %v", records, err)
	}
}

func TestABadFileOfProgressIsNeverLost(t *testing.T) {
	lesson := Builtin()[0]
	for _, c := range []struct {
		text, want string
		page       int
	}{
		{`{"format": 1, "less`, "was damaged", 1},
		{"", "was damaged", 1},
		{`{"format": 1, "lessons": 3}`, "was damaged", 1},
		{`{"format": 2, "lessons": []}`, "is of format 2", 0},
	} {
		folder := t.TempDir()
		progress := Progress(write(t, folder, "progress.json", c.text))
		err := progress.Update(lesson, func(r *Record) { r.Page = 1 })
		records, _ := progress.Read()
		files, _ := filepath.Glob(filepath.Join(folder, "*"))
		kept, _ := os.ReadFile(files[len(files)-1])
		if err == nil || !strings.Contains(err.Error(), c.want) || records.Of(lesson).Page != c.page ||
			string(kept) != c.text {
			t.Errorf("%s: got %v, %v, and kept %q", c.text, err, records, kept)
		}
	}
}
