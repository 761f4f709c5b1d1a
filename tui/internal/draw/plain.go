package draw

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"
)

// plainText pairs the characters of users' text whose width is doubtful with ASCII.
var plainText = strings.NewReplacer(
	"‘", "'", "’", "'", "′", "'", "“", `"`, "”", `"`, "″", `"`, "―", "-",
	"‐", "-", "℃", "C", "℉", "F", "°", "o", "‰", "%",
	"±", "+", "÷", "/", "√", "v", "※", "*", "★", "*", "☆", "*", "■", "*",
	"□", "o", "€", "E", "đ", "d", "ɑ", "a", "ɡ", "g",
	"ˉ", "1", "ˊ", "2", "ˇ", "3", "ˋ", "4", "˙", ".",
)

// writePlain writes one cell of a row. A character that some terminals draw double width becomes one that none does.
func writePlain(out *strings.Builder, row []cell, at int) {
	r := row[at].glyph
	switch isDoubled := at > 0 && row[at-1].glyph == r || at+1 < len(row) && row[at+1].glyph == r; {
	case r == '…' && isDoubled: // the user's own ellipsis; a single one marks text that was cut
		out.WriteByte('.')
	case plainGlyphs[r] != 0:
		out.WriteRune(plainGlyphs[r])
	case r <= unicode.MaxASCII || width.LookupRune(r).Kind() != width.EastAsianAmbiguous:
		out.WriteRune(r)
	default:
		out.WriteString(narrowSpelling(string(r)))
	}
}

// narrowSpelling keeps a letter's accents as combining marks, which take no column.
func narrowSpelling(character string) string {
	if plain := plainText.Replace(character); plain != character {
		return plain
	}
	if parts := norm.NFD.String(character); parts[0] <= unicode.MaxASCII {
		return parts
	}
	if like := strings.Trim(norm.NFKD.String(character), "(). "); len(like) == 1 { // ① and ²
		return like
	}
	return "?"
}
