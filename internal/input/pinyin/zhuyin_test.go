package pinyin

import "testing"

func TestZhuyin(t *testing.T) {
	for numbered, want := range map[string]string{
		"xi3_huan5": "ㄒㄧˇ˙ㄏㄨㄢ", "Zhong1_guo2": "ㄓㄨㄥㄍㄨㄛˊ",
		"shi4 ri4 zi3": "ㄕˋ ㄖˋ ㄗˇ", "xue2 qu4 nv3 lve4": "ㄒㄩㄝˊ ㄑㄩˋ ㄋㄩˇ ㄌㄩㄝˋ",
		"you3 wen4 yong4 xiong2": "ㄧㄡˇ ㄨㄣˋ ㄩㄥˋ ㄒㄩㄥˊ",
		"na3_r5 er4":             "ㄋㄚˇㄦ ㄦˋ", "": "", "MP3": "MP3", "he": "he",
	} {
		if got := Zhuyin(numbered); got != want {
			t.Errorf("%q: got %q, want %q", numbered, got, want)
		}
	}
}

func TestParseZhuyin(t *testing.T) {
	for word, want := range map[string]string{
		"ㄒㄧˇ˙ㄏㄨㄢ": "xi3_huan5", "ㄨㄛˇㄉㄜ˙ㄕㄨˉ": "wo3_de5_shu1",
		"ㄋㄚˇㄦ": "na3_r5", "ㄋㄩˇㄦˊ": "nv3_er2", "ㄅ": "", "ˇ": "", "˙": "",
	} {
		if got := Numbered(ParseZhuyin(word, DotFirst(word))); got != want {
			t.Errorf("%q: got %q, want %q", word, got, want)
		}
	}
}

func TestEverySyllableSurvivesZhuyin(t *testing.T) {
	if len(zhuyin().letters) < 400 {
		t.Fatalf("only %d syllables", len(zhuyin().letters))
	}
	for _, letters := range zhuyin().letters {
		if got := Numbered(ParseZhuyin(Zhuyin(letters+"3"), false)); got != letters+"3" {
			t.Errorf("%s comes back as %s", letters, got)
		}
	}
}
