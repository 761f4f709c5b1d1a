package export

import (
	"bytes"
	"encoding/json"
	"fmt"
	"unicode"

	"github.com/zhparse/zhparse/internal/output/report"
)

func writeJSON(out *bytes.Buffer, item Item) {
	JSONLine(out, report.Result(item.Sentence, item.MaxReadings))
}

// JSONLine writes a value on one line.
// It also escapes the controls that encoding/json lets through, since JSON is often shown on a terminal.
func JSONLine[T any](out *bytes.Buffer, value T) {
	var plain bytes.Buffer
	encoder := json.NewEncoder(&plain)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		panic(err) // our own types always encode
	}
	for _, r := range plain.String() {
		if r >= 0x7F && (unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)) {
			fmt.Fprintf(out, `\u%04x`, r)
		} else {
			out.WriteRune(r)
		}
	}
}
