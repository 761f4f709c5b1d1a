package dictionary

import (
	_ "unsafe" // for go:linkname

	_ "github.com/go-ego/gse" // holds the text
)

// text is gse's simplified dictionary (Apache-2.0), a "word frequency tag" to a
// line. gse exports it only through a loader that takes seconds and 140 MB, so
// we reach the embedded string itself; the linker drops gse's other files.
// TestSource fails if an upgrade of gse moves or changes it.
//
//go:linkname text github.com/go-ego/gse.zhS
var text string

// Total is the sum of all the words' frequencies.
const Total = 57_622_195
