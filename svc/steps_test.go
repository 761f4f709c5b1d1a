package svc

import (
	"slices"
	"testing"
)

func TestSteps(t *testing.T) {
	var got []string
	for _, step := range tableOf(t, "原告 再度 提出 告訴").Steps() {
		got = append(got, step.Kind+": "+step.Says)
	}
	want := []string{
		"generate: The verb candidates 提出 [Th Ag] and 告訴 [Th (Pd) Ag] give 5 combinations.",
		"filter: The filter drops 提出 < 告訴: 告訴 expects an animate agent, which the event 提出 cannot be.",
		"filter: The filter drops 告訴: 提出 has no category but verb, so it must act as one.",
		"filter: The filter drops 提出 > 告訴: 提出 has no Pd or Pe role, so 告訴 cannot be subordinate to it.",
		"score: 提出 scores 1.00: RRF × RWR is 1.00 × 1.00 for 提出.",
		"score: 提出 = 告訴 scores 0.45: the mean of RRF × RWR, which is 0.50 × 1.00 for 提出 and 0.40 × " +
			"1.00 for 告訴.",
		"select: 提出 has the highest score, 1.00, and is selected.",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	if steps := tableOf(t, "花瓶").Steps(); steps != nil {
		t.Errorf("a noun has the steps %v", steps)
	}
}
