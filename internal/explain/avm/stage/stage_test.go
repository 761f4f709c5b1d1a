package stage_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/explain/avm/matrix"
	"github.com/zhparse/zhparse/internal/explain/avm/stage"
	"github.com/zhparse/zhparse/lex"
)

// phrases calls visit with each phrase of some sentences' best readings.
func phrases(t *testing.T, grammar string, lines []string, visit func(name string, p *stage.Phrase)) {
	t.Helper()
	language, err := lex.Load(lex.Options{Grammar: grammar})
	if err != nil {
		t.Fatal(err)
	}
	engine := analysis.New(language, analysis.Settings{Limits: chart.Limits{Edges: 200_000, Beam: 60}, K: 2})
	for _, line := range lines {
		sentence, err := engine.Parse(t.Context(), line)
		if err != nil || sentence.Status != analysis.Parsed {
			t.Fatalf("%s does not parse: %v", line, err)
		}
		trace := explain.NewTrace(sentence, nil, explain.OneReading)
		for node := range trace.Reading.Trees[0].Nodes() {
			if node.Variant != nil {
				visit(node.Rule().Name+" in "+line, stage.OfTree(sentence.Chart, node, trace.Replay(node)))
			}
		}
	}
}

func walk(v *matrix.Value, visit func(*matrix.Value)) {
	if v != nil {
		visit(v)
		for _, part := range v.Parts {
			walk(part, visit)
		}
		walk(v.Tail, visit)
	}
}

func anyRoom([]*matrix.Value, bool) bool { return true }

var sentences = map[string][]string{
	"zh": {"张三喜欢李四", "被李四叫去吃飯的小孩", "他昨天买了三本书"},
	"en": {"the dog sleeps"},
}

func TestATagIsTrueAndSteady(t *testing.T) {
	for grammar, lines := range sentences {
		phrases(t, grammar, lines, func(name string, p *stage.Phrase) {
			earlier := map[string]string{} // the key at which each tag was first seen
			for to := 1; to <= p.Last(); to++ {
				view := p.View(stage.Options{From: to - 1, To: to, Marked: true, Spacious: true, Fits: anyRoom})
				keys := map[string][]string{}
				for _, sign := range view.Signs {
					walk(sign, func(v *matrix.Value) {
						if matrix.Numbered(v.Tag) && isSlot(p, to, v) {
							keys[v.Tag] = append(keys[v.Tag], v.Key+syntax)
						} else if matrix.Numbered(v.Tag) {
							keys[v.Tag] = append(keys[v.Tag], v.Key)
						}
					})
				}
				for tag, places := range keys {
					if earlier[tag] == "" {
						earlier[tag] = places[0]
					}
					if len(places) < 2 || !same(p, to, append(places, earlier[tag])) {
						t.Errorf("%s, frame %d: tag %s is at %q, and was at %q", name, to, tag, places, earlier[tag])
					}
				}
			}
		})
	}
}

// syntax ends the key of a slot's SYN, whose tag stands before the slot's label.
const syntax = "\x00syn"

func isSlot(p *stage.Phrase, frame int, v *matrix.Value) bool {
	inner, _ := p.Structure(frame, v.Key+syntax)
	return v.Shape == matrix.Abbreviation && inner != nil
}

func same(p *stage.Phrase, frame int, keys []string) bool {
	var first *fs.FS
	return !slices.ContainsFunc(keys, func(key string) bool {
		structure, _ := p.Structure(frame, key)
		if first == nil {
			first = structure
		}
		return structure == nil || !structure.Equal(first)
	})
}

func TestWithNoRoomOneChangeIsShownAndTheRestAreCounted(t *testing.T) {
	phrases(t, "zh", sentences["zh"][:1], func(name string, p *stage.Phrase) {
		view := p.View(stage.Options{To: p.Last(), Marked: true, Fits: func([]*matrix.Value, bool) bool { return false }})
		var marked []string
		for _, sign := range view.Signs {
			walk(sign, func(v *matrix.Value) {
				if v.Mark != matrix.Unmarked && v.Feature != "" {
					marked = append(marked, v.Feature)
				}
			})
		}
		if len(marked) != 1 || !strings.HasSuffix(marked[0], "HEAD") || view.Missed < 2 {
			t.Errorf("%s: %q are marked, and %d missed", name, marked, view.Missed)
		}
	})
}
