package textfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"
)

func encode(t testing.TB, c *charset, text string) []byte {
	t.Helper()
	if c.encoding == nil {
		return []byte(text)
	}
	data, err := c.encoding.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestDecodeMarkedOrNamed(t *testing.T) {
	const saved, want = "我看中文\r\n\r\nok\rend", "我看中文\n\nok\nend"
	for _, c := range []*charset{utf8Text, utf16LE, utf16BE, gb18030, big5} {
		if text, notice, err := Decode(encode(t, c, saved), c.name); text != want || notice != "" || err != nil {
			t.Errorf("named %s: got %q, %q, %v", c.name, text, notice, err)
		}
		if c.mark == "" {
			continue
		}
		if text, notice, err := Decode(append([]byte(c.mark), encode(t, c, saved)...), "big5"); text != want ||
			notice != "" || err != nil {
			t.Errorf("marked %s: got %q, %q, %v", c.name, text, notice, err)
		}
	}
}

func TestDecodeFaults(t *testing.T) {
	for _, c := range []struct{ data, encoding, want string }{
		{"ok", "klingon", `unknown encoding "klingon"`},
		{"ok\n\xff", "utf-8", "line 2: the text is not valid UTF-8"},
		{"我喜欢你\n他看书\xff\n", "", "line 2: the text is not valid UTF-8"},
		{"\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\xff\xff\x00\x00", "", "not text"},
	} {
		if _, _, err := Decode([]byte(c.data), c.encoding); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, want %s", c.data, err, c.want)
		}
	}
}

func TestRead(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.txt")
	if _, _, err := Read(path, "", 1024); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file: %v", err)
	}
	if err := os.WriteFile(path, encode(t, big5, strings.Repeat("我喜歡你\n", 200)), 0o600); err != nil {
		t.Fatal(err)
	}
	if text, notice, err := Read(path, "", 4096); !strings.HasPrefix(text, "我喜歡你\n") ||
		!strings.Contains(notice, "a.txt: not UTF-8, so read as Big5") {
		t.Errorf("got %q, %v", notice, err)
	}
	if _, _, err := Read(path, "", 1024); !errors.Is(err, ErrTooLarge) || !strings.Contains(err.Error(), "1 KiB") {
		t.Errorf("a large file: %v", err)
	}
}

func FuzzText(f *testing.F) {
	for _, c := range []*charset{utf8Text, utf16LE, utf16BE, gb18030, big5} {
		f.Add(encode(f, c, "我看中文\r\nok\x1b[2J\n"))
		f.Add(append([]byte(c.mark), encode(f, c, "你好\n")...))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text, _, _ := Decode(data, "")
		if !utf8.ValidString(text) || strings.Contains(text, "\r") || strings.ContainsAny(Printable(text), "\x1b\x00\u009b") {
			t.Errorf("got %q", text)
		}
		for i, line := range readAll(t, strings.NewReader(string(data)), "") {
			if line.Number != i+1 || !utf8.ValidString(line.Text) {
				t.Errorf("got %+v", line)
			}
		}
	})
}
