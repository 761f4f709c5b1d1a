package semantics

import (
	"strconv"
	"strings"
)

// A Row is a line of the paper's feature structure: a feature with its value.
type Row struct {
	Feature  string // cont, reln, agent, ...; the position, in a list
	Tag      string // the name of a shared value: X1, Y1, E1, L1
	Value    string // an atom; with Children, the type of the structure, if it has one
	Gloss    string
	List     bool // Children are elements, not features
	Children []*Row
}

// Rows returns the paper's feature structure: the row sem, with cont and inds under it.
// A variable's agreement features stand once: in its index, or where it first fills a role if it has none.
func (m *Meaning) Rows() *Row {
	told := map[string]bool{}
	cont := m.Cont.row("cont", told)
	cont.Value = string(m.Type)
	inds := &Row{Feature: "inds", List: true}
	for i, index := range m.Inds {
		rest := &Row{Feature: "rest", List: true}
		if len(index.Rest) == 1 {
			rest = index.Rest[0].row("rest", told)
		} else {
			for j, restriction := range index.Rest {
				rest.Children = append(rest.Children, restriction.row(strconv.Itoa(j+1), told))
			}
		}
		variable := &Row{Feature: "var", Tag: index.Var, Children: index.rows()}
		row := &Row{Feature: strconv.Itoa(i + 1), Tag: indexTag(index.Var), Children: []*Row{variable, rest}}
		inds.Children = append(inds.Children, row)
	}
	return &Row{Feature: "sem", Children: []*Row{cont, inds}}
}

// indexTag names the index of an object's variable as the paper does: Y1 holds X1.
func indexTag(variable string) string {
	if number, isObject := strings.CutPrefix(variable, "X"); isObject {
		return "Y" + number
	}
	return ""
}

// atoms makes rows of the pairs of feature and value that have a value.
func atoms(pairs ...[2]string) []*Row {
	var rows []*Row
	for _, pair := range pairs {
		if pair[1] != "" {
			rows = append(rows, &Row{Feature: pair[0], Value: pair[1]})
		}
	}
	return rows
}

func (a Agreement) rows() []*Row {
	return atoms([2]string{"per", a.Per}, [2]string{"d_hier", a.DHier}, [2]string{"prop", a.Prop})
}

func (c *Content) row(feature string, told map[string]bool) *Row {
	row := &Row{Feature: feature}
	add := func(child *Row) { row.Children = append(row.Children, child) }
	if c.Qua != nil {
		parts := atoms([2]string{"det", c.Qua.Det}, [2]string{"num", c.Qua.Num}, [2]string{"unit", c.Qua.Unit})
		add(&Row{Feature: "qua", Children: parts})
	}
	if c.Ind != "" {
		add(&Row{Feature: "ind", Tag: indexTag(c.Ind)})
	}
	if c.Quant != nil {
		add(c.Quant.row("quant", told))
		add(c.Scope.row("scope", told))
	}
	if c.Reln != "" {
		add(&Row{Feature: "reln", Tag: c.Var, Value: c.Reln, Gloss: c.Gloss})
	}
	for _, role := range c.Roles {
		add(role.row(told))
	}
	if c.Location != "" {
		add(&Row{Feature: "location", Tag: c.Location})
	}
	return row
}

func (r Role) row(told map[string]bool) *Row {
	if r.Cont != nil {
		return r.Cont.row(r.Role, told)
	}
	row := &Row{Feature: r.Role, Tag: r.Var, Value: r.Atom}
	if !told[r.Var] {
		told[r.Var], row.Children = true, r.rows()
	}
	return row
}

// String writes a row on one line, in the paper's brackets.
func (r *Row) String() string { return r.Feature + " " + r.value() }

func (r *Row) value() string {
	var parts []string
	for _, child := range r.Children {
		if r.List {
			parts = append(parts, child.value())
		} else {
			parts = append(parts, child.String())
		}
	}
	text := r.Value
	if r.List || len(parts) > 0 {
		text = strings.TrimLeft(text+" ["+strings.Join(parts, ", ")+"]", " ")
	}
	if r.Tag != "" && text != "" {
		return r.Tag + ":" + text
	}
	return r.Tag + text
}
