package suite

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"slices"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/input/textfile"
	"github.com/zhparse/zhparse/internal/output/export"
)

const (
	runKind     = "zhparse test run"
	runVersion  = 1
	maxRunBytes = 256 << 20
)

type savedRun struct {
	Kind    string    `json:"kind"`
	Version int       `json:"version"`
	Grammar string    `json:"grammar"`
	Items   []Outcome `json:"items"`
}

// Encode returns the file of a saved run.
func Encode(grammar string, outcomes []Outcome) ([]byte, error) {
	data, err := json.MarshalIndent(savedRun{runKind, runVersion, grammar, outcomes}, "", " ")
	return append(data, '\n'), err
}

// A Comparison sets outcomes against those of a saved run. Items are matched by their text, so they may move.
type Comparison struct {
	before map[string]Outcome
	seen   map[string]bool
	counts map[string]int
}

// Compare reads a saved run. The notice tells of a guessed encoding.
func Compare(path string) (comparison *Comparison, notice string, err error) {
	if !opensAsRun(path) {
		return nil, "", fmt.Errorf("%s is not a run saved by zhparse test --save", path)
	}
	text, notice, err := textfile.Read(path, "", maxRunBytes)
	if err != nil {
		return nil, "", err
	}
	var run savedRun
	err = json.Unmarshal([]byte(text), &run)
	switch {
	case run.Kind == runKind && run.Version != runVersion:
		return nil, "",
			fmt.Errorf("%s is a run of version %d, and this zhparse reads version %d", path, run.Version, runVersion)
	case err != nil:
		return nil, "", fmt.Errorf("%s is not a run saved by zhparse test --save: %w", path, err)
	case run.Kind != runKind || slices.ContainsFunc(run.Items, func(o Outcome) bool { return o.ReadingCount == nil }):
		return nil, "", fmt.Errorf("%s is not a run saved by zhparse test --save", path)
	}
	comparison = &Comparison{map[string]Outcome{}, map[string]bool{}, map[string]int{}}
	for _, outcome := range run.Items {
		comparison.before[outcome.Input] = outcome
	}
	return comparison, notice, nil
}

// opensAsRun spares the memory of reading a large file whole, only to refuse it. A saved run names its kind at its
// start, or at its end if a tool has sorted its keys. It is true of a small file, and of one that cannot be read.
func opensAsRun(path string) bool {
	const window = 64 << 10
	info, err := os.Stat(path)
	if err != nil || info.Size() <= 2*window {
		return true
	}
	file, err := os.Open(path)
	if err != nil {
		return true
	}
	defer func() { _ = file.Close() }()
	data := make([]byte, window)
	return slices.ContainsFunc([]int64{0, info.Size() - window}, func(offset int64) bool {
		_, err := file.ReadAt(data, offset)
		// Dropping zeros finds the name in UTF-16 too.
		return err != nil || bytes.Contains(bytes.ReplaceAll(data, []byte{0}, nil), []byte(runKind))
	})
}

// Change counts an outcome, and says how it differs from the saved one. It is empty for one that is the same, or new.
func (c *Comparison) Change(now Outcome) string {
	before, known := c.before[now.Input]
	if !known {
		c.counts["new"]++
		return ""
	}
	c.seen[now.Input] = true
	kind, detail := "changed", difference(before, now)
	switch {
	case detail == "":
		c.counts["the same"]++
		return ""
	case now.Passed && !before.Passed:
		kind = "fixed"
	case before.Passed && !now.Passed:
		kind = "broken"
	}
	c.counts[kind]++
	return kind + ": " + detail
}

func difference(before, now Outcome) string {
	switch {
	case before.Status != now.Status:
		return fmt.Sprintf("was %s, and is now %s", before.Status, now.Status)
	case before.Verdict != "" && before.Verdict != now.Verdict: // an older run has no verdicts
		return fmt.Sprintf("was %s, and is now %s", before.Verdict, now.Verdict)
	case now.Status == analysis.Parsed && before.Tree != now.Tree:
		return fmt.Sprintf("the first reading was %s, and is now %s", before.Tree, now.Tree)
	case before.ReadingCount.Cmp(now.ReadingCount) != 0:
		return fmt.Sprintf("had %s, and now has %s", export.Plural(before.ReadingCount, "reading"), now.ReadingCount)
	}
	return ""
}

// String sums up the changes.
func (c *Comparison) String() string {
	var text string
	for _, kind := range []string{"fixed", "broken", "changed", "the same", "new"} {
		text += fmt.Sprintf("%d %s, ", c.counts[kind], kind)
	}
	return fmt.Sprintf("%s%d gone", text, len(c.before)-len(c.seen))
}
