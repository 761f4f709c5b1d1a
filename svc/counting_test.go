package svc

import (
	"slices"
	"strings"
	"testing"
)

func TestThePapersCounting(t *testing.T) {
	for _, c := range []struct{ text, structure, shared, paper string }{
		{"被告 申請 參加 勞工保險", "申請 > 參加", "1.00", "0.75"},  // the paper's S8
		{"原告 請求 被告 清償 債務", "請求 > 清償", "1.00", "1.00"}, // a pivot serves both
		{"被告 離家 出走", "離家 = 出走", "1.00", "1.00"},
		{"請求 與 被告 離婚", "請求 > 離婚", "0.5333", "0.5333"},
		{"练习书法很有用", "练习 < 有用", "1.00", "0.6667"},
	} {
		model, p := parse(t, c.text)
		shared := row(t, model.Table(p, PaperK, maxRows), c.structure)
		paper := row(t, model.AsInPaper().Table(p, PaperK, maxRows), c.structure)
		got := []string{decimal(shared.Score), decimal(paper.OtherScore), decimal(paper.Score), decimal(shared.OtherScore)}
		if !slices.Equal(got, []string{c.shared, c.shared, c.paper, c.paper}) || !shared.Selected {
			t.Errorf("%s: got %v, want %s and %s; selected %t", c.structure, got, c.shared, c.paper, shared.Selected)
		}
	}
}

func TestANoteSaysWhatTheOtherCountingSelects(t *testing.T) {
	model, p := parse(t, "原告 聲請 訊問 證人")
	for m, want := range map[*Model]string{
		model:             "higher subject, selects 聲請 = 訊問 and 聲請 > 訊問.",
		model.AsInPaper(): "shared subjects selects 聲請 > 訊問.",
	} {
		if notes := m.Table(p, PaperK, maxRows).Notes; len(notes) != 1 || !strings.HasSuffix(notes[0], want) {
			t.Errorf("got %q, want %s", notes, want)
		}
	}
	if notes := tableOf(t, "被告 離家 出走").Notes; notes != nil {
		t.Errorf("the countings agree, but the notes are %q", notes)
	}
}

func TestAClauseOfItsOwnHasNoUnderstoodSubject(t *testing.T) {
	if verb := row(t, tableOf(t, "打扫得很彻底"), "打扫 < 彻底").Verbs[0]; verb.Found != nil {
		t.Errorf("%s finds %v", verb.Text, verb.Found)
	}
}
