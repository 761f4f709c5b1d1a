package report

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/engine/setup"
	"github.com/zhparse/zhparse/internal/input/config"
	"github.com/zhparse/zhparse/parser/result"
)

var mandarin = sync.OnceValues(func() (*analysis.Engine, error) { return setup.Engine(config.Defaults()) })

func describe(t *testing.T, text string, readings int) *result.Result {
	t.Helper()
	engine, err := mandarin()
	if err != nil {
		t.Fatal(err)
	}
	sentence, err := engine.Parse(t.Context(), text)
	if err != nil {
		t.Fatal(err)
	}
	return Result(sentence, readings)
}

func best(t *testing.T, text string) result.Reading {
	t.Helper()
	r := describe(t, text, 1)
	if r.Status != result.Parsed {
		t.Fatalf("%s: %s", text, r.Diagnosis)
	}
	return r.Readings[0]
}

func TestRelativeClauseFollowsItsBinding(t *testing.T) {
	reading := best(t, "我買的書")
	if !slices.ContainsFunc(reading.Roles,
		func(r result.Role) bool { return r.Predicate == "買" && r.Function == "object" && r.Filler == "書" }) {
		t.Errorf("roles: %+v", reading.Roles)
	}
	if want := []result.Nominalization{{Predicate: "買", Use: "argument", RefersTo: "object",
		Head: "書"}}; !reflect.DeepEqual(reading.Nominalizations, want) {
		t.Errorf("nominalizations: %+v", reading.Nominalizations)
	}
	if want := []result.Empty{{ID: "e1", Predicate: "買", Position: "object", Kind: "trace",
		BoundTo: "書", Antecedent: "書"}}; !reflect.DeepEqual(reading.Empties, want) {
		t.Errorf("empties: %+v", reading.Empties)
	}
	if word := reading.Words[3]; word.Form != "書" || word.Lemma != "书" || word.Start != 3 ||
		word.End != 4 || word.Pinyin != "shu1" || word.Head != 0 {
		t.Errorf("the last word: %+v", word)
	}
}

func TestFreeEmptyHasNoAntecedent(t *testing.T) {
	reading := best(t, "喜欢咖啡吗？")
	if len(reading.Empties) != 1 || reading.Empties[0].BoundTo != "" || reading.Empties[0].Antecedent != "" {
		t.Errorf("empties: %+v", reading.Empties)
	}
	if slices.ContainsFunc(reading.Roles, func(r result.Role) bool { return r.Function == "subject" }) {
		t.Errorf("roles: %+v", reading.Roles)
	}
}

func TestRankingAddsUpToTheScore(t *testing.T) {
	for _, text := range []string{"他叫我去买票", "咬死了猎人的狗",
		"原告返家提醒其妻繳費", "三支蛋糕"} {
		r := describe(t, text, 5)
		readings := r.Readings
		if r.Fragments != nil {
			readings = append(readings, *r.Fragments)
		}
		for i, reading := range readings {
			sum := 0.0
			for _, term := range reading.Ranking {
				sum += term.Score
			}
			if math.Abs(sum-reading.Score) > 0.02 || i > 0 && reading.Score > readings[i-1].Score {
				t.Errorf("%s, reading %d: the score is %g, and its terms add up to %g", text, i+1, reading.Score, sum)
			}
		}
	}
}

func TestMeaningScopesAndVerbs(t *testing.T) {
	reading := best(t, "他不一定来")
	if reading.Meaning == nil || !strings.Contains(reading.Formula, "来(agent 他)") ||
		!slices.Equal(reading.Scopes, []string{"不 > 一定 > 来"}) || reading.Verbs != "来" {
		t.Errorf("got %+v, %q, %q, %q", reading.Meaning, reading.Formula, reading.Scopes, reading.Verbs)
	}
}

func TestAnInflectedWordHasItsStemAsLemma(t *testing.T) {
	settings := config.Defaults()
	settings.Grammar = "en"
	engine, err := setup.Engine(settings)
	if err != nil {
		t.Fatal(err)
	}
	sentence, err := engine.Parse(t.Context(), "the dogs cried")
	if err != nil {
		t.Fatal(err)
	}
	if words := Words(sentence, sentence.Readings(1)[0]); words[1].Lemma != "dog" || words[2].Lemma != "cry" {
		t.Errorf("got %+v", words)
	}
}
