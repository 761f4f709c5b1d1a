package syntax

import (
	"strings"
	"testing"
)

func write(terms []Term) string {
	var parts []string
	for _, t := range terms {
		marks := [...][2]string{String: {`"`, `"`}, Tag: {"#"}, Feature: {"[", "]"}, List: {"<", ">"}, DiffList: {"<!", "!>"},
			Element: {"(", ")"}, Tail: {".(", ")"}}[t.Kind]
		parts = append(parts, marks[0]+strings.TrimSpace(t.Text+" "+write(t.Terms))+marks[1])
	}
	return strings.Join(parts, " ")
}

func TestDescriptions(t *testing.T) {
	for text, want := range map[string]string{
		`A := *Top* & [ f.g + , H #X & "s\"", I [ ] ].`:     `*top* [F [G +]] [H #x "s""] [I]`,
		`a :< 3sg-x & [F 'sym], status: rule.`:              `3sg-x [F "sym"]`,
		`a := [ F < >, G < b, ... >, H < ... >, I <b.c> ].`: `[F <>] [G <(b) .()>] [H <.()>] [I <(b) .(c)>]`,
		`a := [ F <! !>, G <!b,c!> ].`:                      `[F <!!>] [G <!(b) (c)!>]`,
		"a :+ #| b |# 名词 ; c\n & [ +F ^[;\"]\\$$ ].":        `名词 [+F "^[;"]\$$"]`,
		`a := %suffix (* =s) (\) ') b.`:                     `b`,
		`a :+ """only words""".`:                            ``,
	} {
		statements, faults := Parse("f", text)
		if len(statements) != 1 || faults != nil || statements[0].Name != "a" || write(statements[0].Terms) != want {
			t.Errorf("%s: got %v, %v", text, statements, faults)
		}
	}
}

func TestAnEntrysNameMayHaveMarks(t *testing.T) {
	if statements, faults := Parse("f", "a.m._n(1) := b."); faults != nil || statements[0].Name != "a.m._n(1)" {
		t.Errorf("got %v, %v", statements, faults)
	}
}

func TestADefinitionIsDocumentedByItsDocstringOrComment(t *testing.T) {
	statements, _ := Parse("f", `; far

;;; ----
; One
; two.

a := b. ; not of c
c := b.
; unused
d := b """Three
  four.
  <ex>five""" & [ ].`)
	for i, want := range []string{"One two.", "", "Three four."} {
		if got := statements[i].Doc(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestReadingGoesOnAfterAMistake(t *testing.T) {
	statements, faults := Parse("f",
		"a := [ F b.\nc := d\ne := [ F \"x ].\nf := [ F \"y\" ].\ng := h ].\ni := j &\nk := l.")
	var lines []byte
	for _, fault := range faults {
		lines = append(lines, '0'+byte(fault.Source.Line))
	}
	if string(lines) != "12356" || len(statements) != 7 || statements[3].Broken || statements[6].Broken {
		t.Errorf("got %d statements, and\n%v", len(statements), faults)
	}
}

func FuzzParse(f *testing.F) {
	f.Add("%(letter-set (!v ae))\n:begin :type.\n" +
		"a := %prefix (* x) b & \"\"\"d\"\"\" [ F.G <! #1 !>, H < \"s\" . ^x$ > ].")
	f.Fuzz(func(t *testing.T, text string) {
		statements, _ := Parse("f", text)
		for _, s := range statements {
			if again := ParseAt(s.Source, text, s.Offset); again.Broken != s.Broken ||
				!s.Broken && write(again.Terms) != write(s.Terms) {
				t.Fatalf("%+v is read again as %+v", s, again)
			}
		}
	})
}
