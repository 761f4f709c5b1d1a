package analysis

import (
	"fmt"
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
		"请你帮我一下":            "帮",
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

func TestTheDocsGiveTheAgreement(t *testing.T) {
	read := func(path string) string {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		return string(text)
	}
	e, lines, agreed := mandarinEngine(t), strings.Fields(read("testdata/everyday.txt")), 0
	for _, text := range lines {
		s := analyse(t, e, text)
		if accord, says := s.Agreement(s.VerbTable(svc.PaperK, VerbRows)); accord == Agree {
			agreed++
		} else {
			t.Log(text, says)
		}
	}
	if want := fmt.Sprintf("agree on %d of %d", agreed, len(lines)); !strings.Contains(read("../../docs/serial-verbs.md"), want) {
		t.Errorf("docs/serial-verbs.md should say that they %s", want)
	}
}

func TestRealiseAndDisagreement(t *testing.T) {
	s := analyse(t, mandarinEngine(t), "他 以為 我 嘲笑 他 是 錯 的")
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
