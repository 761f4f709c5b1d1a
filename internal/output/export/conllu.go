package export

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/input/pinyin"
	"github.com/zhparse/zhparse/internal/input/textfile"
	"github.com/zhparse/zhparse/internal/output/report"
	"github.com/zhparse/zhparse/parser/result"
)

func writeCoNLLU(out *bytes.Buffer, item Item) {
	readings := item.shown()
	if len(readings) == 0 {
		// The format has no sentence without words, so a refused line is one word.
		word := result.Word{Form: cmp.Or(item.Parts.Sentence, item.Input), UPOS: "X", Deprel: "root"}
		writeConlluSentence(out, item, 0, []result.Word{word})
	}
	for rank, reading := range readings {
		writeConlluSentence(out, item, rank, report.Words(item.Sentence, reading))
	}
}

// writeConlluSentence spells the text from the forms, since the two must agree to the letter.
func writeConlluSentence(out *bytes.Buffer, item Item, rank int, words []result.Word) {
	var text, rows strings.Builder
	input := []rune(item.Input)
	for i, word := range words {
		isJoined := i+1 < len(words) && !slices.ContainsFunc(input[word.End:max(word.End, words[i+1].Start)], unicode.IsSpace)
		if text.WriteString(conlluField(word.Form)); !isJoined && i+1 < len(words) {
			text.WriteByte(' ')
		}
		fmt.Fprintf(&rows, "%d\t%s\t%s\t%s\t_\t_\t%d\t%s\t_\t%s\n", i+1, conlluField(word.Form), conlluField(word.Lemma),
			conlluField(word.UPOS), word.Head, conlluField(word.Deprel), conlluField(conlluMisc(word, isJoined)))
	}
	fmt.Fprintf(out, "# sent_id = %d", item.Number)
	if rank > 0 {
		fmt.Fprintf(out, "-%d", rank+1)
	}
	fmt.Fprintf(out, "\n# text = %s\n", text.String())
	for _, aside := range asides(item.Parts) {
		fmt.Fprintf(out, "# %s = %s\n", aside.name, conlluField(aside.text))
	}
	if item.Status != analysis.Parsed {
		fmt.Fprintf(out, "# status = %s\n", item.Status)
	}
	out.WriteString(rows.String() + "\n")
}

func conlluMisc(word result.Word, isJoined bool) string {
	var misc []string
	if word.Gloss != "" {
		misc = append(misc, "Gloss="+strings.NewReplacer(" ", "-", "|", "/").Replace(word.Gloss))
	}
	if isJoined {
		misc = append(misc, "SpaceAfter=No")
	}
	if word.Pinyin != "" {
		misc = append(misc, "Translit="+strings.ReplaceAll(pinyin.ToneMarks(word.Pinyin), "|", "/"))
	}
	return strings.Join(misc, "|")
}

// conlluField is in NFC, with single plain spaces and no zero-width ones. A stray accent gets
// a dotted circle to sit on, or in the text it would compose with the word before it.
func conlluField(text string) string {
	text = strings.NewReplacer("\u200B", "", "\u2060", "", "\uFEFF", "", "\u00AD", "").Replace(text)
	text = norm.NFC.String(strings.Join(strings.Fields(textfile.Printable(text)), " "))
	if text != "" && !norm.NFC.PropertiesString(text).BoundaryBefore() {
		text = "◌" + text
	}
	return cmp.Or(text, "_")
}
