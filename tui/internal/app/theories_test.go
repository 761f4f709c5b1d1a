package app

import "testing"

func TestTwoTheoriesStandSideBySide(t *testing.T) {
	d := explore(t, "zh", "我喜欢他买的书").resize(80, 24).keys("V").isSound()
	d.shows("Two theories: zh and textbook-zh", "zh: e1, a trace, is the object of 买",
		"textbook-zh: 买 'buy' lists .* GAP")
	d.keys("V").shows("No other grammar has a reading").keys("esc").hides("Two theories")
	explore(t, "textbook-zh", "我请他喝茶").keys("V").
		shows("One index, that of 他 'he', is ARG2 of 请 .* and ARG1 of 喝",
			"zh: e1, an empty pronoun, is the subject of 喝")
	explore(t, "textbook-en", "Kim relies on Sandy").keys("V").shows("en: No reading", "en  fragments")
}
