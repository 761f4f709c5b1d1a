package svc

import (
	"math/rand/v2"
	"strings"
	"testing"
)

var sentences = []string{
	"他 以為 我 嘲笑 他 是 錯 的", "打雷 希望 參加 勞工保險",
	"妈妈叫我去商店买东西。", "我觉得学中文很难",
	"他希望我请求你参加", "老师让学生回家做作业，然后睡觉。", "我买的书被他拿走了",
}

const (
	eightCandidates = "原告 希望 被告 返 家 提醒 其 妻 申請 參加 保險 請求 證人 清償 " +
		"債務 很 重要"
	// Each of these takes a clause on both sides, so the filter is of no help.
	eightOpenCandidates = "他 是 让 我 是 让 你 是 让 她 是 让 我们"
)

func randomSentence(random *rand.Rand) string {
	verbs := strings.Fields("希望 请求 是 让 离婚 告诉 参加 返 重要 申请 打雷 给 答应 影响")
	others := strings.Fields("原告 他 花瓶 与 很 了 再度 的 ， 明天 把")
	var words []string
	for range 2 + random.IntN(4) {
		for range random.IntN(3) {
			words = append(words, others[random.IntN(len(others))])
		}
		words = append(words, verbs[random.IntN(len(verbs))])
	}
	return strings.Join(words, " ")
}

// The search must list just what passes the filter, with the scores that each gets alone, so the winners are the same.
func TestSearchAgreesWithFullEnumeration(t *testing.T) {
	texts, random := append([]string{}, sentences...), rand.New(rand.NewPCG(1, 2))
	for range 60 {
		texts = append(texts, randomSentence(random))
	}
	withFive := 0
	for _, text := range texts {
		model, p := parse(t, text)
		l := model.newLine(p, PaperK)
		candidates := l.candidates(l.whole())
		if len(candidates) == 0 || len(candidates) > 5 {
			continue
		}
		withFive += len(candidates) / 5
		l.readDemands(candidates)
		compareWithEnumeration(t, text, model.Table(p, PaperK, maxRows), newSearch(l), candidates)
		if len(candidates) < 5 {
			l.Model = model.AsInPaper()
			compareWithEnumeration(t, text, l.Table(p, PaperK, maxRows), newSearch(l), candidates)
		}
	}
	if withFive < 5 {
		t.Errorf("only %d sentences have five candidates", withFive)
	}
}

// A verb that finds no role scores 0, and rounding must not push such a row off the table.
func TestRowsThatScoreNothingAreListed(t *testing.T) {
	for _, text := range []string{
		"告诉 的 离婚 参加 申请 告诉", "离婚 告诉 希望 参加",
		"希望 告诉 希望 告诉", "希望 申请 离婚 请求 离婚", "申请 请求 申请 离婚 申请",
	} {
		table := tableOf(t, text)
		if len(table.Combinations) != int(table.Generated.Int64()) {
			t.Errorf("%s has %d rows of %d", text, len(table.Combinations), table.Generated)
		}
		for _, c := range table.Combinations {
			if c.Score < 0 {
				t.Errorf("%s: %s scores %g", text, c.Structure, c.Score)
			}
		}
	}
}

func compareWithEnumeration(t *testing.T, text string, table *Table, s *search, candidates []int) {
	t.Helper()
	type key struct {
		structure string
		starts    [5]int
	}
	scores, best := map[key]float64{}, 0.0
	all := s.enumerate(candidates)
	for _, structure := range all {
		if k := (key{structure: structure.String()}); s.filter(structure) == "" {
			for i, verb := range structure.Verbs() {
				k.starts[i] = verb.Start
			}
			scores[k] = s.evaluate(structure).mean()
			best = max(best, scores[k])
		}
	}
	if len(all) != len(table.Combinations) || len(all) != int(table.Generated.Int64()) ||
		len(scores) != int(table.Passed.Int64()) {
		t.Fatalf("%s: %d of %d pass, but the table has %d rows and says %d of %d", text,
			len(scores), len(all), len(table.Combinations), table.Passed, table.Generated)
	}
	for _, c := range table.Combinations {
		k := key{structure: c.Structure}
		for i, verb := range c.Verbs {
			k.starts[i] = verb.Start
		}
		score, passes := scores[k]
		if passes != (c.Filtered == "") || passes && compareScores(score, c.Score) != 0 ||
			c.Selected != (passes && compareScores(score, best) == 0) {
			t.Fatalf("%s: %s has %g, selected %t; alone it has %g, and the best %g", text,
				c.Structure, c.Score, c.Selected, score, best)
		}
	}
}

func BenchmarkTable(b *testing.B) {
	for _, c := range []struct{ name, text string }{
		{"eight", eightCandidates},
		{"eight unfiltered", eightOpenCandidates},
		{"300 characters", strings.Repeat("他希望我去请你是让她来", 27) + "看书了"},
		{"300 candidates", strings.Repeat("是让", 150)},
	} {
		b.Run(c.name, func(b *testing.B) {
			model, p := parse(b, c.text)
			var table *Table
			for b.Loop() {
				table = model.Table(p, PaperK, 40)
			}
			b.ReportMetric(float64(len(table.Candidates)), "candidates")
		})
	}
}
