package app

import (
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
)

// BenchmarkStep takes one step and draws the screen, at 200x50.
func BenchmarkStep(b *testing.B) {
	for _, trace := range []struct{ name, grammar, sentence, keys string }{
		{"reading", "zh", askedToDinner, ""},
		{"attempts", "zh", "邻居家养的猫吃了两条鱼，我们打算明天去北京看那个被李四叫去吃饭的小孩", "d d"},
		{"100000 attempts", "testdata/crowded.fcfg", strings.Repeat("a ", 35), "d d"},
		{"100000 attempts, table and tree", "testdata/crowded.fcfg", strings.Repeat("a ", 35), "d d v 2 v"},
	} {
		d := explore(b, trace.grammar, trace.sentence).resize(200, 50).keys(trace.keys + " G")
		_, total := d.step()
		for name, key := range map[string]tea.Msg{"forward": keyNamed("right"), "back": keyNamed("left")} {
			b.Run(trace.name+"/"+name, func(b *testing.B) {
				for i := 0; b.Loop(); i++ {
					// Strides of a prime sample the whole trace, whatever the number of rounds.
					b.StopTimer()
					d.goTo(i * 7919 % total)
					b.StartTimer()
					d.deliver(key)
				}
				b.ReportMetric(float64(total), "steps")
			})
		}
	}
}
