package config

import (
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/analysis"
)

func TestEngineFollowsTheSettings(t *testing.T) {
	settings := Defaults()
	settings.Grammar, settings.Parse, settings.SVC.K = "en", Parse{Edges: 500, Beam: 7}, 3
	engine, err := settings.Engine()
	if err != nil {
		t.Fatal(err)
	}
	want := analysis.Settings{Limits: chart.Limits{Edges: 500, Beam: 7}, K: 3}
	if name := engine.Language.Grammar.Spec.Name; name != "en" || engine.Settings != want {
		t.Errorf("got %s with %+v, want en with %+v", name, engine.Settings, want)
	}
}
