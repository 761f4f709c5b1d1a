package mrs

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// In a row of a VPM, these stand for any value and for none.
const (
	anyValue = "*"
	noValue  = "!"
)

// The sides of a VPM.
const (
	inside  = 0 // the grammar's types and paths
	outside = 1 // what an MRS shows
)

// A VPM maps the sorts and properties of variables. What it does not map is dropped.
type VPM struct {
	signature *fs.Signature
	sorts     []row
	blocks    []block
}

// A block maps some properties together. Its first row that fits is used.
type block struct {
	names [2][]string // by side
	rows  []row
}

type row struct {
	values [2][]string // by side
	from   [2]bool     // whether it applies to that side's values
	equal  bool        // a subtype does not fit
}

var operators = map[string]row{
	"<>": {from: [2]bool{true, true}}, ">>": {from: [2]bool{true, false}}, "<<": {from: [2]bool{false, true}},
	"==": {from: [2]bool{true, true}, equal: true}, "=>": {from: [2]bool{true, false}, equal: true},
	"<=": {from: [2]bool{false, true}, equal: true},
}

// ReadVPM reads a mapping. Rows that name a type which the signature lacks fit only that very name.
func ReadVPM(file, text string, signature *fs.Signature) (*VPM, grammar.Faults) {
	v, at := &VPM{signature: signature}, grammar.Source{File: file}
	var faults grammar.Faults
	for line := range strings.Lines(text) {
		at.Line++
		line, _, _ = strings.Cut(line, ";")
		if problem := v.readLine(line); problem != "" && len(faults) < grammar.MaxFaults {
			faults = append(faults, grammar.Fault{Source: at, Text: strings.TrimSpace(line), Problem: problem,
				Suggestion: `write "PNG.NUM : NUM", and under it rows such as "sg <> sg"`})
		}
	}
	return v, faults
}

func (v *VPM) readLine(line string) (problem string) {
	words := strings.Fields(strings.ToLower(line))
	at := slices.IndexFunc(words, func(word string) bool { _, is := operators[word]; return is })
	if at < 0 {
		left, right, _ := strings.Cut(strings.ToUpper(line), ":")
		if names := [2][]string{strings.Fields(left), strings.Fields(right)}; len(names[0]) > 0 && len(names[1]) > 0 {
			v.blocks = append(v.blocks, block{names: names})
		} else if len(words) > 0 {
			return "this line is neither the head of a block nor a row"
		}
		return ""
	}
	r := operators[words[at]]
	r.values = [2][]string{words[:at], words[at+1:]}
	rows, wanted := &v.sorts, [2]int{1, 1}
	if len(v.blocks) > 0 {
		b := &v.blocks[len(v.blocks)-1]
		rows, wanted = &b.rows, [2]int{len(b.names[inside]), len(b.names[outside])}
	}
	if wanted != [2]int{at, len(words) - at - 1} {
		return fmt.Sprintf("a row here has one value for each name: %d on the left and %d on the right", wanted[0], wanted[1])
	}
	*rows = append(*rows, r)
	return ""
}

// A value is a property's value on either side: its name, and its type if the grammar has it.
type value struct {
	name string // empty if the property is absent
	fs.Value
}

func (v *VPM) fits(wanted string, present value, sort string, equal bool) bool {
	switch {
	case wanted == anyValue:
		return true
	case wanted == noValue:
		return present.name == ""
	case strings.HasPrefix(wanted, "["): // absent, from a variable of this sort
		return present.name == "" && strings.Trim(wanted, "[]") == sort
	case wanted == present.name:
		return true
	case equal || present.name == "" || present.Value == fs.Bottom:
		return false
	}
	general, known := v.signature.Type(wanted)
	return known && v.signature.Includes(general, present.Value)
}

// translate returns the other side of the first row that fits the values of one side. An empty name is no value.
func (v *VPM) translate(rows []row, side int, values []value, sort string) []string {
next:
	for _, r := range rows {
		if !r.from[side] {
			continue
		}
		for i, wanted := range r.values[side] {
			if !v.fits(wanted, values[i], sort, r.equal) {
				continue next
			}
		}
		names := slices.Clone(r.values[1-side])
		for i, name := range names {
			if name == anyValue && i < len(values) {
				names[i] = values[i].name
			} else if name == anyValue || name == noValue || strings.HasPrefix(name, "[") {
				names[i] = ""
			}
		}
		return names
	}
	return nil
}

// properties maps all that one side says of a variable to the other side.
func (v *VPM) properties(side int, sort string, valueOf func(name string) value) (properties []Property) {
	var values []value
	for _, b := range v.blocks {
		values = values[:0]
		for _, name := range b.names[side] {
			values = append(values, valueOf(name))
		}
		for i, mapped := range v.translate(b.rows, side, values, sort) {
			if mapped != "" {
				properties = append(properties, Property{b.names[1-side][i], mapped})
			}
		}
	}
	return properties
}

// Inward maps a variable of an MRS to the grammar's terms: the name of its type, which is empty if
// no row gives one, and properties whose names are dotted paths and whose values are names of types.
func (v *VPM) Inward(variable *Variable) (typeName string, properties []Property) {
	if names := v.translate(v.sorts, outside, []value{{variable.Sort, fs.Bottom}}, ""); names != nil {
		typeName = names[0]
	}
	return typeName, v.properties(outside, variable.Sort, func(name string) value {
		for _, property := range variable.Properties {
			if strings.EqualFold(property.Name, name) {
				// An MRS has names, not types: the row "non-aspect << aspect" must not catch perfective.
				return value{strings.ToLower(property.Value), fs.Bottom}
			}
		}
		return value{}
	})
}
