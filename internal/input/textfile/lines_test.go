package textfile

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
)

func readAll(t testing.TB, r io.Reader, encoding string) (all []Line) {
	t.Helper()
	lines, err := NewLines(r, encoding)
	for err == nil {
		var line Line
		if line, err = lines.Next(); err == nil {
			all = append(all, line)
		}
	}
	if !errors.Is(err, io.EOF) {
		t.Fatal(err)
	}
	return all
}

func TestLines(t *testing.T) {
	// 上 and 不 are U+4E0A and U+4E0D: half of each is a line break in UTF-16.
	const saved = "ok\r\n\r\n我不上去\r他看中文\n\nend"
	want := []string{"ok", "", "我不上去", "他看中文", "", "end"}
	for _, c := range []*charset{utf8Text, utf16LE, utf16BE, gb18030, big5} {
		for _, mark := range []string{"", c.mark} {
			data := append([]byte(mark), encode(t, c, saved)...)
			for _, r := range []io.Reader{bytes.NewReader(data), iotest.OneByteReader(bytes.NewReader(data))} {
				var got []string
				notices := ""
				for _, line := range readAll(t, r, "") {
					got, notices = append(got, line.Text), notices+line.Notice
				}
				if isGuess := mark == "" && c != utf8Text; !slices.Equal(got, want) ||
					isGuess != (strings.Count(notices, c.name) == 1) {
					t.Errorf("%s with mark %q: got %q, %q", c.name, mark, got, notices)
				}
			}
		}
	}
}

func TestBadLinesDoNotStopTheStream(t *testing.T) {
	text := "你好\n" + strings.Repeat("x", MaxLine+1) + "\n" + strings.Repeat("x", MaxLine) + "\r\n我\xff\n再见\n"
	lines := readAll(t, strings.NewReader(text), "")
	if len(lines) != 5 || !errors.Is(lines[1].Err, ErrTooLarge) || lines[1].Number != 2 || lines[2].Err != nil ||
		lines[3].Err == nil || lines[4].Text != "再见" {
		t.Errorf("got %.60v", lines)
	}
}

func TestLineIsNotHeldBack(t *testing.T) {
	for _, typed := range []string{"\n", "a\n", "我\r", "wo3 ai4 ni3\n", "\xce\xd2\xb0\xae\xc4\xe3\n"} {
		waited := errors.New("read past the line")
		lines, _ := NewLines(io.MultiReader(strings.NewReader(typed), iotest.ErrReader(waited)), "")
		if line, err := lines.Next(); err != nil || line.Err != nil {
			t.Errorf("%q: got %+v, %v", typed, line, err)
		}
		if _, err := lines.Next(); !errors.Is(err, waited) {
			t.Errorf("%q: got %v, want the stream's error", typed, err)
		}
	}
}

func TestTheLineAfterAHugeOneIsWhole(t *testing.T) {
	for encoding, text := range map[string]string{
		"utf-8":    strings.Repeat("a", 5*MaxLine) + "\r\nb\n",
		"utf-16be": strings.Repeat("\x4e\x0a\x00a", 2*MaxLine) + "\x00\n\x00b", // U+4E0A holds the byte of a line break
	} {
		lines, _ := NewLines(strings.NewReader(text), encoding)
		first, _ := lines.Next()
		if second, err := lines.Next(); !errors.Is(first.Err, ErrTooLarge) || err != nil || second.Text != "b" ||
			second.Number != 2 {
			t.Errorf("%s: got %v, then %+v, %v", encoding, first.Err, second, err)
		}
	}
}
