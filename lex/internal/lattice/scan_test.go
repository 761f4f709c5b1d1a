package lattice

import "testing"

func TestCharacters(t *testing.T) {
	expect(t, mandarin(t), map[string]string{
		"妳喜歡這本書嗎":        "妳=你/ 喜歡=喜欢/vt 這=这/ 嗎=吗/",
		"看著我":            "著=着/closed",
		"著名的乾隆很乾淨":       "著名/open-adj 乾隆/ 乾淨=干净/adj",
		"甚麼書裡裏":          "甚麼=什么/ 裡=里/ 裏=里/",
		"喜\u200b欢⼈":      "喜\u200b欢=喜欢/vt ⼈=人/",
		"好,好?!好...好--好.": ",=，/ ?!=？/ ...=…/ --=—/ .=。/",
		"好。。。好⋯⋯好！！(好)":  "。。。=…/ ⋯⋯=…/ ！！=！/ (=（/",
		"看ＤＶＤ和t恤":        "ＤＶＤ=DVD/latin t恤=T恤/noun",
		"好$𠀀":            "$/unknown 𠀀/open-noun",
	})
}

func TestSkippedMarks(t *testing.T) {
	l := cut(t, mandarin(t), "“中国”人\u3000好👩‍👧~")
	if got := skipped(l); got != "“ ” 👩‍👧 ~" || l.Last != 3 {
		t.Errorf("skipped %q, leaving %q", got, dump(l))
	}
	if w := find(t, l, "好/adj"); w.Start != 6 || w.End != 7 {
		t.Errorf("got %+v", w.Token)
	}
}
