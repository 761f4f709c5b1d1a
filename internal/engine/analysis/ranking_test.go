package analysis

import (
	"math"
	"testing"
)

func TestTheOrderDoesNotDependOnHowManyAreAskedFor(t *testing.T) {
	e := mandarinEngine(t)
	e.verbs.Weight = 20 // so that the window fills, and the order changes
	reordered := false
	for _, text := range []string{"請求與被告離婚", "他以為我嘲笑他是錯的",
		"妈妈叫我去商店买东西", "他希望参加比赛的学生练习写字",
		"老师请喜欢唱歌的同学准备表演", "猫"} {
		s := analyse(t, e, text)
		all := s.Readings(3 * window)
		if count := s.Chart.Count().Int64(); int64(len(all)) != min(count, 3*window) {
			t.Fatalf("%s: %d of %d readings", text, len(all), count)
		}
		for i, r := range all {
			if last := s.Readings(i + 1)[i]; last.Cost != r.Cost || last.Trees[0].Cost != r.Trees[0].Cost {
				t.Errorf("%s: reading %d differs when it is the last", text, i)
			}
			if math.Abs(r.Cost-r.Trees[0].Cost-r.VerbCost) > 1e-9 || i > 0 && r.Cost < all[i-1].Cost-1e-9 {
				t.Errorf("%s: reading %d costs %g", text, i, r.Cost)
			}
			reordered = reordered || i > 0 && r.Trees[0].Cost < all[i-1].Trees[0].Cost-1e-9
		}
	}
	if !reordered {
		t.Error("the S-score moved no reading")
	}
}

func TestTheSScoreIsATerm(t *testing.T) {
	e := mandarinEngine(t)
	s := analyse(t, e, "被告 申請 參加 勞工保險")
	best := s.Readings(1)[0]
	if got, want := best.VerbCost, -s.SScore(best)*e.verbs.Weight; math.Abs(got-want) > 1e-9 || want == 0 {
		t.Errorf("got %g, want %g", got, want)
	}
}

func BenchmarkBestReading(b *testing.B) {
	for _, name := range []string{"with the S-score", "without"} {
		b.Run(name, func(b *testing.B) {
			e := mandarinEngine(b)
			if name == "without" {
				e.verbs = nil
			}
			s := analyse(b, e, "妈妈叫我去商店买东西。")
			for b.Loop() {
				s.Readings(1)
			}
		})
	}
}
