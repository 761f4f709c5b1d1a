package explain

import (
	"slices"
	"strings"
	"testing"
)

// TestMandarinMessagesNameWhatExists keeps the messages in step with the grammar, where a stale one would silently
// never match.
func TestMandarinMessagesNameWhatExists(t *testing.T) {
	g := engineOf(t, "zh").Language.Grammar
	exists := func(key, value string) bool {
		switch key {
		case "rule", "principle", "label":
			return value == rootRule || slices.Contains(namesFor(g, key), value)
		case "class", "by-class":
			return g.Classes[value] != nil
		case "required", "found":
			_, known := g.Signature.Type(value)
			return known
		}
		return slices.Contains(conditionKeys, key)
	}
	for _, m := range readMessages(g.Spec.Notes) {
		for key, values := range m.conditions {
			for _, value := range values {
				if !exists(key, value) {
					t.Errorf("%q: the grammar has no %s %s", m.text, key, value)
				}
			}
		}
	}
}

func TestTheMostSpecificMessageComesFirst(t *testing.T) {
	messages := readMessages(map[string]string{
		"clash-a": "path=x | general",
		"clash-b": "path=x rule=r,s weight=7 cause=blocked | specific\n  text",
		"other":   "path=x | not a message",
	})
	if m := messages[0]; len(messages) != 2 || m.text != "specific text" || m.weight != 7 ||
		m.cause != BlockedBinding || strings.Join(m.conditions["rule"], " ") != "r s" {
		t.Errorf("got %+v of %d", m, len(messages))
	}
}
