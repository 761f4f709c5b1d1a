package suite

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/zhparse/zhparse/internal/input/example"
	"github.com/zhparse/zhparse/internal/input/sheet"
)

// dump lists a suite's items, or ends with its error.
func dump(name, text string) string {
	reader, err := NewReader(name, strings.NewReader(text), sheet.Options{
		Splitter: func() example.Splitter { return example.Splitter{Chinese: true} }, Notify: func(string) {},
	})
	var lines []string
	for err == nil {
		var item Item
		if item, err = reader.Next(); err == nil {
			lines = append(lines, strings.TrimPrefix(item.String(), name+":"))
		}
	}
	if !errors.Is(err, io.EOF) {
		lines = append(lines, err.Error())
	}
	return strings.Join(lines, " | ")
}

func TestRead(t *testing.T) {
	for text, want := range map[string]string{
		"# week 1\n我来\n\n*来我":              "2: 我来 | 4: *来我",
		"\uFEFF* 来我 \r\n\u3000＊来他\r\n":     "1: *来我 | 2: *来他",
		"我来 # easy\n他来。#too\n＃ wide\n我学C#": "1: 我来 | 2: 他来。 | 4: 我学C#",
		"\u200B\n*\n3@5":                   "3: 3@5",
		"*(2) 我来\n*我来#注\n1. *来我 # 注\n（3a）＊他很跑\tHe very runs": "1: (2) *我来 | 2: " +
			"*我来 | 3: 1. *来我 | 4: （3a） *他很跑",
		"(1) ?我来\n(2) #石头来\n(3) ?*来我\n来他（×）\n*?来你": "3: (3) *来我 | 4: *来他 " +
			"| 5: *来你",

		"1@u@f@n@1@S@我来@@@@1@2@@me@2020\n2@u@f@n@1@S@来\\s我@@@@0@2@@me@2020\n" +
			"3@u@f@n@1@S@来@@@@2@2@@me@2020": "1: 我来 | 2: *来@我",
		"1@u@f@n@1@S@来我@0@2@@me@2020": "1: *来我",
		"1@来我@0": "s:1: this [incr tsdb()] item has 3 fields, not 15; keep the profile's " +
			"relations file beside it",
	} {
		if got := dump("s", text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestCompressedProfileWithItsOwnColumns(t *testing.T) {
	var items bytes.Buffer
	packer := gzip.NewWriter(&items)
	_, err := io.WriteString(packer, "1@0@来我\n")
	profile := t.TempDir()
	if err := errors.Join(err, packer.Close(), os.WriteFile(filepath.Join(profile, "item.gz"), items.Bytes(), 0o600),
		os.WriteFile(filepath.Join(profile, "relations"),
			[]byte(
				"item:\n  i-id :integer :key\n  i-wf :integer\n  i-input :string\n\nrun:\n  run-id :integer\n"),
			0o600)); err != nil {
		t.Fatal(err)
	}
	if got := dump(Locate(profile), items.String()); got != "1: *来我" {
		t.Errorf("got %q", got)
	}
}

func TestTheNewerItemFileIsRead(t *testing.T) {
	profile := t.TempDir()
	for age, name := range []string{"item", "item.gz", "item"} {
		path, written := filepath.Join(profile, name), time.Unix(int64(1e9+age*60), 0)
		if err := errors.Join(os.WriteFile(path, nil, 0o600), os.Chtimes(path, written, written)); err != nil {
			t.Fatal(err)
		}
		if got := Locate(profile); got != path {
			t.Errorf("got %s, want %s", got, path)
		}
	}
}

func TestALargeFileIsRefusedUnread(t *testing.T) {
	path := filepath.Join(t.TempDir(), "large.json")
	for text, want := range map[string]bool{"": false, runKind: true} {
		if err := os.WriteFile(path, []byte(strings.Repeat(" ", 1<<20)+text), 0o600); err != nil {
			t.Fatal(err)
		}
		if got := opensAsRun(path); got != want {
			t.Errorf("%q: got %v", text, got)
		}
	}
}
