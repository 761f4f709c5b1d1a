package export

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"

	"github.com/zhparse/zhparse/internal/analysis"
	"github.com/zhparse/zhparse/internal/pinyin"
	"github.com/zhparse/zhparse/internal/report"
	"github.com/zhparse/zhparse/internal/textfile"
	"github.com/zhparse/zhparse/parser/result"
)

func writeCoNLLU(out *bytes.Buffer, item Item) {
	readings := item.shown()
	if len(readings) == 0 {
		// The format has no sentence without words, so a refused line is one word.
		writeConlluSentence(out, item, 0, []result.Word{{Form: item.Input, UPOS: "X", Deprel: "root"}})
	}
	for rank, reading := range readings {
		writeConlluSentence(out, item, rank, report.Words(item.Sentence, reading))
	}
}

func writeConlluSentence(out *bytes.Buffer, item Item, rank int, words []result.Word) {
	fmt.Fprintf(out, "# sent_id = %d", item.Number)
	if rank > 0 {
		fmt.Fprintf(out, "-%d", rank+1)
	}
	fmt.Fprintf(out, "\n# text = %s\n", conlluField(item.Input))
	if item.Status != analysis.Parsed {
		fmt.Fprintf(out, "# status = %s\n", item.Status)
	}
	for i, word := range words {
		var misc []string
		if word.Gloss != "" {
			misc = append(misc, "Gloss="+strings.NewReplacer(" ", "-", "|", "/").Replace(word.Gloss))
		}
		if i+1 < len(words) && words[i+1].Start == word.End {
			misc = append(misc, "SpaceAfter=No")
		}
		if word.Pinyin != "" {
			misc = append(misc, "Translit="+strings.ReplaceAll(pinyin.ToneMarks(word.Pinyin), "|", "/"))
		}
		fmt.Fprintf(out, "%d\t%s\t%s\t%s\t_\t_\t%d\t%s\t_\t%s\n", i+1, conlluField(word.Form), conlluField(word.Lemma),
			conlluField(word.UPOS), word.Head, conlluField(word.Deprel), conlluField(strings.Join(misc, "|")))
	}
	out.WriteByte('\n')
}

func conlluField(text string) string { return cmp.Or(strings.TrimSpace(textfile.Printable(text)), "_") }
