package lex

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
)

func strictWords(t *testing.T, language *Language, text string) (words []chart.Word) {
	t.Helper()
	lattice, err := language.Lattice(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return slices.DeleteFunc(lattice.Words, func(w chart.Word) bool { return w.Flaw != nil || w.Entry.Flaw != nil })
}

// Each text has the words that the strict grammar must be given, and after ! those that it must not.
func TestTheWordsOfTheStrictGrammar(t *testing.T) {
	language := mustLoad(t, Options{})
	for kind, table := range map[string]map[string]string{
		"a listed word is not cut in two": {
			"你应该来": "应该 !应 !该", "我的钱包丢了": "钱包 !钱 !包", "因为下雨": "因为 !因 !为",
			"他在图书馆": "图书馆 !图书 !书",
			"七点见面":  "见面 !见 !面", "妈妈来了": "妈妈 !妈", "我已经学习了": "!已 !经 !学",
		},
		"a loose word is": {
			"一个人": "个 人", "他从马上下来": "马 上", "用手指着我": "手 指", "我的话": "的 话",
			"他跑上楼": "上 楼", "一头牛": "一 头",
			"你好吗": "你 好", "散散步": "散 步", "带回家": "回 家", "拿笔画了羊": "笔 画",
		},
		"a rival keeps its pieces": {"天下雨了": "天 下雨", "想起床": "想 起床",
			"你要不要": "要 不", "对不对": "不 对"},
		"a phrase is not a word": {"猫叫了": "猫 叫 !猫叫", "他会骑马": "骑 马 !骑马",
			"买旧书": "旧 书 !旧书"},
		"a compound verb is taken apart": {"偷走": "偷 走 !偷走", "放进": "放 进 !放进",
			"看不清楚": "看 不 清楚 !看不清楚"},
		"a word of the dictionary stays": {"我买了跑鞋": "跑鞋", "鸵鸟很大": "鸵鸟 !鸟儿"},
		"a guess is a last resort":       {"他很靐": "!靐", "他有涓": "!涓"},
		"names": {
			"小云哭了": "小云", "阿强来了": "阿强", "老刘来了": "老刘", "志明喜欢美玲": "志明 美玲",
			"马大为来了":    "马大为",
			"郑和平 是 老师": "郑和平", "王 和 李": "!王和", "白衬衫": "!白衬衫", "我 叫 卜霆": "卜霆",
		},
		"儿 joins a word": {"在门口儿": "门口儿", "一瓶儿水": "瓶儿", "他儿子": "儿子 !他儿"},
	} {
		for text, wants := range table {
			words := strictWords(t, language, text)
			for want := range strings.FieldsSeq(wants) {
				form, isBarred := strings.CutPrefix(want, "!")
				if slices.ContainsFunc(words, func(w chart.Word) bool { return w.Form == form }) == isBarred {
					t.Errorf("%s: %s wants %s", kind, text, want)
				}
			}
		}
	}
}

// expectWords looks in each text for a word with the pinyin and gloss that are given after it.
func expectWords(t *testing.T, language *Language, table map[string]string) {
	t.Helper()
	for text, want := range table {
		var got []string
		for _, w := range strictWords(t, language, text) {
			got = append(got, strings.TrimSpace(w.Form+" "+w.Pinyin+" "+w.Entry.Gloss))
		}
		if !slices.Contains(got, want) {
			t.Errorf("%s: no %q in %q", text, want, got)
		}
	}
}

func TestThePinyinAndGlossOfUnlistedWords(t *testing.T) {
	expectWords(t, mustLoad(t, Options{}), map[string]string{
		"小偷儿跑了": "小偷儿 xiao3_tou1_r5 thief", "小云哭了": "小云 xiao3_yun2 Xiao Yun",
		"曾志明": "曾志明 zeng1_zhi4_ming2 Zeng Zhiming",
		"美玲":  "美玲 mei3_ling2 Meiling", "长春": "长春 chang2_chun1 Changchun", "长笛": "长笛 chang2_di2",
		"三百五": "三百五 san1_bai3_wu3 350",
	})
}

func TestAnOrdinalTakesThePlainTwo(t *testing.T) {
	words := strictWords(t, mustLoad(t, Options{}), "第两天")
	if slices.ContainsFunc(words, func(w chart.Word) bool { return strings.HasPrefix(w.Form, "两") }) {
		t.Errorf("两 is a strict word of %v", words)
	}
}

func TestALexiconMayBeACEDICTFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "cedict.u8")
	write := func(text string) {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	const entries = "# made up\r\n鴕鳥 鸵鸟 [tuo2 niao3] /ostrich/\r\n書 书 [shu1] /tome/\r\n" +
		"喵星 喵星 [miao1 xing1] /cat planet/\r\n"
	write(entries)
	expectWords(t, mustLoad(t, Options{Lexicons: []string{path}}), map[string]string{
		"鴕鳥": "鴕鳥 tuo2_niao3 ostrich", "书": "书 shu1 book", "去喵星": "喵星 miao1_xing1 cat planet",
	})
	if _, err := Load(Options{Grammar: "en", Lexicons: []string{path}}); err == nil ||
		!strings.Contains(err.Error(), "Chinese") {
		t.Errorf("with the English grammar: %v", err)
	}
	write(entries + "鸵鸟 ostrich\n")
	if _, err := Load(Options{Lexicons: []string{path}}); err == nil || !strings.Contains(err.Error(), "cedict.u8:5") {
		t.Errorf("with a bad line: %v", err)
	}
}
