package explain

import (
	"slices"
	"strings"
	"testing"
)

func TestCompareMarksWhereAPhraseAttaches(t *testing.T) {
	sentence := parse(t, "en", "she sees a dog in the park")
	readings := sentence.Readings(2)
	d := Compare(sentence, readings[0], readings[1])
	var marked []string
	for node := range d.Only {
		marked = append(marked, sentence.Chart.Text(node.Edge))
	}
	if !slices.Contains(marked, "dog in the park") || !slices.Contains(marked, "sees a dog") ||
		slices.Contains(marked, "in the park") {
		t.Errorf("marked %q", marked)
	}
	says := strings.Join(d.Says, "\n")
	for _, want := range []string{
		`"dog" takes "in the park" as its adjunct`, "The first ranks higher, by 0.50", "rule noun-pp",
	} {
		if !strings.Contains(says, want) {
			t.Errorf("%s\nlacks %q", says, want)
		}
	}
	if same := Compare(sentence, readings[0], readings[0]); len(same.Only)+len(same.Says) > 0 {
		t.Errorf("a reading differs from itself: %q", same.Says)
	}
}

func TestCompareTellsRoles(t *testing.T) {
	sentence := parse(t, toy, "Lee think child like DE child")
	other := parse(t, toy, "Lee think child like child")
	got := roles(sentence.Readings(1)[0])
	if want := roles(other.Readings(1)[0]); !slices.Equal(got, want) ||
		!slices.Contains(got, `"child" is the patient of "like"`) {
		t.Errorf("a bound trace gives %q, and an overt object %q", got, want)
	}
}
