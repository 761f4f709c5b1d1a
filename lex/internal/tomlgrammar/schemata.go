package tomlgrammar

import (
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/tomltree"
)

// constrainedType reads a [type.NAME], which may also be listed under [types].
func (r *Reader) constrainedType(node *tomltree.Node) {
	t := r.declareType(node.Key, node.Line)
	t.Source = r.source(node.Line)
	var parents []string
	constraint := grammar.ConstraintSpec{Type: grammar.Line{Text: node.Key, Source: t.Source}}
	r.fields(node, fields{
		"doc":       r.text(&t.Doc),
		"is":        r.names(&parents, new(grammar.Source)),
		"features":  r.names(&constraint.Features, new(grammar.Source)),
		"equations": r.equations(&constraint.Equations),
	})
	t.Parents = append(t.Parents, parents...)
	r.Spec.Constraints = append(r.Spec.Constraints, constraint)
}

// statement adds the keys that a schema and a principle's case have in common.
func (r *Reader) statement(into *grammar.Statement, own fields) fields {
	own["says"] = r.text(&into.Says)
	own["equations"], own["defaults"] = r.equations(&into.Equations), r.equations(&into.Defaults)
	own["either"] = listOf(r, &into.Either, r.equations)
	return own
}

func (r *Reader) schema(node *tomltree.Node) {
	schema := grammar.SchemaSpec{Declaration: r.declaration(node)}
	r.fields(node, r.statement(&schema.Statement, fields{
		"doc":   r.text(&schema.Doc),
		"title": r.text(&schema.Title),
		"is":    r.names(&schema.Parents, new(grammar.Source)),
	}))
	r.Spec.Schemata = append(r.Spec.Schemata, schema)
}

func (r *Reader) principleCase(clause *grammar.CaseSpec) field {
	return func(node *tomltree.Node) {
		clause.Source = r.source(node.Line)
		r.fields(node, r.statement(&clause.Statement, fields{"of": r.names(&clause.Of, &clause.Source)}))
	}
}
