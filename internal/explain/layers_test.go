package explain

import (
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/input/example"
	"github.com/zhparse/zhparse/lex"
)

func allSays(trace *Trace) (says []string) {
	for i := range trace.Len() {
		says = append(says, trace.Says(i))
	}
	return says
}

func TestAPhraseGrowsALayerAtATime(t *testing.T) {
	trace := traceOf(t, "starter", "猫吃鱼", OneReading)
	i := firstStep(t, trace, "head-feature phrase 吃鱼")
	g := trace.grammar
	category := append(g.Signature.Path("mother"), g.Category...)
	before, after, _ := trace.Stages(i)
	if was, is := g.Signature.Name(before.Local.At(category)), g.Signature.Name(after.Local.At(category)); was != "any" ||
		is != "v" {
		t.Errorf("the mother's category goes from %s to %s", was, is)
	}
	if says := trace.Says(i); !strings.Contains(says, "shares HEAD with 吃 'eat', so both have MAJ v") {
		t.Errorf("got %s", says)
	}
}

func TestALayerThatAddsNothingHasNoStep(t *testing.T) {
	// The rule adjunct-head only checks the category of its adjunct.
	trace := traceOf(t, "starter", "小猫睡觉", OneReading)
	for i := range trace.Len() {
		if step := trace.Step(i); step.Layer != nil && step.Layer.Name == "adjunct-head" {
			t.Errorf("got %s", trace.Says(i))
		}
	}
	if says := trace.Says(firstStep(t, trace, "rule adjunct-head")); !strings.Contains(says, "by the rule adjunct-head") {
		t.Errorf("the rule is not named: %s", says)
	}
}

func TestANarrowedValueIsTold(t *testing.T) {
	trace := traceOf(t, "en", "a fish", OneReading)
	if says := trace.Says(firstStep(t, trace, "built")); !strings.Contains(says, "AGR: 3s and 3s|3p give 3s") {
		t.Errorf("got %s", says)
	}
}

func TestTheQuickTourHasOneStepForEachPhrase(t *testing.T) {
	trace := traceOf(t, toy, stacked, EveryPhrase)
	if nodes := len(slices.Collect(nodesOf(trace.Reading))); trace.Len() != nodes+1 {
		t.Errorf("%d nodes have %d steps", nodes, trace.Len())
	}
	wantLines(t, trace.Chains(firstStep(t, trace, "bind")), "e1 → e2")
}

func TestEveryPhraseInAStepIsGlossed(t *testing.T) {
	for _, text := range []string{"被李四叫去吃饭的小孩", "我喜欢喜欢中国的女孩",
		"他哭了妹妹", longLine} {
		trace := traceOf(t, "zh", text, OneReading)
		for i := range trace.Len() {
			told := trace.Narration(i).Instance
			if trace.Step(i).Kind == Word {
				continue
			}
			for run := range strings.FieldsFuncSeq(told, func(r rune) bool { return r <= unicode.MaxASCII }) {
				if run = strings.Trim(run, "，。"); example.HasHan(run) && strings.Contains(text, run) &&
					!strings.Contains(told, run+" '") && !strings.Contains(told, run+"， '") && !strings.Contains(told, run+"。 '") {
					t.Errorf("%s has no gloss in: %s", run, told)
				}
			}
		}
	}
}

