package app

import (
	"cmp"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	tea "charm.land/bubbletea/v2"
)

const longSentence = "邻居家养的猫吃了两条鱼，" +
	"我们打算明天去北京看那个被李四叫去吃饭的小孩"

// Strides of a prime sample the whole trace, whatever the number of rounds.
const prime = 7919

// BenchmarkStep takes one step and draws the screen, at 200x50.
func BenchmarkStep(b *testing.B) {
	for _, trace := range []struct{ name, grammar, sentence, keys string }{
		{"reading", "zh", askedToDinner, ""},
		{"attempts", "zh", longSentence, "d d"},
		{"100000 attempts", "testdata/crowded.fcfg", strings.Repeat("a ", 35), "d d"},
		{"100000 attempts, table and tree", "testdata/crowded.fcfg", strings.Repeat("a ", 35), "d d v 2 v"},
	} {
		d := explore(b, trace.grammar, trace.sentence).resize(200, 50).keys(trace.keys + " G")
		_, total := d.step()
		for name, key := range map[string]tea.Msg{"forward": keyNamed("right"), "back": keyNamed("left")} {
			b.Run(trace.name+"/"+name, func(b *testing.B) {
				for i := 0; b.Loop(); i++ {
					b.StopTimer()
					d.goTo(i * prime % total)
					b.StartTimer()
					d.deliver(key)
				}
				b.ReportMetric(float64(total), "steps")
			})
		}
	}
}

// BenchmarkStage goes to a step and draws the stage and all the other panes, at 200x50. Each round jumps to
// another phrase, whose layers must be replayed anew, so stepping in order costs less. Beside the mean it reports the
// slowest step, by that step's best round: a busy machine does not add to that.
//
// ZHPARSE_BENCH_GRAMMAR and ZHPARSE_BENCH_SENTENCE replace the TDL grammar and its sentence.
func BenchmarkStage(b *testing.B) {
	for _, c := range []struct{ name, grammar, sentence string }{
		{"short", "zh", "张三喜欢李四"},
		{"long", "zh", longSentence},
		{
			"tdl", cmp.Or(os.Getenv("ZHPARSE_BENCH_GRAMMAR"), "textbook-en"),
			cmp.Or(os.Getenv("ZHPARSE_BENCH_SENTENCE"), "Who does Kim think Sandy likes?"),
		},
	} {
		b.Run(c.name, func(b *testing.B) {
			d := explore(b, c.grammar, c.sentence).resize(200, 50).keys("2")
			best := make([]time.Duration, d.scene.Trace.Len())
			for i := 0; b.Loop(); i++ {
				step, began := i*prime%len(best), time.Now()
				d.goTo(step)
				d.View()
				if took := time.Since(began); best[step] == 0 || took < best[step] {
					best[step] = took
				}
			}
			b.ReportMetric(slices.Max(best).Seconds()*1000, "ms/slowest-step")
		})
	}
}
