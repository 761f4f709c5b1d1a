package chart

import "testing"

func TestMemoKeepsEveryKeyAsItGrows(t *testing.T) {
	var m memo[uint32]
	for key := uint32(0); key < 3000; key += 3 {
		if _, found := m.get(key); found {
			t.Fatalf("%d is found before it is put", key)
		}
		m.put(key, 2*key)
	}
	for key := range uint32(3000) {
		if value, found := m.get(key); found != (key%3 == 0) || found && value != 2*key {
			t.Fatalf("%d: got %d, %v", key, value, found)
		}
	}
}
