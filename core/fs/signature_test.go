package fs

import (
	"fmt"
	"testing"
)

func TestValues(t *testing.T) {
	s := newTestSignature(t)
	operations := map[string]func(a, b Value) Value{
		"and": s.Meet, "except": s.Except, "or": func(a, b Value) Value { return s.Either(a, b) },
	}
	for _, test := range []struct{ a, operation, b, want string }{
		{"animal", "and", "food", "fish|fowl"},
		{"any", "and", "rice", "rice"},
		{"human", "and", "rice", ""},
		{"list", "and", "structure", "cons"},
		{"fish", "or", "animal", "animal"},
		{"rice", "or", "human", "human|rice"},
		{"rice", "or", "any", "any"},
		{"animal", "except", "food", "human"},
		{"food", "except", "fish", "fowl|rice"},
		{"fish", "except", "animal", ""},
	} {
		if got := s.Name(operations[test.operation](valueOf(s, test.a), valueOf(s, test.b))); got != test.want {
			t.Errorf("%s %s %s = %q, want %q", test.a, test.operation, test.b, got, test.want)
		}
	}
}

func TestValueSetsAcrossMachineWords(t *testing.T) {
	types := []Type{{Name: "even"}}
	for i := range 300 {
		types = append(types, Type{fmt.Sprint("t", i), []string{[]string{"even", "any"}[i%2]}})
	}
	s, err := NewSignature(types)
	if err != nil {
		t.Fatal(err)
	}
	if got := s.Name(s.Meet(valueOf(s, "t1|t58|t59|t200|t299"), valueOf(s, "even"))); got != "t58|t200" {
		t.Errorf("got %s", got)
	}
	if last := valueOf(s, "t299"); !s.Includes(Any, last) || s.Includes(last, Any) || s.Either(last, Any) != Any {
		t.Error("any does not include the last type")
	}
}
