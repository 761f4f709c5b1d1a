package lattice

import (
	"testing"

	"github.com/zhparse/zhparse/core/chart"
)

func TestTiers(t *testing.T) {
	expect(t, mandarin(t), map[string]string{
		"我喜欢熊猫":  "喜欢/vt !喜欢/open 熊猫/open-noun !熊/ !喜/",
		"他马上吃饭":  "马上/ 马/ 上/ 吃饭/ !吃/ !饭/",
		"很高兴":    "高兴/ !高/ !兴/",
		"手指着书":   "手指/noun 手/noun 指/vt",
		"一个人":    "个人/ 个/ 人/ !一个/",
		"这本书很多":  "!这本/ !很多/",
		"好不好不好":  "!好不好/ !不好/",
		"看电视":    "!看电视/",
		"他的目的很好": "目的/open-noun",
	})
}

func TestWordsWithAmbiguousParts(t *testing.T) {
	b := builder(t, "排 closed; 排 vt; 放 vt; 看 vt; 过 closed; 过 vt; 条 closed; 条 noun; 鱼 noun",
		mandarinSettings(t))
	expect(t, b, map[string]string{"排放": "排放/open-verb", "看过": "!看过/", "条鱼": "!条鱼/"})
}

func TestDictionaryWord(t *testing.T) {
	l := cut(t, mandarin(t), "银行家看书")
	if w := find(t, l, "银行家/open-noun"); w.Tier != chart.Dictionary || w.Pinyin != "yin2_hang2_jia1" {
		t.Errorf("got %+v", w)
	}
}

func TestDivisibleWordCostsMoreThanItsParts(t *testing.T) {
	l := cut(t, mandarin(t), "好人")
	if whole, parts := find(t, l, "好人/open-noun").Cost,
		find(t, l, "好/adj").Cost+find(t, l, "人/noun").Cost; whole <= parts {
		t.Errorf("the whole costs %v, and its parts %v", whole, parts)
	}
}
