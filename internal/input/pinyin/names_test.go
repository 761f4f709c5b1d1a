package pinyin

import "testing"

func TestNamesHaveCapitals(t *testing.T) {
	for _, pair := range [][2]string{
		{Romanized("xi1_an1"), "Xi'an"}, {Romanized("lv3"), "Lü"}, {Romanized(""), ""},
		{Cased("ānnà", "PROPN"), "Ānnà"}, {Cased("shū", "NOUN"), "shū"},
	} {
		if pair[0] != pair[1] {
			t.Errorf("got %q, want %q", pair[0], pair[1])
		}
	}
}
