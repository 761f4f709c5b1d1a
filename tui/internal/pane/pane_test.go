package pane

import (
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/lex"
	"github.com/zhparse/zhparse/svc"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/scene"
)

// lastStep returns the scene in which a Mandarin sentence's best reading is complete.
func lastStep(t *testing.T, text string) *scene.Scene {
	t.Helper()
	language, err := lex.Load(lex.Options{})
	if err != nil {
		t.Fatal(err)
	}
	sentence, err := analysis.New(language,
		analysis.Settings{Limits: chart.Limits{Edges: 200_000, Beam: 60}, K: svc.PaperK}).Parse(t.Context(), text)
	if err != nil {
		t.Fatal(err)
	}
	var depth explain.Depth
	parse := scene.Parse{
		Trace: explain.NewTrace(sentence, sentence.Readings(1)[0], depth),
		Verbs: sentence.VerbTable(svc.PaperK, analysis.VerbRows),
	}
	parse.Accord, parse.Agreement = sentence.Agreement(parse.Verbs)
	return scene.At(parse, parse.Trace.Len()-1, nil, draw.Look{})
}

func drawn(p *Pane, s *scene.Scene, focused bool) string {
	c := draw.NewCanvas(130, 50)
	p.View(s).Draw(c, focused)
	return ansi.Strip(c.Render(draw.NewTheme(s.Look)))
}

func TestEveryViewShowsTheSentenceInItsOwnWay(t *testing.T) {
	s, seen := lastStep(t, "我请他吃饭"), map[string]bool{}
	for _, p := range All() {
		for _, name := range p.Names {
			screen := drawn(p, s, true)
			if !strings.Contains(screen, "请") || seen[screen] {
				t.Errorf("%s %s:\n%s", p.Title, name, screen)
			}
			seen[screen] = true
			p.NextView()
		}
		if p.Current != 0 {
			t.Errorf("%s does not come back to its first view", p.Title)
		}
	}
}

func TestANounPhraseIsNoDisagreement(t *testing.T) {
	s := lastStep(t, "被李四叫去吃飯的小孩")
	for _, focused := range []bool{false, true} {
		if screen := drawn(All()[Verbs], s, focused); !strings.Contains(screen, "main verb") ||
			strings.Contains(screen, "≠") {
			t.Errorf("focused %t:\n%s", focused, screen)
		}
	}
}
