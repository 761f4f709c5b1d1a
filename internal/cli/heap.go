package cli

import (
	"os"
	"runtime"
	"runtime/debug"
)

// delayFirstCollection lets the heap reach 48 MB, not 4, before garbage is first
// collected. Most of what loading a grammar allocates stays in use, so the
// collections on the way would take a quarter of the start and free little.
func delayFirstCollection() {
	if os.Getenv("GOGC") != "" {
		return
	}
	const percent = 1200 // the first goal is 4 MB times this
	usual := debug.SetGCPercent(percent)
	runtime.AddCleanup(new([64]byte), func(usual int) { debug.SetGCPercent(usual) }, usual)
}
