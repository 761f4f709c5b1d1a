package pinyin

import "slices"

// Phonetics says what stands over the characters. Its zero value is pinyin.
type Phonetics uint8

// The choices, in the order of PhoneticsNames.
const (
	InPinyin Phonetics = iota
	InZhuyin
	Hidden
)

// PhoneticsNames are the choices as users write them.
var PhoneticsNames = []string{"pinyin", "zhuyin", "none"}

// PhoneticsNamed returns the choice of that name, or else pinyin.
func PhoneticsNamed(name string) Phonetics {
	return Phonetics(max(0, slices.Index(PhoneticsNames, name)))
}

// Next returns the choice after this one, in a ring.
func (p Phonetics) Next() Phonetics { return (p + 1) % (Hidden + 1) }

// Spell shows numbered pinyin in the chosen way.
func (p Phonetics) Spell(numbered string) string {
	switch p {
	case InZhuyin:
		return Zhuyin(numbered)
	case Hidden:
		return ""
	}
	return ToneMarks(numbered)
}
