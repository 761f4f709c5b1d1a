package tomlgrammar

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/tomltree"
)

// fittedCosts are the [costs] table: what zhparse grammar fit adds to the costs that the other files give.
type fittedCosts struct {
	rules, classes, roots, preferences map[string]float64
	words                              map[string]float64 // by form and class, with a space between
	contexts                           map[string]map[string]float64
	dropped                            []string // preferences to leave out
	source                             grammar.Source
}

func (r *Reader) costsTable(node *tomltree.Node) {
	c := &r.costs
	c.source = r.source(node.Line)
	r.fields(node, fields{
		"rule":       tableOf(r, &c.rules, r.number),
		"class":      tableOf(r, &c.classes, r.number),
		"root":       tableOf(r, &c.roots, r.number),
		"preference": tableOf(r, &c.preferences, r.number),
		"word":       tableOf(r, &c.words, r.number),
		"context":    tableOf(r, &c.contexts, r.contextCosts),
		"dropped":    r.names(&c.dropped, new(grammar.Source)),
	})
}

// contextCosts reads the table of one cue.
func (r *Reader) contextCosts(into *map[string]float64) field {
	read := tableOf(r, into, r.number)
	return func(node *tomltree.Node) {
		side, word, _ := strings.Cut(node.Key, " ")
		if word == "" || !slices.Contains([]string{"after", "from", "to", "before"}, side) {
			r.fault(r.source(node.Line), node.Key, "this is no context",
				"write after, from, to or before, and then a word or a @class")
		}
		read(node)
	}
}

// ReplaceCosts reads a file whose [costs] stand in place of all those read so far.
func (r *Reader) ReplaceCosts(file, text string) {
	r.costs, r.UnreadContexts = fittedCosts{}, nil
	r.Read(file, text)
}

// AddCosts adds the fitted costs to the Spec. It returns a notice if some are for names that the grammar lacks:
// that is no fault, so that a rule can be removed without fitting again.
func (r *Reader) AddCosts() (notice string) {
	c, spec := &r.costs, &r.Spec
	unused := len(c.rules) + len(c.classes) + len(c.roots) + len(c.preferences)
	add := func(cost *float64, fitted map[string]float64, name string) {
		if extra, listed := fitted[name]; listed {
			*cost, unused = *cost+extra, unused-1
		}
	}
	for i := range spec.Rules {
		add(&spec.Rules[i].Cost, c.rules, spec.Rules[i].Name)
	}
	for i := range spec.Classes {
		add(&spec.Classes[i].Cost, c.classes, spec.Classes[i].Name)
	}
	for i := range spec.Roots {
		add(&spec.Roots[i].Cost, c.roots, spec.Roots[i].Name)
	}
	for i := range spec.Preferences {
		add(&spec.Preferences[i].Cost, c.preferences, spec.Preferences[i].Name)
	}
	if contexts := c.contexts; len(contexts) > 0 {
		spec.Contexts = func(cue string) map[string]float64 { return contexts[cue] }
	} else if len(r.UnreadContexts) > 0 {
		spec.Contexts = r.UnreadContexts.Costs
	}
	spec.Preferences = slices.DeleteFunc(spec.Preferences, func(p grammar.PreferenceSpec) bool {
		return p.Flaw == nil && slices.Contains(c.dropped, p.Name)
	})
	if unused <= 0 {
		return ""
	}
	return fmt.Sprintf("%s: this grammar lacks %d of the names in [costs]; run zhparse grammar fit again",
		c.source, unused)
}

// WordCosts are the fitted costs of single words, by form and class.
type WordCosts map[[2]string]float64

// WordCosts returns those of the files read so far.
func (r *Reader) WordCosts() WordCosts {
	costs := make(WordCosts, len(r.costs.words))
	for key, cost := range r.costs.words {
		if cut := strings.LastIndex(key, " "); cut > 0 {
			costs[[2]string{key[:cut], key[cut+1:]}] = cost
		}
	}
	return costs
}

// AddTo adds the costs to entries that are not yet in use.
func (c WordCosts) AddTo(entries []*grammar.Entry) {
	for _, entry := range entries {
		entry.Cost += c[[2]string{entry.Form, entry.Class.Name}]
	}
}
