package pinyin

import (
	"slices"
	"testing"
)

func TestParse(t *testing.T) {
	for word, want := range map[string]string{
		"xi3_huan1": "xi3_huan1", "XI3HUAN0": "xi3_huan5", "Xǐhuan": "xi3_huan5", "ｗｏ３": "wo3",
		"nu:3": "nv3", "nǚ'ér": "nv3_er2", "nü3": "nv3", "xī'ān": "xi1_an1", "xiān": "xian1", "xi1an1": "xi1_an1",
		"kěnéng": "ke3_neng2", "nar3": "na3_r5", "yìdiǎnr": "yi4_dian3_r5", "hăo": "hao3", "nǚér": "nv3_er2",
		"nver": "nv5_er5", "": "", "mp3": "", "café": "", "wo6": "", "wo33": "", "_wo3": "", "hello": "",
	} {
		if got := Numbered(Parse(word)); got != want {
			t.Errorf("%q: got %q, want %q", word, got, want)
		}
	}
}

func TestParseOffsets(t *testing.T) {
	want := []Syllable{{"nv", 3, 0, 4}, {"hai", 0, 5, 8}}
	if got := Parse("nu\u0308\u030C_hai"); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
