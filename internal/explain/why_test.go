package explain

import (
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/analysis"
)

// The judgments are model-labelled. Each line has what its diagnosis must say.
var ungrammatical = []struct {
	kind  string
	cause Cause
	lines map[string]string
}{
	{"the wrong classifier", Mismatch, map[string]string{
		"三支蛋糕":    "三支蛋糕: 支 counts long thin things, and 蛋糕 is food (sem.var.d_hier; Adjunct Principle",
		"我买了两本猫":  "本 counts bound volumes, and 猫 is an animal",
		"他有一辆书":   "辆 counts wheeled vehicles",
		"他买了一匹电脑": "电脑 is a device",
		"如果你明天有时间的话，我想请你和你的女朋友一起来我家吃三支蛋糕。": "三支蛋糕: 支 counts",
	}},
	{"no classifier", Mismatch, map[string]string{
		"三书": "三 needs a classifier before 书", "我有两猫": "两 needs a classifier", "我买了五书": "五 needs a classifier", "四苹果": "before 苹果",
	}},
	{"a subject of the wrong type", Mismatch, map[string]string{
		"桌子买了一本书": "the subject of 买 must be a person, and 桌子 is furniture",
		"这块石头很饿":  "the subject of 饿", "椅子很饿": "the subject of 饿", "铅笔买了一本书": "铅笔 is a tool",
	}},
	{"a degree adverb with no degree", Mismatch, map[string]string{
		"他很跑": "很 gives the degree of a state, and 跑 names", "她非常买书": "非常 gives the degree", "弟弟太睡觉": "太 gives the degree",
		"他很雪白": "雪白 takes no degree adverb",
		"我妈妈今天早上去市场买了很多菜，回家以后她很做饭，我们都觉得特别好吃。": "很做饭: 很 gives the degree",
	}},
	{"aspects that exclude each other", Mismatch, map[string]string{
		"他没吃了饭": "没 does not go with a verb that is perfective", "我没买了书": "没 does not go with", "他们正在买了东西": "正在 does not go with",
		"我吃了过饭": "cannot take 过", "你吃了着饭": "cannot take 着",
	}},
	{"one argument too many", Mismatch, map[string]string{
		"他哭了妹妹": "哭了 has no object slot for 妹妹", "我游泳他们": "游泳 has no object slot", "他咳嗽了我们": "no object slot for 我们", "我喜欢他她": "no object slot for 她",
	}},
	{"a particle out of place", Mismatch, map[string]string{
		"桌子们": "们 follows only nouns for people", "我的的朋友": "我的 already ends in 的", "他来吗吗": "cannot take 吗",
	}},
	{"an adverb before the subject", Mismatch, map[string]string{
		"都我们是学生": "都 is an adverb that follows the subject", "也他是老师": "也 is an adverb that follows", "常常他去北京": "cannot stand before 他去北京",
	}},
	{"a missing complement", MissingArgument, map[string]string{
		"我觉得": "觉得 still needs a complement", "她觉得": "觉得 still needs", "我以为": "以为 still needs",
	}},
	{"nothing to bind", BlockedBinding, map[string]string{
		"他被我哭": "哭 has no empty NP to bind", "他被我们休息": "休息 has no empty NP", "我把你游泳": "游泳 has no empty NP", "她把孩子哭": "Rule firing (把)",
	}},
	{"a modifier after its verb", WordOrder, map[string]string{
		"我去也": "也 must come before 去", "他高比我": "比我 must come before 高", "她聪明非常": "非常 must come before 聪明", "他跑步常常": "常常 must come before 跑步",
	}},
	{"not a whole phrase", NotARoot, map[string]string{"的": "的 is only a particle", "个": "个 is only a classifier", "吗": "Root condition"}},
	{"an unknown word", UnknownWord, map[string]string{"龘龘的了吗": "does not know 龘龘"}},
	{"not a sentence at all", Refused, map[string]string{"": "nothing to parse", "hello": "no Chinese", strings.Repeat("我", 301): "limit is 300"}},
}

func TestWhyInMandarin(t *testing.T) {
	for _, group := range ungrammatical {
		for text, want := range group.lines {
			if d := Why(parse(t, "zh", text)); d.Cause != group.cause || !strings.Contains(d.Says, want) {
				t.Errorf("%s (%s): got %s: %s\nwant %s: %s", text, group.kind, d.Cause, d.Says, group.cause, want)
			}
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
		{toy, "Lee eat stone", Mismatch, `"eat stone": "eat" needs type to be food, but "stone" has thing (type; Subcategorization Principle).`},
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
	} {
		if d := Why(parse(t, c.grammar, c.text)); d.Cause != c.cause || !strings.Contains(d.Says, c.want) {
			t.Errorf("%s: got %s: %s", c.text, d.Cause, d.Says)
		}
	}
}

func TestWhyPicksTheMissThatCompletesTheParse(t *testing.T) {
	// The nearer noun agrees with the verb, so the best fragments hide the fault.
	for text, want := range map[string]string{"he sees a dogs": "a dogs", "the dog with the cats swim": "the dog with the cats swim", "the dogs with the cat swims": "the dogs with the cat swims"} {
		d := Why(parse(t, "en", text))
		if got := text[d.Start:d.End]; got != want || !d.Completes || d.Miss.Clashes[0].Path != "agr" {
			t.Errorf("%s: got %s: %s", text, got, d.Says)
		}
	}
}

func TestWhyDoubtsAFarFetchedMissInALongLine(t *testing.T) {
	for text, doubtful := range map[string]bool{
		"他跑步常常": false,
		"我们学校的老师和学生都知道，我的哥哥跑步常常。":  true,
		"我们学校的老师和学生都知道，我的哥哥买了两本猫。": false,
	} {
		if d := Why(parse(t, "zh", text)); d.Cause == NoFault || d.Doubtful != doubtful || strings.Contains(d.Says, "grammar may") != doubtful {
			t.Errorf("%s: got %s: %s", text, d.Cause, d.Says)
		}
	}
}

func TestWhySeeksOnlyASlipInAVeryLongLine(t *testing.T) {
	const opening = "我妈妈今天早上去市场买了很多菜，回家以后她做了三个菜，我们都觉得特别好吃，"
	for ending, want := range map[string]Cause{"弟弟吃了两本鱼。": Mismatch, "弟弟高比我。": NothingNear} {
		if d := Why(parse(t, "zh", opening+ending)); d.Cause != want {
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
	if d := Why(sentence); d.Cause != OverBudget || !strings.Contains(d.Says, "300 edges") || !strings.Contains(d.Says, "the rule noun-pp") {
		t.Errorf("got %s: %s", d.Cause, d.Says)
	}
}

func BenchmarkWhy(b *testing.B) {
	for name, text := range map[string]string{"short": "我买了两本猫", "long": "如果你明天有时间的话，我想请你和你的女朋友一起来我家吃三支蛋糕。"} {
		sentence := parse(b, "zh", text)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				Why(sentence)
			}
		})
	}
}
