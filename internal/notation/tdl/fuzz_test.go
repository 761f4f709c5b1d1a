package tdl

import (
	"errors"
	"flag"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

var (
	slips  = flag.Int("slips", 150, "how many edited grammars TestSlipsAreFaultsOrRun tries")
	fuzzed = []string{
		"types.tdl", "lexicon.tdl", "rules.tdl", "inflections.tdl", "roots.tdl", "tokens.tdl", "tiny.tdl", config,
		"tokens.rpp", "semi.vpm", "irregs.tab", script, "globals.lsp",
	}
)

// survive puts any text in the place of a file, and uses the grammar if it still loads.
func survive(t *testing.T, name, text string) {
	o := options(t, config, withMapping...)
	files := tiny(t, withMapping...)
	o.Files.FS, files[name].Data = files, []byte(text)
	for _, o.Main = range []string{config, script} {
		g, err := Load(o)
		if faults, _ := errors.AsType[grammar.Faults](err); err != nil && len(faults) == 0 {
			t.Fatalf("%q is no list of faults", err)
		} else if err != nil {
			continue
		}
		for _, variant := range g.Variants {
			variant.Layers()
		}
		if lattice, err := g.Lattice("Kim sees the cats near Kim."); err == nil {
			c, _ := chart.NewParser(g.Grammar).Parse(t.Context(), lattice, chart.Limits{Edges: 500})
			for _, root := range c.Roots {
				g.Meaning(c.Best(root))
			}
		}
	}
}

func FuzzLoad(f *testing.F) {
	for i, name := range fuzzed {
		f.Add(uint8(i), string(tiny(f, withMapping...)[name].Data))
	}
	f.Fuzz(func(t *testing.T, which uint8, text string) { survive(t, fuzzed[int(which)%len(fuzzed)], text) })
}

// Slips of whole words get past the reader, where the fuzzer's bytes seldom do.
func TestSlipsAreFaultsOrRun(t *testing.T) {
	random, files := rand.New(rand.NewPCG(1, 2)), tiny(t, withMapping...)
	pieces := regexp.MustCompile(`[\w*+#-]+|"[^"]*"|\s+|.`)
	for range *slips {
		name := fuzzed[random.IntN(1+random.IntN(len(fuzzed)))]
		words := pieces.FindAllString(string(files[name].Data), -1)
		for range 1 + random.IntN(3) {
			at, other := random.IntN(len(words)), words[random.IntN(len(words))]
			for tries := random.IntN(50); tries > 0 && (len(words[at]) < 3 || len(other) < 3); tries-- {
				at, other = random.IntN(len(words)), words[random.IntN(len(words))]
			}
			words = slices.Replace(words, at, at+1, []string{other, other, "", words[at] + " & " + other}[random.IntN(4)])
		}
		t.Run(name, func(t *testing.T) { survive(t, name, strings.Join(words, "")) })
	}
}
