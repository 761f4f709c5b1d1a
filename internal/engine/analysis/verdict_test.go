package analysis

import (
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
	"time"
)

// BenchmarkVerdict judges and corrects each sentence of a set with a new engine, which remembers no signs. It reports
// the mean and the slowest sentence, each at its best of the rounds. ZHPARSE_BENCH_FILE names a further set.
func BenchmarkVerdict(b *testing.B) {
	model := engineWithBeam(b, "zh", 40)
	model.Settings.Limits.Edges = 350_000 // as in config.toml
	for _, set := range verdictSets(b) {
		b.Run(set.name, func(b *testing.B) {
			times := slices.Repeat([]time.Duration{math.MaxInt64}, len(set.lines))
			for b.Loop() {
				for i, line := range set.lines {
					engine, began := New(model.Language, model.Settings), time.Now()
					if _, err := engine.Parse(b.Context(), line); err != nil {
						b.Fatal(err)
					}
					times[i] = min(times[i], time.Since(began))
				}
			}
			var total time.Duration
			for _, one := range times {
				total += one
			}
			b.Log("the slowest is", set.lines[slices.Index(times, slices.Max(times))])
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(1000*total.Seconds()/float64(len(times)), "mean-ms")
			b.ReportMetric(1000*slices.Max(times).Seconds(), "slowest-ms")
		})
	}
}

type sentenceSet struct {
	name  string
	lines []string
}

// verdictSets are the good and the wrong sentences of the project's pairs, and two kinds that make the search for a
// correction run long: two wrong sentences in one line, and a sentence with its characters shuffled.
func verdictSets(b *testing.B) []sentenceSet {
	var good, wrong, doubled, shuffled []string
	for _, row := range linesOf(b, "../../../parser/testdata/pairs.tsv") {
		if cells := strings.Split(row, "\t"); row[0] != '#' {
			good, wrong = append(good, cells[1]), append(wrong, cells[2])
		}
	}
	random := rand.New(rand.NewPCG(1, 1))
	for i, line := range wrong {
		doubled = append(doubled, strings.TrimRight(line, "。？！")+"，"+wrong[random.IntN(len(wrong))])
		runes := []rune(good[i])
		random.Shuffle(len(runes)-1, func(i, j int) { runes[i], runes[j] = runes[j], runes[i] })
		shuffled = append(shuffled, string(runes))
	}
	sets := []sentenceSet{{"good", good}, {"wrong", wrong}, {"doubled", doubled}, {"shuffled", shuffled}}
	if file := os.Getenv("ZHPARSE_BENCH_FILE"); file != "" {
		sets = append(sets, sentenceSet{"file", linesOf(b, file)})
	}
	return sets
}

func linesOf(b *testing.B, file string) []string {
	text, err := os.ReadFile(file)
	if err != nil {
		b.Fatal(err)
	}
	return strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' })
}
