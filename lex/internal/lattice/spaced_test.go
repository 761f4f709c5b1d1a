package lattice

import (
	"testing"

	"github.com/zhparse/zhparse/core/fs"
)

const spacedWords = "the closed; dog noun; Mr. noun; don't vt; học vt; học+sinh noun; 喜欢 vt"

var lenient = Settings{FoldCase: true, Compose: true, SkipPunctuation: true}

func TestExactTokens(t *testing.T) {
	expect(t, builder(t, spacedWords, Settings{}), map[string]string{
		" the\tdog 喜欢 ": "the/closed dog/noun 喜欢/vt",
		"The dog.":      "The/unknown dog./unknown",
	})
}

func TestLenientTokens(t *testing.T) {
	b := builder(t, spacedWords, lenient)
	expect(t, b, map[string]string{
		"The DOG.":        "The=the/ DOG=dog/ !./",
		"Mr. dog don’t":   "Mr./noun don’t=don't/",
		"học  sinh học":   "học++sinh=học+sinh/noun học/vt !sinh/",
		"học, sinh":       "học/vt sinh/unknown",
		"well-known 3.5.": "well-known/unknown 3.5/unknown",
	})
	l := cut(t, b, "“Ho\u0323c sinh”!")
	if w := l.Words[0]; w.Entry.Form != "học sinh" || w.Start != 1 || w.End != 10 || l.Last != 1 ||
		skipped(l) != "“ ” !" {
		t.Errorf("got %+v, skipping %s", w, skipped(l))
	}
}

func TestUnknownWordIsInert(t *testing.T) {
	w := cut(t, builder(t, spacedWords, Settings{}), "cat").Words[0]
	if !w.Unknown || w.Entry.Sign.Value(fs.Root) != fs.Nil {
		t.Errorf("got %+v", w)
	}
	expect(t, builder(t, spacedWords, Settings{Unknown: "noun"}), map[string]string{"cat": "cat/noun"})
}
