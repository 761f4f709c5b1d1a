package pinyin

import "testing"

func TestToneMarks(t *testing.T) {
	for numbered, want := range map[string]string{
		"xi3_huan5": "xǐhuan", "xi3_huan1": "xǐhuān", "nv3_er2": "nǚ'ér", "na3_r5": "nǎr", "lve4": "lüè",
		"gou3 liu2 gui4 xiong2": "gǒu liú guì xióng", "": "", "MP3": "MP3", "2024": "2024", "love": "love",
	} {
		if got := ToneMarks(numbered); got != want {
			t.Errorf("%q: got %q, want %q", numbered, got, want)
		}
	}
}
