package semantics_test

import (
	"strings"
	"testing"

	"github.com/zhparse/zhparse/semantics"
)

// combinations has a line for each way of combining, with a part of the structure that it must give.
var combinations = []struct {
	sentence, line string
	want           semantics.Type
	holds          string
}{
	// Complements and empty NPs.
	{"李四把筆給我", "給(agent 李四, recipient 我, patient 筆)",
		semantics.Circumstance, "agent X1, recipient X2, patient X3, location L1"},
	{"他打算逃走", "打算(agent 他, proposition 逃走(agent 他))",
		semantics.Circumstance, "agent X1, proposition [reln E2:逃走, agent X1,"},
	{"張三被他打傷了", "打傷了(agent 他, patient 張三)", semantics.Circumstance, "named X2, name 張三"},
	{"我請他吃飯", "請(agent 我, patient 他, proposition 吃飯(agent 他))",
		semantics.Circumstance, "patient X2, proposition [reln E2:吃飯, agent X2,"},
	{"我會游泳", "會(proposition 游泳(agent 我))",
		semantics.Circumstance, "reln E1:會, proposition [reln E2:游泳"},
	{"他來", "來(agent 他)", semantics.Circumstance, "agent X1, location L1"},
	{"我送給他一本書", "送給(agent 我, recipient 他, patient 一本 書)",
		semantics.QuantifiedCircumstance, "scope [reln E1:送, agent X1, recipient X2, patient X3"},
	// Quantifiers.
	{"這三本書", "這三本 書", semantics.QuantifiedObject, "qua [det 這, num 三, unit 本], ind Y1"},
	{"三十多個人", "三十多個 人", semantics.QuantifiedObject, "qua [num 三十多, unit 個]"},
	{"兩個人買三本書", "買(agent 兩個 人, patient 三本 書)",
		semantics.QuantifiedCircumstance, "[quant [qua [num 兩, unit 個], ind Y1], " +
			"scope [quant [qua [num 三, unit 本], ind Y2], scope [reln E1:買, agent X1, patient X2"},
	{"我知道他買了一本書", "知道(experiencer 我, proposition 買了(agent 他, patient 一本 書))",
		semantics.Circumstance, "proposition [quant [qua [num 一, unit 本]"},
	{"他替兩個人買花", "買(agent 他, patient 花, benefactive 替 兩個 人)",
		semantics.QuantifiedCircumstance, "reln 替, benefactive X3, event E1"},
	{"我的三本書", "三本 書[of 我]", semantics.QuantifiedObject, "associated X1, associate X2"},
	{"兩個人的書", "書[of 兩個 人]",
		semantics.IndexedObject, "[quant [qua [num 兩, unit 個], ind Y2], scope [reln associate,"},
	{"我買三個", "買(agent 我, patient 三個)",
		semantics.QuantifiedCircumstance, "quant [qua [num 三, unit 個], ind Y2]"},
	{"家裡來了兩個客人", "來了(point 家裡, theme 兩個 客人)",
		semantics.QuantifiedCircumstance, "point X1, theme X2"},
	// Adjuncts of a noun.
	{"漂亮衣服", "衣服[漂亮(patient 衣服)]",
		semantics.IndexedObject, "[reln 衣服, inst X1], [reln E1:漂亮, patient X1, location L1]"},
	{"我買的書", "書[買(agent 我, patient 書)]", semantics.IndexedObject, "reln E1:買, agent X2, patient X1"},
	{"買書的", "X1[買(agent X1, patient 書)]",
		semantics.IndexedObject, "Y1:[var X1:[d_hier human], rest [reln E1:買, agent X1"},
	{"我來這兒的緣故", "緣故[來(agent 我, goal 這兒, cause 緣故)]", semantics.IndexedObject, "cause X1"},
	{"他辭職的新聞", "新聞[of 辭職(agent 他)]",
		semantics.IndexedObject, "associated X1, associate [reln E1:辭職"},
	{"我朋友小王", "朋友[= 小王, of 我]", semantics.IndexedObject, "named X1, name 小王"},
	{"孩子們", "孩子們", semantics.IndexedObject, "reln 們, described X1"},
	{"桌子上", "桌子上", semantics.IndexedObject, "rest [reln 上, inst X1, associate X2]"},
	// Adjuncts of a verb.
	{"他在學校看書", "看(agent 他, patient 書, point 在 學校)",
		semantics.Circumstance, "[var L1, rest [reln 在, point X3, located L1]]"},
	{"我明天上台北", "上(agent 我, goal 台北, point 明天)",
		semantics.Circumstance, "reln associate, point X3, located L1"},
	{"他沒吃過蛋糕", "沒(吃過(agent 他, patient 蛋糕))",
		semantics.Circumstance, "reln 沒, event [reln 過, event E1]"},
	{"他高興地走了", "走了(agent 他, manner 高興(experiencer 他))",
		semantics.Circumstance, "reln E2:高興, experiencer X1"},
	{"他走得很慢", "走(agent 他, manner 很(慢(patient 走)))", semantics.Circumstance, "reln E2:慢, patient E1"},
	{"他聽不懂中文", "不(can(聽懂(agent 他, patient 中文)))",
		semantics.Circumstance, "reln 不, event [reln can, event [reln 懂"},
	{"他把衣服洗乾淨了", "洗乾淨了(agent 他, patient 衣服, result 乾淨(patient 衣服))",
		semantics.Circumstance, "reln 乾淨, patient X2"},
	{"他爬山爬了半天", "爬山了(agent 他, duration 半天)", semantics.Circumstance, "duration X2"},
	{"明天會下雨", "會(proposition 下雨, point 明天)",
		semantics.Circumstance, "proposition [reln E2:下雨, location L2]"},
	{"他把它翻譯成英語", "翻譯成(agent 他, patient 它, result 英語)", semantics.Circumstance, "result X3"},
	{"他沒有我那麼高", "沒有(那麼(高(patient 他, comparison 我)))",
		semantics.Circumstance, "reln 沒有, comparison X2, event [reln 那麼"},
	{"他跑出去了", "跑出去了(agent 他)", semantics.Circumstance, "agent X1, location L1"},
	{"他比我大兩歲", "大(patient 他, extent 兩歲, comparison 比 我)",
		semantics.QuantifiedCircumstance, "extent X2"},
	{"他明天去學校看書", "(去(agent 他, goal 學校) & 看(agent 他, patient 書))(point 明天)",
		semantics.Circumstance, "located L1"},
	{"他很認真學習", "很(認真(學習(agent 他)))",
		semantics.Circumstance, "rest [reln 很, event [reln 認真, event E1]]"},
	{"你去不去", "whether(去(agent 你))", semantics.Circumstance, "rest [reln whether, event E1]"},
	// Coordination and shifts.
	{"張三和李四來", "來(agent 張三 和 李四)",
		semantics.Circumstance, "reln 和, inst X1, conjunct1 X2, conjunct2 X3"},
	{"他唱歌或者跳舞", "唱歌(agent 他) 或者 跳舞(agent 他)",
		semantics.Circumstance, "conjunct2 [reln E3:跳舞, agent X1"},
	{"他們批評並幫助我", "批評(agent 他們, patient 我) 並 幫助(agent 他們, patient 我)",
		semantics.Circumstance, "reln E3:幫助, agent X1, patient X2"},
	{"他二十歲", "being(identity 二十歲, theme 他)",
		semantics.QuantifiedCircumstance, "reln E1:being, identity X1, theme X2"},
}

func TestCombinations(t *testing.T) {
	for _, test := range combinations {
		t.Run(test.sentence, func(t *testing.T) {
			_, interpretation := find(t, test.sentence, test.sentence, test.line)
			meaning := interpretation.Meaning()
			if structure := meaning.Rows().String(); meaning.Type != test.want || !strings.Contains(structure, test.holds) {
				t.Errorf("got %s\nwant a %s with %s", structure, test.want, test.holds)
			}
		})
	}
}

func TestIndicesComeInTheOrderOfCombination(t *testing.T) {
	_, interpretation := find(t, "李四替媽媽買花", "李四替媽媽買花",
		"買(agent 李四, patient 花, benefactive 替 媽媽)")
	var order []string
	for _, index := range interpretation.Meaning().Inds {
		order = append(order, index.Var)
	}
	if got, want := strings.Join(order, " "), "E1 L1 X2 X1 X3"; got != want {
		t.Errorf("inds are %s, want %s: the verb's, the object, the subject, the adjunct", got, want)
	}
}
