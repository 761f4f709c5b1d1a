package app

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/internal/workbench/lesson"
	"github.com/zhparse/zhparse/lex"
)

func TestQuizHidesTheStepAndExplainsTheAnswer(t *testing.T) {
	d := explore(t, "starter", "小猫吃鱼").keys("a").shows(`\? Which`, "▶ 1", "quiz 0/0")
	at, _ := d.step()
	d.keys("right").isAt(at).shows("Answer with 1")
	d.keys(strconv.Itoa(d.quiz.pending[0].Answer+1)).isAt(at+1).shows("✓ Right", "quiz 1/1")
	question := d.keys("right").isAt(at + 1).quiz.pending[0]
	d.keys(strings.Repeat("down ", question.Answer+1)+"enter").
		shows("✗ No. The answer: "+question.Choices[question.Answer], "quiz 1/2")
	d.keys("right esc").isAt(at + 3).keys("a").hides("quiz 1")
}

func TestEveryLessonPlaysToItsEnd(t *testing.T) {
	for _, l := range lesson.Builtin() {
		t.Run(l.Name, func(t *testing.T) {
			d := launch(t, Setup{Grammar: lex.Options{Grammar: "starter"}, Lesson: l}).resize(80, 24)
			d.shows(regexp.QuoteMeta(l.Title)).keys("enter").shows(fmt.Sprintf("page 1/%d", len(l.Pages)))
			notes := 0
			for presses := 0; d.course != nil && presses < 5000; presses++ {
				if d.notice != nil {
					t.Fatalf("the lesson was interrupted:\n%s", d.text())
				}
				if task := d.work.task; task != nil {
					d.solve(task).keys(">")
					continue
				}
				if len(d.quiz.pending) > 0 {
					d.shows(fmt.Sprintf(`(?m)^[ ▶]+%d\) `, len(d.quiz.pending[0].Choices)))
					d.keys(strconv.Itoa(d.quiz.pending[0].Answer + 1)).shows("✓ Right")
					continue
				}
				for _, note := range d.course.notes(d.scene.At) {
					if notes++; !strings.Contains(squeeze(d.text()), squeeze(note)) {
						t.Fatalf("%q is not all on the screen:\n%s", note, d.text())
					}
				}
				d.keys("right")
			}
			d.shows("the end").keys("enter").shows("Examples", "starter\n")
			if notes == 0 {
				t.Error("no note was shown")
			}
		})
	}
}

func squeeze(text string) string { return strings.Join(strings.Fields(text), "") }

func TestAStudentCanLeaveAPageAndReturn(t *testing.T) {
	l := lesson.Builtin()[0]
	d := explore(t, "starter", "").clickOn(l.Title).keys("enter >").shows("page 2/")
	d.keys("/").typeIn(l.Pages[1].Sentence + " " + l.Pages[1].Sentence).keys("enter").hides("◆")
	d.keys("<").shows("^ "+l.Pages[1].Sentence+"  ", "page 2/").keys("<").shows("page 1/").
		keys("s").shows("Examples").hides("page 1/")
}
