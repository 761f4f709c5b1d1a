package lesson

import (
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/internal/input/textfile"
)

// progressFormat is the version of the file of a student's progress.
const progressFormat = 1

// Progress is the path of the file in which a student's progress is kept. If it is empty, nothing is kept.
type Progress string

// Records are by lesson: a built-in name, or an absolute path.
type Records map[string]Record

// A Record is how far a student has come in one lesson.
type Record struct {
	Page     int      `json:"page"`               // to go on from, counted from 0
	Score    Score    `json:"score"`              // on the way to that page
	Finished *Score   `json:"finished,omitempty"` // when the end was last reached
	Solved   []string `json:"solved,omitempty"`   // the names of tasks
}

// A Score counts answers.
type Score struct {
	Right int `json:"right"`
	Asked int `json:"asked"`
}

type progressFile struct {
	Format  int     `json:"format"`
	Lessons Records `json:"lessons"`
}

var errDamaged = errors.New("is damaged")

// Read returns the records, which are nil after an error. A file that does not exist yet is no error.
func (p Progress) Read() (Records, error) {
	if p == "" {
		return nil, nil
	}
	data, err := os.ReadFile(string(p))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, fmt.Errorf("cannot read your progress: %w", err)
	}
	var file progressFile
	err = json.Unmarshal(data, &file) // a later format may not fit, and still give its number
	switch {
	case file.Format > progressFormat:
		return nil, fmt.Errorf("your progress file %s is of format %d, and this program reads format %d",
			p, file.Format, progressFormat)
	case err != nil || file.Format != progressFormat:
		return nil, fmt.Errorf("your progress file %s %w", p, errDamaged)
	}
	return file.Lessons, nil
}

// Update changes one lesson's record, and writes the file whole or not at all. It reads the file first, since another
// explorer may be open. A damaged file is set aside, which the error then tells; one of a later format is left alone.
func (p Progress) Update(l *Lesson, change func(*Record)) error {
	if p == "" {
		return nil
	}
	records, trouble := p.Read()
	if errors.Is(trouble, errDamaged) {
		aside := string(p) + ".damaged-" + rand.Text()[:6]
		if err := os.Rename(string(p), aside); err != nil {
			return fmt.Errorf("%w, so progress is not kept", trouble)
		}
		trouble = fmt.Errorf("your progress file was damaged, so a new one is begun; the old is %s", aside)
	} else if trouble != nil {
		return fmt.Errorf("%w, so progress is not kept", trouble)
	}
	if records == nil {
		records = Records{}
	}
	record := records.Of(l)
	change(&record)
	records[l.key()] = record
	data, err := json.MarshalIndent(progressFile{progressFormat, records}, "", "  ")
	if err == nil {
		err = os.MkdirAll(filepath.Dir(string(p)), 0o777)
	}
	if err == nil {
		err = textfile.Replace(string(p), append(data, '\n'))
	}
	if err != nil {
		return fmt.Errorf("progress is not kept: %w", err)
	}
	return trouble
}

func (l *Lesson) key() string {
	if path, err := filepath.Abs(l.Name); err == nil && !l.builtin {
		return path
	}
	return l.Name
}

// Of returns a lesson's record. One that is past the end, as when pages have been cut, starts again.
func (r Records) Of(l *Lesson) Record {
	record := r[l.key()]
	if record.Page <= 0 || record.Page >= len(l.Pages) {
		record.Page, record.Score = 0, Score{}
	}
	return record
}

// Says sums up a lesson's record in a few words. It is empty for a lesson that has not been begun.
func (r Records) Says(l *Lesson) string {
	var parts []string
	record := r.Of(l)
	if score := record.Finished; score != nil {
		if parts = append(parts, "finished"); score.Asked > 0 {
			parts = append(parts, fmt.Sprintf("%d/%d right", score.Right, score.Asked))
		}
	}
	if record.Page > 0 {
		parts = append(parts, fmt.Sprintf("at page %d/%d", record.Page+1, len(l.Pages)))
	}
	tasks, solved := 0, 0
	for _, page := range l.Pages {
		if page.Task == nil {
			continue
		}
		if tasks++; slices.Contains(record.Solved, page.Task.Name) {
			solved++
		}
	}
	if solved > 0 || tasks > 0 && parts != nil {
		parts = append(parts, fmt.Sprintf("%d/%d tasks", solved, tasks))
	}
	return strings.Join(parts, ", ")
}
