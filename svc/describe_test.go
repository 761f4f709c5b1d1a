package svc

import (
	"slices"
	"testing"
)

func TestFillers(t *testing.T) {
	for _, c := range []struct{ text, structure, want string }{
		{"原告再度提出告訴", "提出", "Ag 原告, Th 告訴"},
		{"原告再度提出告訴", "提出 = 告訴", "Ag 原告; Ag (原告)"},
		{"原告再度提出告訴", "提出 < 告訴", "Ag 原告; Pd 原告再度提出"},
		{"請求與被告離婚", "離婚", "Ag 與被告"},
		{"原告請求被告清償債務", "請求 > 清償",
			"Ag 原告, Th 被告, Pe 清償債務; Ag (被告), Th 債務"},
		{"原告聲請訊問證人", "聲請 > 訊問", "Ag 原告, Pe 訊問證人; Ag (原告), Th 證人"},
		{"原告打破了一個花瓶很值錢", "打破 = 值錢", "Ag 原告, Th 一個花瓶; Th (一個花瓶)"},
		{"原告待人很和睦", "待 < 和睦", "Ag 原告, Th 人; Th 原告待人"},
		{"学中文很难", "学 < 难", "Ag anyone, Th/Pe 中文; Th 学中文"},
		{"被李四叫去吃飯的小孩", "叫 > [去 = 吃飯]",
			"Ag 李四, Pe 去吃飯, Th (小孩); Ag (小孩); Ag (小孩)"},
		{"种水果的农人", "种", "Th 水果, Ag (农人)"},
		{"他答应我参加", "答应 > 参加", "Ag 他, Th 我, Pe 参加; Ag (他)"},
		{"他把花瓶打破了", "打破", "Ag 他, Th 花瓶"},
		{"证人被原告嘲笑了", "嘲笑", "Th 证人, Ag 原告"},
		{"墙上挂着一张地图", "挂", "Th 一张地图"},
		{"花瓶 嘲笑 他", "嘲笑", "Th 他"},
	} {
		if got := roles(row(t, tableOf(t, c.text), c.structure)); got != c.want {
			t.Errorf("%s, %s: got %s, want %s", c.text, c.structure, got, c.want)
		}
	}
}

func TestArithmetic(t *testing.T) {
	c := row(t, tableOf(t, "請求 與 被告 離婚"), "請求 = 離婚")
	want := []string{
		"RRF = (0×2 + 1) / (2×2 + 1) = 0.20: it finds 0 of 2 obligatory roles and 1 of 1 optional",
		"RWR = 2/3 = 0.6667: no role takes in 與",
		"Score of 請求 = RRF × RWR = 0.20 × 0.6667 = 0.1333",
	}
	if got := c.Verbs[0].Arithmetic; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	if c.Arithmetic != "(0.1333 + 0.6667) / 2 = 0.40" {
		t.Errorf("got %q", c.Arithmetic)
	}
}

func TestEveryRowAddsUp(t *testing.T) {
	for _, text := range sentences {
		for _, c := range tableOf(t, text).Combinations {
			sum := 0.0
			for _, v := range c.Verbs {
				sum += v.RRF * v.RWR
				if len(v.Found)+len(v.Missing) != len(v.Grid) || (v.RWR == 1) != (v.LeftOver == nil) {
					t.Fatalf("%s, %s: %+v", text, c.Structure, v)
				}
			}
			if mean := sum / float64(len(c.Verbs)); compareScores(mean, c.Score) != 0 {
				t.Fatalf("%s, %s: the verbs give %g, not %g", text, c.Structure, mean, c.Score)
			}
		}
	}
}
