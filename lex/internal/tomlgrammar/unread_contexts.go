package tomlgrammar

import (
	"strings"

	"github.com/zhparse/zhparse/internal/input/tomltree"
)

const contextHeader = `[costs.context."`

// UnreadContexts are the tables of [costs.context] by their cues, kept as text until a line has that cue.
// They are most of a fitted grammar's costs, and a line needs few of them.
type UnreadContexts map[string]string

// SetContextsAside splits a file as zhparse grammar fit writes it: each header starts a line, and no other line
// starts with a bracket. The rest of the file is returned, with its lines renumbered.
func SetContextsAside(text string) (rest string, contexts UnreadContexts) {
	var kept strings.Builder
	contexts = UnreadContexts{}
	for text != "" {
		table := text
		if end := strings.Index(text, "\n["); end >= 0 {
			table = text[:end+1]
		}
		text = text[len(table):]
		header, body, _ := strings.Cut(table, "\n")
		cue, isContext := strings.CutPrefix(header, contextHeader)
		if !isContext {
			kept.WriteString(table)
			continue
		}
		if cue = strings.TrimSuffix(cue, `"]`); strings.Contains(cue, `\`) {
			cue = unescaped(cue)
		}
		contexts[cue] = body
	}
	return kept.String(), contexts
}

func unescaped(key string) string {
	if root, faults := tomltree.Parse("", `key = "`+key+`"`); faults == nil {
		return root.Child("key").Text
	}
	return key
}

// Costs reads the table of one cue. It reports no fault, so the file must be known to have none.
func (u UnreadContexts) Costs(cue string) (costs map[string]float64) {
	if body, listed := u[cue]; listed {
		if table, faults := tomltree.Parse(cue, body); faults == nil {
			costs = make(map[string]float64, len(table.Children))
			for _, cost := range table.Children {
				costs[cost.Key] = cost.Number
			}
		}
	}
	return costs
}
