package tdl

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

func TestBothSystemsCountTheSameReadings(t *testing.T) {
	for _, main := range []string{config, script} {
		checkCounts(t, load(t, options(t, main)), map[string]int64{
			"The cat sleeps.": 1, "the cats sleep": 1, "the cats sleeps": 0, "the cat sleep": 0, "KIM sleeps": 1,
			"the flies sleep": 1, "the flys sleep": 1, "the mice sleep": 1, "the catss sleep": 0,
			"the sea lions sleep": 1, "the sea-lion sleeps": 1, "the seas lion sleep": 0, "the dog sleeps": 0, "...": 0,
			"Kim sees Kim" + strings.Repeat(" near the cat", 5): 42,
		})
	}
}

func TestOnlyACERejectsARegularFormThatHasAnIrregularOne(t *testing.T) {
	checkCounts(t, load(t, options(t, config)), map[string]int64{"the mouses sleep": 0})
	checkCounts(t, load(t, options(t, script)), map[string]int64{"the mouses sleep": 1})
}

func TestAReadingHasItsMRSAndDerivation(t *testing.T) {
	g := load(t, options(t, config))
	tree := best(t, g, "Kim sees the flies")
	const want = `[ LTOP: h0 INDEX: e2 RELS: < [ "named"<-1:-1> LBL: h3 ARG0: x4 [ x NUM: sg ] CARG: "Kim" ]  ` +
		`[ "_see_v"<-1:-1> LBL: h1 ARG0: e2 ARG1: x4 ARG2: x5 [ x NUM: pl ] ]  [ "_the_q"<-1:-1> LBL: h6 ARG0: x5 ]  ` +
		`[ "_fly_n"<-1:-1> LBL: h7 ARG0: x5 ] > HCONS: < h0 qeq h1 > ]`
	meaning, origins := g.Meaning(tree)
	if got := g.MRS(tree.Edge.Sign).String(); got != want || meaning.String() != want {
		t.Errorf("got  %s\nand  %s\nwant %s", got, meaning, want)
	}
	if !slices.Equal(origins, tree.Words()) {
		t.Error("the relations do not come from the words in turn")
	}
	got := regexp.MustCompile(`\d+ (\S+) 0.000000`).ReplaceAllString(Derivation(best(t, g, "Kim sleeps")), "$1")
	if want := `(specifier-head 0 2 (Kim 0 1 ("Kim")) (singular-verb 1 2 (sleep 1 2 ("sleeps"))))`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestLabelsUnifyOrSubsume(t *testing.T) {
	simple := []edit{
		{"globals.lsp", "", "(setf *simple-tree-display* t)"},
		{script, "", `(read-tdl-parse-node-file-aux (lkb-pathname (this-directory) "trigger.mtr"))`},
		{"trigger.mtr", `anything := sign & [ STEM < "the" > ]`, "lost := [ COMPS < >, STEM < > ]. clause := [ HEAD verb ]"},
	}
	for want, o := range map[string]Options{"det noun noun NP VP VP S": options(t, config),
		"det noun noun noun CLAUSE CLAUSE CLAUSE": options(t, script,
			append(simple, edit{"roots.tdl", "s := label", "#|"}, edit{"roots.tdl", "", "|#"})...)} {
		var labels []string
		for node := range best(t, load(t, o), "the cat sleeps").Nodes() {
			labels = append(labels, node.Edge.Label)
		}
		if got := strings.Join(labels, " "); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestWhatTheRestrictorHidesStillDecides(t *testing.T) {
	onlyCats := edit{"rules.tdl", "inflected & #first >",
		`inflected & #first & [ CONT.RELS.LIST.REST.FIRST.PRED "_cat_n" ] >`}
	checkCounts(t, load(t, options(t, config, onlyCats)), map[string]int64{"Kim sees the cat": 1, "Kim sees the fly": 0})
	once := edit{"inflections.tdl", "", `again := name & [ STEM < "again" >, ARGS < name & [ STEM < "Kim" > ] > ].`}
	twice := edit{"inflections.tdl", "", `more := name & [ STEM < "more" >, ARGS < name & [ STEM < "again" > ] > ].`}
	checkCounts(t, load(t, options(t, config, once, twice)), map[string]int64{"Kim sleeps": 3})
}

func TestAnInferredTypeBringsItsConstraintWhileParsing(t *testing.T) {
	// A noun's agreement and a verb's meet in a bound that has no name, and lies below counted.
	for number, count := range map[string]int64{`"one"`: 1, `"two"`: 0} {
		checkCounts(t, load(t, options(t, config,
			edit{"types.tdl", "", `agr :+ [ N string ]. counted := agr & [ N "one" ]. he :+ counted. it :+ counted.`},
			edit{"types.tdl", "AGR third & singular", "AGR third & [ N " + number + " ]"},
		)), map[string]int64{"Kim sleeps": count})
	}
}

func TestASpanningRuleAppliesOnlyOverTheLine(t *testing.T) {
	g := load(t, options(t, config, edit{config, "", "spanning-only-rules := specifier-head."}))
	checkCounts(t, g, map[string]int64{"Kim sleeps": 1, "the cat sleeps": 0})
}

func TestACycleFailsEvenInADeletedDaughter(t *testing.T) {
	edits := []edit{
		{"types.tdl", "", "knot := *top* & [ A *top*, B *top* ]. sign :+ [ KNOT knot ]."},
		{"lexicon.tdl", `STEM < "Kim" >`, `STEM < "Kim" >, KNOT [ A #1, B < #1 > ]`},
		{"rules.tdl", "inflected & #first >", "inflected & #first & [ KNOT [ A #2, B #2 ] ] >"},
	}
	for _, main := range []string{config, script} {
		checkCounts(t, load(t, options(t, main, edits...)), map[string]int64{"Kim sees the cat": 1, "the cat sees Kim": 0})
	}
}

func TestTooManyReadingsAreUndercounted(t *testing.T) {
	c := parseWithin(t, load(t, options(t, config)), "Kim sees Kim"+strings.Repeat(" near Kim", 14), 50_000)
	if c.Exhausted || !c.Undercounted || c.Count().Sign() == 0 {
		t.Errorf("exhausted %v, undercounted %v, %d readings", c.Exhausted, c.Undercounted, c.Count())
	}
}

func TestARuleThatFeedsItselfMeetsTheBudget(t *testing.T) {
	endless := edit{"inflections.tdl", "", "again := name & [ ARGS < name > ]."}
	if c := parseWithin(t, load(t, options(t, script, endless)), "Kim sleeps", 2_000); !c.Exhausted {
		t.Errorf("got %d readings", c.Count())
	}
}

func TestLayersAreTheSupertypesThatAddSomething(t *testing.T) {
	for _, main := range []string{config, script} {
		g := load(t, options(t, main))
		u := fs.NewUnifier(g.Signature)
		for node := range best(t, g, "the cats see Kim near the mice").Nodes() {
			if node.Variant == nil {
				continue
			}
			var signs []*fs.FS
			for _, daughter := range node.Daughters {
				signs = append(signs, daughter.Edge.Sign)
			}
			replayed := chart.ReplayVariant(g.Grammar, u, node.Variant, signs)
			if replayed.Failures != nil || !u.Expand(replayed.Mother).Equal(u.Expand(node.Edge.Sign)) {
				t.Errorf("%s: the layers of %s give another sign", main, node.Rule().Name)
			}
		}
	}
	var got []string
	for _, layer := range best(t, load(t, options(t, config)), "Kim sees Kim").Daughters[1].Variant.Layers() {
		got = append(got, layer.Name+": "+layer.Doc)
	}
	want := []string{
		"phrase: A phrase has the relations of both its daughters.", "headed: A phrase shares HEAD with its head daughter.",
		"head-complement: ",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAReplayNamesTheLayerAtFault(t *testing.T) {
	g := load(t, options(t, config))
	rule := g.Rules[slices.IndexFunc(g.Rules, func(r *grammar.Rule) bool { return r.Name == "specifier-head" })]
	signs := []*fs.FS{best(t, g, "the cats sleep").Daughters[0].Edge.Sign, best(t, g, "Kim sleeps").Daughters[1].Edge.Sign}
	failures := chart.ReplayVariant(g.Grammar, fs.NewUnifier(g.Signature), rule.Variants[0], signs).Failures
	if len(failures) != 1 || failures[0].Equation.Source != rule.Source ||
		!strings.Contains(g.Signature.Describe(failures[0].Clash), "CONT.HOOK.INDEX.AGR") {
		t.Errorf("got %+v", failures)
	}
}

func TestWithoutLeavesATypesOwnConstraintOut(t *testing.T) {
	o := options(t, config)
	checkCounts(t, load(t, o), map[string]int64{"the cat": 0})
	o.Without = []string{"Headed"}
	checkCounts(t, load(t, o), map[string]int64{"the cat": 1})
	o.Without = []string{"heaeded"}
	if _, err := Load(o); err == nil || !strings.Contains(err.Error(), `did you mean "headed"`) {
		t.Errorf("got %v", err)
	}
}

func TestTokenMapping(t *testing.T) {
	g := load(t, options(t, config, withMapping...))
	checkCounts(t, g, map[string]int64{
		"the cat_cat sleeps": 1, "the cat_fly sleeps": 0, "th'CAT sleeps": 1, "the fl y sleeps": 1, "the y fl sleeps": 0,
		"Kim sleeps": 2, "Robin sleeps": 1, "robin sleeps": 0, "Cat sleeps": 0, "the Cats sleep": 1,
	})
	want := `"named"<9:14> LBL: h6 ARG0: x5 CARG: "Émile"`
	if got := g.MRS(best(t, g, "Kim sees Émile").Edge.Sign).String(); !strings.Contains(got, want) {
		t.Errorf("%s lacks %s", got, want)
	}
	endless := edit{"tokens.tdl", "+TRAIT native, +FROM #from, +TO #to ] >, +POS", "+FROM #from, +TO #to ] >, +POS"}
	_, err := load(t, options(t, config, append(withMapping, endless)...)).Lattice("cat")
	if err == nil || !strings.Contains(err.Error(), "rule sort keeps applying") {
		t.Errorf("got %v", err)
	}
}

func TestUnspacedTextIsCutByTheGrammarsWords(t *testing.T) {
	g := load(t, options(t, config,
		edit{"lexicon.tdl", "", `a := name & [ STEM < "小明" > ]. b := name & [ STEM < "小" > ].
		c := transitive & [ STEM < "看" > ]. d := transitive & [ STEM < "看见" > ].`},
		edit{"inflections.tdl", "(* s)\n  inflection & [ HEAD verb", "(* s) (* 了)\n  inflection & [ HEAD verb"}))
	checkCounts(t, g, map[string]int64{"小明看见了Kim": 1, "小明 看见了 小": 1, "小明 看见了小": 0,
		"小明看了猫": 0})
	if word := best(t, g, "小看见了小明").Words()[1].Word; word.Form != "看见了" || word.Start != 1 ||
		word.End != 4 {
		t.Errorf("got %+v", word.Token)
	}
}

func TestWhatAGeneratorNeeds(t *testing.T) {
	g := load(t, options(t, config))
	if entries := g.EntriesWith("_CAT_n_rel"); len(entries) != 1 || entries[0].Gloss != "a small feline" {
		t.Errorf("got %v", entries)
	}
	for stem, want := range map[string]string{"cat": "cats", "fly": "flies", "mouse": "mice"} {
		if got := g.Inflect(g.Rules[0], stem); !slices.Equal(got, []string{want}) {
			t.Errorf("got %q, want %s", got, want)
		}
	}
	if triggers, err := g.Triggers(); err != nil || len(triggers) != 1 {
		t.Errorf("got %v, %v", triggers, err)
	}
	if _, err := load(t, options(t, config, edit{"trigger.mtr", "sign", "sing"})).Triggers(); err == nil {
		t.Error("a trigger rule's fault goes unreported")
	}
	headed, _ := g.Signature.Type("headed")
	if view, _ := g.Type(headed); len(view.Addenda) != 1 || len(view.Own.Arcs(fs.Root)) != 3 {
		t.Errorf("got %+v", view)
	}
}

func BenchmarkParse(b *testing.B) {
	g := load(b, options(b, config))
	for b.Loop() {
		parse(b, g, "Kim sees Kim"+strings.Repeat(" near the cat", 5))
	}
}
