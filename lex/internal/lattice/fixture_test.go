package lattice

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

// testWords stand in for the Mandarin lexicon, so that these tests outlast changes to it.
const testWords = `
我 closed wo3; 你 closed ni3; 他 closed ta1; 她 closed ta1
的 closed de5; 得 closed de5; 了 closed le5; 着 closed zhe5
不 closed bu4; 没 closed mei2; 很 closed hen3; 这 closed zhe4
本 closed ben3; 个 closed ge4; 吗 closed ma5; 和 closed he2
什么 closed shen2_me5; 哪儿 closed na3_r5; 一起 closed yi1_qi3
千万 closed qian1_wan4; 点 closed dian3; 里 closed li3
， closed; 。 closed; ？ closed; ！ closed; … closed; — closed; - closed; （ closed; ） closed
一 number yi1; 三 number san1; 十 number shi2; 五 number wu3
喜欢 vt xi3_huan5; 看 vt kan4; 吃 vt chi1; 去 vt qu4
唱 vt chang4; 想 vt xiang3; 上 vt shang4; 是 vt shi4; 完 vt wan2
吃饭 vi chi1_fan4; 唱歌 vi chang4_ge1; 休息 vi xiu1_xi5
好 adj hao3; 多 adj duo1; 累 adj lei4; 高兴 adj gao1_xing4; 干净 adj gan1_jing4; 甜 adj tian2; 小 adj xiao3
书 noun shu1; 饭 noun fan4; 马 noun ma3
人 noun ren2; 个人 noun ge4_ren2; 电视 noun dian4_shi4; 中国 noun zhong1_guo2
菜 noun cai4; 女孩 noun nv3_hai2; 银行 noun yin2_hang2; 老师 noun lao3_shi1
德 noun de2; 路 noun lu4; 绿 adj lv4; T恤 noun ti4_xu4
手 noun shou3; 指 vt zhi3; 手指 noun shou3_zhi3
马上 closed ma3_shang4; 星期三 time xing1_qi1_san1; 王 surname wang2; 欧阳 surname ou1_yang2`

// classNames lists the classes of the test words, and all that the Mandarin settings name.
func classNames(t testing.TB, words []grammar.WordSpec) []string {
	s := mandarinSettings(t)
	c := s.Chinese
	names := slices.Concat(c.Closed, c.Copies.Verbs, c.Copies.VerbObjects, c.Guesses.Adjectives, c.Names.Classes,
		c.Strict.Phrases, c.Strict.Nouns, c.Strict.Counters, c.Strict.Complements,
		c.Strict.Directions, c.Strict.Localizers, c.Strict.Halves, []string{
			s.Unknown, c.Numbers.Class, c.Numbers.Moment, c.Names.Class, c.Names.Surname, c.Guesses.Latin, c.Guesses.Title,
			c.Guesses.State, c.Numbers.Year,
			c.Copies.Copy, c.Copies.Echo, c.Copies.FarEcho, c.Copies.VerbCopy, c.Copies.CopyPhrase,
		})
	for _, costs := range append(slices.Collect(maps.Values(c.Dictionary.Tags)), c.Dictionary.Single, c.Guesses.Word) {
		names = slices.AppendSeq(names, maps.Keys(costs))
	}
	for _, word := range words {
		names = append(names, word.Classes...)
	}
	slices.Sort(names)
	return slices.DeleteFunc(slices.Compact(names), func(name string) bool { return name == "" })
}

