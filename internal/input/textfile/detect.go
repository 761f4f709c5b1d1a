package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// sampleSize is how much text a guess is made from.
const sampleSize = 16 << 10

var errUndetected = errors.New("this is not text in UTF-8, UTF-16, GB18030 or Big5; " +
	"save it as UTF-8, or name its encoding with --encoding")

// commonest are frequent characters, simplified and traditional. They make up
// about half of any Chinese text, and next to none of one that was misread.
const commonest = "" +
	"的一是不了在人有我他这這个個们們中来來上大为為和国國地到以说說时時要就出" +
	"会會可也你对對生能而子那得于於着著下自之年过過发發后後作里裡用道行所然家" +
	"种種事成方多经經么麼去法学學如都同现現当當没沒动動面起看定天分还還进進好" +
	"小部其些主样樣理心她本前开開但因只从從想实實日者意无無力它与與长長把机機" +
	"十民第公此已工使情明性知全三又关關点點正业業外将將两兩高间間由问問很最重" +
	"并物手应應向头頭文体體美相见見被利什二等产產或新己身果加西月话話回特代内" +
	"內信表老给給世位次度门門常先海通教儿兒原东東声聲提立及比员員解水名真论論" +
	"走入几幾口认認条條平气氣题題活更别別打女变變四总總何电電数數安少报報才结" +
	"結太再感做接必场場件计計期市直吗嗎呢吧啊喜欢歡爱愛吃喝饭飯书書买買朋友师" +
	"師孩妈媽爸猫貓狗鱼魚请請谢謝谁誰哪今昨写寫听聽车車钱錢叫住坐睡觉覺冷热熱" +
	"雨茶，。？！、：「」“”"

// detect names the encoding of data that has no byte order mark, or returns nil if it is not text.
func detect(data []byte) (best *charset, notice string) {
	if utf8.Valid(data) && !mayBeUTF16(data) {
		return utf8Text, ""
	}
	// An ASCII preamble says nothing, so the sample starts after it, on a whole code unit.
	start := max(0, bytes.IndexFunc(data, func(r rune) bool { return r == 0 || r >= utf8.RuneSelf })-8) &^ 1
	sample := data[start:min(len(data), start+sampleSize)]
	bestScore := 0.0
	for _, c := range charsets {
		text, _ := c.decode(sample)
		if score := c.likelihood(text); score > bestScore {
			best, bestScore = c, score
		}
	}
	if utf8.Valid(data) && best != utf16LE && best != utf16BE {
		return utf8Text, ""
	}
	if best == nil || best == utf8Text {
		return best, ""
	}
	return best, fmt.Sprintf("not UTF-8, so read as %s; if that is wrong, name the encoding with --encoding", best.name)
}

// mayBeUTF16 catches UTF-16 that happens to be valid UTF-8: it has a zero byte in each line break and ASCII letter.
func mayBeUTF16(data []byte) bool { return bytes.IndexByte(data, 0) >= 0 }

// likelihood scores a decoding, about one point for each byte that it explains well. Nonsense scores below zero.
func (c *charset) likelihood(text string) (score float64) {
	previous := ' '
	for _, r := range text {
		switch {
		case r == utf8.RuneError || unicode.IsControl(r) && !unicode.IsSpace(r) || unicode.Is(unicode.Co, r):
			score -= 4
		case r < utf8.RuneSelf:
			score += 0.5 * float64(len(c.newline))
		case c == western:
			score += accentScore(previous, r)
		case strings.ContainsRune(commonest, r):
			score += 4
		case c == utf8Text:
			score += 2 // such bytes are seldom valid by chance
		case len(c.newline) == 2:
			score -= 0.5 // any two bytes make a character
		case unicode.Is(unicode.Han, r):
			score += 0.5
		}
		previous = r
	}
	return score
}

// accentScore expects accented letters to stand among plain ones.
func accentScore(previous, r rune) float64 {
	if previous < utf8.RuneSelf && unicode.In(r, unicode.L, unicode.P) {
		return 0.75
	}
	return -1
}
