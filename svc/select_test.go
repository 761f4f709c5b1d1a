package svc

import (
	"slices"
	"strings"
	"testing"
)

func TestEveryTieWins(t *testing.T) {
	table := tableOf(t, "他 以為 我 嘲笑 他 是 錯 的")
	for _, structure := range []string{"[以為 > 嘲笑] < 是", "以為 > [嘲笑 < 是]"} {
		if c := row(t, table, structure); !c.Selected || compareScores(c.Score, 1) != 0 {
			t.Errorf("%s scores %g, selected %t", structure, c.Score, c.Selected)
		}
	}
}

func TestNoRealVerbIsDropped(t *testing.T) {
	for text, want := range map[string]int{
		"妈妈每天起得很早": 2, "被李四叫去吃飯的小孩": 3, "妈妈叫我去买牛奶": 3,
		"小王昨天没来上班": 2, "请大家站起来": 2, "他去医院检查": 2, "学中文很难": 2,
	} {
		for _, c := range tableOf(t, text).Selected() {
			if len(c.Verbs) != want {
				t.Errorf("%s: %s is selected, but there are %d verbs", text, c.Structure, want)
			}
		}
	}
}

func TestALimitKeepsTheBestRows(t *testing.T) {
	model, p := parse(t, eightCandidates)
	long, short := model.Table(p, PaperK, 100), model.Table(p, PaperK, 3)
	same := func(a, b Combination) bool { return a.Structure == b.Structure }
	if len(long.Candidates) != 8 || !slices.EqualFunc(short.Combinations, long.Combinations[:3], same) {
		t.Errorf("the candidates are %v, and the short table has %d rows", long.Candidates, len(short.Combinations))
	}
	if notes := strings.Join(short.Notes, " "); !strings.Contains(notes, "the best 3 of 1,568,911 combinations") {
		t.Errorf("the notes are %q", notes)
	}
}

func TestALongLineIsSearchedInParts(t *testing.T) {
	model, p := parse(t, strings.Repeat("原告請求被告清償債務。", 20))
	table := model.Table(p, PaperK, 5)
	want := strings.TrimSuffix(strings.Repeat("[請求 > 清償] = ", 20), " = ")
	if best := table.Combinations[0]; best.Structure != want || compareScores(best.Score, 1) != 0 {
		t.Errorf("the best is %s, with %g", best.Structure, best.Score)
	}
	if notes := strings.Join(table.Notes, " "); !strings.Contains(notes, "in parts") ||
		!strings.Contains(notes, "× 10^") {
		t.Errorf("the notes are %q", notes)
	}
}
