package tdl

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/grammar"
)

func faultsOf(t *testing.T, o Options) grammar.Faults {
	t.Helper()
	g, err := Load(o)
	if err == nil {
		return g.Tolerated
	}
	faults, _ := errors.AsType[grammar.Faults](err)
	return faults
}

func TestEachFaultIsReportedOnceWithItsPlace(t *testing.T) {
	for want, e := range map[string]edit{
		`types.tdl:19: the type poss is not defined, in verb; did you mean "pos"?`: {"types.tdl",
			"verb := pos", "verb := poss"},
		`lexicon.tdl:1: no type introduces the feature STME, in the; did you mean`: {"lexicon.tdl",
			"STEM", "STME"},
		`types.tdl:25: the feature MOD is introduced twice: by individual here, and by pos at types.tdl:17`: {"types.tdl",
			"individual := semarg", "individual := semarg & [ MOD list ]"},
		`rules.tdl:6: the tag #haed is used only once, in head-modifier; did you mean "#head"?`: {"rules.tdl",
			"< #head >,", "< #head & #haed >,"},
		`types.tdl:21: odd clashes with noun (types.tdl:18); MOD: null against cons`: {"types.tdl",
			"prep := pos.", "prep := pos. odd := noun & [ MOD cons ]."},
		`types.tdl:21: c inherits from b (types.tdl:21) what clashes with a (types.tdl:21)`: {"types.tdl",
			"prep := pos.", "prep := pos. a := pos & [ MOD null ]. b := pos & [ MOD cons ]. c := a & b."},
		`lexicon.tdl:1: the clashes with determiner (types.tdl:`: {"lexicon.tdl",
			"STEM", "HEAD noun, STEM"},
		`lexicon.tdl:1: the clashes with ref-ind (types.tdl:27); HEAD is det, but only`: {"lexicon.tdl",
			"STEM", "HEAD.AGR it, STEM"},
		`types.tdl:21: the type a contains itself`: {"types.tdl",
			"prep := pos.", "prep := pos. a := *top* & [ F a ]."},
		`is its own supertype`: {"types.tdl", "agr := *top*", "agr := he"},
		`lexicon.tdl:1: the is inconsistent; STEM.REST: the structure would contain`: {"lexicon.tdl", `< "the" >`,
			"#1 & [ REST #1 ]"},
		`types.tdl:18: the definition of noun has no final dot`: {"types.tdl",
			"< > ].\nverb", "< > ]\nverb"},
		`types.tdl:17: defaults (/) are not supported`: {"types.tdl", "MOD list",
			"MOD list /l < >"},
		`the type heded is added to, but it is not defined; did you mean "headed"?`: {"types.tdl", "headed :+",
			"heded :+"},
		`tiny.tdl:5: cannot read lexicno.tdl: file does not exist; did you mean "lexicon.tdl"?`: {"tiny.tdl", "lexicon",
			"lexicno"},
		`config.tdl:8: the root rot is not defined; did you mean "root"?`: {config, ":= root",
			":= rot"},
		`inflections.tdl:2: there is no letter set !k`: {"inflections.tdl", "!cy",
			"!ky"},
		`the rule nothing has 0 daughters`: {"rules.tdl", "",
			"nothing := sign."},
		`tokens.rpp:2: this regular expression is malformed`: {"tokens.rpp", `(\w+)-`,
			`(\w+-`},
		`semi.vpm:7: a row here has one value for each name`: {"semi.vpm", "singular <>",
			"third singular <>"},
		`more than 2000 files are read`: {config, "",
			`:include "config".`},
		`levels deep`: {"lexicon.tdl", `< "the" >`,
			strings.Repeat("<", 500)},
	} {
		if faults := faultsOf(t, options(t, config, e)); len(faults) != 1 || !strings.Contains(faults.Error(), want) {
			t.Errorf("got %d faults:\n%v\nwant %s", len(faults), faults, want)
		}
	}
}

func TestFaultsComeAllAtOnce(t *testing.T) {
	faults := faultsOf(t, options(t, config,
		edit{"types.tdl", "SPR list, COMPS", "SPR lsit, COMPS"}, edit{"types.tdl", "", "odd := noun & [ MOD cons ]."},
		edit{"rules.tdl", "COMPS #rest,", "COMPS #rest"}, edit{"lexicon.tdl", "noun-lexeme", "noun-lexem"},
		edit{"roots.tdl", "HEAD verb", "HEAD #verb"}))
	if len(faults) != 5 {
		t.Errorf("got %d faults, want 5:\n%v", len(faults), faults)
	}
}

func TestAnLKBGrammarRunsWithoutItsFaultyInstances(t *testing.T) {
	g := load(t, options(t, script, edit{"lexicon.tdl", `STEM < "fly" >`, `STEM < "fly" >, HEAD nuon`}))
	if len(g.Tolerated) != 1 || !strings.Contains(strings.Join(g.Notices, ""), "lexicon.tdl:3") {
		t.Errorf("got %v and %q", g.Tolerated, g.Notices)
	}
	checkCounts(t, g, map[string]int64{"the cat sleeps": 1, "the fly sleeps": 0})
}

// large is a grammar whose lexicon is built on demand, and cached.
func large(t *testing.T, cache, extra string) (g *Grammar, checked bool, err error) {
	var entries strings.Builder
	for i := range 1500 {
		fmt.Fprintf(&entries, "n%d := noun-lexeme & [ STEM < \"n%[1]d\" >, CONT.RELS.LIST.FIRST.PRED \"_n%[1]d\" ].\n", i)
	}
	o := options(t, config, edit{"lexicon.tdl", "", entries.String() + extra})
	o.Cache, o.Progress = cache, func(doing string) { checked = checked || strings.HasPrefix(doing, "checking") }
	g, err = Load(o)
	return g, checked, err
}

func TestTheCacheIsUsedOnlyWhileItFits(t *testing.T) {
	dir := t.TempDir()
	step := func(name, cache, extra string, wantChecked bool) {
		g, checked, err := large(t, cache, extra)
		if err != nil || checked != wantChecked {
			t.Fatalf("%s: checked the lexicon: %v; %v", name, checked, err)
		}
		checkCounts(t, g, map[string]int64{"the n7s sleep": 1, "the sea lion sleeps": 1})
		if entries := g.EntriesWith("_n9"); len(entries) != 1 || entries[0] != g.Complete(g.Entries[18]) {
			t.Errorf("%s: got %v", name, entries)
		}
	}
	step("new", dir, "", true)
	step("cached", dir, "", false)
	step("stale", dir, "; edited", true)
	files, _ := filepath.Glob(filepath.Join(dir, "*"))
	data, _ := os.ReadFile(files[0])
	data[len(data)/2]++
	if err := os.WriteFile(files[0], data, 0o600); err != nil || len(files) != 1 {
		t.Fatal(err, files)
	}
	step("damaged", dir, "; edited", true)
	step("mended", dir, "; edited", false)
	step("unwritable", filepath.Join(files[0], "below"), "", true)
}

func TestEntriesOfOneShapeAreEachChecked(t *testing.T) {
	const shape = "%s := name & [ STEM < \"x\" & \"%[1]s\" > ].\n"
	g, _, err := large(t, "", fmt.Sprintf(shape, "x")+fmt.Sprintf(shape, "y"))
	if err != nil || len(g.Tolerated) != 1 || g.EntryNamed("x") == nil || g.EntryNamed("y") != nil {
		t.Errorf("got %v", err)
	}
}
