package cli

import (
	"os"
	"path/filepath"
	"testing"
)

// inCopyOf starts a test in a copy of a folder.
func inCopyOf(t *testing.T, folder string) {
	t.Helper()
	folder, err := filepath.Abs(folder)
	if err != nil {
		t.Fatal(err)
	}
	inFolder(t, nil)
	if err := os.CopyFS(".", os.DirFS(folder)); err != nil {
		t.Fatal(err)
	}
}

func TestLabelsMarksAndNotes(t *testing.T) {
	inFolder(t, map[string]string{"sums.fcfg": "E -> '(' E ')' | '-' E | '1'"})
	const brackets = "parse --format brackets "
	expect(t, []expectation{
		{"parse (4)_b._?猫吃鱼_‘cats_eat’", 0, "set aside: label (4) b.; mark ?; note ‘cats eat’\n", ""},
		{"parse --format json 1._猫吃鱼", 0, `{"form":"猫","start":3,"end":4,`, ""},
		{"parse --format json 12_猫吃鱼", 0, `"label":"12"`, ""},
		{brackets + "3_本书", 0, " 3)", ""},
		{brackets + "--grammar en 2_*he_sleeps", 0, "(S (NP (PRO he))", ""},
		{brackets + "--grammar sums.fcfg (_1_)", 0, "(E -LRB- (E 1) -RRB-)", ""},
		{brackets + "--grammar sums.fcfg -- -_1", 0, "(E - (E 1))", ""},
	})
}

func TestPastedFiles(t *testing.T) {
	inCopyOf(t, "testdata/pasted")
	expect(t, []expectation{
		{"parse --format json -f translation.tsv", 0, `"note":"I like you"`, "the sentences are in column 1;"},
		{"parse --format json -f excel.csv", 0, `"note":"He came and I left"`,
			"line 1 is a header; the sentences are in column 1 (句子)"},
		{"test excel.csv", 0, "2 of 2 passed", "column 1 (句子)"},
		{"test suite-numbered.txt", 0, "(0 of 2 ungrammatical parsed)", ""},
		{"test suite-false-pass.txt", 1, "0 of 2 passed", ""},
		{"test tsdb-no-wf", 0, "(1 of 1 grammatical parsed)", ""},
		{"test --format json tsdb-two-fields", 0, `"input":"他很高","grammatical":true`, ""},
		{"parse -f not-text.docx", 2, "",
			"cannot read not-text.docx: it is a Word document (.docx), not a text file; save it as plain"},
		{"test not-text.docx", 2, "", "it is a Word document"},
		{"grammar check not-text.docx", 2, "", "it is a Word document"},
	})
}

