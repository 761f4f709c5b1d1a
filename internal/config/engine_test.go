package config

import "testing"

func TestBeamIsOnlyForGrammarsThatRank(t *testing.T) {
	for grammar, want := range map[string]int{"zh": 7, write(t, "g.fcfg", "S -> S S | 'a'"): 0} {
		settings := Defaults()
		settings.Grammar, settings.Parse.Beam = grammar, 7
		engine, err := settings.Engine()
		if err != nil {
			t.Fatal(err)
		}
		if got := engine.Settings.Limits.Beam; got != want {
			t.Errorf("%s has a beam of %d, want %d", grammar, got, want)
		}
	}
}
