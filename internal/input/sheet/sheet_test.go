package sheet

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/internal/input/example"
)

// dump lists a file's lines, with → for a tab, and its notices in brackets.
func dump(name, column, text string) string {
	var parts []string
	reader, err := NewReader(name, strings.NewReader(text), Options{
		Column:   column,
		Splitter: func() example.Splitter { return example.Splitter{Chinese: true} },
		Notify: func(notice string) {
			notice, _, _ = strings.Cut(strings.TrimPrefix(notice, name+": "), "; --column")
			parts = append(parts, "["+strings.Replace(notice, "the sentences are in ", "", 1)+"]")
		},
	})
	for err == nil {
		line, end := reader.Next()
		if err = end; err == nil && line.Err != nil {
			parts = append(parts, fmt.Sprintf("%d! %.20s", line.Number, line.Err))
		} else if err == nil {
			parts = append(parts, fmt.Sprintf("%d %s", line.Number, strings.ReplaceAll(line.Text, "\t", "→")))
		}
	}
	if err != io.EOF {
		parts = append(parts, err.Error())
	}
	return strings.Join(parts, " | ")
}

func TestLayouts(t *testing.T) {
	for _, c := range []struct{ name, column, text, want string }{
		{"a.txt", "", "\n他来了,我走了\n\"我来\"\n", `2 他来了,我走了 | 3 "我来"`},
		{"a.txt", "", "他来,我走\n你来,他走\n", "1 他来,我走 | 2 你来,他走"},
		{"a.txt", "", "中文\n句子\n", "1 中文 | 2 句子"},
		{"a.txt", "", "他吃\tHe eats\n我来\n", "[column 1] | 1 他吃→He eats | 2 我来"},
		{"a.txt", "", "他吃,He eats\n我来,I come\n", "[column 1] | 1 他吃→He eats | 2 我来→I come"},
		{"a.tsv", "", "1\tHe eats\t\"他说\"\"吃\"\"\"\n", `[column 3] | 1 1→He eats→他说"吃"`},
		{"a.csv", "", "句子,翻译\r\n\"他来了,我走了\",He came\r\n,\r\n",
			"[line 1 is a header; column 1 (句子)] | 2 他来了,我走了→He came"},
		{"a.CSV", "", "他来,我走;He came, I left\n我来;I come\n",
			"[column 1] | 1 他来,我走→He came, I left | 2 我来→I come"},
		{"a.csv", "", "sep=|\n他吃|He eats\n", "[column 1] | 2 他吃→He eats"},
		{"a.csv", "", "第三周,\n,\n类型, Sentence\n把字句,我把书给他\n",
			"[line 3 is a header; column 2 (Sentence)] | 4 我把书给他→把字句"},
		{"a.csv", "", "甲,乙\n他吃,He eats\n我来,I come\n",
			"[line 1 is a header; column 1 (甲)] | 2 他吃→He eats | 3 我来→I come"},
		{"a.csv", "", "sentence\n\"他来,我走\"\n", "[line 1 is a header; column 1 (sentence)] | 2 他来,我走"},
		{"a.csv", "", "他吃,\"He\neats\"\n我来,I come\n", "[column 1] | 1 他吃→He eats | 3 我来→I come"},
		{"a.csv", "", "\"他吃,He eats\n我来,\"I come\"\n", `1! a cell opens with "  | [column 1] | 2 我来→I come`},
		{"a.csv", "", "text,en\n他来,我走,Bye\n,Hi\n", "2! this row has 3 cells | 3! this row has nothing"},
		{
			"a.csv", "", "text,grammatical\n他吃,yes\n吃他他,0\n他,perhaps\n",
			"[line 1 is a header; column 1 (text), and their judgments in column 2 (grammatical)] | 2 他吃→yes | 3 " +
				"*吃他他→0 | 4! column 2 (grammatica",
		},
		{"a.txt", "", "```csv\n句子,翻译\n他吃,He eats\n```\n",
			"[line 2 is a header; column 1 (句子)] | 3 他吃→He eats"},
		{"a.tsv", "2", "把字句\t我把书给他\n", "[column 2] | 1 我把书给他→把字句"},
		{"a.csv", "Pinyin", "句子,pinyin\n他吃,tā chī\n",
			"[line 1 is a header; column 2 (pinyin)] | 2 tā chī→他吃"},
		{"a.csv", "3", "他吃,He eats\n", "there is no column 3: its rows have 2"},
		{"a.csv", "zh", "他吃,He eats\n", `no column has the heading "zh"; give its number instead`},
		{"a.txt", "", "%PDF-1.7\n\xff\n", "it is a PDF document, not a text file; copy its sentences into a plain text file"},
		{"a.csv", "", "PK\x03\x04 xl/workbook.xml", "it is an Excel workbook (.xlsx), not a text file; save it as CSV UTF-8"},
	} {
		if got := dump(c.name, c.column, c.text); got != c.want {
			t.Errorf("%s, %q:\n got %s\nwant %s", c.name, c.text, got, c.want)
		}
	}
}
