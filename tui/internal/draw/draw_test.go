package draw

import (
	"image"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"
)

func plain(c Canvas) string { return ansi.Strip(c.Render(NewTheme(Look{}))) }

func TestPut(t *testing.T) {
	for _, test := range []struct {
		under string
		x     int
		text  string
		want  string
	}{
		{"", 0, "猫吃鱼了", "猫吃鱼"},
		{"", 1, "猫吃鱼", " 猫吃"},
		{"", -1, "猫吃", " 吃"},
		{"猫吃鱼", 1, "ab", " ab 鱼"},
		{"猫吃鱼", 1, "的", " 的 鱼"},
		{"", 0, "e\u0323\u0302x", "e\u0323\u0302x"},
		{"", 0, "\x1b[2J\n\u202e", "␛[2J \ufffd"},
		{"", 0, "👍🏽\u200d\ufe0fa", "👍a"},
	} {
		c := NewCanvas(6, 1)
		c.Put(0, 0, Plain, test.under)
		if c.Put(test.x, 0, Plain, test.text); plain(c) != test.want {
			t.Errorf("%q at %d over %q is %q, want %q", test.text, test.x, test.under, plain(c), test.want)
		}
	}
}

func TestWrap(t *testing.T) {
	for text, want := range map[string]string{
		"one two three four":   "one two|three four",
		"a 我喜欢喜欢中国的女孩":         "a 我喜欢喜|欢中国的女|孩",
		"我喜欢中国。好":              "我喜欢中|国。好",
		"an exceedingly-long-": "an exceedi|ngly-long-",
	} {
		var rows []string
		for _, row := range Text(Plain, text).Wrap(10, 0) {
			rows = append(rows, strings.TrimSpace(row.String()))
		}
		if got := strings.Join(rows, "|"); got != want {
			t.Errorf("%s wraps as %s, want %s", text, got, want)
		}
	}
}

func TestFit(t *testing.T) {
	line := Text(Plain, "ab").Add(Strong, "猫吃").Add(Plain, "c")
	for width, want := range []string{"", "…", "a…", "ab…", "ab…", "ab猫…", "ab猫…", "ab猫吃c"} {
		if got := line.Fit(width).String(); got != want {
			t.Errorf("in %d cells: %q, want %q", width, got, want)
		}
	}
}

func TestWiresJoin(t *testing.T) {
	c := NewCanvas(3, 3)
	c.Frame(Border)
	c.Wire(Border, image.Pt(1, 0), image.Pt(1, 2))
	c.Wire(Border, image.Pt(0, 1), image.Pt(2, 1))
	if got := plain(c); got != "╭┬╮\n├┼┤\n╰┴╯" {
		t.Errorf("got\n%s", got)
	}
}

func TestClicksFollowScrollingAndClipping(t *testing.T) {
	c := NewCanvas(10, 10)
	c.Within(Area(2, 2, 3, 3)).Scrolled(5, 5).OnClick(Area(6, 6, 9, 1), func() tea.Msg { return "hit" })
	for point, want := range map[image.Point]tea.Msg{{3, 3}: "hit", {2, 3}: nil, {5, 3}: nil, {6, 6}: nil} {
		if got := c.Click(point); got != want {
			t.Errorf("a click at %v gives %v", point, got)
		}
	}
}
