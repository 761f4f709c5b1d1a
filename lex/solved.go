package lex

import (
	_ "embed"
	"encoding/binary"

	"github.com/zhparse/zhparse/core/grammar"
)

//go:generate go test -run TestSolvedRulesAreCurrent -update

// solvedFile holds the solved rules and preferences of the built-in Mandarin grammar. Before them stand the checksum
// of the files that they were solved from, and the length of the rules.
//
//go:embed solved.bin
var solvedFile []byte

const solvedHeader = 8

// solvedFrom returns nil if the files have changed since, so that the grammar is compiled afresh.
func solvedFrom(checksum uint32) *grammar.Solved {
	if len(solvedFile) < solvedHeader || binary.LittleEndian.Uint32(solvedFile) != checksum {
		return nil
	}
	body, split := solvedFile[solvedHeader:], binary.LittleEndian.Uint32(solvedFile[4:])
	return &grammar.Solved{Rules: body[:split], Preferences: body[split:]}
}
