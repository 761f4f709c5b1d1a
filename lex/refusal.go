package lex

import "github.com/zhparse/zhparse/lex/internal/lattice"

// MaxLength is the most characters that a sentence may have.
const MaxLength = lattice.MaxLength

// The errors of Language.Lattice, with TooLongError.
var (
	ErrEmpty      = lattice.ErrEmpty
	ErrNotChinese = lattice.ErrNotChinese
)

// A TooLongError refuses a text of more than MaxLength characters.
type TooLongError = lattice.TooLongError
