package lattice

import "testing"

func TestStates(t *testing.T) {
	expect(t, mandarin(t), map[string]string{
		"他高高兴兴": "高高兴兴/state !高高兴兴/open",
		"甜滋滋的":  "甜滋滋/state",
		"多想想":   "!多想想/",
	})
}

func TestSpaces(t *testing.T) {
	expect(t, mandarin(t), map[string]string{
		"他 马上 吃饭。": "马上/ 吃饭/ !马/ !饭/",
		"马 上":      "!马上/",
		"他 看电视 很多": "看/ 很/ 多/",
		"好, 马上":    "马/",
		"他 喜 不 喜欢": "喜/copy",
	})
}
