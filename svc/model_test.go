package svc

import (
	"errors"
	"maps"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/lex"
)

func TestAGrammarMayHaveNoGrids(t *testing.T) {
	language, err := lex.Load(lex.Options{Grammar: "vi"})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := New(language.Grammar); !errors.Is(err, ErrNoGrids) {
		t.Errorf("got %v, want ErrNoGrids", err)
	}
}

func TestWrongNotesAreNamed(t *testing.T) {
	model, _ := parse(t, "他来")
	for _, c := range []struct{ key, value, want string }{
		{"svc_weight", "much", `notes.svc_weight must be a number from 0 up, not "much"`},
		{"svc_weight", "NaN", "notes.svc_weight must be a number"},
		{"svc_before", "svc-adverb adverbial", `notes.svc_before names the unknown class "adverbial"`},
		{"svc_type", "", "notes.svc_type is missing"},
	} {
		g, spec := *model.grammar, *model.grammar.Spec
		g.Spec, spec.Notes = &spec, maps.Clone(spec.Notes)
		spec.Notes[c.key] = c.value
		if _, err := New(&g); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s = %q: got %v, want %s", c.key, c.value, err, c.want)
		}
	}
}
