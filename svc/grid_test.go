package svc

import "testing"

func TestModalsAndParticlesAreNoCandidates(t *testing.T) {
	for _, text := range []string{"他想参加", "你见过那个证人吗？", "他们打扫完了。"} {
		if got := tableOf(t, text).Candidates; len(got) != 1 {
			t.Errorf("%s has the candidates %v", text, got)
		}
	}
}

func TestGridsDeriveFromFrames(t *testing.T) {
	for text, want := range map[string]string{
		"他 提出 问题":      "[Th Ag]",
		"他 告诉 我 他 很 忙": "[Th (Pd) Ag]",
		"他 请求 我 去":     "[(Th) Pe Ag]",
		"他 与 她 同居":     "[Ag (Ag)]",
		"他 谅解 我":       "[(Th) Ag]",
		"他 申请 参加":      "[Th/Pe Ag]", // never both
		"他 练习 书法":      "[(Th/Pe) Ag]",
		"他 是 学生":       "[Th/Pd Th]",
		"他 有 钱":        "[Th Th]",
		"花瓶 很 值钱":      "[Th]",
		"打雷 了":         "[]",
		"他 斟酌 了 词":     "[(Th) Ag]", // a dictionary verb
	} {
		if got := tableOf(t, text).Candidates[0].Grid.String(); got != want {
			t.Errorf("%s: the grid is %s, want %s", text, got, want)
		}
	}
}
