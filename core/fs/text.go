package fs

// textBit marks a Value that numbers a string. Strings have no bit sets: a lexicon has tens of
// thousands of them, and parsing makes more.
const textBit Value = 1 << 31

func (v Value) isText() bool { return v&textBit != 0 && v != Bottom }

// Text returns the value of a string: a leaf of its own directly under the Theory's Text type.
func (s *Signature) Text(text string) Value {
	s.mu.Lock()
	defer s.mu.Unlock()
	value, known := s.textValues[text]
	if !known {
		if s.textValues == nil {
			s.textValues = map[string]Value{}
		}
		value = textBit | Value(len(s.texts))
		s.textValues[text], s.texts = value, append(s.texts, text)
	}
	return value
}

// TextOf is the inverse of Text. It reports whether the value is a string.
func (s *Signature) TextOf(v Value) (string, bool) {
	if !v.isText() {
		return "", false
	}
	s.mu.RLock()
	defer s.mu.RUnlock()
	return s.texts[v&^textBit], true
}

func (s *Signature) textType() Value {
	if s.theory == nil {
		return Any
	}
	return s.theory.Text
}

// meetText meets two different values, of which the first is a string.
func (s *Signature) meetText(text, other Value) Value {
	if !other.isText() && s.set(other).has(int(s.textType())) {
		return text
	}
	return Bottom
}

// Retyped returns a copy of a structure in which each node has the value that retype gives for it.
func (f *FS) Retyped(retype func(Node) Value) *FS {
	result := &FS{make([]Value, f.Len()), f.shape}
	for n := range result.values {
		result.values[n] = retype(Node(n))
	}
	return result
}
