package fs

import (
	"errors"
	"testing"
)

func TestEveryFaultOfAHierarchyIsReported(t *testing.T) {
	_, err := NewSignature([]Type{{"list", nil}, {"a", []string{"b"}}, {"b", []string{"a"}}, {"c", []string{"c", "d"}}})
	want := `type "list" is declared twice, or is built in
type "c" has the unknown supertype "d"
type "a" is its own supertype: the hierarchy has a cycle
type "c" is its own supertype: the hierarchy has a cycle`
	if err == nil || err.Error() != want {
		t.Fatalf("got %v", err)
	}
	if first, _ := errors.AsType[*TypeError](err); first.Type != "list" {
		t.Errorf("the first fault is about %q", first.Type)
	}
}
