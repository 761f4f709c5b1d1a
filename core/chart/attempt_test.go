package chart

import (
	"fmt"
	"slices"
	"testing"
)

func TestAttemptsListPlausibleFailures(t *testing.T) {
	c := parseText(t, attachment(), "dogs sees dogs")
	var got []string
	for attempt := range c.Attempts() {
		got = append(got, fmt.Sprint(attempt.Rule.Name, " ", c.Text(attempt.Daughters[0]), "+", c.Text(attempt.Daughters[1]),
			" ", attempt.Result != nil))
	}
	if want := []string{"r1 sees+dogs true", "r0 dogs+sees dogs false"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAttemptsStopWhereTheBudgetDid(t *testing.T) {
	c := parseWith(t, NewParser(compile(t, attachment())), "she sees dogs here here", Limits{Edges: 7})
	built := 0
	for attempt := range c.Attempts() {
		if attempt.Result == nil {
			t.Errorf("%s was never tried", attempt.Rule.Name)
		}
		built++
	}
	if built != 2 {
		t.Errorf("got %d attempts, want 2", built)
	}
}