func TestNLTKGrammars(t *testing.T) {
	inCopyOf(t, "testdata/pasted")
	for name, text := range map[string]string{
		// NLTK counts a production once only where its variables make it the very same as another.
		"apart.fcfg": "S -> V[T=now] | V\nV[T=now] -> '睡'",
		"three.fcfg": "S -> A[K=?k] A[K=?k] A | A[K=a] A[K=?j] A\nA[K=a] -> '猫'\nA[K=b] -> '狗'",
		"sense.fcfg": "S[SEM=?s] -> N[SEM=?s]\nN[SEM=<bank1>] -> '行'\nN[SEM=<bank2>] -> '行'",
		"names.cfg":  "S -> S/NP NP^S\nS/NP -> '吃'\nNP^S -> '鱼'",
		"wrong.cfg":  "S -> N[NUM=sg]",
	} {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	const without = "so it parses without SEM\n"
	expect(t, []expectation{
		{"parse --grammar dup2.fcfg 猫_睡", 0, "reading 1 of 1,", ""},
		{"parse --grammar dup3.fcfg 猫_睡", 0, "reading 1 of 1,", ""},
		{"parse --grammar dup6.fcfg 猫_睡", 0, "reading 1 of 1,", ""},
		{"parse --grammar dup6.fcfg --format trace --depth attempts 猫_睡", 0, "VP", ""},
		{"parse --grammar apart.fcfg 睡", 0, "reading 1 of 2,", ""},
		{"parse --grammar three.fcfg 猫猫狗", 0, "reading 1 of 1,", ""},
		{"parse --grammar three.fcfg 猫狗狗", 0, "reading 1 of 1,", ""},
		{"parse --grammar sense.fcfg 行", 0, "reading 1 of 2,", without},
		{"parse --grammar sem1.fcfg --format brackets 猫_睡", 0, "(S (NP 猫) (VP 睡))\n", without},
		{"parse --grammar sem3.fcfg --format brackets 猫_睡", 0, "(S (NP 猫) (VP 睡))\n", without},
		{"parse --grammar sem4.fcfg --format brackets 猫_睡", 0, "(S (NP 猫) (VP 睡))\n", without},
		{"parse --grammar plain.cfg --format brackets 老师喜欢猫。", 0,
			"(S (NP 老师) (VP (V 喜欢) (NP 猫)))\n", ""},
		{"parse --grammar plain.fcfg --format brackets 1._我_睡觉", 0, "(S (NP 我) (VP 睡觉))\n", ""},
		{"why --grammar plain.fcfg 我喜欢熊掌", 1, "not know 熊掌", ""},
		{"parse --grammar names.cfg --format brackets 吃鱼", 0, "(S (S/NP 吃) (NP^S 鱼))\n", ""},
		{"grammar check wrong.cfg", 2, "", "a grammar with features must be named .fcfg"},
		{"parse --grammar features.fcfg Mia_slept_here", 0, "NP[AGR.NUM=sg, AGR.PER=3] Mia", ""},
		{"parse --grammar features.fcfg --format json Mia_slept", 0, `"features":{"AGR.NUM":"sg","AGR.PER":"3"}`, ""},
	})
}

func TestCoNLLUTextIsItsForms(t *testing.T) {
	inCopyOf(t, "testdata/pasted")
	const conllu = "parse --format conllu "
	expect(t, []expectation{
		{conllu + "-f conllu-level1-2.txt", 0, "# text = 我喜欢你\n", ""},
		{conllu + "-f conllu-level1-2.txt", 0, "# text = wǒ xǐhuan nǐ\n1\twǒ\t我\t", ""},
		{conllu + "(1)_*我__喜欢_你_‘I_like_you’", 0,
			"# text = 我 喜欢 你\n# label = (1)\n# mark = *\n# note = ‘I like you’\n", ""},
		{conllu + "他被骂了", 0, "\t被\tAUX\t", ""},
	})
}

func TestPhoneticsAndChosenCharacters(t *testing.T) {
	inFolder(t, map[string]string{"zhuyin.toml": "[output]\nphonetics = 'zhuyin'"})
	expect(t, []expectation{
		{"parse --config zhuyin.toml 猫吃鱼", 0, "鱼  ㄩˊ  ‘", ""},
		{"parse --phonetics none 猫吃鱼", 0, "鱼  ‘", ""},
		{"parse --phonetics zhuyin --format svg 猫吃鱼", 0, "ㄇㄠ", ""},
		{"parse --phonetics wade 猫吃鱼", 2, "", `--phonetics must be pinyin, zhuyin or none, not "wade"`},
		{"parse Tā_zài_kàn_shū.", 0, "read as  他在看书。\n", ""},
		{"parse Wǒ_kànwánle_zhè_běn_shū", 0, "read as  我看完了这本书\n", ""},
		{"parse Wǒ_kànbudǒng", 0, "read as  我看不懂\n", ""},
		{"parse wǒ_shì_xué_shēng", 0, "read as  我是学生\n", ""},
		{"parse --format json ta_shi_wo_de_laoshi", 0, `"characters":"他是我的老师"`, ""},
		{"parse ㄇㄠ_ㄔ_ㄩˊ", 0, "ㄩˊ  鱼  yú  ‘", ""},
		{"parse 佢哋唔喺度", 1, "looks like Cantonese (佢, 哋, 唔, 喺)", ""},
	})
}
