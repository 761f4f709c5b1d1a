package tdl

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/tdl/syntax"
)

// A mention is a type that states a feature at its top.
type mention struct {
	*typeInfo
	at grammar.Source
}

// introduceFeatures finds the one most general type that states each feature.
func (c *compiler) introduceFeatures() {
	c.spreadDamage()
	c.features = map[string]fs.Feature{}
	c.introducers = map[fs.Feature]fs.Value{}
	general := map[fs.Feature][]mention{}
	for _, t := range c.types {
		t.own(syntax.Feature, func(s *syntax.Statement, term *syntax.Term) {
			feature, known := c.features[term.Text]
			if !known {
				feature = c.signature.Feature(term.Text)
				c.features[term.Text] = feature
			}
			isAbove := func(other mention) bool { return c.signature.Includes(other.value, t.value) }
			isBelow := func(other mention) bool { return c.signature.Includes(t.value, other.value) }
			if !t.damaged && !slices.ContainsFunc(general[feature], isAbove) {
				general[feature] = append(slices.DeleteFunc(general[feature], isBelow), mention{t, lineOf(s, term)})
			}
		})
	}
	for _, feature := range slices.Sorted(maps.Values(c.features)) {
		name, mentions := c.signature.FeatureName(feature), general[feature]
		if len(mentions) == 1 {
			c.introducers[feature] = mentions[0].value
			c.Spec.Features = append(c.Spec.Features,
				grammar.FeatureSpec{Declaration: grammar.Declaration{Name: name, Source: mentions[0].at}})
			continue
		}
		if c.unsure[feature] = true; len(mentions) > 1 && !c.garbled {
			c.project.Fault(mentions[1].at, fmt.Sprintf("the feature %s is introduced twice: by %s here, and by %s at %s",
				name, mentions[1].name, mentions[0].name, mentions[0].at),
				"state it in a supertype of both, or rename one")
		}
	}
	c.appropriate = make([]fs.Value, len(c.features)+2) // First and Rest may be undeclared
	c.signature.Constrain(fs.Theory{
		Constraint: c.constraint, Introducers: c.introducers, Text: c.text, Appropriate: c.appropriate,
	})
}

// spreadDamage marks the types below one that is damaged.
func (th *theory) spreadDamage() {
	if slices.ContainsFunc(th.types, func(t *typeInfo) bool { return t.damaged }) {
		for _, t := range ancestors(th.types...) {
			t.damaged = t.damaged || slices.ContainsFunc(t.parents, func(parent *typeInfo) bool { return parent.damaged })
		}
	}
}

// switchOff leaves out the own constraints of the types that the options name.
func (c *compiler) switchOff() error {
	for _, name := range c.options.Without {
		t := c.byName[strings.ToLower(name)]
		if t == nil {
			return fmt.Errorf("grammar %s has no type %q; %s", c.Spec.Name, name,
				grammar.Suggest(name, maps.Keys(c.byName), "name a type whose constraint is to be left out"))
		}
		if !t.statesSomething() {
			return fmt.Errorf("the type %s has no constraint of its own to leave out; name one of its supertypes", t.name)
		}
		t.off, c.SwitchedOff = true, append(c.SwitchedOff, t.name)
	}
	return nil
}
