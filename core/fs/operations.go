package fs

// Unify returns the most general structure that extends both, or every clash between them.
func (s *Signature) Unify(left, right *FS) (*FS, []Clash) {
	u := NewUnifier(s)
	root := u.Load(left)
	if !u.UnifyAll(root, u.Load(right)) {
		return nil, u.Clashes()
	}
	result, _ := u.Extract(root)
	return result, u.Clashes()
}

// Require is Chang and Lee's conditional unification, which is directed: it
// tests a candidate against a requirement. The result is the candidate with
// its own values narrowed. Features that only the requirement has are not
// added. In a clash, Left is the requirement's value.
func (s *Signature) Require(requirement, candidate *FS) (*FS, []Clash) {
	unified, clashes := s.Unify(requirement, candidate)
	if unified == nil {
		return nil, clashes
	}
	result := candidate.Clone()
	done := make([]bool, candidate.Len())
	var narrow func(own, merged Node)
	narrow = func(own, merged Node) {
		if done[own] {
			return
		}
		done[own] = true
		result.nodes[own].value = unified.Value(merged)
		for _, arc := range candidate.Arcs(own) {
			if to, found := unified.Follow(merged, arc.Feature); found {
				narrow(arc.To, to)
			}
		}
	}
	narrow(Root, Root)
	return result, nil
}

// Subsumes reports whether specific has every value and every sharing that general has.
func (u *Unifier) Subsumes(general, specific *FS) bool {
	var small [32]Node
	images := small[:]
	if general.Len() > len(small) {
		images = make([]Node, general.Len())
	}
	return u.subsumes(general, specific, Root, Root, images)
}

// images[g] is one more than the node of specific that g stands for.
func (u *Unifier) subsumes(general, specific *FS, g, s Node, images []Node) bool {
	if images[g] != 0 {
		return images[g] == s+1
	}
	images[g] = s + 1
	if value := specific.Value(s); u.Meet(general.Value(g), value) != value {
		return false
	}
	for _, arc := range general.Arcs(g) {
		// Canonical structures have no unshared Any, so a missing arc is always a loss.
		to, found := specific.Follow(s, arc.Feature)
		if !found || !u.subsumes(general, specific, arc.To, to, images) {
			return false
		}
	}
	return true
}
