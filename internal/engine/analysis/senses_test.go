package analysis_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/lex"
)

// sensesOf lists the first reading's words as form:pinyin:gloss, and its roles as filler=role.
func sensesOf(t *testing.T, engine *analysis.Engine, text string) (facts []string) {
	t.Helper()
	sentence, err := engine.Read(t.Context(), text)
	if err != nil || sentence.Status != analysis.Parsed {
		t.Fatalf("%s is not parsed: %v", text, err)
	}
	reading := sentence.Readings(1)[0]
	for _, leaf := range reading.Trees[0].Words() {
		facts = append(facts, leaf.Word.Form+":"+leaf.Word.Pinyin+":"+leaf.Word.Entry.Gloss)
	}
	for _, argument := range reading.Bindings().Arguments {
		if filler := argument.Filler.Resolve().Word; filler != nil && filler.Word != nil {
			facts = append(facts, filler.Word.Form+"="+argument.Role)
		}
	}
	return facts
}

func engineWith(t *testing.T, lexicon string) (*analysis.Engine, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "mine.toml")
	if err := os.WriteFile(path, []byte("format = 2\n"+lexicon), 0o600); err != nil {
		t.Fatal(err)
	}
	language, err := lex.Load(lex.Options{Lexicons: []string{path}})
	if err != nil {
		return nil, err
	}
	return analysis.New(language, analysis.Settings{Limits: chart.Limits{Edges: 100_000}, K: 2}), nil
}

func expectSenses(t *testing.T, lexicon string, table map[string]string) {
	t.Helper()
	engine, err := engineWith(t, lexicon)
	if err != nil {
		t.Fatal(err)
	}
	for text, wants := range table {
		facts := sensesOf(t, engine, text)
		for want := range strings.SplitSeq(wants, "; ") {
			if !slices.Contains(facts, want) {
				t.Errorf("%s: no %s in %q", text, want, facts)
			}
		}
	}
}

func TestAWordIsReadInTheSenseInUse(t *testing.T) {
	expectSenses(t, "", map[string]string{
		"他在看书":      "看:kan4:read",
		"他在看电视":     "看:kan4:watch",
		"他看着我":      "看:kan4:look at",
		"我看的书很有意思":  "看:kan4:read",
		"请把灯关了":     "关:guan1:turn off",
		"我坐火车去北京":   "火车=instrument; 北京=goal",
		"她拍了很多照片":   "拍:pai1:take (a photo); 照片=result",
		"他们去年结了婚":   "结:jie2:marry",
		"他向我道了歉":    "道:dao4:apologize",
		"她长得很漂亮":    "长:zhang3:grow, look",
		"他还没还书":     "还:hai2:still; 还:huan2:give back",
		"他在背课文":     "背:bei4:recite",
		"门开了":       "门=theme",
		"水开了":       "开:kai1:boil; 水=theme",
		"火灭了":       "灭:mie4:go out; 火=theme",
		"他们之间发生了矛盾": "矛盾=theme",
		"我买了一本书":    "本:ben3:CL, bound volumes",
	})
}

func TestALexiconFileReplacesAndAddsSenses(t *testing.T) {
	const lexicon = `words = "看 | vt | kan4 | behold | prop=action"
senses = "吃 | object=food | | devour | objrole=theme"`
	expectSenses(t, lexicon, map[string]string{
		"他在看书": "看:kan4:behold", "他吃了苹果": "吃:chi1:devour; 苹果=theme", "他吃什么": "吃:chi1:eat",
	})
}

func TestACueSeesAWordsHeadDependentsAndSisters(t *testing.T) {
	const lexicon = `senses = """
跟 | head=借 | | off | adjrole=source
冷 | dependent=比 | | colder
还 | sister=比 | | yet
几 | anywhere=？ | | which number
"""`
	expectSenses(t, lexicon, map[string]string{
		"我跟他借了书": "跟:gen1:off; 他=source", "我跟他商量借书": "跟:gen1:with",
		"今天比昨天还冷": "冷:leng3:colder; 还:hai2:yet", "今天还很冷": "冷:leng3:cold; 还:hai2:still",
		"你有几本书？": "几:ji3:which number",
	})
}

func TestAFaultySenseIsNamed(t *testing.T) {
	for line, want := range map[string]string{
		"吃 | objet=food | | x":               `unknown place "objet"`,
		"吃 | object=fod | | x":               "fod",
		"吃 | object | | x":                   "object has no value",
		"吃 | class=vtt | | x":                "vtt",
		"吃 | object=food | | x | role=eater": `unknown role "eater"`,
		"吃 | object=food | role=theme":       "fifth column",
		"吃":                                  "needs a form and a cue",
	} {
		if _, err := engineWith(t, `senses = "`+line+`"`); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", line, err, want)
		}
	}
}
