package textfile

import "testing"

func TestPrintable(t *testing.T) {
	for text, want := range map[string]string{
		"我 👩‍👧 học": "我 👩‍👧 học", "\x1b[2J\a": "␛[2J␇", "a\tb\r\n": "a b  ",
		"\u009b\u202e\xff\x7f": "���␡",
	} {
		if got := Printable(text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
