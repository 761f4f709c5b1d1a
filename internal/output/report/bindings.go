package report

import (
	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/parser/result"
)

// form returns a word as typed, or "" if there is no word.
func form(word *chart.Tree) string {
	if word == nil || word.Word == nil {
		return ""
	}
	return word.Word.Form
}

func roles(bindings *bind.Analysis) []result.Role {
	listed := []result.Role{}
	for _, argument := range bindings.Arguments {
		filler := argument.Filler.Resolve()
		if form(filler.Word) == "" {
			continue
		}
		for _, word := range append([]*chart.Tree{filler.Word}, bindings.Conjuncts(filler.Phrase)...) {
			listed = append(listed, result.Role{
				Predicate: form(argument.Predicate), Function: argument.Function, Role: argument.Role, Filler: form(word),
			})
		}
	}
	return listed
}

func nominalizations(bindings *bind.Analysis) []result.Nominalization {
	listed := []result.Nominalization{}
	for _, n := range bindings.Nominalizations {
		listed = append(listed, result.Nominalization{
			Predicate: form(n.Predicate), Use: n.Use, RefersTo: n.RefersTo, Head: form(n.Head),
		})
	}
	return listed
}

func empties(bindings *bind.Analysis) []result.Empty {
	listed := []result.Empty{}
	for _, empty := range bindings.Empties {
		boundTo := form(empty.BoundTo.Word)
		if next := empty.BoundTo.Empty; next != nil {
			boundTo = next.ID()
		}
		listed = append(listed, result.Empty{
			ID: empty.ID(), Predicate: form(empty.Predicate), Position: string(empty.Position), Kind: empty.Kind,
			BoundTo: boundTo, Antecedent: form(empty.BoundTo.Resolve().Word),
		})
	}
	return listed
}
