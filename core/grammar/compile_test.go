package grammar

import (
	"errors"
	"fmt"
	"strings"
	"testing"
)

func named(name string) Declaration { return Declaration{Name: name, Source: Source{"g", 1}} }

func lines(text string) (all []Line) {
	for _, statement := range Statements(text) {
		all = append(all, Line{statement, Source{"g", 2}})
	}
	return all
}

// A change adds one declaration to the small grammar that the tests share.
type change func(*Spec)

func class(name, parents, equations string) change {
	return func(s *Spec) {
		s.Classes = append(s.Classes, ClassSpec{Declaration: named(name), Parents: strings.Fields(parents),
			Equations: lines(equations)})
	}
}

func rule(name, daughters, principles, equations string, either ...string) change {
	return func(s *Spec) {
		s.Rules = append(s.Rules, RuleSpec{
			Declaration: named(name), Daughters: strings.Fields(daughters), Principles: strings.Fields(principles),
			Equations: lines(equations), Either: alternatives(either),
		})
	}
}

func principle(name, equations, defaults string, either ...string) change {
	return func(s *Spec) {
		s.Principles = append(s.Principles, PrincipleSpec{
			Declaration: named(name), Equations: lines(equations), Defaults: lines(defaults), Either: alternatives(either),
		})
	}
}

func alternatives(texts []string) (all [][]Line) {
	for _, text := range texts {
		all = append(all, lines(text))
	}
	return all
}

func word(form, classes, properties string) change {
	return func(s *Spec) {
		s.Words = append(s.Words, WordSpec{Form: form, Classes: strings.Fields(classes),
			Properties: strings.Fields(properties), Source: Source{"g", 3}})
	}
}

func testSpec(changes ...change) *Spec {
	spec := &Spec{Declaration: named("test"), Category: Line{Text: "cat"},
		Abbreviations: map[string]Line{"num": {Text: "agr.num"}}}
	for _, pair := range []string{"category:", "n:category", "v:category", "p:category", "number:", "sg:number",
		"pl:number"} {
		name, parent, _ := strings.Cut(pair, ":")
		spec.Types = append(spec.Types, TypeSpec{named(name), strings.Fields(parent)})
	}
	for _, pair := range []string{"cat:category", "agr:", "num:number", "comps:list", "a:", "b:"} {
		name, values, _ := strings.Cut(pair, ":")
		spec.Features = append(spec.Features, FeatureSpec{named(name), values})
	}
	spec.Classes = []ClassSpec{
		{Declaration: named("noun"), Equations: lines("cat = n"), Defaults: lines("num = sg"),
			Notes: map[string]string{"upos": "NOUN"}, Cost: 1},
		{Declaration: named("verb"), Equations: lines("cat = v; comps = <@noun>"),
			Keys: map[string]Line{"object": {Text: "comps.1.num"}}},
	}
	for _, apply := range changes {
		apply(spec)
	}
	return spec
}

