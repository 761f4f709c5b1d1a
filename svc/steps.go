package svc

import "fmt"

// Steps tells how the table came about. It is empty if there is no candidate.
func (t *Table) Steps() []Step {
	if len(t.Candidates) == 0 {
		return nil
	}
	return []Step{{Kind: "generate", Says: fmt.Sprintf("%d verb candidates give %d combinations.", len(t.Candidates), t.Generated)}}
}
