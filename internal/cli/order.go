package cli

import (
	"context"
	"io"
)

// aheadPerJob is how far work may run ahead of the writer, so that one slow sentence idles no core.
const aheadPerJob = 16

// inOrder runs work on each input with that many goroutines, and hands the
// outputs to emit in the inputs' order, each as soon as it can. Few inputs are
// under way at once, so memory stays flat. next ends the batch with io.EOF.
func inOrder[In, Out any](
	ctx context.Context, jobs int, next func() (In, error),
	work func(ctx context.Context, number int, input In) (Out, error), emit func(Out) error,
) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	queue, tasks := make(chan *task[In, Out], jobs*aheadPerJob), make(chan *task[In, Out], jobs*aheadPerJob)
	go feed(ctx, next, queue, tasks)
	for range jobs {
		go func() {
			for t := range tasks {
				t.output, t.err = work(ctx, t.number, t.input)
				close(t.done)
			}
		}()
	}
	for {
		output, err := await(ctx, queue)
		if err == io.EOF {
			return nil
		}
		if err == nil {
			err = emit(output)
		}
		if err != nil {
			return err
		}
	}
}

type task[In, Out any] struct {
	number int // from 1
	input  In
	output Out
	err    error
	done   chan struct{}
}

// feed queues each input for the writer and then for a worker. The last task holds the error that ended the input.
func feed[In, Out any](ctx context.Context, next func() (In, error), queue, tasks chan<- *task[In, Out]) {
	defer close(tasks)
	for number := 1; ; number++ {
		t := &task[In, Out]{number: number, done: make(chan struct{})}
		t.input, t.err = next()
		select {
		case queue <- t:
		case <-ctx.Done():
			return
		}
		if t.err != nil {
			close(t.done)
			return
		}
		tasks <- t
	}
}

func await[In, Out any](ctx context.Context, queue <-chan *task[In, Out]) (output Out, err error) {
	select {
	case t := <-queue:
		select {
		case <-t.done:
			return t.output, t.err
		case <-ctx.Done():
		}
	case <-ctx.Done():
	}
	return output, ctx.Err()
}
