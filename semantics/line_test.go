package semantics_test

import "testing"

func TestGlossLine(t *testing.T) {
	for _, test := range []struct{ sentence, line, want string }{
		{"李四把筆給我", "給(agent 李四, recipient 我, patient 筆)", "give(agent Li Si, recipient I, patient pen)"},
		{"我買了一個蛋糕", "買了(agent 我, patient 一個 蛋糕)", "buy-LE(agent I, patient one CL cake)"},
		{"蛋糕上", "蛋糕上", "on cake"},
	} {
		_, interpretation := find(t, test.sentence, test.sentence, test.line)
		if _, got := interpretation.Line(); got != test.want {
			t.Errorf("%s: got %q, want %q", test.sentence, got, test.want)
		}
	}
}
