package hugepages

import (
	"sync"
	"syscall"
	"unsafe"
)

const (
	hugePage = 2 << 20
	// chunk is how much of its heap the runtime maps at a time.
	chunk = 4 << 20
	// offered is how much more of the heap is offered huge pages. None of it is touched before it is needed.
	offered = 64 << 20

	collapse = 25 // MADV_COLLAPSE, which Linux has had since 6.1
)

// anchor points into the heap, and so shows where that begins.
var anchor *byte

// This package imports so little that it is initialized before those that allocate.
func init() {
	anchor = new(byte)
	start := uintptr(unsafe.Pointer(anchor)) &^ (hugePage - 1)
	advise(start&^(chunk-1), chunk, syscall.MADV_HUGEPAGE)
	advise(start, hugePage, collapse) // the runtime has begun to use it in small pages
	marking.Go(func() { mark(start) })
}

var marking sync.WaitGroup

// Wait returns when the heap is marked. What is allocated before that may get small pages.
func Wait() { marking.Wait() }

// mark offers huge pages to the heap from an address on. Go has no setting for that, and memory can be marked only
// once it is mapped. A goroutine's stack is mapped from the heap, and unlike any other block it returns there with no
// garbage collection. So this function has a frame that needs a stack of the offered size, and marks up to its top.
//
//go:noinline
func mark(from uintptr) {
	if neverCalled != nil {
		neverCalled(frame{})
	}
	if top := uintptr(unsafe.Pointer(&from)); from < top && top-from <= 2*offered {
		advise(from, top-from, syscall.MADV_HUGEPAGE)
	}
}

// advise ignores a failure, since a kernel may have no huge pages.
func advise(from, length, advice uintptr) {
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, from, length, advice)
}

// A stack's size is a power of two, so one that holds this and a little more has the offered size.
type frame [offered / 2]byte

// neverCalled makes its caller keep room for a frame, as an argument.
var neverCalled func(frame)
