package cli

import (
	"fmt"
	"time"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/output/export"
)

// An effort is the work that one sentence took.
type effort struct {
	status analysis.Status
	chart.Stats
}

func effortOf(s *analysis.Sentence) effort {
	if s.Chart == nil {
		return effort{status: s.Status}
	}
	return effort{s.Status, s.Chart.Stats}
}

// stats adds up a batch, for its exit status and for --stats.
type stats struct {
	wanted              bool
	began, ready        time.Time
	sentences           int
	statuses            map[analysis.Status]int
	edges, most, pruned int
}

func (s *stats) start() { s.began, s.statuses = time.Now(), map[analysis.Status]int{} }

func (s *stats) loaded() { s.ready = time.Now() }

func (s *stats) add(e effort) {
	s.sentences++
	s.statuses[e.status]++
	s.edges, s.most, s.pruned = s.edges+e.Derivations, max(s.most, e.Derivations), s.pruned+e.Pruned
}

// report is empty unless it was asked for, since times differ from run to run.
func (s *stats) report() string {
	if !s.wanted {
		return ""
	}
	count, parsing := max(1, s.sentences), 1000*time.Since(s.ready).Seconds()
	return fmt.Sprintf("%s: %d parsed, %d partial, %d at the limit, %d refused\n", export.Plural(s.sentences, "sentence"),
		s.statuses[analysis.Parsed], s.statuses[analysis.Partial], s.statuses[analysis.Limit], s.statuses[analysis.Refused]) +
		fmt.Sprintf("edges: %d a sentence, at most %d; the beam set aside %d in all\n", s.edges/count, s.most, s.pruned) +
		fmt.Sprintf("time: %d ms to load, %.0f ms to parse and write, %.2f ms a sentence",
			s.ready.Sub(s.began).Milliseconds(), parsing, parsing/float64(count))
}
