package lattice

import (
	"testing"

	"github.com/zhparse/zhparse/core/chart"
)

func TestCopies(t *testing.T) {
	expect(t, mandarin(t), map[string]string{
		"去不去":       "去/copy !去/verb-copy !去/far-echo",
		"喜欢不喜欢":     "喜欢/copy",
		"她先吃不吃":     "吃/copy !先吃",
		"去不看":       "!去/copy",
		"看看":        "看/echo",
		"想了一想":      "想/echo !想/verb-copy",
		"休息休息":      "休息/echo",
		"个个":        "个/echo",
		"喜欢那本书不喜欢？": "喜欢/far-echo",
		"连看都不看。":    "看/far-echo 看/verb-copy",
		"看书看累了":     "看/verb-copy",
		"看书，看电视":    "!看/verb-copy",
		"唱歌唱得好":     "唱歌/copy-phrase",
	})
}

func TestCopyTakesAfterItsWord(t *testing.T) {
	w := find(t, cut(t, mandarin(t), "你喜不喜欢"), "喜/copy")
	if w.Pinyin != "xi3" || w.Entry.Gloss != "喜欢" || w.Tier != chart.Lexicon || w.Start != 1 {
		t.Errorf("got %+v, %+v", w, w.Entry)
	}
}

func TestACounterRepeatsNoVerb(t *testing.T) {
	words := testWords + "\n下楼 vi xia4_lou2; 下 vt xia4; 下 counter xia4"
	expect(t, builder(t, words, mandarinSettings(t)), map[string]string{
		"下楼下得好": "下楼/copy-phrase",
		"下楼看一下": "!下楼/copy-phrase",
	})
}