// compile reads words as "form class pinyin", with + for a space in a form. A word's gloss is its form.
func compile(t testing.TB, words string) *grammar.Grammar {
	t.Helper()
	spec := &grammar.Spec{
		Category: grammar.Line{Text: "cat"},
		Features: []grammar.FeatureSpec{{Declaration: grammar.Declaration{Name: "cat"}}},
	}
	for line := range strings.FieldsFuncSeq(words, func(r rune) bool { return r == ';' || r == '\n' }) {
		fields := append(strings.Fields(line), "")
		form := strings.ReplaceAll(fields[0], "+", " ")
		spec.Words = append(spec.Words, grammar.WordSpec{Form: form, Classes: fields[1:2], Pinyin: fields[2], Gloss: form})
	}
	for _, name := range classNames(t, spec.Words) {
		spec.Classes = append(spec.Classes, grammar.ClassSpec{Declaration: grammar.Declaration{Name: name}})
	}
	g, err := grammar.Compile(spec)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func mandarinSettings(t testing.TB) Settings {
	t.Helper()
	var file struct{ Text Settings }
	for _, name := range []string{"text", "typing"} {
		if _, err := toml.DecodeFile("../../grammars/zh/"+name+".toml", &file); err != nil {
			t.Fatal(err)
		}
	}
	// The grammar's costs are fitted to its own lexicon, and change with it.
	file.Text.Chinese.Costs = costSettings{
		Frequency: 0.35, ListedCount: 1000, Dictionary: 1, Single: 2, Divisible: 2.5, Tone: 1, Margin: 3.5, ListedMargin: 6,
		SplitMargin: 2.4,
	}
	file.Text.Chinese.Copies.Verbs = []string{"vi", "vt", "open-verb"}
	file.Text.Chinese.Strict.Nouns = []string{"noun", "open-noun", "open-name"}
	file.Text.Chinese.Names.Classes = []string{"guessed-name", "open-name", "open-place"}
	return file.Text
}

func builder(t testing.TB, words string, s Settings) *Builder {
	t.Helper()
	b, err := New(compile(t, words), s, nil)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func mandarin(t testing.TB) *Builder { return builder(t, testWords, mandarinSettings(t)) }

// cut also checks what every lattice promises.
func cut(t testing.TB, b *Builder, text string) *chart.Lattice {
	t.Helper()
	l, err := b.Lattice(text)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	checkShape(t, l)
	return l
}

func checkShape(t testing.TB, l *chart.Lattice) {
	t.Helper()
	runes := []rune(l.Input)
	entered, left := map[int]bool{0: true}, map[int]bool{l.Last: true}
	for _, w := range l.Words {
		if w.From >= w.To || w.To > l.Last || string([]rune(w.Form)) != string(runes[w.Start:w.End]) ||
			w.Entry.Class == nil || w.Entry.Sign == nil {
			t.Fatalf("%q: malformed word %+v", l.Input, w)
		}
		entered[w.To], left[w.From] = true, true
	}
	if l.Last == 0 || len(entered) != l.Last+1 || len(left) != l.Last+1 {
		t.Fatalf("%q: a node is on no path: %s", l.Input, dump(l))
	}
}

// dump lists each word as form/class, with the entry's form before the class if it differs.
func dump(l *chart.Lattice) []string {
	var words []string
	for _, w := range l.Words {
		words = append(words, describe(w))
	}
	return words
}

func describe(w chart.Word) string {
	if w.Entry.Form != w.Form {
		return fmt.Sprintf("%s=%s/%s", w.Form, w.Entry.Form, w.Entry.Class.Name)
	}
	return w.Form + "/" + w.Entry.Class.Name
}

// expect checks a table of texts. A wanted word is a prefix of a dumped one; ! before it forbids it.
func expect(t *testing.T, b *Builder, table map[string]string) {
	t.Helper()
	for text, wants := range table {
		words := dump(cut(t, b, text))
		for want := range strings.FieldsSeq(wants) {
			prefix, forbidden := strings.CutPrefix(strings.ReplaceAll(want, "+", " "), "!")
			if slices.ContainsFunc(words, func(w string) bool { return strings.HasPrefix(w, prefix) }) == forbidden {
				t.Errorf("%s: want %s in %q", text, want, words)
			}
		}
	}
}

func find(t *testing.T, l *chart.Lattice, description string) chart.Word {
	t.Helper()
	i := slices.Index(dump(l), description)
	if i < 0 {
		t.Fatalf("%s: no %s in %q", l.Input, description, dump(l))
	}
	return l.Words[i]
}

func skipped(l *chart.Lattice) string {
	var forms []string
	for _, token := range l.Skipped {
		forms = append(forms, token.Form)
	}
	return strings.Join(forms, " ")
}
