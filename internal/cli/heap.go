package cli

import (
	"os"
	"runtime"
	"runtime/debug"

	"github.com/zhparse/zhparse/internal/cli/hugepages"
)

// Garbage is collected when the heap reaches leastGoal, or has grown by leastGrowth percent if that is more.
// Go's own goal, twice what is in use, collects too often in a small heap and wastes too much of a large one.
const (
	leastGoal   = 32 << 20
	leastGrowth = 50
	// Go takes a heap to be at least this large, when it applies the percentage.
	smallestHeap = 4 << 20
)

// paceCollector sets the goal of the first collection, and has each collection set that of the next.
// It leaves the user's own choice alone.
func paceCollector() {
	hugepages.Wait()
	if os.Getenv("GOGC") == "" {
		setGoal(0)
	}
}

func setGoal(inUse uint64) {
	percent := 100 * leastGoal / smallestHeap
	if inUse > smallestHeap {
		percent = max(leastGrowth, int(100*leastGoal/inUse)-100)
	}
	debug.SetGCPercent(percent)
	runtime.AddCleanup(new([64]byte), afterCollection, percent)
}

// afterCollection reads what is in use off the goal that the last percentage has given.
func afterCollection(percent int) {
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	setGoal(memory.NextGC * 100 / uint64(100+percent))
}

// growStack gives a goroutine at once the stack that it will need. Growing a deep stack step by step reads the
// tables of every function on it, and in a short run that is a twentieth of the page faults.
//
//go:noinline
func growStack() {
	var room [24 << 10]byte
	runtime.KeepAlive(&room)
}
