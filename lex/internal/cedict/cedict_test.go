package cedict

import (
	"maps"
	"testing"
)

// The definitions are made up for this test.
const sample = `# a comment
鴕鳥 鸵鸟 [tuo2 niao3] /CL:隻|只[zhi1]/(bird) ostrich; big bird/
綠洲 绿洲 [Lu:4 zhou1] /Oasis, a band/
綠洲 绿洲 [lu:4 zhou1] /oasis/
蹓躂 蹓跶 [liu1 da5] /variant of 溜達|溜达[liu1 da5]/

打盹 打盹 [da3 dun3] /to nod off/to doze/
`

func TestRead(t *testing.T) {
	got := Glossary{}
	if err := got.Read(sample); err != nil {
		t.Fatal(err)
	}
	want := Glossary{
		"鸵鸟": {"tuo2_niao3", "ostrich", Other}, "绿洲": {"lv4_zhou1", "oasis", Other},
		"蹓跶": {"liu1_da5", "", Other}, "打盹": {"da3_dun3", "nod off", Verb},
	}
	if !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestABadLineIsNamed(t *testing.T) {
	if err := (Glossary{}).Read(sample + "鸵鸟 ostrich\n"); err == nil || err.Number != 8 ||
		err.Text != "鸵鸟 ostrich" {
		t.Errorf("got %+v, want line 8", err)
	}
}

func TestRecognizes(t *testing.T) {
	for text, want := range map[string]bool{sample: true, "format = 1\n": false, `words = ["a] /"]`: false,
		"# only\n": false} {
		if Recognizes(text) != want {
			t.Errorf("%q: got %v", text, !want)
		}
	}
}
