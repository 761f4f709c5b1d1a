package analysis

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/internal/notation/edit"
)

func mustParse(t testing.TB, engine *Engine, text string) *Sentence {
	t.Helper()
	s, err := engine.Parse(t.Context(), text)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// TestEachMandarinEditMakesItsExample keeps the edits in step with the grammar, where a
// stale one would silently never match.
func TestEachMandarinEditMakesItsExample(t *testing.T) {
	engine := engineWithBeam(t, "zh", 40)
	var edits []*edit.EditSpec
	engine.Language.Edits.Neighbours(mustParse(t, engine, "我").Strict, func(e *edit.EditSpec) bool {
		edits = append(edits, e)
		return false
	})
	for _, e := range edits {
		wrong, right, _ := strings.Cut(e.Doc, " → ")
		s, err := engine.Read(t.Context(), wrong)
		if err != nil || s.Status == Refused {
			t.Fatalf("%s: %q is refused: %v", e.Name, wrong, err)
		}
		made := engine.Language.Edits.Neighbours(s.Strict, func(other *edit.EditSpec) bool { return other == e })
		if !slices.ContainsFunc(made, func(n edit.Neighbour) bool { return n.Text == right }) {
			t.Errorf("%s does not turn %s into %s", e.Name, wrong, right)
		}
	}
}

// The judgments are model-labelled. Each row is a wrong sentence, the edit that
// must be blamed, and the first correction.
const learnersErrors = `
我一点儿累。 a-bit-before 我有点儿累。
他把图书馆去了。 ba-inert-verb 他去了图书馆。
我是学生和他是老师。 he-joins 我是学生，他是老师。
她没是我的老师。 mei-shi 她不是我的老师。
他开车能。 modal 他能开车。
你回国什么时候？ time 你什么时候回国？
今天是星期两。 liang-for-er 今天是星期二。
我不有钱包。 bu-you 我没有钱包。
他不去过日本。 bu-guo 他没去过日本。
我昨天没去了学校。 mei-le 我昨天没去学校。
我们正在吃了晚饭。 progressive-le 我们正在吃晚饭。
你喝中国茶过吗？ marker-after-object 你喝过中国茶吗？
弟弟把牛奶喝。 ba-bare-verb 弟弟把牛奶喝了。
我把作业没做完。 ba-negation 我没把作业做完。
蛋糕吃了被弟弟。 bei-after-verb 蛋糕被弟弟吃了。
他比我很高。 bi-degree 他比我高。
姐姐比我三岁大。 bi-difference 姐姐比我大三岁。
你是不是学生吗？ ma-after-a-not-a 你是不是学生？
我有二个哥哥。 er- 我有两个哥哥。
我买了三书。 classifier-missing 我买了三本书。
他有一本狗。 classifier-wrong 他有一只狗。
我有两个朋友们。 plural-counted 我有两个朋友。
也我想去。 linker-before-subject 我也想去。
他跑地很快。 de-complement 他跑得很快。
我明天见面他。 reciprocal-object 我明天跟他见面。
我听懂不他的话。 potential-negation-late 我听不懂他的话。
桌子上在一本书。 zai-for-you 桌子上有一本书。
虽然他很累，所以他还在工作。 although-so 虽然他很累，但是他还在工作。
你难道为什么不来上课？ nandao-open-question 你到底为什么不来上课？
我不有這本書。 bu-you 我沒有這本書。
`

func TestLearnersErrorsGetTheirCauseAndCorrection(t *testing.T) {
	engine := engineWithBeam(t, "zh", 40)
	for row := range strings.Lines(strings.TrimSpace(learnersErrors)) {
		cells := strings.Fields(row)
		s := mustParse(t, engine, cells[0])
		if s.Verdict != Ungrammatical || !strings.HasPrefix(s.Fault.Name, cells[1]) || s.Corrections[0].Text != cells[2] {
			t.Errorf("%s is %s, with %v; want %s and %s", cells[0], s.Verdict, s.Corrections, cells[1], cells[2])
		}
		for _, correction := range s.Corrections {
			if verdict := mustParse(t, engine, correction.Text).Verdict; verdict != Grammatical {
				t.Errorf("%s is offered for %s, but is %s", correction.Text, cells[0], verdict)
			}
		}
	}
}

func TestGoodSentencesThatLookLikeErrorsAreNotStarred(t *testing.T) {
	text, err := os.ReadFile("testdata/lookalikes.txt")
	if err != nil {
		t.Fatal(err)
	}
	engine := engineWithBeam(t, "zh", 40)
	for _, line := range strings.Split(strings.TrimSpace(string(text)), "\n")[1:] {
		if s := mustParse(t, engine, line); s.Verdict == Ungrammatical {
			t.Errorf("%s is starred by %s: %s", line, s.Fault.Name, s.Fault.Says)
		}
	}
}

func TestACorrectionSurvivesACoinedWordAndACopiedVerb(t *testing.T) {
	engine := engineWithBeam(t, "zh", 40)
	for wrong, want := range map[string]string{
		"他们住在一个房间小里。": "他们住在一个小房间里。",
		"她跳舞得很好看。":    "她跳舞跳得很好看。",
		"我还不见过她的妈妈。":  "我还没见过她的妈妈。",
	} {
		if s := mustParse(t, engine, wrong); s.Verdict != Ungrammatical || s.Corrections[0].Text != want {
			t.Errorf("%s is %s, with the corrections %v", wrong, s.Verdict, s.Corrections)
		}
	}
}

func TestAStarredLineIsShownInThePiecesThatWereMeant(t *testing.T) {
	s := mustParse(t, engineWithBeam(t, "zh", 40), "他比我很高")
	var pieces []string
	for _, tree := range s.Fragments().Trees {
		pieces = append(pieces, tree.Edge.Label+" "+s.Chart.Text(tree.Edge))
	}
	if want := []string{"NP 他", "PP 比我", "Adv 很", "A 高"}; !slices.Equal(pieces, want) {
		t.Errorf("got %q, want %q", pieces, want)
	}
}

// BenchmarkCorrect judges everyday wrong sentences, and their corrections, with and without the search for errors.
func BenchmarkCorrect(b *testing.B) {
	engine := engineWithBeam(b, "zh", 40)
	cells := strings.Fields(learnersErrors)
	for _, c := range []struct {
		name   string
		column int
		judge  bool
	}{{"wrong", 0, true}, {"good", 2, true}, {"good-unjudged", 2, false}} {
		parse := engine.Read
		if c.judge {
			parse = engine.Parse
		}
		b.Run(c.name, func(b *testing.B) {
			for row := 0; b.Loop(); row += 3 {
				if _, err := parse(b.Context(), cells[row%len(cells)+c.column]); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
