package semantics

import (
	"slices"
	"strconv"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
)

// Meaning returns the sem value, or nil if i is nil.
func (i *Interpretation) Meaning() *Meaning {
	if i == nil {
		return nil
	}
	return i.export().meaning
}

// An exporter writes a sem out as plain data, naming its variables as it meets them.
type exporter struct {
	signature *fs.Signature
	meaning   *Meaning
	names     map[*variable]string
	named     [3]int // by sort
	embedded  map[*sem]bool
}

func (i *Interpretation) export() *exporter {
	x := newExporter(i.chart)
	x.write(i.sem)
	return x
}

func newExporter(c *chart.Chart) *exporter {
	return &exporter{signature: c.Grammar.Signature, names: map[*variable]string{}}
}

// write keeps the names that it gave to the variables of earlier sems.
func (x *exporter) write(s *sem) *Meaning {
	x.embedded = map[*sem]bool{}
	x.meaning = &Meaning{Type: s.Type(), Cont: x.content(s, s.relation), Inds: []Index{}}
	var listed []*variable
	for _, v := range s.inds() {
		if v = v.find(); !slices.Contains(listed, v) {
			listed = append(listed, v)
			x.meaning.Inds = append(x.meaning.Inds, x.index(v))
		}
	}
	return x.meaning
}

func (x *exporter) name(v *variable) string {
	if v == nil {
		return ""
	}
	if v = v.find(); x.names[v] == "" {
		x.named[v.sort]++
		x.names[v] = "XEL"[v.sort:v.sort+1] + strconv.Itoa(x.named[v.sort])
	}
	return x.names[v]
}

func (x *exporter) agreement(v *variable) Agreement {
	name := func(value fs.Value) string {
		if value == fs.Any {
			return ""
		}
		return x.signature.Name(value)
	}
	return Agreement{Per: name(v.person), DHier: name(v.domain), Prop: name(v.property)}
}

func (x *exporter) index(v *variable) Index {
	index := Index{Var: x.name(v), Agreement: x.agreement(v), Rest: []Content{}}
	for _, r := range v.rest {
		if r.kind != absorbed {
			index.Rest = append(index.Rest, x.content(r.sem, r.relation))
		}
	}
	return index
}

func (x *exporter) content(s *sem, r *relation) Content {
	switch s.basic {
	case Quantifier:
		return Content{Qua: exportQua(s.qua)}
	case IndexedObject:
		return x.object(s.ind)
	}
	content := x.relation(r)
	for _, quantified := range slices.Backward(s.quants) {
		content = Content{Quant: new(x.object(quantified)), Scope: new(content)}
	}
	return content
}

func (x *exporter) object(v *variable) Content {
	return Content{Qua: exportQua(v.find().qua), Ind: x.name(v)}
}

func exportQua(words []quaWord) *Qua {
	if len(words) == 0 {
		return nil
	}
	var qua Qua
	fields := map[part]*string{determines: &qua.Det, counts: &qua.Num, measures: &qua.Unit}
	for i, q := range words {
		field := fields[q.part]
		if *field != "" && words[i-1].part != q.part {
			*field += " "
		}
		*field += q.word.Form
	}
	return &qua
}

func (x *exporter) relation(r *relation) Content {
	content := Content{Reln: r.form, Gloss: r.gloss, Var: x.name(r.event), Location: x.name(r.location)}
	if r.word != nil {
		content.Sense = r.word.Entry.Note("sense")
	}
	for _, role := range r.roles {
		content.Roles = append(content.Roles, x.role(role))
	}
	if r.narrower != nil {
		content.Roles = append(content.Roles, Role{Role: event, Cont: new(x.relation(r.narrower))})
	} else if r.target != nil {
		content.Roles = append(content.Roles, x.role(r.target))
	}
	return content
}

// role spells a content out where it first fills a role. Elsewhere its event variable stands for it.
func (x *exporter) role(r *role) Role {
	if r.value == nil {
		return Role{Role: r.name, Atom: r.atom}
	}
	v := r.value.find()
	switch s := v.content; {
	case s != nil && x.embedded[s] && s.basic == Circumstance:
		return Role{Role: r.name, Var: x.name(s.relation.event)}
	case s != nil:
		x.embedded[s] = true
		return Role{Role: r.name, Cont: new(x.content(s, s.relation))}
	case v.indexed:
		return Role{Role: r.name, Var: x.name(v)}
	}
	return Role{Role: r.name, Var: x.name(v), Agreement: x.agreement(v)}
}
