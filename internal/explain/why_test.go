package explain

import (
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
)

// The judgments are model-labelled.
func TestWhyInMandarin(t *testing.T) {
	const starred, undecided = analysis.Ungrammatical, analysis.Undecided
	for _, c := range []struct {
		text        string
		verdict     analysis.Verdict
		cause       Cause
		says, clash string // clash is that of the miss, if there must be one
	}{
		{"三支蛋糕", starred, KnownError, "支 does not count 蛋糕", "支 counts long thin things, and 蛋糕 is food"},
		{"我买了两本猫", starred, KnownError, "classifier is 只. → 我买了两只猫",
			"本 counts bound volumes, and 猫 is an animal"},
		{"他很雪白", starred, KnownError, "takes no 很. → 他雪白", "雪白 takes no degree adverb"},
		{"他没吃了饭", starred, KnownError, "so 了 is dropped. → 他没吃饭",
			"没 does not go with a verb that is perfective"},
		{"桌子们", starred, KnownError, "→ 桌子", "们 follows only nouns for people"},
		{"都我们是学生", starred, KnownError, "→ 我们都是学生", ""},
		{"桌子买了一本书", starred, Mismatch, "the subject of 买 must be a person, and 桌子 is furniture",
			"must be a person"},
		{"我觉得", undecided, MissingArgument, "The grammar may just lack", "觉得 still needs a complement"},
		{"的", undecided, NotARoot, "的 is only a particle", ""},
		{"龘龘的了吗", undecided, UnknownWord, "does not know 龘龘", ""},
		{"", undecided, Refused, "nothing to parse", ""},
		{"hello", undecided, Refused, "no Chinese", ""},
		{strings.Repeat("我", 301), undecided, Refused, "limit is 300", ""},
	} {
		d := Why(parse(t, "zh", c.text))
		if d.Verdict != c.verdict || d.Cause != c.cause || !strings.Contains(d.Says, c.says) {
			t.Errorf("%s: got %s, %s: %s", c.text, d.Verdict, d.Cause, d.Says)
		}
		if c.clash != "" && (d.Miss == nil || !strings.Contains(d.Miss.Clashes[0].Says, c.clash)) {
			t.Errorf("%s: got the miss %+v, want %s", c.text, d.Miss, c.clash)
		}
	}
}

func TestWhyWithNoMessages(t *testing.T) {
	for _, c := range []struct {
		grammar, text string
		cause         Cause
		want          string
	}{
		{toy, "Lee leave", NoFault, "parses"},
		{toy, "Lee eat stone", Mismatch,
			`"eat stone": "eat" needs type to be food, but "stone" has thing (type; Subcategorization Principle).`},
		{toy, "Lee try", MissingArgument, `"try" still lacks something that its comps list asks for`},
		{toy, "cake BEI Lee eat cake", BlockedBinding, "has no empty NP to bind"},
		{toy, "Lee eat DE stone", BlockedBinding, `"stone", which has thing, cannot bind it`},
		{toy, "Lee ask leave", BlockedBinding, "cannot be bound here"},
		{toy, "Lee leave at stone", WordOrder, `"at stone" must come before "leave"`},
		{toy, "at stone", NotARoot, "a whole line needs n or v"},
		{toy, "Lee xyz abc xyz", UnknownWord, `does not know "xyz" or "abc":`},
		{toy, "DE DE", NothingNear, "No rule joins"},
		{"en", "a dogs sees a cats", Mismatch, "and the parse fails in 1 other place"},
		{"en", "a dogs", Mismatch, `must agree in agr, but "a" has third person singular and "dogs" has third person plural`},
		{"vi", "Tôi mua hòn bóng", Mismatch, "must agree in size"},
		{"textbook-en", "Kim can swims", Mismatch, `needs FORM to be base, but "swims" has fin`},
		{"textbook-en", "Kim devoured", MissingArgument, "its GAP list"},
	} {
		if d := Why(parse(t, c.grammar, c.text)); d.Cause != c.cause || !strings.Contains(d.Says, c.want) {
			t.Errorf("%s: got %s: %s", c.text, d.Cause, d.Says)
		}
	}
}

func TestWhyPicksTheMissThatCompletesTheParse(t *testing.T) {
	// The nearer noun agrees with the verb, so the best fragments hide the fault.
	for text, want := range map[string]string{
		"he sees a dogs": "a dogs", "the dog with the cats swim": "the dog with the cats swim",
		"the dogs with the cat swims": "the dogs with the cat swims",
	} {
		d := Why(parse(t, "en", text))
		if got := text[d.Start:d.End]; got != want || !d.Completes || d.Miss.Clashes[0].Path != "agr" {
			t.Errorf("%s: got %s: %s", text, got, d.Says)
		}
	}
}

func TestWhyDoubtsAMissInALongLine(t *testing.T) {
	for text, doubtful := range map[string]bool{
		"he sees a dogs": false,
		"he sees a dogs" + strings.Repeat(" in the park", 5): true,
	} {
		d := Why(parse(t, "en", text))
		if d.Doubtful != doubtful || strings.Contains(d.Says, "grammar may") != doubtful ||
			(d.Verdict == analysis.Undecided) != doubtful {
			t.Errorf("%s: got %s, %s: %s", text, d.Verdict, d.Cause, d.Says)
		}
	}
}

func TestWhySeeksOnlyASlipInAVeryLongLine(t *testing.T) {
	const opening = "我妈妈今天早上去市场买了很多菜，回家以后她做了三个菜，" +
		"我们都觉得特别好吃，"
	for ending, want := range map[string]Cause{"弟弟吃了两本鱼。": Mismatch,
		"弟弟高比我很。": NothingNear} {
		sentence, err := engineOf(t, "zh").Read(t.Context(), opening+ending)
		if err != nil {
			t.Fatal(err)
		}
		sentence.Chart = sentence.Strict
		if d := newNarrator(sentence).nearestMiss(sentence.Engine); d.Cause != want {
			t.Errorf("%s: got %s: %s", ending, d.Cause, d.Says)
		}
	}
}

func TestWhyNamesTheRuleThatSpentTheBudget(t *testing.T) {
	engine := analysis.New(engineOf(t, "en").Language, analysis.Settings{Limits: chart.Limits{Edges: 300}})
	sentence, err := engine.Parse(t.Context(), "she sees a dog"+strings.Repeat(" in the park", 20))
	if err != nil {
		t.Fatal(err)
	}
	if d := Why(sentence); d.Cause != OverBudget || !strings.Contains(d.Says, "300 edges") ||
		!strings.Contains(d.Says, "the rule noun-pp") {
		t.Errorf("got %s: %s", d.Cause, d.Says)
	}
}

func BenchmarkWhy(b *testing.B) {
	for name, text := range map[string]string{
		"short": "我买了两本猫",
		"long":  "如果你明天有时间的话，我想请你和你的女朋友一起来我家吃三支蛋糕。",
	} {
		sentence := parse(b, "zh", text)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				Why(sentence)
			}
		})
	}
}

func TestATDLGrammarIsNotToldToUseALexiconFile(t *testing.T) {
	if says := Why(parse(t, "textbook-en", "Kim yodels")).Says; !strings.HasSuffix(says, "add an entry to its lexicon.") {
		t.Errorf("got %s", says)
	}
}
