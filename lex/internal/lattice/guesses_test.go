package lattice

import "testing"

func TestStates(t *testing.T) {
	expect(t, mandarin(t), map[string]string{
		"他高高兴兴": "高高兴兴/state !高高兴兴/open !高兴兴/",
		"甜滋滋的":  "甜滋滋/state",
		"多想想":   "!多想想/",
	})
}
