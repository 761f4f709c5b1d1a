package fs

import "fmt"

// MaxDepth bounds the nesting of a structure, so that a rule that feeds itself stops.
const MaxDepth = 200

// A Cause says what kind of failure a Clash is.
type Cause uint8

// The causes of a Clash.
const (
	Mismatch Cause = iota // two values have no common subtype
	Cycle                 // the result would contain itself
	TooDeep               // the result would nest deeper than MaxDepth
)

// A Clash is a failed unification. Left and Right are set for a Mismatch.
type Clash struct {
	Cause       Cause
	Path        Path
	Left, Right Value
}

// Describe words a clash: "sem.var.d_hier: human against food".
func (s *Signature) Describe(c Clash) string {
	where := ""
	if len(c.Path) > 0 {
		where = s.PathName(c.Path) + ": "
	}
	switch c.Cause {
	case Cycle:
		return where + "the structure would contain itself"
	case TooDeep:
		return fmt.Sprintf("the structure would be more than %d levels deep", s.maxDepth())
	default:
		return where + s.Name(c.Left) + " against " + s.Name(c.Right)
	}
}
