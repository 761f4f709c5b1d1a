package explain

import (
	"slices"
	"strings"
	"testing"
)

func TestBreakpoints(t *testing.T) {
	// Steps: 0-5 words; 6-9 object-trace; 10-14 pivot, with 12 raise and 14 bind; 15-18 subject; 19-21 passive;
	// 22-26 subject-relative, with 25-26 bind; 27 result.
	trace := traceOf(t, toy, stacked, OneReading)
	for text, want := range map[string][]int{
		"subcategorization":         {6, 10, 15},
		"principle raise-bind":      {12, 13, 14, 17},
		"head-feature rule subject": {16},
		"passive":                   {19},
		"bind construction passive": {25},
		"bind":                      {14, 25, 26},
		"word Lee":                  {1, 15},
		"lee built":                 {15},
		"5-17":                      {15},
		"phrase ask_leave built":    {10},
		"NP built":                  {22},
		"failure":                   nil,
	} {
		b, err := ParseBreakpoint(trace.grammar, text)
		if err != nil {
			t.Fatal(err)
		}
		if again, err := ParseBreakpoint(trace.grammar, b.String()); err != nil || again.String() != b.String() {
			t.Errorf("%q reads back as %q, %v", b, again, err)
		}
		for direction, from := range map[Direction]int{Forward: -1, Backward: trace.Len()} {
			var got []int
			for i, hit := trace.Continue(from, direction, []Breakpoint{b}); hit; i, hit = trace.Continue(i,
				direction, []Breakpoint{b}) {
				got = append(got, i)
			}
			if slices.Sort(got); !slices.Equal(got, want) {
				t.Errorf("%s going %d: got %v, want %v", text, direction, got, want)
			}
		}
	}
}

func TestBadBreakpoints(t *testing.T) {
	g := engineOf(t, toy).Language.Grammar
	for text, want := range map[string]string{
		" ":             "type a principle",
		"rule":          "say which rule",
		"rule pasive":   `did you mean "passive"?`,
		"principle zzz": "try one of head-feature",
		"span 4-2":      "not a span",
		"span x":        "not a span",
	} {
		if _, err := ParseBreakpoint(g, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestSearch(t *testing.T) {
	trace := traceOf(t, toy, stacked, OneReading)
	if i, found := trace.Search(0, Forward, "IS BOUND TO"); i != 14 || !found {
		t.Errorf("forward: got %d, %v", i, found)
	}
	if i, found := trace.Search(14, Backward, "is bound to"); i != 0 || found {
		t.Errorf("backward: got %d, %v", i, found)
	}
}

func TestABreakpointMayBeTypedAsTheScreenNamesIt(t *testing.T) {
	g := engineOf(t, "zh").Language.Grammar
	for text, want := range map[string]string{
		"Head Feature Principle":    "principle head-feature",
		"head feature rule subject": "principle head-feature rule subject",
		"Subcategorization":         "principle subcategorization",
		"Quantity and noun 2-4":     "rule quantity-noun span 2-4",
		"word Subcategorization":    "word Subcategorization",
	} {
		if b, err := ParseBreakpoint(g, text); err != nil || b.String() != want {
			t.Errorf("%q is read as %q, %v", text, b, err)
		}
	}
}
