package grammar

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
)

// noForm, as a word's irregular form, says that a lexical rule gives it none.
const noForm = "-"

// A lexicalRule derives an inflected entry from each stem of a class.
type lexicalRule struct {
	*LexicalRuleSpec
	spellings []spelling
	equations []Equation
}

// A spelling replaces the ending of a stem whose end matches the pattern.
type spelling struct {
	pattern             *regexp.Regexp
	ending, replacement string
}

func (c *compiler) compileLexicalRules() {
	if !c.within(len(c.spec.LexicalRules), maxPrinciples, "lexical rules", c.spec.line()) {
		return
	}
	for i := range c.spec.LexicalRules {
		spec := &c.spec.LexicalRules[i]
		c.declare("lexical rule", spec.Declaration)
		rule := lexicalRule{LexicalRuleSpec: spec, equations: c.localize(c.equations(spec.Equations, nil), spec.Name)}
		if spec.From.Text == "" {
			c.fault(spec.line(), "this lexical rule does not say which words it takes", `add from = "CLASS"`)
		} else {
			c.class(spec.From.Text, spec.From)
		}
		for _, line := range spec.Spellings {
			if spelling, ok := c.spelling(line); ok {
				rule.spellings = append(rule.spellings, spelling)
			}
		}
		_, fault := c.solve(Line{"lexical rule " + spec.Name, spec.Source}, rule.equations)
		c.report(fault)
		c.lexicalRules = append(c.lexicalRules, rule)
	}
}

// spelling reads "[^aeiou]y -> ies". The plain letters before the arrow are replaced; the pattern before them stays.
func (c *compiler) spelling(line Line) (spelling, bool) {
	before, replacement, found := strings.Cut(line.Text, "->")
	before = strings.TrimSpace(before)
	context := before[:strings.LastIndexAny(before, "])*+?^.")+1]
	ending := before[len(context):]
	pattern, err := regexp.Compile("(?:" + context + ")" + regexp.QuoteMeta(ending) + "$")
	if !found || err != nil {
		c.fault(line, "this is not a spelling change", `write it as "[^aeiou]y -> ies", or as "-> s"`)
		return spelling{}, false
	}
	return spelling{pattern, ending, strings.TrimSpace(replacement)}, c.spend(len(before)*equationWork, line)
}

// forms lists a word's forms under the rule. Irregular ones block the regular one.
func (r *lexicalRule) forms(word *WordSpec) []string {
	if irregular := word.property(r.Name); irregular != "" {
		return slices.DeleteFunc(strings.Split(irregular, ","),
			func(form string) bool { return form == noForm || form == "" })
	}
	for _, spelling := range r.spellings {
		if spelling.pattern.MatchString(word.Form) {
			return []string{strings.TrimSuffix(word.Form, spelling.ending) + spelling.replacement}
		}
	}
	return nil
}

func (c *compiler) inflects(class *Class, ruleName string) bool {
	return slices.ContainsFunc(c.lexicalRules,
		func(r lexicalRule) bool { return r.Name == ruleName && class.Is(r.From.Text) })
}

// inflect appends the entries that lexical rules derive from a stem. A rule's
// equations override the class's defaults; if they clash with more, it does not apply.
func (c *compiler) inflect(entries []*Entry, word *WordSpec, stem *Entry) []*Entry {
	if len(c.lexicalRules) == 0 || word.property(lemmaKey) != "" {
		return entries
	}
	line := Line{word.Form, word.Source}
	for _, rule := range c.lexicalRules {
		if !c.spend(1+len(rule.spellings)*len(word.Form), line) || !stem.Class.Is(rule.From.Text) {
			continue
		}
		equations := slices.Concat(stem.Equations, rule.equations)
		sign, clash := c.sign(stem.Class, line, equations)
		for _, form := range rule.forms(word) {
			if clash == nil && c.spend(entryWork, line) {
				entry := *stem
				entry.Form, entry.Pinyin, entry.Equations, entry.Sign = form, "", equations, sign
				entry.LexicalRule, entry.stem = rule.LexicalRuleSpec, word.Form
				entries = append(entries, &entry)
			}
		}
	}
	return entries
}

// lemmaAtom names the value that stands for a word. Its quotation marks keep it apart from all types.
func (w *WordSpec) lemmaAtom() string { return `"` + cmp.Or(w.property(lemmaKey), w.Form) + `"` }

func (w *WordSpec) property(key string) string {
	for _, property := range w.Properties {
		if name, value, _ := strings.Cut(property, "="); name == key {
			return value
		}
	}
	return ""
}
