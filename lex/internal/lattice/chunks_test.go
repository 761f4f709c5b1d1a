package lattice

import "testing"

func TestSpaces(t *testing.T) {
	expect(t, mandarin(t), map[string]string{
		"他 马上 吃饭。": "马上/ 吃饭/ !马/ !饭/",
		"马 上":      "!马上/",
		"他 看电视 很多": "看/ 很/ 多/",
		"好, 马上":    "马/",
		"他 喜 不 喜欢": "喜/copy",
	})
}
