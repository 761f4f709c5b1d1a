package semantics

import (
	"cmp"
	"slices"
	"strings"
)

// Line returns the meaning in short, with the words as typed, and the same line with their glosses.
// Both are empty if i is nil.
func (i *Interpretation) Line() (words, glosses string) {
	if i == nil {
		return "", ""
	}
	names := i.export()
	write := func(glossed bool) string {
		l := &liner{names: names, glossed: glossed, told: map[*variable]bool{}}
		return l.content(i.sem)
	}
	return write(false), write(true)
}

// A liner writes one short line. It tells what restricts a variable only where that first stands.
type liner struct {
	names   *exporter
	glossed bool
	told    map[*variable]bool
}

func (l *liner) label(word label) string {
	if l.glossed {
		return cmp.Or(word.gloss, word.form)
	}
	return word.form
}

// join runs words together as they are typed, and puts a separator between glosses.
func (l *liner) join(words []string, separator string) string {
	if !l.glossed {
		separator = ""
	}
	return strings.Join(words, separator)
}

func (l *liner) content(s *sem) string {
	switch s.basic {
	case Quantifier:
		return l.qua(s.qua)
	case IndexedObject:
		return l.variable(s.ind)
	case Description:
		return l.description(s.relation)
	}
	return l.circumstance(s.relation)
}

func (l *liner) qua(words []quaWord) string {
	var labels []string
	for _, q := range words {
		word := labelOf(q.word)
		word.gloss = cmp.Or(q.word.Entry.Note("short_gloss"), word.gloss)
		labels = append(labels, l.label(word))
	}
	return l.join(labels, " ")
}

func (l *liner) description(r *relation) string {
	parts := l.roles(r)
	if r.narrower != nil {
		parts = append(parts, l.description(r.narrower))
	} else if len(parts) == 0 {
		parts = []string{l.names.name(r.target.value)}
	}
	return l.label(r.label) + "(" + strings.Join(parts, ", ") + ")"
}

func (l *liner) roles(r *relation) []string {
	var parts []string
	for _, role := range r.roles {
		parts = append(parts, role.name+" "+l.variable(role.value))
	}
	return parts
}

// circumstance writes affixes on the verb and prepositional phrases among its
// roles. Adverbs enclose what they scope over, and other events stand beside it.
func (l *liner) circumstance(r *relation) string {
	l.told[r.event] = true
	before := map[*sem]string{}
	for _, restriction := range slices.Backward(r.event.rest) {
		if restriction.basic == Circumstance && (r.word == nil || restriction.start < r.word.Start) {
			before[restriction.sem] = l.content(restriction.sem)
		}
	}
	text, last := l.predication(r), -1
	for i, restriction := range r.event.rest {
		if restriction.basic == Circumstance {
			last = i
		}
	}
	for i, restriction := range r.event.rest {
		switch d := restriction.relation; {
		case before[restriction.sem] != "":
			text = before[restriction.sem] + " & " + text
		case restriction.basic == Circumstance:
			text += " & " + l.content(restriction.sem)
		case d.scoping || !d.affix && len(d.roles) == 0:
			text = l.label(d.label) + "(" + text + ")"
		}
		if i == last {
			text = withParts(text, l.obliques(r, true), true)
		}
	}
	return text
}

func (l *liner) predication(r *relation) string {
	name, parts := l.affixed(r.label, r.event), []string(nil)
	if r.coordinates {
		name = l.conjuncts(r)
	} else {
		parts = l.roles(r)
	}
	return withParts(name, append(parts, l.obliques(r, false)...), r.coordinates)
}

// obliques writes the prepositional phrases of an event alone, or the wide ones, which hold of those beside it too.
func (l *liner) obliques(r *relation, wide bool) (parts []string) {
	for _, restriction := range r.event.rest {
		if d := restriction.relation; restriction.basic == Description && len(d.roles) > 0 && d.wide == wide {
			parts = append(parts, l.oblique(d))
		}
	}
	for _, restriction := range r.location.rest {
		if d := restriction.relation.narrowest(); d.wide == wide {
			parts = append(parts, l.oblique(d))
		}
	}
	return parts
}

