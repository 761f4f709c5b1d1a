package explain

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// series joins items as English does: "a, b and c".
func series(items []string, conjunction string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " " + conjunction + " " + items[len(items)-1]
}

func plural(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}

// uncapitalize leaves an abbreviation such as NP alone.
func uncapitalize(text string) string {
	runes := []rune(text)
	if len(runes) > 1 && !unicode.IsUpper(runes[1]) {
		runes[0] = unicode.ToLower(runes[0])
	}
	return string(runes)
}

// capitalize starts a sentence.
func capitalize(text string) string {
	for i, first := range text {
		return string(unicode.ToUpper(first)) + text[i+len(string(first)):]
	}
	return text
}

// few lists the first items, and counts the others.
func few(items []string) string {
	if len(items) > mostFeatures+1 {
		items = append(items[:mostFeatures:mostFeatures], fmt.Sprintf("%d more", len(items)-mostFeatures))
	}
	return series(items, "and")
}

// distinct keeps the first of equal items, in their order.
func distinct(items []string) (kept []string) {
	for _, item := range items {
		if !slices.Contains(kept, item) {
			kept = append(kept, item)
		}
	}
	return kept
}

// stopped ends a sentence that does not end itself.
func stopped(text string) string {
	if strings.HasSuffix(text, ".") || strings.HasSuffix(text, "?") || strings.HasSuffix(text, "!") {
		return text
	}
	return text + "."
}

// asClause undoes the capital and the full stop of a sentence.
func asClause(sentence string) string { return uncapitalize(strings.TrimSuffix(sentence, ".")) }

func hasArticle(text string) bool {
	first, _, _ := strings.Cut(text, " ")
	return first == "a" || first == "an" || first == "the"
}

// auxiliaries returns the forms of be and do that agree with an English subject.
func auxiliaries(subject string) (be, do string) {
	first, _, _ := strings.Cut(subject, " ")
	switch first {
	case "I":
		return "am", "do"
	case "you", "we", "they", "these", "those":
		return "are", "do"
	}
	if slices.Contains([]string{"the people", "the parents", "the children", "the police"}, subject) {
		return "are", "do"
	}
	return "is", "does"
}

// thirdPerson inflects the first word of an English gloss: "go out" gives "goes out".
func thirdPerson(gloss string) string {
	verb, rest, _ := strings.Cut(gloss, " ")
	endsIn := func(endings ...string) bool {
		return slices.ContainsFunc(endings, func(ending string) bool { return strings.HasSuffix(verb, ending) })
	}
	switch {
	case slices.Contains([]string{"can", "may", "must", "should", "will", "cannot"}, verb):
	case verb == "be":
		verb = "is"
	case verb == "have":
		verb = "has"
	case endsIn("s", "sh", "ch", "x", "z", "o"):
		verb += "es"
	case endsIn("y") && !endsIn("ay", "ey", "oy", "uy"):
		verb = strings.TrimSuffix(verb, "y") + "ies"
	default:
		verb += "s"
	}
	return strings.TrimSpace(verb + " " + rest)
}

// fill replaces each {name} of a template. Values are never searched for names, so input text stays text.
func fill(template string, value func(name string) (string, bool)) string {
	var text strings.Builder
	for {
		before, rest, _ := strings.Cut(template, "{")
		name, after, closed := strings.Cut(rest, "}")
		if !closed {
			return text.String() + template
		}
		replacement, known := value(name)
		if !known {
			replacement = "{" + name + "}"
		}
		text.WriteString(before + replacement)
		template = after
	}
}
