package export

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/parser/result"
)

func TestWhyNamesTheClashAndUnderlinesIt(t *testing.T) {
	const line = "我也吃书"
	var got result.Explanation
	if err := json.Unmarshal([]byte(render(t, WhyFormats, "json", "starter", line)), &got); err != nil {
		t.Fatal(err)
	}
	if got.Cause != string(explain.Mismatch) || got.Start != 2 || got.End != 4 ||
		len(got.Clashes) != 1 || got.Clashes[0].Required != "food" || got.Clashes[0].Found != "artifact" {
		t.Errorf("got %+v", got)
	}
	if text := render(t, WhyFormats, "text", "starter", line); !strings.HasPrefix(text,
		line+"\n    ^^^^\n"+got.Diagnosis+"\n") {
		t.Errorf("got\n%s", text)
	}
}