func TestGlossed(t *testing.T) {
	for _, c := range []struct{ line, text, want string }{
		{"猫吃鱼", "吃鱼 has 鱼, and 鱼 again.", "吃鱼 'eat fish' has 鱼 'fish', and 鱼 again."},
		{"猫吃鱼", "鱼 'a fish', then 鱼, but not 鱼肉 or 猫鱼.",
			"鱼 'a fish', then 鱼, but not 鱼肉 or 猫鱼."},
		{"mao1 chi1 yu2", `"chi1 yu2" and mao1`, `"chi1 yu2" 'eat fish' and mao1 'cat'`},
		{strings.Repeat("小", 9) + "猫吃鱼", "小小…吃鱼.", "小小…吃鱼 'small small small … cat eat fish'."},
	} {
		if got := traceOf(t, "starter", c.line, OneReading).Glossed(c.text); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}

func TestATermIsExplainedOnceWhereItIsFirstUsed(t *testing.T) {
	trace := traceOf(t, "zh", "他打算买三本书", OneReading)
	explained := map[string]int{}
	for i := range trace.Len() {
		for _, term := range trace.Terms(i) {
			explained[term.Name]++
		}
		for _, term := range trace.Uses(i) {
			if slices.Contains([]string{"RRF", "qua", "Ag Th Pd Pe"}, term.Name) && explained[term.Name] == 0 {
				t.Errorf("%s is not explained by step %d", term.Name, i+1)
			}
		}
	}
	for _, name := range []string{"RRF", "RWR", "qua", "Ag Th Pd Pe", "HEAD", "tag", "mother", "empty NP"} {
		if explained[name] != 1 {
			t.Errorf("%s is explained %d times", name, explained[name])
		}
	}
	if slices.ContainsFunc(Glossary(engineOf(t, "en")), func(term Term) bool { return term.Name == "RRF" }) {
		t.Error("a grammar with no S-model has its terms")
	}
}

func TestTheSModelStepsOnlyWhereVerbsCompete(t *testing.T) {
	for text, want := range map[string]bool{
		"他打算逃走": true, "他去商店买东西": true, "我喜欢你": false, "他把门打开了": false,
	} {
		if got := strings.Contains(strings.Join(allSays(traceOf(t, "zh", text, OneReading)), ""), "S-model"); got != want {
			t.Errorf("%s: got %v", text, got)
		}
	}
}

func TestAttemptsNameTheirRulesAndFoldTheirFailures(t *testing.T) {
	trace := traceOf(t, "zh", "张三喜欢李四", EveryAttempt)
	says, failures := allSays(trace), 0
	for i := range trace.Len() {
		step := trace.Step(i)
		if i > 0 && says[i] == says[i-1] {
			t.Errorf("twice in a row: %s", says[i])
		}
		if step.triesRule() && !strings.Contains(says[i], step.Rule.Name) {
			t.Errorf("the rule %s is not named in: %s", step.Rule.Name, says[i])
		}
		if step.Kind.Fails() {
			failures += len(trace.Unfold(i))
		}
	}
	for attempt := range trace.chart.Attempts() {
		if attempt.Result == nil {
			failures--
		}
	}
	if failures != 0 {
		t.Errorf("the folds hold %d failures too many", failures)
	}
}

func parseWithout(t *testing.T, principle, text string) *analysis.Sentence {
	t.Helper()
	key := "zh without " + principle
	if _, loaded := engines.Load(key); !loaded {
		language, err := lex.Load(lex.Options{Without: []string{principle}})
		if err != nil {
			t.Fatal(err)
		}
		engines.Store(key, analysis.New(language, engineOf(t, "zh").Settings))
	}
	return parse(t, key, text)
}

func TestAPrincipleThatIsOffIsNeitherToldNorBlamed(t *testing.T) {
	for _, principle := range engineOf(t, "zh").Language.Grammar.Spec.Principles {
		for _, text := range []string{"我买的书", "他哭了妹妹"} {
			sentence := parseWithout(t, principle.Name, text)
			for _, depth := range []Depth{OneReading, EveryPhrase, EveryAttempt} {
				trace := newTrace(sentence, nil, depth, 200)
				for i := range trace.Len() {
					step, says := trace.Step(i), trace.Says(i)
					if strings.Contains(says, principle.Title) || isPrinciple(step.Layer, principle.Name) ||
						principle.Name == bindingPrinciple && step.Empty != nil ||
						principle.Name == meaningPrinciple && step.Kind == Semantics {
						t.Fatalf("without %s: %s", principle.Name, says)
					}
				}
			}
		}
	}
}

func TestTheEffectOfASwitch(t *testing.T) {
	const text = "桌子买了一本书"
	without := parseWithout(t, meaningPrinciple, text)
	effect := EffectOf(parse(t, "zh", text), without)
	if !effect.IsNew(without.Readings(1)[0]) || !strings.Contains(effect.Readings(), "new") {
		t.Errorf("got %s", effect.Readings())
	}
	without = parseWithout(t, meaningPrinciple, "我喜欢你")
	effect = EffectOf(parse(t, "zh", "我喜欢你"), without)
	if lost := effect.Lost(meaningPrinciple); effect.IsNew(without.Readings(1)[0]) ||
		!strings.Contains(lost, "Lost: 2 steps") {
		t.Errorf("got %s %s", effect.Readings(), lost)
	}
}

func TestTheLastStepOfAFailureIsAboutTheEdgeAtFault(t *testing.T) {
	trace := traceOf(t, "starter", "小猫吃书", OneReading)
	if e := trace.Step(trace.Len() - 1).Edge; e == nil || trace.chart.Text(e) != "书" {
		t.Errorf("%s is about %v", trace.Says(trace.Len()-1), e)
	}
}

func TestAQuizNeverAsksWhatWasJustSaid(t *testing.T) {
	for _, text := range []string{"我买的书", "被李四叫去吃饭的小孩",
		"他把门打开了", "他也在家看书"} {
		trace, asked := traceOf(t, "zh", text, OneReading), 0
		for i := range trace.Len() {
			for _, q := range trace.Questions(i) {
				asked++
				step, before := trace.Step(i), trace.Step(i-1)
				aboutPrinciple := step.Layer.Kind == grammar.PrincipleLayer && q.Choices[q.Answer] == step.Layer.Title
				if aboutPrinciple && strings.Contains(trace.Says(i-1), step.Layer.Title) ||
					!aboutPrinciple && before.Node == step.Node {
					t.Errorf("%q comes after %q", q.Ask, trace.Says(i-1))
				}
			}
		}
		if asked < 3 {
			t.Errorf("%s has %d questions", text, asked)
		}
	}
}
