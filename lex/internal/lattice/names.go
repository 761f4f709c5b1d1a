package lattice

// longestTransliteration bounds the names that one run of characters can give.
const longestTransliteration = 16

// guessNames proposes Chinese personal names and transliterated foreign ones.
func (s *sentence) guessNames() {
	for from := range s.units {
		for _, word := range s.wordsAt(from) {
			if word.traits&surname != 0 && !s.listed(from, word.to+1).has(closedWord) {
				s.guessFromSurname(from, word.to)
			}
		}
		if s.units[from].kind == character {
			s.guessTransliterations(from)
		}
	}
}

func (s *sentence) guessFromSurname(from, given int) {
	if s.isIn(from-1, s.Names.Prefixes) && s.joins(from) {
		s.guessName(from-1, given, false)
	}
	if !s.isSolid(from, given+1) || s.listed(given, given+1).isOnlyClosed() {
		return
	}
	first := s.listed(given, given+1)
	if !first.has(closedWord) {
		s.guessName(from, given+1, first != nil)
	}
	if !s.isSolid(from, given+2) {
		return
	}
	if second, both := s.listed(given+1, given+2), s.listed(given, given+2); !second.isOnlyClosed() && !both.has(closedWord) {
		s.guessName(from, given+2, both != nil || first != nil && second != nil)
	}
}

func (s *sentence) guessTransliterations(from int) {
	for to := from + 1; to <= min(from+longestTransliteration, len(s.units)) && s.foreign[s.units[to-1].r]; to++ {
		if to > from+1 && !s.joins(to-1) {
			return
		}
		if to > from+1 && s.units[to-1].kind == character {
			s.guessName(from, to, s.lexicon.divide(s.key(from, to), "") != indivisible)
		}
	}
}

func (s *sentence) guessName(from, to int, isDivisible bool) {
	if s.word(from, to) != nil {
		return
	}
	cost := s.Names.Cost + s.Names.PerCharacter*float64(to-from)
	if isDivisible {
		cost += s.Costs.Divisible
	}
	s.guess(from, to, cost, s.classes.name)
}

// guessForeign makes one word of a title, and of Latin words in a row.
func (s *sentence) guessForeign() {
	for from := 0; from < len(s.units); from++ {
		switch s.units[from].kind {
		case title:
			if s.word(from, from+1) == nil {
				s.guess(from, from+1, s.Guesses.Cost, s.classes.title)
			}
		case latin:
			to := from + 1
			for s.followsSpace(to, latin) {
				to++
			}
			if s.word(from, to) == nil {
				s.guess(from, to, s.Guesses.Cost, s.classes.latin)
			}
			// A number after a name may be its version, or count the next noun.
			if s.followsSpace(to, digits) {
				s.guess(from, to+1, s.Guesses.Cost+s.Numbers.Cost, s.classes.latin)
			}
			from = to - 1
		}
	}
}

func (s *sentence) followsSpace(at int, k kind) bool {
	return at < len(s.units) && s.units[at].kind == k && s.units[at].afterSpace
}
