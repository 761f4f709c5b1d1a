package tomltree

import (
	"fmt"
	"reflect"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/BurntSushi/toml"
)

var validDocuments = []string{
	"",
	"a = 1\nb = -0.5 # comment\r\nc = 1_000e-2\nd = true",
	`"名 词" = 'C:\dir'` + "\n" + `a.b . 'c' = "\u4e2d\t\"\\\e"`,
	"a = '''\none\n'two'''''\nb = \"\"\"x \\\n   y\"\"\"\"\nc = ''",
	"a = [\n 'x', # comment\n [1, 2],\n]\nb = { x = 1, y.z = [] }",
	"[a.b]\nx = 1\n[a]\ny = 2\n[[c]]\n[c.d]\nx = 1\n[[c]]\nx = 2",
}

// plain writes a tree as the library's maps and slices, with all numbers as floats.
func plain(n *Node) any {
	table, array := map[string]any{}, []any{}
	for _, child := range n.Children {
		table[child.Key] = plain(child)
		array = append(array, table[child.Key])
	}
	return map[Kind]any{String: n.Text, Number: n.Number, Bool: n.Text == "true", Array: array, Table: table}[n.Kind]
}

func normalize(value any) any {
	switch v := reflect.ValueOf(value); v.Kind() {
	case reflect.Int64:
		return float64(v.Int())
	case reflect.String:
		return strings.ReplaceAll(v.String(), "\r\n", "\n")
	case reflect.Slice:
		array := []any{}
		for i := range v.Len() {
			array = append(array, normalize(v.Index(i).Interface()))
		}
		return array
	case reflect.Map:
		table := map[string]any{}
		for _, key := range v.MapKeys() {
			table[key.String()] = normalize(v.MapIndex(key).Interface())
		}
		return table
	}
	return value
}

func FuzzAgreesWithTheLibrary(f *testing.F) {
	for _, text := range validDocuments {
		if _, faults := Parse("f", text); faults != nil {
			f.Errorf("%q: %v", text, faults)
		}
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		root, faults := Parse("f", text)
		// This reader lets control characters, unusual spaces and any large integer pass.
		isControl := func(r rune) bool { return (unicode.IsControl(r) || isSpace(r)) && !strings.ContainsRune(" \n\t", r) }
		if faults != nil || !utf8.ValidString(text) || strings.ContainsFunc(strings.ReplaceAll(text, "\r\n", ""), isControl) {
			return
		}
		want := map[string]any{}
		if _, err := toml.Decode(text, &want); err != nil {
			if !strings.Contains(err.Error(), "out of range") {
				t.Fatalf("accepted what the library refuses: %v", err)
			}
		} else if got := normalize(plain(root)); !reflect.DeepEqual(got, normalize(want)) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestUnusualSpaces(t *testing.T) {
	root, faults := Parse("f", "\u200b[t]\u3000\n\u3000a\u00a0=\u00a0'x\u00a0y'\u3000# comment")
	if faults != nil || root.Child("t").Child("a").Text != "x\u00a0y" {
		t.Errorf("got %v, %v", plain(root), faults)
	}
}

func TestOrderAndLines(t *testing.T) {
	root, _ := Parse("f", "z = '''\nx\ny'''\n\n# comment\n[a]\nlist = [\n'p',\n'''\nq''']")
	list := root.Child("a").Child("list")
	var got []string
	for _, n := range append(root.Children, list, list.Children[0], list.Children[1]) {
		got = append(got, fmt.Sprintf("%s@%d/%d", n.Key, n.Line, n.TextLine))
	}
	if want := "z@1/2 a@6/0 list@7/7 @8/8 @9/10"; strings.Join(got, " ") != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"a = 1\nb = noun":                    `f:2: this value is not a string`,
		"a = “noun”":                         `straight "quotes"`,
		"\na = '''\nx":                       `f:2: this string is not closed, in "a = '''"`,
		"a = 'x\nb = 'y'":                    `f:1: this string is not closed`,
		`a = "\d"`:                           `starts no escape`,
		"a = [" + strings.Repeat("'',", 1e6): `more than 300000 keys and values`,
		"a = 1 2":                            `more on this line`,
		"a = 1979-05-27":                     `this value is not`,
		"a = 1e999":                          `this value is not`,
		"名 = 1":                              `a key was expected`,
		"a b = 1":                            `has no = after it`,
		"[a":                                 `this header is not closed`,
		"a = ['x'\n'y']":                     `f:1: what opens here lacks a comma`,
		"[a]\n[b]\n[a]":                      `f:3: "a" is already given on line 1`,
		"a = 1\na = 2":                       `f:2: "a" is already given on line 1`,
		"a = []\n[[a]]":                      `already given`,
		"a = {}\na.b = 1":                    `already given`,
		"a = x\nb = y\n[c]\nd = z":           "is closed\nf:4: this value",
		"a = " + strings.Repeat("[", 1e6):    `more than 16 levels`,
		"[" + strings.Repeat("a.", 1e6):      `more than 16 levels`,
		"a = " + strings.Repeat("{a =", 1e6): `more than 16 levels`,
	} {
		if _, faults := Parse("f", text); !strings.Contains(faults.Error(), want) {
			t.Errorf("%.30q: got %v, want %s", text, faults, want)
		}
	}
}
