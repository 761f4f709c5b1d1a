package lattice

import (
	"errors"
	"fmt"
)

// MaxLength is the most characters that a sentence may have: a parse takes time cubic in its length.
const MaxLength = 300

// Text that has no lattice.
var (
	ErrEmpty      = errors.New("there is nothing to parse: type a sentence")
	ErrNotChinese = errors.New("this text has no Chinese in it: type characters, " +
		"or pinyin such as wǒ xǐhuan nǐ or wo3 xi3huan ni3, or choose another grammar")
)

// A TooLongError refuses a text of more than MaxLength characters.
type TooLongError struct {
	Length int
}

func (e *TooLongError) Error() string {
	return fmt.Sprintf("the sentence has %d characters, and the limit is %d: split it into shorter ones", e.Length,
		MaxLength)
}
