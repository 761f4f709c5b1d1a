package hugepages

import (
	"syscall"
	"unsafe"
)

const (
	hugePage = 2 << 20
	// offered is how much of the heap is offered huge pages. None of it is touched before it is needed.
	offered = 128 << 20
)

// padding fills the rest of the heap's first huge page, which the runtime has begun to use in small ones.
var padding []byte

// This package imports so little that it is initialized before those that allocate.
func init() {
	const large = 64 << 10 // a block of this size gets the lowest free address
	padding = make([]byte, large)
	free := uintptr(unsafe.Pointer(unsafe.SliceData(padding))) + large
	padding = make([]byte, -free%hugePage)
	done := make(chan struct{})
	go mark(free, done)
	<-done
}

// mark offers huge pages to the heap from an address on. Go has no setting for that, and memory can be marked only
// once it is mapped. A goroutine's stack is mapped from the heap, and unlike any other block it returns there with no
// garbage collection. So this function has a frame that needs a stack of the offered size, and marks up to its top.
func mark(from uintptr, done chan<- struct{}) {
	if neverCalled != nil {
		neverCalled(frame{})
	}
	if top := uintptr(unsafe.Pointer(&from)); from < top && top-from <= 2*offered {
		_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, from, top-from, syscall.MADV_HUGEPAGE) // a kernel may have none
	}
	close(done)
}

// A stack's size is a power of two, so one that holds this and a little more has the offered size.
type frame [offered / 2]byte

// neverCalled makes its caller keep room for a frame, as an argument.
var neverCalled func(frame)
