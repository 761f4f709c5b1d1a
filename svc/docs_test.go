package svc

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

func TestTheDocsGiveOurScores(t *testing.T) {
	page, err := os.ReadFile("../docs/serial-verbs.md")
	if err != nil {
		t.Fatal(err)
	}
	// A sentence, a combination, the paper's score, ours, and in the table of winners one more cell.
	rows := regexp.MustCompile("\\| ([^|]+) \\| `([^`]+)` \\| [0-9.]+ \\| ([0-9.]+) \\|(.*)").
		FindAllStringSubmatch(string(page), -1)
	if len(rows) != 22 {
		t.Errorf("found %d rows of scores", len(rows))
	}
	for _, cells := range rows {
		c, isWinner := row(t, tableOf(t, cells[1]), cells[2]), strings.Contains(cells[4], "|")
		if decimal(c.Score) != cells[3] || isWinner && !c.Selected {
			t.Errorf("%s: %s scores %s, selected %t; the page says %s", cells[1], cells[2],
				decimal(c.Score), c.Selected, cells[3])
		}
	}
}
