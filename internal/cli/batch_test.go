package cli

import (
	"bufio"
	"bytes"
	"io"
	"strings"
	"syscall"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"

	"github.com/zhparse/zhparse/internal/engine/setup"
	"github.com/zhparse/zhparse/internal/input/config"
	"github.com/zhparse/zhparse/internal/input/textfile"
	"github.com/zhparse/zhparse/internal/output/export"
)

const (
	brackets = "parse --grammar starter --format brackets "
	catEats  = "(S (NP 猫) (VP (v 吃) (NP 鱼)))\n"
)

func encode(t *testing.T, e encoding.Encoding, text string) string {
	t.Helper()
	encoded, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	inFolder(t, map[string]string{
		"crlf":  "\uFEFF\r\n猫吃鱼 \r\n\u3000\r\n\u200B\r\n",
		"gb":    encode(t, simplifiedchinese.GB18030, "猫吃鱼\n"),
		"big5":  encode(t, traditionalchinese.Big5, "我看書\n"),
		"utf16": encode(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "猫吃鱼\r\n"),
		"long":  "猫吃鱼\n" + strings.Repeat("猫", 30000) + "\n" + strings.Repeat("猫", 301) + "\n猫吃鱼",
		"empty": "\n",
	})
	expect(t, []expectation{
		{brackets + "-f crlf", 0, catEats, ""},
		{brackets + "-f gb", 0, catEats, "gb: not UTF-8, so read as GB18030"},
		{brackets + "-f gb --encoding gbk", 0, catEats, ""},
		{brackets + "-f gb --encoding utf-8", 1, "()\n", "gb:1: the text is not valid UTF-8"},
		{brackets + "-f big5", 0, "(NP 書)", "read as Big5"},
		{brackets + "猫吃鱼 -f utf16 -f crlf", 0, catEats + catEats + catEats, ""},
		{brackets + encode(t, simplifiedchinese.GB18030, "猫吃鱼"), 0, catEats, "read as GB18030"},
		{brackets + "-f long", 1, catEats + "()\n()\n" + catEats,
			"long:2: the line is over the limit of 64 KiB\nzhparse: long:3: "},
		{brackets + "-f empty", 0, "", "there is no sentence"},
		{brackets + "--stats 猫吃鱼 猫猫", 1, catEats, "2 sentences: 1 parsed, 1 partial"},
	})
}

func TestParallelBatchKeepsItsOrder(t *testing.T) {
	inFolder(t, nil)
	input := strings.Repeat("猫吃鱼\n"+strings.Repeat("小", 30)+"猫也睡觉\n书吃鱼\n我看书\n", 40)
	_, want, _ := call(t, "parse --grammar starter --format json --jobs 1 -f -", strings.NewReader(input))
	status, got, _ := call(t, "parse --grammar starter --format json --jobs 8 -f -", strings.NewReader(input))
	if status != someFailed || got != want || strings.Count(got, "\n") != 160 {
		t.Errorf("status %d, and %d lines that differ from those of one job", status, strings.Count(got, "\n"))
	}
}

func TestBatchAnswersBeforeItsInputEnds(t *testing.T) {
	inFolder(t, nil)
	stdin, typist := io.Pipe()
	screen, stdout := io.Pipe()
	status := make(chan int)
	go func() {
		a := &app{stdin: stdin, stdout: stdout, stderr: io.Discard, defaults: defaults}
		status <- a.run(t.Context(), strings.Fields(brackets+"-f -"))
	}()
	for range 2 {
		if _, err := io.WriteString(typist, "猫吃鱼\n"); err != nil {
			t.Fatal(err)
		}
		if line, err := bufio.NewReader(screen).ReadString('\n'); line != catEats {
			t.Fatalf("got %q, %v", line, err)
		}
	}
	if err := typist.Close(); err != nil || <-status != allPassed {
		t.Errorf("the batch did not end well: %v", err)
	}
}

func TestBugOnOneLineRefusesOnlyThatLine(t *testing.T) {
	settings := config.Defaults()
	settings.Grammar = "starter"
	engine, err := setup.Engine(settings)
	if err != nil {
		t.Fatal(err)
	}
	buggy := export.Format{Part: func(out *bytes.Buffer, item export.Item) {
		if out.WriteString(string(item.Status)); item.Chart != nil {
			panic("boom")
		}
	}}
	r, err := render(t.Context(), engine, buggy, export.Item{Number: 2}, inputLine{Line: textfile.Line{Text: "猫"}})
	if err != nil || r.part.String() != "refused" ||
		!strings.HasPrefix(r.message, "sentence 2: this line met a bug in zhparse; please report it: boom") {
		t.Errorf("got %+v, %v", r, err)
	}
}

type failingWriter struct{ err error }

func (w failingWriter) Write([]byte) (int, error) { return 0, w.err }

func TestOutputThatFails(t *testing.T) {
	inFolder(t, nil)
	for errno, want := range map[syscall.Errno]expectation{
		syscall.ENOSPC: {status: cannotRun, stderr: "zhparse: cannot write the output: " + syscall.ENOSPC.Error() + "\n"},
		syscall.EPIPE:  {status: 141},
	} {
		for _, line := range []string{brackets + "猫吃鱼 猫吃鱼", "parse --grammar starter --format svg 猫",
			"grammar list", "config"} {
			var stderr strings.Builder
			a := &app{stdout: failingWriter{errno}, stderr: &stderr, defaults: defaults}
			if status := a.run(t.Context(), strings.Fields(line)); status != want.status || stderr.String() != want.stderr {
				t.Errorf("%s with %v: got %d, %q", line, errno, status, stderr.String())
			}
		}
	}
}
