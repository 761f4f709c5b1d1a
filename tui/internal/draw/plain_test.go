package draw

import (
	"testing"
	"unicode"

	"golang.org/x/text/width"
)

func plainly(text string) string {
	c := NewCanvas(40, 1)
	c.Put(0, 0, Plain, text)
	return c.Render(NewTheme(Look{ASCII: true}))
}

func TestASCIIKeepsTheSenseOfText(t *testing.T) {
	for text, want := range map[string]string{
		"“好”5℃": `"好"5C`, "好……": "好..", "cut…": "cut~", "✓ S": "+ S",
		"nǚ": "nu\u0308\u030C", "①ㄋㄧˇ": "1ㄋㄧ3",
	} {
		if got := plainly(text); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestASCIIHasNoCharacterOfDoubtfulWidth(t *testing.T) {
	theme := NewTheme(Look{ASCII: true})
	for typed := rune(0xA1); typed < 0x3400; typed++ {
		c := NewCanvas(2, 1)
		c.Put(0, 0, Plain, string(typed))
		for _, r := range c.Render(theme) {
			if width.LookupRune(r).Kind() == width.EastAsianAmbiguous && !unicode.Is(unicode.Mn, r) {
				t.Fatalf("%U is drawn as %U", typed, r)
			}
		}
	}
}
