package grammar

import (
	"slices"
	"strings"
)

// A daughter whose name ends in ? may be absent. The rule then compiles to one
// Rule for each choice of daughters, all of one name.
const (
	optionalMark = "?"
	absentValue  = "absent"
	maxOptional  = 3
)

// An omission is the optional daughters that one form of a rule lacks.
type omission []string

// formsOf lists a rule with each choice of its optional daughters, the shortest first.
func (c *compiler) formsOf(spec *RuleSpec) (forms []RuleSpec) {
	var optional []string
	for _, name := range spec.Daughters {
		if name, is := strings.CutSuffix(name, optionalMark); is {
			optional = append(optional, name)
		}
	}
	if optional == nil || !c.within(len(optional), maxOptional, "optional daughters", spec.line()) {
		return []RuleSpec{*spec}
	}
	for present := range 1 << len(optional) {
		var absent omission
		for i, name := range optional {
			if present&(1<<i) == 0 {
				absent = append(absent, name)
			}
		}
		if form, possible := absent.of(*spec); possible {
			forms = append(forms, form)
		}
	}
	return forms
}

// lackedBy lists those of the daughters that a rule does not have.
func (o omission) lackedBy(rule *Rule) omission {
	return slices.DeleteFunc(slices.Clone(o), func(name string) bool { return rule.Daughter(name) >= 0 })
}

// of leaves the absent daughters out of a rule, with the equations and the alternatives that name them.
func (o omission) of(spec RuleSpec) (form RuleSpec, possible bool) {
	form = spec
	form.Daughters, form.Either = nil, nil
	for _, name := range spec.Daughters {
		if name = strings.TrimSuffix(name, optionalMark); !slices.Contains(o, name) {
			form.Daughters = append(form.Daughters, name)
		}
	}
	form.Equations = slices.DeleteFunc(slices.Clone(spec.Equations), o.isNamedBy)
	for _, lines := range spec.Either {
		if rest, holds := o.settle(lines); holds {
			form.Either = append(form.Either, rest)
		}
	}
	return form, len(form.Either) > 0 || len(spec.Either) == 0
}

// settle decides the lines that only ask whether a daughter is there, and returns the others.
// They cannot hold if they describe an absent daughter, or say "NAME = absent" of a present one.
func (o omission) settle(lines []Line) (rest []Line, holds bool) {
	speaksOfAbsence := func(line Line) bool { return strings.Contains(line.Text, absentValue) }
	if !slices.ContainsFunc(lines, speaksOfAbsence) && !slices.ContainsFunc(lines, o.isNamedBy) {
		return lines, true
	}
	rest = slices.Grow(rest, len(lines))
	for _, line := range lines {
		terms := new(usualTerms).split(line.Text)
		wantsAbsence := len(terms) == 2 && terms[1].text == absentValue && !strings.Contains(terms[0].text, ".")
		if wantsAbsence != o.isAmong(terms) {
			return nil, false
		}
		if !wantsAbsence {
			rest = append(rest, line)
		}
	}
	return rest, true
}

func (o omission) isNamedBy(line Line) bool {
	return slices.ContainsFunc(o, func(name string) bool { return strings.Contains(line.Text, name) }) &&
		o.isAmong(new(usualTerms).split(line.Text))
}

func (o omission) isAmong(terms []term) bool {
	for i, t := range terms {
		if start, _, dotted := strings.Cut(t.text, "."); (dotted || i == 0) && slices.Contains(o, start) {
			return true
		}
	}
	return false
}
