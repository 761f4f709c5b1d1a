package explain

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/internal/engine/analysis"
)

func (t *Trace) tellResult() Narration {
	capped := ""
	if t.Capped {
		capped = fmt.Sprintf(" (attempts after the first %d are not shown)", t.most)
	}
	if t.Sentence.Status != analysis.Parsed {
		title := "No reading"
		if t.diagnosis().Verdict == analysis.Ungrammatical {
			title = "Ungrammatical"
		}
		return Narration{Title: title, Instance: t.glossCorrection(asClause(t.diagnosis().Says)) + capped}
	}
	root := t.Reading.Trees[0].Edge
	says := t.labelled(root) + " spans the whole line and meets the root condition"
	condition := cmp.Or(clause(root.Root.Doc), root.Root.Name)
	if t.grammar.Typed != nil { // whose comments are for the grammar's writer
		condition = root.Root.Name
	}
	if !slices.Contains([]string{"", "root", root.Label}, condition) {
		says += " (" + condition + ")"
	}
	if count := t.count(); count != "1" {
		says += fmt.Sprintf(", so this is one of its %s readings", count)
	} else {
		says += ", and this is its only reading"
	}
	if t.Sentence.Verdict == analysis.Doubtful {
		return Narration{Title: "Doubtful", Instance: says + ". " + strings.TrimSuffix(t.diagnosis().Says, ".") + capped}
	}
	return Narration{Title: "Result", Instance: says + capped}
}

// glossCorrection glosses the sentence that a diagnosis offers in the line's place, which takes a parse of its own.
func (t *Trace) glossCorrection(says string) string {
	_, correction, offered := strings.Cut(says, " → ")
	if !offered {
		return says
	}
	sentence, err := t.Sentence.Engine.Read(context.Background(), correction)
	if err != nil || sentence.Status != analysis.Parsed {
		return says
	}
	if gloss := glossWords(wordsOf(sentence.Readings(1)[0].Trees...)); gloss != "" {
		says += " '" + gloss + "'"
	}
	return says
}
