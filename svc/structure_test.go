package svc

import "testing"

func TestAReadingsNotation(t *testing.T) {
	for text, want := range map[string]string{
		"他 能 参加":              "参加",
		"我 买 的 书 很 贵":         "贵",
		"我 买 的 书":             "",
		"他 打算 离家":             "打算 > 离家",
		"他 返 家 提醒 其 妻 缴 费":    "返 = [提醒 > 缴]",
		"他 哭 了，他 离家 了，他 出走 了": "哭 = 离家 = 出走",
	} {
		model, p := parse(t, text)
		if got := model.Structure(p.Trees...).String(); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}
