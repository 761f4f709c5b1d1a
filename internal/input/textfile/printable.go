package textfile

import (
	"strings"
	"unicode"
)

// Printable makes text harmless to a terminal. A tab or line break becomes a
// space, any other control character its picture (␛), and a bidirectional
// override or a broken byte �. Each character stays one character, so offsets hold.
func Printable(s string) string {
	return strings.Map(func(r rune) rune {
		const pictures = '␀'
		switch {
		case r == '\t' || r == '\n' || r == '\r' || r == '\u2028' || r == '\u2029':
			return ' '
		case r < ' ':
			return pictures + r
		case r == 0x7F:
			return '␡'
		case unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r):
			return unicode.ReplacementChar
		}
		return r
	}, s)
}
