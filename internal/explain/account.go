package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain/unbounded"
	"github.com/zhparse/zhparse/internal/notation/mrs"
	"github.com/zhparse/zhparse/internal/notation/tdl"
)

// Account says how the trace's grammar treats what is not said in its own place, in that grammar's own terms:
// by empty NPs, or by gaps and shared indices. Two accounts of one sentence show how two theories differ.
func (t *Trace) Account() (says []string) {
	if t.Sentence.Status != analysis.Parsed {
		return []string{"No reading. " + t.Diagnosis().Says}
	}
	if t.grammar.Typed != nil {
		if says = append(t.gaps(), t.sharedIndices()...); says == nil {
			return []string{"There is no gap, and no two predicates share an index."}
		}
		return says
	}
	for _, empty := range t.Reading.Bindings().Empties {
		kind, fate := "an empty pronoun", "It stays free"
		if empty.Kind == "trace" {
			kind = "a trace"
		}
		if other := empty.BoundTo.Empty; other != nil {
			fate = "It is bound to " + other.ID()
		} else if empty.BoundTo.Filled() {
			fate = "It is bound to " + glossFiller(empty.BoundTo)
		}
		says = append(says, fmt.Sprintf("%s, %s, is the %s of %s. %s (%s).",
			empty.ID(), kind, empty.Position, nameWord(empty.Predicate), fate, empty.Construction))
	}
	if says == nil {
		return []string{"There is no empty NP."}
	}
	return says
}

func nameWord(node *chart.Tree) string {
	if node != nil && node.Word != nil {
		return glossed(node.Word)
	}
	return nameHead(node)
}

func (t *Trace) gaps() (says []string) {
	path := unbounded.Feature(t.grammar)
	if path == nil {
		return nil
	}
	feature := t.grammar.Signature.FeatureName(path[len(path)-1])
	for _, d := range unbounded.Trace(t.grammar, path, t.Reading.Trees[0]) {
		fate := "is never filled"
		if d.Filler != nil {
			fate = "is filled by " + t.name(d.Filler.Edge)
		} else if d.BoundAt != nil {
			fate = "is bound off in " + t.name(d.BoundAt.Edge)
		}
		says = append(says, t.Glossed(fmt.Sprintf("%s lists what it lacks in %s. That gap %s.",
			t.name(d.Path[0].Edge), feature, fate)))
	}
	return says
}

// sharedIndices tells of each thing that plays a role in the events of two words or more.
func (t *Trace) sharedIndices() (says []string) {
	meaning, origins := tdl.Of(t.grammar).Meaning(t.Reading.Trees[0])
	if meaning == nil {
		return nil
	}
	for _, variable := range meaning.Variables() {
		var roles []string
		owner, is := "", func(a mrs.Argument) bool { return a.Variable == variable }
		for i, relation := range meaning.Relations {
			at := slices.IndexFunc(relation.Arguments, is)
			if variable.Sort != "x" || at < 0 || origins[i] == nil {
				continue
			}
			word := origins[i].Head()
			switch own := relation.Arguments[0].Variable; {
			case at == 0 && !slices.ContainsFunc(relation.Arguments, func(a mrs.Argument) bool { return a.Role == "RSTR" }):
				owner = ", that of " + nameWord(word) + ","
			case at > 0 && own != nil && own.Sort == "e" && strings.HasPrefix(relation.Predicate, "_"):
				roles = append(roles, relation.Arguments[at].Role+" of "+nameWord(word))
			}
		}
		if len(roles) > 1 {
			says = append(says, fmt.Sprintf("One index%s is %s.", owner, series(roles, "and")))
		}
	}
	return says
}
