package cli

import (
	"runtime"
	"runtime/debug"
	"sync"
	"syscall"
)

// hugeHeap is how much of the heap is offered huge pages. None of it is touched before it is needed.
const hugeHeap = 128 << 20

// preferHugePages spares a run most of its page faults, which on a virtual machine take longer than
// loading a TDL grammar does. Go has no setting for it, so a block is marked and then given back to
// the allocator, which hands out its lowest free addresses first.
var preferHugePages = sync.OnceFunc(func() {
	// Collecting is off meanwhile, or the block would set off a collection of its own.
	percent := debug.SetGCPercent(-1)
	_ = syscall.Madvise(make([]byte, hugeHeap), syscall.MADV_HUGEPAGE) // a kernel may have none
	runtime.GC()
	debug.SetGCPercent(percent)
})
