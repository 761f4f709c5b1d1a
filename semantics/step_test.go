package semantics_test

import "testing"

func TestSteps(t *testing.T) {
	for _, test := range []struct{ sentence, phrase, line, want string }{
		{"花", "花", "花", ""},
		{"我買花", "買花", "買(agent X1, patient 花)",
			"The circumstance 買 combines with the indexed-object 花 into a circumstance: " +
				"花 is the patient of 買."},
		{"三塊蛋糕", "三塊蛋糕", "三塊 蛋糕",
			"The indexed-object 蛋糕 combines with the quantifier 三塊 into a quantified-object: " +
				"三塊 quantifies the variable."},
		{"他不一定來", "不一定來", "不(一定(來(agent X1)))",
			"The circumstance 一定來 combines with the description 不 into a circumstance: " +
				"不 restricts the event variable and scopes over 一定."},
		{"他把花給我", "把花給我", "給(agent X1, recipient 我, patient 花)",
			"The circumstance 給我 combines with the indexed-object 花 into a circumstance: " +
				"花 is the patient of 給."},
	} {
		node, interpretation := find(t, test.sentence, test.phrase, test.line)
		if got := interpretation.Step(node); got != test.want {
			t.Errorf("%s:\n got %s\nwant %s", test.phrase, got, test.want)
		}
	}
}
