package mrs

import (
	"fmt"
	"testing"

	"github.com/zhparse/zhparse/core/fs"
)

const mapping = `event <> e ; sorts come first
* >> u
semarg << u
PN : PERS NUM
  1sg <> 1 sg
  sg => ! sg
  * >> ! !
TENSE : TENSE
  [e] >> untensed
  * <> *`

func signature(t testing.TB) *fs.Signature {
	s, err := fs.NewSignature([]fs.Type{{Name: "sg"}, {Name: "1sg", Parents: []string{"sg"}},
		{Name: "me", Parents: []string{"1sg"}}, {Name: "3sg", Parents: []string{"sg"}}})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestAVPMMapsBothWays(t *testing.T) {
	v, faults := ReadVPM("f", mapping, signature(t))
	if faults != nil {
		t.Fatal(faults)
	}
	for _, c := range []struct{ sort, pn, tense, want string }{
		{"x", "me", "", "[{PERS 1} {NUM sg}]"}, {"x", "sg", "past", "[{NUM sg} {TENSE past}]"},
		{"x", "3sg", "", "[]"}, {"e", "", "", "[{TENSE untensed}]"},
	} {
		values := map[string]string{"PN": c.pn, "TENSE": c.tense}
		if got := v.properties(inside, c.sort,
			func(name string) value { return v.named(values[name]) }); fmt.Sprint(got) != c.want {
			t.Errorf("%+v: got %v", c, got)
		}
	}
	name, properties := v.Inward(&Variable{Sort: "u", Properties: []Property{{"num", "SG"}, {"PERS", "1"}, {"X", "y"}}})
	if got := fmt.Sprint(name, properties); got != "semarg[{PN 1sg}]" {
		t.Errorf("got %s", got)
	}
}

func FuzzVPM(f *testing.F) {
	f.Add(mapping)
	f.Fuzz(func(t *testing.T, text string) {
		v, _ := ReadVPM("f", text, signature(t))
		_, inward := v.Inward(&Variable{Sort: "e", Properties: []Property{{"NUM", "sg"}}})
		for _, p := range append(inward, v.properties(inside, "e", func(string) value { return v.named("me") })...) {
			if p.Name == "" || p.Value == "" {
				t.Fatalf("got %+v", p)
			}
		}
	})
}

// named is a value inside the grammar.
func (v *VPM) named(name string) value {
	if t, known := v.signature.Type(name); known {
		return value{name, t}
	}
	return value{name, fs.Bottom}
}
