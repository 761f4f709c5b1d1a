package analysis

// Readings returns at most n readings, best first.
func (s *Sentence) Readings(n int) []*Reading {
	if s.Status != Parsed {
		return nil
	}
	var readings []*Reading
	for tree := range s.Chart.Readings() {
		if readings = append(readings, s.reading(tree)); len(readings) >= n {
			break
		}
	}
	return readings
}
