package parser_test

import (
	"slices"
	"testing"

	"github.com/zhparse/zhparse/parser"
	"github.com/zhparse/zhparse/parser/result"
)

func TestTraceOptions(t *testing.T) {
	p := must(parser.Load(parser.Options{Grammar: "en"}))
	steps := must(p.Trace(t.Context(), "he sleep", parser.TraceOptions{Depth: "attempts"}))
	if !slices.ContainsFunc(steps, func(s result.Step) bool { return s.Kind == "failed" && len(s.Clashes) > 0 }) {
		t.Errorf("no step fails with a clash: %+v", steps)
	}
	for _, options := range []parser.TraceOptions{{Depth: "deep"}, {Reading: 1}, {Reading: -1}} {
		if _, err := p.Trace(t.Context(), "he sleeps", options); err == nil {
			t.Errorf("%+v is taken", options)
		}
	}
	if steps, err := p.Trace(t.Context(), " ", parser.TraceOptions{}); err != nil || len(steps) != 1 {
		t.Errorf("a blank line gives %+v, %v", steps, err)
	}
}
