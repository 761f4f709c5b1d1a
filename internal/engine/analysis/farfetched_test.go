package analysis

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// rows has a strict reading of every row of words, and a strained one that is cheaper by its first rule's cost.
const rows = `format = 2
category = "cat"
words = '''
x | word | |
'''
[types]
category = "s row word"
[features]
cat = "category"
[class.word]
equations = "cat = word"
[rule.strict]
daughters = "head"
equations = "mother.cat = s; head.cat = row"
cost = %g
[rule.loose]
daughters = "head"
equations = "mother.cat = s; head.cat = row"
strained = "{head} is taken loosely"
[rule.pair]
daughters = "head next"
equations = "mother.cat = row; head.cat = row|word; next.cat = word"
[[root]]
when = "cat = s"
`

func TestOnlyALongLineLosesAFarFetchedStrictReading(t *testing.T) {
	for _, c := range []struct {
		words int
		cost  float64
		want  Verdict
	}{
		{luckyLength, farFetched + 1, Doubtful},
		{luckyLength, farFetched - 1, Grammatical},
		{luckyLength - 1, farFetched + 1, Grammatical},
	} {
		path := filepath.Join(t.TempDir(), "rows.toml")
		if err := os.WriteFile(path, fmt.Appendf(nil, rows, c.cost), 0o666); err != nil {
			t.Fatal(err)
		}
		s := mustParse(t, engineWithBeam(t, path, 40), strings.Repeat("x ", c.words))
		faults := s.Faults(s.Readings(1)[0])
		if s.Verdict != c.want || (len(faults) > 0) != (c.want == Doubtful) {
			t.Errorf("%+v: got %s, with the faults %v", c, s.Verdict, faults)
		}
	}
}
