package cli

import (
	"context"
	"errors"
	"sync/atomic"
	"testing"
)

func TestParallelWorkStaysCloseToTheWriter(t *testing.T) {
	const jobs = 3
	var read atomic.Int64
	enough, written := errors.New("enough"), int64(0)
	err := inOrder(t.Context(), jobs,
		func() (int64, error) { return read.Add(1), nil },
		func(_ context.Context, number int, input int64) (int64, error) { return input + int64(number), nil },
		func(output int64) error {
			if written++; output != 2*written || read.Load()-written > jobs*aheadPerJob+1 {
				t.Errorf("output %d is %d, with %d read", written, output, read.Load())
			}
			if written == 2000 {
				return enough
			}
			return nil
		})
	if !errors.Is(err, enough) {
		t.Errorf("got %v", err)
	}
}

func TestAFailureComesAfterTheOutputsBeforeIt(t *testing.T) {
	failure, read, written := errors.New("failure"), 0, 0
	err := inOrder(t.Context(), 4,
		func() (int, error) { read++; return read, nil },
		func(_ context.Context, _, input int) (int, error) {
			if input == 500 {
				return 0, failure
			}
			return input, nil
		},
		func(output int) error { written = output; return nil })
	if !errors.Is(err, failure) || written != 499 {
		t.Errorf("got %v after %d outputs", err, written)
	}
}
