package grammar

import (
	"encoding/binary"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
)

// An encoder writes structures by the names of their features and values, since the numbers of those differ from
// one Compile to the next. Whatever recurs is written in full once, and after that as its position among its kind.
type encoder struct {
	signature *fs.Signature
	bytes     []byte
	texts     map[string]int
	written   []*fs.FS
}

func newEncoder(signature *fs.Signature) *encoder {
	return &encoder{signature: signature, texts: map[string]int{}, written: []*fs.FS{nil}}
}

func (e *encoder) number(n int) { e.bytes = binary.AppendUvarint(e.bytes, uint64(n)) }

func (e *encoder) text(text string) {
	if position, recurs := e.texts[text]; recurs {
		e.number(position)
		return
	}
	e.number(len(e.texts))
	e.number(len(text))
	e.texts[text], e.bytes = len(e.texts), append(e.bytes, text...)
}

// structure writes nil too.
func (e *encoder) structure(structure *fs.FS) {
	for position, earlier := range e.written {
		if earlier == structure || earlier != nil && structure != nil && earlier.Equal(structure) {
			e.number(position)
			return
		}
	}
	e.number(len(e.written))
	e.written = append(e.written, structure)
	e.number(structure.Len())
	for node := range fs.Node(structure.Len()) {
		e.text(e.signature.Name(structure.Value(node)))
	}
	for node := range fs.Node(structure.Len()) {
		e.number(len(structure.Arcs(node)))
		for _, arc := range structure.Arcs(node) {
			e.text(e.signature.FeatureName(arc.Feature))
			e.number(int(arc.To))
		}
	}
}

func (e *encoder) structures(structures []*fs.FS) {
	e.number(len(structures))
	for _, structure := range structures {
		e.structure(structure)
	}
}

// A decoder reads what an encoder wrote for the same Spec. It trusts that, and checks nothing.
type decoder struct {
	signature *fs.Signature
	unifier   *fs.Unifier
	bytes     []byte
	names     []decodedName
	read      []*fs.FS
	nodes     []fs.Ref
}

// A decodedName is a text, and what it names as a value and as a feature, once that has been looked up.
type decodedName struct {
	text               string
	value              fs.Value
	feature            fs.Feature
	isValue, isFeature bool
}

func (c *compiler) newDecoder(bytes []byte) *decoder {
	return &decoder{signature: c.signature, unifier: c.unifier, bytes: bytes, read: []*fs.FS{nil}}
}

func (d *decoder) number() int {
	n, size := binary.Uvarint(d.bytes)
	d.bytes = d.bytes[size:]
	return int(n)
}

func (d *decoder) name() *decodedName {
	position := d.number()
	if position == len(d.names) {
		size := d.number()
		d.names, d.bytes = append(d.names, decodedName{text: string(d.bytes[:size])}), d.bytes[size:]
	}
	return &d.names[position]
}

func (d *decoder) text() string { return d.name().text }

func (d *decoder) feature() fs.Feature {
	name := d.name()
	if !name.isFeature {
		name.feature, name.isFeature = d.signature.Feature(name.text), true
	}
	return name.feature
}

func (d *decoder) value() fs.Value {
	name := d.name()
	if !name.isValue {
		var members []fs.Value
		for text := range strings.SplitSeq(name.text, "|") {
			member, _ := d.signature.Type(text)
			members = append(members, member)
		}
		name.value, name.isValue = d.signature.Either(members[0], members[1:]...), true
	}
	return name.value
}

func (d *decoder) structure() *fs.FS {
	if position := d.number(); position < len(d.read) {
		return d.read[position]
	}
	d.unifier.Reset()
	d.nodes = d.nodes[:0]
	for range d.number() {
		d.nodes = append(d.nodes, d.unifier.Draft(d.value()))
	}
	for _, node := range d.nodes {
		for range d.number() {
			feature := d.feature()
			d.unifier.Attach(node, feature, d.nodes[d.number()])
		}
	}
	structure, _ := d.unifier.Extract(d.nodes[fs.Root])
	d.read = append(d.read, structure)
	return structure
}

// structures returns nil for none.
func (d *decoder) structures() (structures []*fs.FS) {
	if count := d.number(); count > 0 {
		structures = make([]*fs.FS, count)
	}
	for i := range structures {
		structures[i] = d.structure()
	}
	return structures
}