func withParts(name string, parts []string, isGroup bool) string {
	if len(parts) == 0 {
		return name
	}
	if isGroup {
		name = "(" + name + ")"
	}
	return name + "(" + strings.Join(parts, ", ") + ")"
}

// oblique writes a prepositional phrase as a role, a preposition and a filler.
// The second half of a compound is a result, with what it is said of.
func (l *liner) oblique(d *relation) string {
	if d.affix {
		return result + " " + l.label(d.label) + "(" + strings.Join(l.roles(d), ", ") + ")"
	}
	text := d.roles[0].name + " "
	if d.word != nil && !d.scoping { // one that has scope is written round the predicate
		text += l.label(d.label) + " "
	}
	return text + l.variable(d.roles[0].value)
}

// affixed writes a word with the markers that lean on it.
func (l *liner) affixed(word label, v *variable) string {
	var affixes []*relation
	for _, restriction := range v.rest {
		if restriction.relation.affix {
			affixes = append(affixes, restriction.relation)
		}
	}
	slices.SortFunc(affixes, func(a, b *relation) int { return cmp.Compare(a.word.Start, b.word.Start) })
	labels := []string{l.label(word)}
	for _, affix := range affixes {
		labels = append(labels, strings.TrimPrefix(l.label(affix.label), "-"))
	}
	return l.join(labels, "-")
}

func (l *liner) conjuncts(r *relation) string {
	separator := " & "
	if r.word != nil {
		separator = " " + l.label(r.label) + " "
	} else if r.form == fragments {
		separator = " | "
	}
	var parts []string
	for _, role := range r.roles {
		if role.name != inst {
			parts = append(parts, l.variable(role.value))
		}
	}
	return strings.Join(parts, separator)
}

// variable writes a filler: its quantifier, its word, and its modifiers in square brackets.
func (l *liner) variable(v *variable) string {
	v = v.find()
	told := l.told[v]
	l.told[v] = true
	switch s := v.content; {
	case s != nil && told && s.basic == Circumstance:
		return l.label(s.relation.label)
	case s != nil:
		return l.content(s)
	}
	text := l.head(v)
	if told || v.sort != objectSort {
		return text
	}
	if len(v.qua) > 0 && v.form != "" {
		text = l.qua(v.qua) + " " + text
	}
	if modifiers := l.modifiers(v); len(modifiers) > 0 {
		text += "[" + strings.Join(modifiers, ", ") + "]"
	}
	return text
}

// head writes the words that name a variable, or else its name.
func (l *liner) head(v *variable) string {
	for _, restriction := range v.rest {
		switch r := restriction.relation; {
		case restriction.kind == grounding && l.glossed:
			return l.label(r.label) + " " + l.variable(r.roles[1].value)
		case restriction.kind == grounding:
			return l.variable(r.roles[1].value) + r.form
		case restriction.kind == defining && r.coordinates:
			return l.conjuncts(r)
		}
	}
	switch {
	case v.form != "":
		return l.affixed(v.label, v)
	case len(v.qua) > 0:
		return l.qua(v.qua)
	}
	return l.names.name(v)
}

func (l *liner) modifiers(v *variable) []string {
	var parts []string
	for i, restriction := range slices.Backward(v.rest) {
		switch r := restriction.relation; {
		case restriction.kind == defining && i > 0 && !r.coordinates:
			parts = append(parts, "= "+l.label(r.roles[0].value.label))
		case restriction.kind != modifying || r.affix && v.form != "":
		case r.word == nil && r.form == associate:
			parts = append(parts, "of "+l.variable(r.roles[1].value))
		case restriction.basic == Description && len(r.roles) == 0:
			parts = append(parts, l.label(r.label))
		case restriction.basic == Description:
			parts = append(parts, l.oblique(r))
		default:
			parts = append(parts, l.content(restriction.sem))
		}
	}
	return parts
}
