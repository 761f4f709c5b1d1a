package parser

import (
	"cmp"
	"context"
	"fmt"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/output/report"
	"github.com/zhparse/zhparse/parser/result"
)

// Why says what is wrong with a line, and where its nearest miss clashes. The only error is that of a
// cancelled context.
func (p *Parser) Why(ctx context.Context, text string) (*result.Explanation, error) {
	sentence, err := p.engine.Parse(ctx, text)
	if err != nil {
		return nil, err
	}
	return report.Why(sentence), nil
}

// TraceOptions choose the steps of a trace. The zero value takes the best reading, a principle at a time.
type TraceOptions struct {
	Depth   string // reading, phrases, edges or attempts
	Reading int    // a position in the readings that Parse lists, from 0
}

// Trace lists the steps of a line's parse. For a line with no reading, they build its fragments, and then say why.
func (p *Parser) Trace(ctx context.Context, text string, options TraceOptions) ([]result.Step, error) {
	depth, err := explain.DepthNamed(cmp.Or(options.Depth, explain.OneReading.String()))
	if err != nil {
		return nil, err
	}
	sentence, err := p.engine.Parse(ctx, text)
	if err != nil {
		return nil, err
	}
	var reading *analysis.Reading
	if options.Reading != 0 {
		readings := sentence.Readings(p.readings)
		if options.Reading < 0 || options.Reading >= len(readings) {
			return nil, fmt.Errorf("there is no reading %d among the %d that are listed, from 0; Options.Readings lists more",
				options.Reading, len(readings))
		}
		reading = readings[options.Reading]
	}
	trace := explain.NewTrace(sentence, reading, depth)
	steps := make([]result.Step, trace.Len())
	for i := range steps {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		steps[i] = report.Step(trace, i)
	}
	return steps, nil
}

// Verbs scores the combinations of a line's verbs with the S-model, and lists as many of the best as
// zhparse svc does. The only error is that of a cancelled context.
func (p *Parser) Verbs(ctx context.Context, text string) (*result.VerbTable, error) {
	sentence, err := p.engine.Parse(ctx, text)
	if err != nil {
		return nil, err
	}
	return report.VerbTable(sentence, analysis.VerbRows), nil
}
