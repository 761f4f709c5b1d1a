package lattice

import (
	"strings"
	"testing"
)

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

func TestPrintedVariants(t *testing.T) {
	expect(t, mandarin(t), map[string]string{
		"⻢⻋⻓⻥":   "⻢=马/noun",
		"看⻥":     "⻥=鱼/",
		"鍛鍊傢俱計畫": "鍛鍊=锻炼/ 傢俱=家具/ 計畫=计划/",
		"看鍊子":    "鍊子=链子/",
	})
}

func TestSignsAndAmounts(t *testing.T) {
	expect(t, mandarin(t), map[string]string{
		"8:30和2024-05-01": "8:30/time 2024-05-01/time",
		"3:2和1-5":         "!3:2/time !1-5/time",
		"是-5度":            "-5/number",
		"5度到－3.5℃":        "－3.5℃=-3.5℃/number",
		"1990年-1995年":     "1995/year-number !-1995",
		"书¥35":            "¥35/number",
		"是NT$1,200":       "NT$1,200/number",
		"是35€":            "35€/number",
		"3~5本":            "3~5/number",
		"50%-60%的人":       "50%-60%/number",
		"三～五本":            "三～五=三~五/number",
		"看C++和C#":         "C#/latin !C/",
		"是A+B":            "A/latin B/latin",
		"好~我看3本~":         "3/number !~",
	})
}

func TestCantoneseIsNamed(t *testing.T) {
	b := mandarin(t)
	for text, want := range map[string]string{
		"佢哋唔喺度": "Cantonese (佢, 哋, 唔, 喺)", "我食咗饭": "Cantonese (咗)",
		"你係學生": "Cantonese (你係)",
		"唔，好":  "", "“嘅”是什么": "", "沒關係": "",
	} {
		if _, err := b.Lattice(text); (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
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
