package grammar

import "fmt"

// Limits far above what a real grammar needs. Past them, compiling could take
// minutes or all the memory: thirty classes that each quote the last one twice
// are a billion equations.
const (
	// MaxFaults keeps the report of a badly broken file readable, and quick to make.
	MaxFaults = 100
	// MaxEquations is the most that one class, rule or word may have.
	MaxEquations = 5_000

	maxTypes      = 20_000  // each has a bit set of its subtypes
	maxAtoms      = 200_000 // quoted values and lemmas
	maxPrinciples = 1_000
	maxDaughters  = 64
	maxVariants   = 256 // the product of a rule's groups of alternatives
	maxAncestors  = 100 // of one class; also how deep @classes may nest
	maxListLength = 32  // a list position in a path becomes that many levels
	maxWork       = 30_000_000

	// The units of work, each about one step along a path.
	equationWork = 16
	entryWork    = 16
	faultWork    = maxWork / (20 * MaxFaults) // a suggestion reads every known name
)

// spend charges work to the budget, and reports whether compiling may go on.
func (c *compiler) spend(work int, line Line) bool {
	if c.stopped() {
		return false
	}
	if c.work += work; c.work > maxWork {
		c.faults = append(c.faults, Fault{line.Source, line.Text,
			"the grammar grows too large here, with its classes and alternatives written out",
			"quote fewer @classes, or use fewer alternatives"})
	}
	return !c.stopped()
}

func (c *compiler) spendOn(equations []Equation, line Line) bool {
	work := equationWork
	for i := range equations {
		work += equationWork + len(equations[i].Left) + len(equations[i].Right)
	}
	return c.spend(work, line)
}

func (c *compiler) stopped() bool { return c.work > maxWork || len(c.faults) >= MaxFaults }

// within reports a fault if there are too many of something.
func (c *compiler) within(count, limit int, things string, line Line) bool {
	if count > limit {
		c.fault(line, fmt.Sprintf("more than %d %s", limit, things), "use fewer")
	}
	return count <= limit
}
