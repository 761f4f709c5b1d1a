package setup

import (
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/input/config"
)

func TestEngineFollowsTheSettings(t *testing.T) {
	settings := config.Defaults()
	settings.Grammar, settings.Parse, settings.SVC.K = "en", config.Parse{Edges: 500, Beam: 7}, 3
	engine, err := Engine(settings)
	if err != nil {
		t.Fatal(err)
	}
	want := analysis.Settings{Limits: chart.Limits{Edges: 500, Beam: 7}, K: 3}
	if name := engine.Language.Grammar.Spec.Name; name != "en" || engine.Settings != want {
		t.Errorf("got %s with %+v, want en with %+v", name, engine.Settings, want)
	}
}
