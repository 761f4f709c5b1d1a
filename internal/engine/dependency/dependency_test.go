package dependency_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/engine/dependency"
	"github.com/zhparse/zhparse/lex"
	"pgregory.net/rapid"
)

func converter(t *testing.T) func(text string) []dependency.Token {
	language, err := lex.Load(lex.Options{})
	if err != nil {
		t.Fatal(err)
	}
	engine := analysis.New(language, analysis.Settings{Limits: chart.Limits{Edges: 20000, Beam: 60}, K: 2})
	return func(text string) []dependency.Token {
		sentence, err := engine.Parse(t.Context(), text)
		if err != nil || sentence.Chart == nil {
			t.Fatalf("%s: no chart: %v", text, err)
		}
		reading := sentence.Fragments()
		if reading == nil {
			reading = sentence.Readings(1)[0]
		}
		return dependency.Convert(sentence.Chart, reading.Trees, reading.Bindings)
	}
}

func TestRelations(t *testing.T) {
	convert := converter(t)
	for text, want := range map[string]string{
		"她是医生。":   "她:3:nsubj 是:3:cop 医生:0:root 。:3:punct",
		"我会游泳":    "我:3:nsubj 会:3:aux 游泳:0:root",
		"他在银行工作":  "他:4:nsubj 在:3:case 银行:4:obl 工作:0:root",
		"我有三本词典":  "我:2:nsubj 有:0:root 三:5:nummod 本:3:clf 词典:2:obj",
		"我要两个":    "我:2:nsubj 要:0:root 两:4:nummod 个:2:obj",
		"我买的鱼很贵":  "我:2:nsubj 买:4:acl:relcl 的:2:mark:rel 鱼:6:nsubj 很:6:advmod 贵:0:root",
		"他坐火车去北京": "他:2:nsubj 坐:0:root 火车:2:obj 去:2:conj 北京:4:obj",
		"我喜欢“熊猫”": "我:2:nsubj 喜欢:0:root “:4:punct 熊猫:2:obj ”:4:punct",
		"我很累，想睡觉": "我:3:nsubj 很:3:advmod 累:0:root ，:6:punct 想:6:aux 睡觉:3:conj",
		"政府于去年修改了法律，并且提高了工人的工资": "政府:4:nsubj 于:3:case " +
			"去年:4:obl 修改:0:root 了:4:aux 法律:4:obj ，:9:punct 并且:9:cc " +
			"提高:4:conj 了:9:aux 工人:13:nmod 的:11:case 工资:9:obj",
		"我买那两本书":   "我:2:nsubj 买:0:root 那:6:det 两:6:nummod 本:4:clf 书:2:obj",
		"他寄给我一封信":  "他:2:nsubj 寄:0:root 给:4:case 我:2:obl 一:7:nummod 封:5:clf 信:2:obj",
		"你忙不忙":     "你:2:nsubj 忙:0:root 不:4:advmod 忙:2:conj",
		"门口站着两个警察": "门口:2:obl 站:0:root 着:2:aux 两:6:nummod 个:4:clf 警察:2:nsubj",
	} {
		var arcs []string
		for _, token := range convert(text) {
			arcs = append(arcs, fmt.Sprintf("%s:%d:%s", token.Form, token.Head, token.Deprel))
		}
		if got := strings.Join(arcs, " "); got != want {
			t.Errorf("%s:\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestFragmentsLeanOnTheNearestWord(t *testing.T) {
	convert := converter(t)
	for text, want := range map[string]string{
		"他想买↓电脑":    "电脑 买",
		"我想吃$，面条很好": "$ 吃",
		"$妹妹$哥哥来了":  "妹妹 哥哥",
		"如果下雨$，我不去": "下雨 去",
	} {
		tokens := convert(text)
		form, head, _ := strings.Cut(want, " ")
		at := slices.IndexFunc(tokens, func(t dependency.Token) bool { return t.Form == form })
		if at < 0 || tokens[at].Head == 0 || tokens[tokens[at].Head-1].Form != head {
			t.Errorf("%s: %s should depend on %s: %v", text, form, head, tokens)
		}
	}
}

func TestOneConventionWhoeverSpeaks(t *testing.T) {
	convert := converter(t)
	const rest = "买了票走进大厅，看见很多人坐在那里等车。"
	third, first := convert("他"+rest), convert("我"+rest)
	sameArc := func(a, b dependency.Token) bool { return a.Head == b.Head && a.Deprel == b.Deprel }
	if !slices.EqualFunc(third, first, sameArc) {
		t.Errorf("got %v\nand %v", third, first)
	}
}

func TestAnyWordsMakeOneValidTree(t *testing.T) {
	convert := converter(t)
	const words = "我 猫 三 个 的 了 把 被 不 很 吃 是 去 在 好 和 吗 会 地 给 这 如果 " +
		"， 。 “ ” （ $ / ↓"
	word := rapid.SampledFrom(strings.Fields(words))
	for seed := range 300 {
		text := "书" + strings.Join(rapid.SliceOfN(word, 0, 10).Example(seed), "")
		if breach := dependency.Breach(convert(text)); breach != "" {
			t.Errorf("%s: %s", text, breach)
		}
	}
}

func TestSentencesMakeValidTrees(t *testing.T) {
	convert := converter(t)
	text, err := os.ReadFile("testdata/sentences.txt")
	if err != nil {
		t.Fatal(err)
	}
	for sentence := range strings.FieldsSeq(string(text)) {
		if breach := dependency.Breach(convert(sentence)); breach != "" {
			t.Errorf("%s: %s", sentence, breach)
		}
	}
}
