package analysis

import (
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/input/example"
)

// Chosen returns the characters that were chosen for a word typed in pinyin or zhuyin. It is empty for any other word.
func Chosen(word *chart.Word) string {
	if example.HasHan(word.Form) || !example.HasHan(word.Entry.Form) {
		return ""
	}
	return word.Entry.Form
}

// Characters writes a reading of pinyin or zhuyin in the characters that it chose. It is empty for any other reading.
func (r *Reading) Characters() string {
	var text strings.Builder
	isSpelled := false
	for _, tree := range r.Trees {
		for _, leaf := range tree.Words() {
			if example.HasHan(leaf.Word.Form) {
				return ""
			}
			isSpelled = isSpelled || Chosen(leaf.Word) != ""
			text.WriteString(leaf.Word.Entry.Form)
		}
	}
	if !isSpelled {
		return ""
	}
	return text.String()
}
