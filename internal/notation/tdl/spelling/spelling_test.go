package spelling

import (
	"slices"
	"testing"
)

func TestAChangeWorksBothWays(t *testing.T) {
	sets := map[string]string{"!c": "pt", "!v": "ao", "?v": "ao"}
	past, _ := New(false, [][2]string{{"*", "ED"}, {"!v!c", "!v!c!ced"}, {"?vy", "y"}}, sets)
	negative, _ := New(true, [][2]string{{"*", `\!n`}}, sets)
	for _, c := range []struct {
		change     *Change
		stem, form string
		stems      []string
	}{
		{past, "stop", "stopped", []string{"stopp", "stop"}},
		{past, "adopt", "adopted", []string{"adopt"}},
		{past, "pay", "py", []string{"pay", "poy"}},
		{negative, "ó", "!nó", []string{"ó"}},
	} {
		if form, _ := c.change.Apply(c.stem); form != c.form || !slices.Equal(c.change.Stems(form), c.stems) {
			t.Errorf("%s gives %s, whose stems are %q", c.stem, form, c.change.Stems(form))
		}
	}
}
