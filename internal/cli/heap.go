package cli

import (
	"os"
	"runtime"
	"runtime/debug"
)

// Go first collects garbage at a heap of firstGoal, scaled by the percentage.
const (
	firstGoal      = 4 << 20
	usualPercent   = 100
	loadingPercent = 1200
)

// delayFirstCollection lets the heap reach 48 MB before garbage is first
// collected. Most of what loading a grammar allocates stays in use, so the
// collections on the way would take a quarter of the start and free little.
func delayFirstCollection() {
	preferHugePages()
	setCollectorPercent(loadingPercent)
	runtime.AddCleanup(new([64]byte), setCollectorPercent, usualPercent)
}

// endDelayIfSmall is called once a grammar is loaded. If that is small,
// collecting costs less than the page faults of a growing heap.
func endDelayIfSmall() {
	var memory runtime.MemStats
	if runtime.ReadMemStats(&memory); memory.HeapAlloc < firstGoal {
		setCollectorPercent(usualPercent)
	}
}

// setCollectorPercent leaves the user's own choice alone.
func setCollectorPercent(percent int) {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(percent)
	}
}
