package app

import (
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/internal/workbench/lesson"
	"github.com/zhparse/zhparse/lex"
)

func TestKeysWaitForTheFirstParse(t *testing.T) {
	d := explore(t, "zh", "")
	d.keys("/").typeIn("我喜欢你")
	for _, key := range []string{"enter", "right", "right", "l", "left"} {
		d.deliver(keyNamed(key))
	}
	d.send(tea.FocusMsg{}).isAt(3).hides("Sentence ›")
}

func TestCancellingForgetsTheWaitingKeys(t *testing.T) {
	d := explore(t, "zh", "")
	d.keys("/").typeIn("我喜欢你")
	for _, key := range []string{"enter", "G", "esc"} {
		d.deliver(keyNamed(key))
	}
	d.keys("/").typeIn("他来").keys("enter").isAt(1)
}

func TestBookkeepingIsHiddenUntilAskedFor(t *testing.T) {
	d := explore(t, "zh", "我喜欢你").resize(120, 44).keys("G 2 z v")
	d.shows(`key \. shows \d+ more`, "subcat", "head_dtr", "cmp_dtrs").hides("bar ", "func plain")
	d.keys(".").shows("bar [a-z]", "func plain").hides(`key \. shows`)
	d.keys(". v v").shows("subcat─▶").hides("bar─▶")
	explore(t, "zh", "我的书").keys("right").shows("FUNC 的")
}

func TestAClashInBookkeepingIsShown(t *testing.T) {
	explore(t, "zh", "他没去了北京").keys("w").shows(`asp +✗`).hides(`── bar `)
}

func TestALinkIsCreditedToTheRuleThatMadeIt(t *testing.T) {
	d := explore(t, "zh", "被李四叫去吃飯的小孩").keys("G")
	d.shows("e2 → e3 · trace, rule passive")
	d.keys("3 z").shows(`does Li Si ask`, `e2 → e3 · trace, passivization \(rule passive\)`)
	explore(t, "zh", "他打算逃走").keys("G 3 z").shows("rule subject-control")
}

func TestAnAnswerDoesNotRepeatTheStep(t *testing.T) {
	d := explore(t, "zh", "我喜欢你").keys("a 1")
	if count := strings.Count(d.text(), "giving the VP"); count != 1 {
		t.Errorf("the step is told %d times:\n%s", count, d.text())
	}
}

func TestOnlyOneCombinationIsShown(t *testing.T) {
	d := explore(t, "zh", "我喜欢喜欢中国的女孩").keys("G 4 z")
	if count := strings.Count(d.text(), "← shown"); count != 1 {
		t.Errorf("%d are marked as shown:\n%s", count, d.text())
	}
}

func TestTheStepKeyClosesALessonsIntro(t *testing.T) {
	d := launch(t, Setup{Grammar: lex.Options{Grammar: "zh"}, Lesson: lesson.Builtin()[0]})
	d.shows("go on").keys("right").isAt(1)
}

func TestTheStartScreenCutsNoLessonShort(t *testing.T) {
	explore(t, "zh", "").resize(80, 50).shows("Classifier agreement").hides("…")
}

func TestASCIIHintsNameTheArrowKeys(t *testing.T) {
	explore(t, "zh", "我喜欢你").keys("A").shows("right step  left back")
}

func TestADisagreementIsToldInFullOnlyInTheChosenPane(t *testing.T) {
	explore(t, "zh", "他没吃了饭，我想去").keys("G").shows("≠ the parse").
		keys("4").shows("≠ The line has no reading")
}

func TestASmallWindowFollowsTheStepsUntilAPaneIsChosen(t *testing.T) {
	d := explore(t, "zh", "猫睡觉").resize(80, 24)
	d.keys("right right right").shows("Head Feature Principle", "head-subject")
	d.keys("1 right").shows("its daughters").hides("head-subject")
}
