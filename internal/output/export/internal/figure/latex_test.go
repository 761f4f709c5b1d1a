package figure

import "testing"

func TestLaTeXText(t *testing.T) {
	for text, want := range map[string]string{
		`\def`:       `\symbol{92}def`,
		"5% [a]":     `5\symbol{37} \symbol{91}a\symbol{93}`,
		"∃x":         `$\exists$x`,
		"me\u0300o":  "mèo",
		"猫\u200b\n猫": "猫 猫",
		"😀":          `{\tiny U\symbol{43}1F600}`,
	} {
		if got := LaTeXText(text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
