package example

import (
	"strings"
	"testing"

	"pgregory.net/rapid"
)

var chinese = Splitter{Chinese: true, Counts: func(text string) bool { return strings.Contains(text, "个") }}

func TestSplit(t *testing.T) {
	for text, want := range map[string]string{ // label|mark|sentence|note
		"(1) 我喜欢你":          "(1)||我喜欢你|",
		"1. 我喜欢你。":          "1.||我喜欢你。|",
		"１２．我来":             "１２．||我来|",
		"2、猫吃鱼":             "2、||猫吃鱼|",
		"（3a）＊猫吃鱼":          "（3a）|*|猫吃鱼|",
		"*(2) 我喜欢你":         "(2)|*|我喜欢你|",
		"(4) b. ?猫吃鱼":       "(4) b.|?|猫吃鱼|",
		"(4)\tb′.\t？？猫吃鱼":   "(4) b′.|??|猫吃鱼|",
		"iv) #石头吃鱼":         "iv)|#|石头吃鱼|",
		"[2.1] ?*我来":        "[2.1]|?*|我来|",
		"① 我来":              "①||我来|",
		"\uF0B7\t我来":        "\uF0B7||我来|",
		"- 我来":              "-||我来|",
		"三、我来":              "三、||我来|",
		"（十二）我来":            "（十二）||我来|",
		"例3：我来":             "例3：||我来|",
		"A：你好":              "A：||你好|",
		"1. 3个人来了":          "1.||3个人来了|",
		"7 我来":              "7||我来|",
		"7 *三个来":            "7|*|三个来|",
		"\u200b1.\u00a0我来 ": "1.||我来|",
		"我很是学生。（×）":         "|×|我很是学生。|",
		"**我来**":            "||我来|",
		"2. ***来我**":        "2.|*|来我|",
		"1. wǒ lái":         "1.||wǒ lái|",

		"他吃\tHe eats":            "||他吃|He eats",
		"3\t他吃\ttā chī\tHe eats": "3||他吃|tā chī\tHe eats",
		"He eats\t*他吃":           "|*|他吃|He eats",
		"他很跑\t*\tbad":            "|*|他很跑|bad",
		"他吃。He eats.":            "||他吃。|He eats.",
		"他吃    eats":             "||他吃|eats",
		"他吃 ‘He eats’":           "||他吃|‘He eats’",
		"他吃 (He's eating)":       "||他吃|(He's eating)",
	} {
		p := chinese.Split(text)
		if got := strings.Join([]string{p.Label, p.Mark, p.Sentence, p.Note}, "|"); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestWhatBelongsToTheSentenceStays(t *testing.T) {
	for _, text := range []string{
		"3.5元太贵了", "8:30上课", "2、3个人来了", "三、四个人", "3 个人来了",
		"2024 年很热", "-5度很冷", "A.I.很重要", "A、B都对",
		"qu 北京", "qi dian, ba", "3D 电影很好看", "例子很多", "我用 Microsoft Word",
		"他说“thank you”", "（我）来了", "1.", "?!", "(1) *", "2 * 3个", "\t我来\t",
	} {
		if got := chinese.Split(text); got != Whole(text) {
			t.Errorf("%q: got %+v", text, got)
		}
	}
}

func TestOtherScriptsTakeTheFirstCell(t *testing.T) {
	if got := (Splitter{}).Split("a. he sleeps\t他睡觉"); got.Sentence != "he sleeps" || got.Note != "他睡觉" {
		t.Errorf("got %+v", got)
	}
}

func TestOffsetsLocateTheSentence(t *testing.T) {
	piece := rapid.SampledFrom([]string{
		"(", ")", "1", "a", ".", " ", "\t", "*", "？", "我", "He eats", "×", "①", "\xff", "。",
	})
	for seed := range 2000 {
		text := strings.Join(rapid.SliceOfN(piece, 0, 9).Example(seed), "")
		if p := chinese.Split(text); string([]rune(text)[p.Start:p.End]) != string([]rune(p.Sentence)) {
			t.Fatalf("%q: got %+v", text, p)
		}
	}
}