func mustCompile(t *testing.T, changes ...change) *Grammar {
	t.Helper()
	g, err := Compile(testSpec(changes...))
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func faultsOf(changes ...change) Faults {
	_, err := Compile(testSpec(changes...))
	faults, _ := errors.AsType[Faults](err)
	return faults
}

func all(changes ...change) change {
	return func(s *Spec) {
		for _, apply := range changes {
			apply(s)
		}
	}
}

func TestFaults(t *testing.T) {
	for want, broken := range map[string]change{
		`g:2: unknown type "sgg", in "num = sgg"; did you mean "sg"?`:       class("c", "", "num = sgg"),
		`g:2: unknown feature "cta", in "cta = n"; did you mean "cat"?`:     class("c", "", "cta = n"),
		`g:2: sg is not a value of cat, in "cat = sg"; use a value under c`: class("c", "", "cat = sg"),
		`g:1: unknown class "nuon", in "nuon"; did you mean "noun"?`:        class("c", "nuon", ""),
		`g:2: class c is inconsistent (cat: n against v), in "cat = v"`:     class("c", "noun", "cat = v"),
		`class c is inconsistent (a.b: the structure would contain itself)`: class("c", "", "a = a.b"),
		`class c is inconsistent (cat: n against structure)`:                class("c", "noun", "cat.a = n"),
		`this is not an equation, in "cat n"`:                               class("c", "", "cat n"),
		`this is not an equation, in "cat ="`:                               class("c", "", "cat ="),
		`a quotation is not closed`:                                         class("c", "", "a = 'x"),
		`this list is not closed`:                                           class("c", "", "comps = <@noun"),
		`this excludes every value`:                                         class("c", "", "num != sg|pl"),
		`this class is declared twice, first at g:1`:                        class("noun", "", ""),
		`class "c" is defined by itself: a cycle`: all(class("c", "d", ""),
			class("d", "", "a = @c")),
		`this rule is declared twice`: all(rule("r", "x y", "", ""),
			rule("r", "x y", "", "")),
		`this principle is declared twice`: all(principle("p", "", ""),
			principle("p", "", "")),
		`"x" cannot name this daughter`:                                     rule("r", "x x", "", ""),
		`"haed" is neither the mother nor a daughter, in "haed.cat = n"; d`: rule("r", "head x", "", "haed.cat = n"),
		`"z" is neither the mother nor a daughter`: all(principle("p", "z.cat = n", ""),
			rule("r", "x y", "p", "")),
		`unknown principle "q"`: rule("r", "x y", "q", ""),
		`rule r is inconsistent (x.cat: n against v)`: rule("r", "x y", "", "x.cat = n", "x.cat = v",
			"x.cat = p"),
		`g:3: unknown key "objcet" for see, in "objcet=sg"; did you mean "`: word("see", "verb", "objcet=sg"),
		`g:3: this property has no value`:                                   word("see", "verb", "object"),
		`g:3: a cost must be a number`:                                      word("see", "verb", "cost=NaN"),
		`g:3: see as verb is inconsistent (cat: v against n)`:               word("see", "verb", "cat=n"),
		`the hierarchy has a cycle`: func(s *Spec) {
			s.Types[0].Parents = []string{"n"}
		},
		`does not say where a sign's category is`: func(s *Spec) { s.Category = Line{} },
		`this feature is declared twice`: func(s *Spec) {
			s.Features = append(s.Features, s.Features[0])
		},
		`this label has no name`:        func(s *Spec) { s.Labels = []ConditionSpec{{}} },
		`this preference names no rule`: preference("", "", ""),
		`unknown rule "q"`:              preference("q", "", ""),
		`rule r has no daughter "z"`: all(rule("r", "x y", "", ""), preference("r", "", ""),
			func(s *Spec) { s.Preferences[0].PerChar = "z" }),
		`a packet needs a daughter, and a func path`: all(rule("r", "x y", "", ""),
			func(s *Spec) { s.Rules[0].Func = "de" }),
		`rule r has no daughter "haed"`: all(rule("r", "head x", "", ""),
			func(s *Spec) { s.Rules[0].Says = "{haed} takes {x}" }),
		`this is not a binding`:                           binding("x.gap to y"),
		`this binding names a daughter that rule r lacks`: binding("trace z.gap -> y: topic"),
		`this is not a spelling change`:                   lexicalRuleOf("plural", "noun", "", "[a] ->", "(] -> s"),
		`does not say which words it takes`:               lexicalRuleOf("plural", "", ""),
	} {
		faults := faultsOf(broken)
		if len(faults) != 1 || !strings.Contains(faults.Error(), want) || faults[0].Suggestion == "" {
			t.Errorf("got %v, want one fault with %s", faults, want)
		}
	}
}

func TestAllFaultsComeTogether(t *testing.T) {
	second := func(s *Spec) { s.Words[1].Source.Line++ }
	faults := faultsOf(class("c", "missing", "cat = q"), rule("r", "x y", "", "x.z = n"),
		word("w", "noun", "num=du"), word("x", "noun", "num=du"), second)
	if len(faults) != 5 {
		t.Errorf("got %d faults:\n%v", len(faults), faults)
	}
}

func TestSwitchingOff(t *testing.T) {
	spec := testSpec(principle("agree", "x.num = y.num", ""), rule("r", "x y", "agree", "x.cat = n"))
	g, err := Compile(spec, "AGREE")
	if err != nil {
		t.Fatal(err)
	}
	if got := fmt.Sprint(g.SwitchedOff, variantsOf(g)); got != "[agree] [[x [cat n]]]" {
		t.Errorf("got %s", got)
	}
	if _, err := Compile(spec, "binding"); err == nil || !strings.Contains(err.Error(), "its principles are agree") {
		t.Errorf("got %v", err)
	}
}
