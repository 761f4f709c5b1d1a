package analysis

import (
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/lex"
	"github.com/zhparse/zhparse/svc"
)

var loadMandarin = sync.OnceValues(func() (*lex.Language, error) { return lex.Load(lex.Options{}) })

func mandarinEngine(t testing.TB) *Engine {
	t.Helper()
	language, err := loadMandarin()
	if err != nil {
		t.Fatal(err)
	}
	return New(language, Settings{Limits: chart.Limits{Edges: 200_000, Beam: 60}, K: svc.PaperK})
}

func analyse(t testing.TB, e *Engine, text string) *Sentence {
	t.Helper()
	s, err := e.Parse(t.Context(), text)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// Lin and Soo's five kinds of construction, and their sentence of three verbs.
func TestTheBestReadingIsSelected(t *testing.T) {
	e := mandarinEngine(t)
	for text, want := range map[string]string{
		"被告未返家與原告同居":        "返 = 同居",
		"原告平時待人很和睦":         "待 < 和睦",
		"原告聲請訊問證人":          "聲請 > 訊問",
		"原告請求被告清償債務":        "請求 > 清償",
		"原告打破了一個花瓶很值錢":      "打破 = 值錢",
		"妹妹在房间里看电视":         "看",
		"我不知道他住在哪里":         "知道 > 住",
		"昨天来的客人已经走了":        "走",
		"下课以后我们去打篮球":        "去 = 打",
		"请你帮我一下":            "请 > 帮",
		"妈妈每天起得很早":          "起 = 早",
		"妈妈叫我去买牛奶":          "叫 > [去 = 买]",
		"学中文很难":             "学 < 难",
		"汉语很难学":             "学",
		"他跑得很快":             "跑 = 快",
		"原告 返 家 提醒 其 妻 繳 費": "返 = [提醒 > 繳]",
	} {
		s := analyse(t, e, text)
		accord, says := s.Agreement(s.VerbTable(svc.PaperK, VerbRows))
		if got := s.Verbs(s.Readings(1)[0]); got != want || accord != Agree || !strings.Contains(says, want) {
			t.Errorf("%s: got %s, want %s. %s", text, got, want, says)
		}
	}
}

// ownSentences returns the everyday sentences and those of the table of roles.
func ownSentences(t *testing.T) (texts []string) {
	t.Helper()
	for _, path := range []string{"testdata/everyday.txt", "../../../parser/testdata/roles.tsv"} {
		file, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(file)) {
			if cells := strings.Split(strings.TrimSpace(line), "\t"); cells[0] != "" && cells[0][0] != '#' {
				texts = append(texts, cells[min(1, len(cells)-1)])
			}
		}
	}
	return texts
}

// With -v this prints the figures of docs/figures.md. The floor leaves room for new costs.
func TestAgreementWithTheBestReading(t *testing.T) {
	e := mandarinEngine(t)
	var parsed, reranked, several, agreed, alone int
	for _, text := range ownSentences(t) {
		s := analyse(t, e, text)
		if s.Status != Parsed {
			continue
		}
		parsed++
		best := s.Readings(1)[0]
		for cheapest := range s.Chart.Readings() {
			if best.Cost-best.VerbCost > cheapest.Cost+1e-9 {
				reranked++
				t.Log(text, "owes its first reading to the S-score")
			}
			break
		}
		if !strings.ContainsAny(s.WeighedVerbs(best), "<=>") {
			continue
		}
		several++
		table := s.VerbTable(svc.PaperK, VerbRows)
		if accord, says := s.Agreement(table); accord != Agree {
			t.Log(text, says)
		} else if agreed++; len(table.Selected()) == 1 {
			alone++
		}
	}
	t.Logf("agrees on %d of %d, with no tie on %d; changes %d of %d first readings",
		agreed, several, alone, reranked, parsed)
	if several < 50 || agreed*100 < several*88 {
		t.Errorf("they agree on only %d of %d sentences with several verbs", agreed, several)
	}
}

func TestAPhraseIsWeighedByItsClause(t *testing.T) {
	s := analyse(t, mandarinEngine(t), "被李四叫去吃飯的小孩")
	table, best := s.VerbTable(svc.PaperK, VerbRows), s.Readings(1)[0]
	if accord, says := s.Agreement(table); accord != Agree || s.WeighedVerbs(best) != "叫 > [去 = 吃飯]" {
		t.Errorf("%s: %s", s.WeighedVerbs(best), says)
	}
	if _, position := s.Realise(table.Combinations[0]); position != 0 || s.Verbs(best) != "" || s.SScore(best) != 0 {
		t.Errorf("it is reading %d, with the main verbs %q and the score %g", position, s.Verbs(best), s.SScore(best))
	}
}

func TestTheRankingFollowsTheCounting(t *testing.T) {
	shared := mandarinEngine(t)
	settings := shared.Settings
	settings.AsInPaper = true
	for e, want := range map[*Engine]float64{shared: 1, New(shared.Language, settings): 0.75} {
		s := analyse(t, e, "原告聲請訊問證人")
		if got := s.SScore(s.Readings(1)[0]); got != want {
			t.Errorf("as in the paper %t: got %g, want %g", e.Settings.AsInPaper, got, want)
		}
	}
}

func TestRealiseAndDisagreement(t *testing.T) {
	s := analyse(t, mandarinEngine(t), "我 以为 他 去 学校 工作")
	readings, realised := s.Readings(maxRealised), 0
	for _, c := range s.VerbTable(svc.PaperK, VerbRows).Combinations {
		reading, position := s.Realise(c)
		want := slices.IndexFunc(readings, func(r *Reading) bool { return s.Verbs(r) == c.Structure })
		if position != want || reading != nil && reading.Cost != readings[want].Cost {
			t.Fatalf("%s is at %d, want %d", c.Structure, position, want)
		}
		if reading != nil {
			realised++
		}
		c.Selected = true
		accord, says := s.Agreement(&svc.Table{Combinations: []svc.Combination{c}})
		if (accord == Agree) != (position == 0) || strings.Contains(says, "which is reading") != (position > 0) {
			t.Errorf("%s is at %d: %s", c.Structure, position, says)
		}
	}
	if realised < 2 {
		t.Errorf("only %d combinations have a reading", realised)
	}
}

func TestAnEmptyTableSaysWhy(t *testing.T) {
	vietnamese, err := lex.Load(lex.Options{Grammar: "vi"})
	if err != nil {
		t.Fatal(err)
	}
	zh := mandarinEngine(t)
	vi := New(vietnamese, zh.Settings)
	if vi.HasGrids() || !zh.HasGrids() {
		t.Errorf("vi has grids: %t; zh: %t", vi.HasGrids(), zh.HasGrids())
	}
	for want, s := range map[string]*Sentence{
		"no theta grids": analyse(t, vi, "tôi"),
		"refused":        analyse(t, zh, strings.Repeat("去", 400)),
		"No word":        analyse(t, zh, "花瓶"),
	} {
		table := s.VerbTable(svc.PaperK, VerbRows)
		if _, says := s.Agreement(table); says != "" || len(table.Notes) != 1 || !strings.Contains(table.Notes[0], want) {
			t.Errorf("got %q and %q, want %s", table.Notes, says, want)
		}
	}
}
