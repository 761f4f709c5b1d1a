package mrs

import (
	"errors"
	"strings"
	"testing"
	"unicode/utf8"
)

const sleeping = `[ LTOP: h0 INDEX: e2 [ e SF: prop ] RELS: < ` +
	`[ named<0:3> LBL: h4 ARG0: x3 [ x NUM: sg ] CARG: "K\"m" ]  ` +
	`[ "_sleep_v_rel"<4:10> LBL: h1 ARG0: e2 ARG1: x3 ] > HCONS: < h0 qeq h1 > ICONS: < e2 focus x3 > ]`

func TestReadIsTheInverseOfString(t *testing.T) {
	m, err := Read(sleeping)
	if err != nil {
		t.Fatal(err)
	}
	if got := m.String(); got != sleeping {
		t.Errorf("got %s", got)
	}
	if name := m.Relations[0]; name.Arguments[0].Variable != m.ICons[0].Right || name.Arguments[1].Constant != `K"m` {
		t.Errorf("the name is %+v", name)
	}
}

func TestReadTakesOtherWritersHabits(t *testing.T) {
	m, err := Read("[<0:5> \"rains\" top:h0\n rels:<[_rain_v<1#2> \"rains\" lbl:h1 arg0:E2[tense:pres]]>]")
	want := `[ LTOP: h0 RELS: < [ _rain_v<-1:-1> LBL: h1 ARG0: e2 [ e TENSE: pres ] ] > HCONS: < > ]`
	if err != nil || m.String() != want {
		t.Errorf("got %v, %v", m, err)
	}
}

func TestReadNamesTheMistakeAndItsPlace(t *testing.T) {
	for text, want := range map[string]string{
		``:                                      "character 1: it ends where the [ that opens an MRS should be",
		`猫追狗`:                                   `character 1: "猫追狗" stands where the [`,
		`[ LTOP: h0 ]`:                          `character 12: "]" stands where RELS: should be`,
		`[ RELS: < [ 猫 ARG0: cat ] > ]`:         `character 21: "cat" stands where a variable such as x3`,
		`[ RELS: < [ "cat ] > ]`:                "character 13: this string has no closing quote",
		`[ RELS: < [ a ARG0: x1 ARG0: x2 ] > ]`: "character 24: the role ARG0 is given twice",
		`[ RELS: < > HCONS: < h0 qeq > ]`:       `character 29: ">" stands where a variable`,
		`[ RELS: < > ] ]`:                       "character 15: \"]\" stands where the end of the line",
		`[ SCOPE: h0 ]`:                         `character 3: "SCOPE" stands where LTOP:`,
		`[ INDEX: x1 [ NUM: sg NUM: pl ] ]`:     "character 28: x1 already has NUM: sg",
	} {
		if _, err := Read(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(sleeping)
	f.Add(`[ TOP: h0 RELS: < [ a<@1> "b" CARG: c ] > ]`)
	f.Fuzz(func(t *testing.T, text string) {
		m, err := Read(text)
		if err != nil {
			if e, ok := errors.AsType[*SyntaxError](err); !ok || e.Column < 1 || e.Column > utf8.RuneCountInString(text)+1 {
				t.Fatalf("the error is %v", err)
			}
			return
		}
		if again, err := Read(m.String()); err != nil || again.String() != m.String() {
			t.Fatalf("%s is read back as %v, %v", m, again, err)
		}
	})
}
