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
		result.values[own] = unified.Value(merged)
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
	if len(general.arcs) == general.Len()-1 {
		return u.subsumesTree(general, specific, Root, Root)
	}
	var small [32]image
	images := small[:]
	if general.Len() > len(small) {
		images = make([]image, general.Len())
	}
	return u.subsumes(general, specific, Root, Root, images)
}

// subsumesTree is subsumes for a general structure with no sharing, as most descriptions are.
func (u *Unifier) subsumesTree(general, specific *FS, g, s Node) bool {
	if value := specific.Value(s); u.Meet(general.Value(g), value) != value {
		return false
	}
	for _, arc := range general.Arcs(g) {
		if to, found := specific.Follow(s, arc.Feature); found {
			if !u.subsumesTree(general, specific, arc.To, to) {
				return false
			}
		} else if general.Value(arc.To) != Any {
			return false
		}
	}
	return true
}

// An image is the node of the specific structure that a node of the general
// one stands for. An unshared Any is not stored, so its image is the arc to it.
type image struct {
	known   bool
	missing bool
	node    Node
	feature Feature
}

// claim reports whether the image is, or now becomes, the given one.
func (i *image) claim(other image) bool {
	if !i.known {
		*i = other
	}
	return *i == other
}

func (u *Unifier) subsumes(general, specific *FS, g, s Node, images []image) bool {
	here := image{known: true, node: s}
	if images[g].known {
		return images[g] == here
	}
	images[g] = here
	if value := specific.Value(s); u.Meet(general.Value(g), value) != value {
		return false
	}
	for _, arc := range general.Arcs(g) {
		if to, found := specific.Follow(s, arc.Feature); found {
			if !u.subsumes(general, specific, arc.To, to, images) {
				return false
			}
		} else if general.Value(arc.To) != Any || !images[arc.To].claim(image{true, true, s, arc.Feature}) {
			return false
		}
	}
	return true
}
