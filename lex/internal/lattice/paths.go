package lattice

import (
	"math"

	"github.com/zhparse/zhparse/core/chart"
)

// A step is a stretch between two positions, and what it costs to cut the text there.
type step struct {
	from, to int
	cost     float64
}

// detours returns, for each step, how much more the best path through it costs
// than the best path of all: infinity if it is on no path from 0 to last.
// The steps must be ordered by from.
func detours(steps []step, last int) []float64 {
	buffer := make([]float64, 2*(last+1)+len(steps))
	for i := range buffer {
		buffer[i] = math.Inf(1)
	}
	before, after, extra := buffer[:last+1], buffer[last+1:2*(last+1)], buffer[2*(last+1):]
	before[0], after[last] = 0, 0
	for _, s := range steps {
		before[s.to] = min(before[s.to], before[s.from]+s.cost)
	}
	if math.IsInf(before[last], 1) {
		return extra
	}
	for i := len(steps) - 1; i >= 0; i-- {
		s := steps[i]
		after[s.from] = min(after[s.from], s.cost+after[s.to])
		extra[i] = before[s.from] + s.cost + after[s.to] - before[last]
	}
	return extra
}

// compact renumbers the words' positions, 0 to last, so that each node is the edge of some word.
func compact(l *chart.Lattice, last int) {
	nodes := make([]int, last+1)
	for i := range l.Words {
		nodes[l.Words[i].To] = 1
	}
	for i := 1; i <= last; i++ {
		nodes[i] += nodes[i-1]
	}
	for i := range l.Words {
		l.Words[i].From, l.Words[i].To = nodes[l.Words[i].From], nodes[l.Words[i].To]
	}
	l.Last = nodes[last]
}
