package semantics_test

import (
	"strings"
	"testing"

	"github.com/zhparse/zhparse/semantics"
)

func TestPartsNameAVariableAsTheWholeDoes(t *testing.T) {
	c := parse(t, "张三喜欢李四")
	top := first(c)[0]
	apart, joined := semantics.Parts(c, top, top.Daughters)
	if got, want := joined[top].String(), semantics.Of(c, top).Meaning().Rows().String(); got != want {
		t.Errorf("the top is\n%s\nwant\n%s", got, want)
	}
	subject, predicate := top.Daughters[0], top.Daughters[1]
	for name, want := range map[*semantics.Row]string{
		joined[top]: "experiencer X1, patient X2", joined[subject]: "var X1:", apart[subject]: "var X1:",
		joined[predicate]: "experiencer X1", apart[predicate]: "experiencer X3",
	} {
		if !strings.Contains(name.String(), want) {
			t.Errorf("no %q in %s", want, name)
		}
	}
}
