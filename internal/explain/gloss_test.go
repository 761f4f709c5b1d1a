package explain

import (
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

func TestALongGlossLosesItsMiddleButNoNegator(t *testing.T) {
	for glosses, want := range map[string]string{
		"a,b,c,d,e,f,g":             "a b c d e f g",
		"a,b,c,d,e,f,g,h":           "a b c … f g h",
		"a,b,c,d,don't,f,g,h":       "a b c … don't f g h",
		"a,b,c,d,not yet,e,f,g,h,i": "a b c … not yet … g h i",
	} {
		var words []*chart.Word
		for gloss := range strings.SplitSeq(glosses, ",") {
			words = append(words, &chart.Word{Token: chart.Token{Form: "字"}, Entry: &grammar.Entry{Gloss: gloss}})
		}
		if got := glossWords(words); got != want {
			t.Errorf("%s: got %q, want %q", glosses, got, want)
		}
	}
}
