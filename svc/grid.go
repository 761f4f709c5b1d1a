package svc

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A Role is a place in a theta grid.
type Role struct {
	Name     string // Ag, Th, Pd or Pe
	Optional bool
}

// String writes an optional role in brackets.
func (r Role) String() string {
	if r.Optional {
		return "(" + r.Name + ")"
	}
	return r.Name
}

// A Grid lists a verb's roles.
type Grid []Role

// String writes a grid as the paper does: [Th (Pd) Ag].
func (g Grid) String() string {
	names := make([]string, len(g))
	for i, role := range g {
		names[i] = role.String()
	}
	return "[" + strings.Join(names, " ") + "]"
}

// A place is where a frame looks for a role.
type place uint8

const (
	firstObject place = iota
	secondObject
	proposition // a subordinate clause after the verb
	subject
	companion // a second agent, which a preposition brings
	adjunct   // a phrase that has a role, but none of the grid's
)

// A layout is a class's theta note: the role at each place. A slot that is outside the grid has the name "-".
type layout struct {
	roles [adjunct]Role
	// eitherKind says that the first object's role may be played by a clause instead.
	eitherKind bool
}

const outsideGrid = "-"

func readRole(text string) Role {
	name := strings.Trim(text, "()")
	return Role{Name: name, Optional: name != text}
}

func isPropositional(name string) bool { return name == "Pd" || name == "Pe" }

// layout reads a theta note: a role for each complement in order, then the subject's.
func (r *noteReader) layout(class *grammar.Class) (l layout) {
	fields := strings.Fields(class.Notes["theta"])
	next := firstObject
	for i, field := range fields {
		role := readRole(field)
		_, alternative, hasAlternative := strings.Cut(role.Name, "/")
		switch {
		case i == len(fields)-1:
			l.roles[subject] = role
		case isPropositional(role.Name) && l.roles[proposition].Name == "":
			l.roles[proposition] = role
		case next <= secondObject && l.roles[proposition].Name == "":
			l.roles[next], l.eitherKind = role, next == firstObject && hasAlternative && isPropositional(alternative)
			next++
		default:
			r.fault("the theta note of class %s may list two objects, then one Pd or Pe, then the subject: not %q",
				class.Name, class.Notes["theta"])
			return l
		}
	}
	l.roles[companion] = readRole(class.Notes["companion"])
	return l
}

// A slot is a frame's place for a role.
type slot struct {
	exists bool
	role   int      // its position in the grid, or -1
	wants  fs.Value // the semantic type of a filler
}

// A frame is one of the ways in which a verb takes its roles.
type frame struct {
	grid           Grid // shared by the frames of one line of the lexicon
	slots          [adjunct]slot
	clauseSubject  bool // a clause may be its subject
	animate        bool // its subject must be an animate agent
	subjectControl bool // its clause borrows its subject, even if it has an object

	bit   kinds // stands for what it wants of a subject
	sides [2]side
}

// gridRole returns the place under which a slot's role is listed: all the objects of a grid are one Th.
func gridRole(p place) place {
	if p == secondObject {
		return firstObject
	}
	return p
}

// grid merges the frames of an entry's line. A role that not every frame has is optional.
func (m *Model) grid(entry *grammar.Entry) (grid Grid, positions [adjunct]int) {
	classes := entry.Frames
	if classes == nil {
		classes = []*grammar.Class{entry.Class}
	}
	var roles [adjunct]Role
	var obligatory [adjunct]int
	frames, takesBoth := 0, false
	for _, class := range classes {
		l, isVerb := m.layouts[class]
		if !isVerb {
			continue
		}
		frames++
		takesBoth = takesBoth || l.roles[firstObject].Name != "" && l.roles[proposition].Name != ""
		for p, role := range l.roles {
			if at := gridRole(place(p)); role.Name != "" && role.Name != outsideGrid {
				roles[at].Name = cmp.Or(roles[at].Name, role.Name)
				if !role.Optional {
					obligatory[at]++
				}
			} else if at == subject {
				obligatory[at]++ // a frame whose subject is a location does not make the Ag of the others optional
			}
		}
	}
	if roles[subject].Name == "Ag" && !m.hasAgent(entry) && !m.someFrameHasAgent(classes, entry) {
		roles[subject].Name = "Th"
	}
	// An object and a clause that never come together are one role, or the verb would always miss one.
	isEither := !takesBoth && roles[firstObject].Name != "" && roles[proposition].Name != ""
	if isEither {
		if !strings.Contains(roles[firstObject].Name, "/") {
			roles[firstObject].Name += "/" + roles[proposition].Name
		}
		obligatory[firstObject] += obligatory[proposition]
		roles[proposition] = Role{}
	}
	for p, role := range roles {
		if positions[p] = len(grid); role.Name != "" {
			grid = append(grid, Role{role.Name, obligatory[p] < frames})
		}
	}
	if isEither {
		positions[proposition] = positions[firstObject]
	}
	return grid, positions
}

func (m *Model) hasAgent(entry *grammar.Entry) bool {
	return m.agents == nil || slices.Contains(m.agents, entry.Note("role"))
}

// someFrameHasAgent covers a frame that turns its verb round, so that all the frames of a line show one grid.
func (m *Model) someFrameHasAgent(classes []*grammar.Class, entry *grammar.Entry) bool {
	return entry.Note("role") == entry.Class.Notes["role"] &&
		slices.ContainsFunc(classes, func(class *grammar.Class) bool {
			return slices.Contains(m.agents, class.Notes["role"])
		})
}

// frames reads the requirements of an entry's slots off its sign.
func (m *Model) frames(u *fs.Unifier, entry *grammar.Entry) []*frame {
	l := m.layouts[entry.Class]
	grid, positions := m.grid(entry)
	f := &frame{grid: grid, subjectControl: entry.Note("controller") == "subject"}
	for p, role := range l.roles {
		f.slots[p] = slot{exists: role.Name != "", role: positions[gridRole(place(p))]}
		if role.Name == outsideGrid {
			f.slots[p].role = -1
		}
	}
	f.slots[firstObject].wants = entry.Sign.At(slices.Concat(m.complementsPath, fs.Path{fs.First}, m.ofType))
	f.slots[secondObject].wants = entry.Sign.At(slices.Concat(m.complementsPath, fs.Path{fs.Rest, fs.First}, m.ofType))
	m.readSubject(u, entry, f)
	if !l.eitherKind {
		return []*frame{f}
	}
	clausal := *f
	clausal.slots[proposition], clausal.slots[firstObject] = f.slots[firstObject], slot{}
	return []*frame{f, &clausal}
}

// readSubject adds Gruber's demand, as the paper does: an agent has intentions, so it is animate.
func (m *Model) readSubject(u *fs.Unifier, entry *grammar.Entry, f *frame) {
	signature, agent := m.grammar.Signature, m.agent.at(m.ofType)
	wants := entry.Sign.At(slices.Concat(m.subjectPath, m.ofType))
	if m.hasAgent(entry) && m.intentional.metBy(u, entry.Sign) && signature.Meet(wants, agent) != fs.Bottom {
		wants = signature.Meet(wants, agent)
	}
	category := entry.Sign.At(slices.Concat(m.subjectPath, m.grammar.Category))
	f.slots[subject].wants, f.slots[companion].wants = wants, wants
	f.animate = agent != fs.Any && signature.Includes(agent, wants)
	f.clauseSubject = f.slots[subject].role >= 0 && m.event != nil &&
		signature.Meet(category, m.event.at(m.grammar.Category)) != fs.Bottom &&
		signature.Meet(wants, m.event.at(m.ofType)) != fs.Bottom
}
