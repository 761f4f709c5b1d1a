package lattice

import (
	"errors"
	"testing"
)

func TestPinyin(t *testing.T) {
	expect(t, mandarin(t), map[string]string{
		"wo3 xi3_huan1 nu3_hai2":      "wo3=我/ xi3_huan1=喜欢/ nu3_hai2=女孩/",
		"WO3 Xi3huan5 nu:3hai2.":      "WO3=我/ Xi3huan5=喜欢/ nu:3hai2=女孩/ .=。/",
		"Tā xǐhuan nǚhái de shū":      "Tā=他/ Tā=她/ xǐhuan=喜欢/ nǚhái=女孩/ de=的/ !de=德/",
		"bu2 qu4 yi4_qi3 ge5":         "bu2=不/ yi4_qi3=一起/ ge5=个/",
		"nar3 nǎr na3_er5":            "nar3=哪儿/ nǎr=哪儿/ na3_er5=哪儿/",
		"lv4":                         "lv4=绿/ !lv4=路/",
		"ma3":                         "ma3=马/",
		"wo3 kan4_shu1":               "kan4=看/ shu1=书/",
		"chi1_fan4":                   "chi1_fan4=吃饭/ !chi1=",
		"wo3 xi3_huan1 Mary he2 Anna": "Mary/latin Anna/latin",
		"san1_shi2_wu3 ben3":          "san1_shi2_wu3=三十五/number !shi2=",
		"qu4 bu2 qu4":                 "qu4=去/copy",
		"xi3 bu4 xi3_huan1":           "xi3=喜/copy",
		"wo3 kan4 xiong2_mao1":        "xiong2_mao1/open-noun",
		"我喜欢ni3":                      "ni3/latin",
	})
}

func TestPinyinAsPeopleTypeIt(t *testing.T) {
	expect(t, mandarin(t), map[string]string{
		"Wo xihuan ni.":      "Wo=我/ xihuan=喜欢/ ni=你/",
		"wo xihuan Mary":     "Mary/latin",
		"wǒ xǐ huan lǎo shī": "xǐ+huan=喜欢/ lǎo+shī=老师/",
		"wo xi huan laoshi":  "xi+huan=喜欢/",
		"san shi wu ben shu": "san+shi+wu=三十五/number ben=本/",
		"woxihuanni":         "wo=我/ xihuan=喜欢/ ni=你/",
		"ta shi laoshi":      "shi=是/",
		"Wǒ kànwánle shū":    "kàn=看/ wán=完/ le=了/ !kànwánle",
		"Wǒ xǐhuɑn Xiǎomíng": "xǐhuɑn=喜欢/ Xiǎomíng/guessed-name",
		"ㄨㄛˇ ㄒㄧˇ˙ㄏㄨㄢ ㄊㄚ":     "ㄨㄛˇ=我/ ㄒㄧˇ˙ㄏㄨㄢ=喜欢/ ㄊㄚ=他/",
		"ㄨㄛˇㄉㄜ˙ㄕㄨ":           "ㄉㄜ˙=的/ ㄕㄨ=书/",
	})
}

func TestEnglishIsNotPinyin(t *testing.T) {
	b := mandarin(t)
	for _, text := range []string{
		"he can", "a man ran", "She sang a long song.", "women like you", "Tom can dance", "I like tea", "you are late",
		"machine language", "the dog ate my pie", "Anna made a cake", "hello",
	} {
		if _, err := b.Lattice(text); !errors.Is(err, ErrNotChinese) {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func TestHomophonesAreRankedByFrequency(t *testing.T) {
	l := cut(t, mandarin(t), "ta1")
	if find(t, l, "ta1=他/closed").Cost >= find(t, l, "ta1=她/closed").Cost {
		t.Errorf("got %+v", l.Words)
	}
}
