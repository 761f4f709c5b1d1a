package cli

import (
	"context"
	"io"
	"sync"
)

// aheadPerJob is how far work may run ahead of the output, so that one slow sentence idles no core.
const aheadPerJob = 16

// inOrder runs work on each input with that many goroutines, and hands the outputs to emit in the inputs' order, each
// as soon as it can. Few inputs are under way at once, so memory stays flat. next ends the batch with io.EOF.
// Neither next nor emit is called by two goroutines at once, and emit is not called after inOrder has returned.
//
// The workers read and emit by turns. Waking a reader and a writer for each line would cost as much as a short parse.
func inOrder[In, Out any](
	ctx context.Context, jobs int, next func() (In, error),
	work func(ctx context.Context, number int, input In) (Out, error), emit func(Out) error,
) error {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	o := &order[In, Out]{next: next, emit: emit, stop: stop}
	o.room, o.waiting = make(chan struct{}, jobs*aheadPerJob), make([]done[Out], jobs*aheadPerJob)
	for range jobs {
		go func() {
			growStack()
			for o.step(ctx, work) {
			}
		}()
	}
	<-ctx.Done() // a worker may be waiting for input that never comes
	o.emitting.Lock()
	defer o.emitting.Unlock()
	if err := context.Cause(ctx); err != io.EOF {
		return err
	}
	return nil
}

// An order is the state of inOrder. Inputs are numbered from 1.
type order[In, Out any] struct {
	next func() (In, error)
	emit func(Out) error
	stop func(error)
	room chan struct{} // holds one for each input that is under way

	reading sync.Mutex
	read    int
	isRead  bool // next has failed, and is not called again

	emitting sync.Mutex
	emitted  int
	waiting  []done[Out] // by number, round and round
}

// A done is what became of one input. The last holds the error that ended the input.
type done[Out any] struct {
	output Out
	err    error
	isDone bool
}

// step sees one input through, and reports whether there may be more.
func (o *order[In, Out]) step(ctx context.Context, work func(context.Context, int, In) (Out, error)) bool {
	select {
	case o.room <- struct{}{}:
	case <-ctx.Done():
		return false
	}
	o.reading.Lock()
	if o.isRead || ctx.Err() != nil {
		o.reading.Unlock()
		return false
	}
	input, err := o.next()
	o.read, o.isRead = o.read+1, err != nil
	number := o.read
	o.reading.Unlock()

	var output Out
	if err == nil {
		output, err = work(ctx, number, input)
	}
	o.finish(ctx, number, done[Out]{output, err, true})
	return err == nil
}

// finish puts a result in its place, and emits all those whose turn has come.
func (o *order[In, Out]) finish(ctx context.Context, number int, result done[Out]) {
	o.emitting.Lock()
	defer o.emitting.Unlock()
	o.waiting[number%len(o.waiting)] = result
	for ctx.Err() == nil {
		turn := &o.waiting[(o.emitted+1)%len(o.waiting)]
		if !turn.isDone {
			return
		}
		err := turn.err
		if err == nil {
			err = o.emit(turn.output)
		}
		if err != nil {
			o.stop(err)
		}
		*turn, o.emitted = done[Out]{}, o.emitted+1
		<-o.room
	}
}
