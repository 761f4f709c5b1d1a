package svc

import "math/big"

// generated counts the combinations of n candidates: every choice of verbs, with every structure over them.
func generated(n int) *big.Int {
	// Of the structures over so many verbs: all, and those whose relation is not =.
	all, unchained := make([]big.Int, n+1), make([]big.Int, n+1)
	total, choices := new(big.Int), big.NewInt(1)
	var product big.Int
	for verbs := 1; verbs <= n; verbs++ {
		if verbs == 1 {
			unchained[1].SetInt64(1)
		}
		for left := 1; left < verbs; left++ {
			product.Mul(&all[left], &all[verbs-left])
			unchained[verbs].Add(&unchained[verbs], product.Lsh(&product, 1))
			all[verbs].Add(&all[verbs], product.Mul(&unchained[left], &all[verbs-left]))
		}
		all[verbs].Add(&all[verbs], &unchained[verbs])
		choices.Mul(choices, big.NewInt(int64(n-verbs+1))).Div(choices, big.NewInt(int64(verbs)))
		total.Add(total, product.Mul(choices, &all[verbs]))
	}
	return total
}

// enumerate lists every combination as the paper does: each verb string, then each tagging of it with relations.
func (s *search) enumerate(candidates []int) (all []*Structure) {
	for chosen := 1; chosen < 1<<len(candidates); chosen++ {
		var verbs []int
		for i, candidate := range candidates {
			if chosen&(1<<i) != 0 {
				verbs = append(verbs, candidate)
			}
		}
		all = append(all, s.tag(verbs)...)
	}
	return all
}

func (s *search) tag(verbs []int) (all []*Structure) {
	if len(verbs) == 1 {
		return []*Structure{s.intern(Structure{verb: s.words[verbs[0]].Word})}
	}
	for cut := 1; cut < len(verbs); cut++ {
		rights := s.tag(verbs[cut:])
		for _, left := range s.tag(verbs[:cut]) {
			for _, right := range rights {
				for _, r := range relations {
					if r != equal || left.relation != equal {
						all = append(all, s.internJoined(r, left, right))
					}
				}
			}
		}
	}
	return all
}
