package hanzi

import (
	"strings"
	"testing"
)

func TestSimplify(t *testing.T) {
	for typed, want := range map[string]string{
		"喜歡中國的女孩": "喜欢中国的女孩",
		"裡裏臺後髮發麼": "里里台后发发么",
		"著乾覆":     "著乾覆", // standard in their own right
		"a，𠀀":     "a，𠀀",
	} {
		if got := strings.Map(Simplify, typed); got != want {
			t.Errorf("%s: got %s, want %s", typed, got, want)
		}
	}
}

func TestReading(t *testing.T) {
	for r, want := range map[rune]string{'猫': "mao1", '女': "nv3", '的': "de5", '〇': "ling2", 'a': "", '#': ""} {
		if got := Reading(r); got != want {
			t.Errorf("%c: got %q, want %q", r, got, want)
		}
	}
}

func TestPronounce(t *testing.T) {
	for word, want := range map[string]string{
		"乐曲": "yue4_qu3", "重播": "chong2_bo1", "重庆": "chong2_qing4", "银行卡号": "yin2_hang2_ka3_hao4",
		"熊猫": "xiong2_mao1", "石头": "shi2_tou5", "A股": "gu3", "": "",
	} {
		if got := Pronounce(word); got != want {
			t.Errorf("%s: got %q, want %q", word, got, want)
		}
	}
}

func TestEveryWordOfTheTableIsFound(t *testing.T) {
	for line := range strings.Lines(wordTable) {
		word, facts, _ := strings.Cut(strings.TrimSpace(line), " ")
		if kind, reading := lookUp(word); string(kind)+reading != facts {
			t.Fatalf("%s is not found", word)
		}
	}
}
