package semantics_test

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the golden file, which must then be checked against the paper")

// The structures that Lee and Lee print, by section. docs/semantics.md lists where ours depart from them.
var printed = []struct{ section, sentence, phrase, line string }{
	{"2.2.2", "花", "花", "花"},
	{"2.2.3", "我打他", "打", "打(agent X1, patient X2)"},
	{"2.2.4", "他很漂亮", "很", "很(E1)"},
	{"2.3.1", "兩個人", "兩個人", "兩個 人"},
	{"2.3.2", "兩個人逃走", "兩個人逃走", "逃走(agent 兩個 人)"},
	{"3.1", "李四買花", "買花", "買(agent X1, patient 花)"},
	{"3.1", "李四把花給了", "把花給了", "給了(agent X1, recipient X2, patient 花)"},
	{"3.1", "我喜歡一個人", "喜歡一個人", "喜歡(experiencer X1, patient 一個 人)"},
	{"3.1", "他打算逃走", "打算逃走", "打算(agent X1, proposition 逃走(agent X1))"},
	{"3.2", "三塊蛋糕", "三塊", "三塊"},
	{"3.2", "三塊蛋糕", "三塊蛋糕", "三塊 蛋糕"},
	{"3.2", "我的蛋糕", "我的蛋糕", "蛋糕[of 我]"},
	{"3.2", "他很漂亮", "很漂亮", "很(漂亮(patient X1))"},
	{"3.2", "我買票進去", "買票進去", "買(agent X1, patient 票) & 進去(agent X1)"},
	{"3.3", "李四常上台北", "李四常上台北", "常(上(agent 李四, goal 台北))"},
	{"4", "他一定不來", "他一定不來", "一定(不(來(agent 他)))"},
	{"4", "他不一定來", "他不一定來", "不(一定(來(agent 他)))"},
}

func TestThePapersStructures(t *testing.T) {
	const golden = "testdata/paper.txt"
	var got []string
	for _, example := range printed {
		_, interpretation := find(t, example.sentence, example.phrase, example.line)
		rows := interpretation.Meaning().Rows()
		text := fmt.Sprintf("%s (section %s)\n%s\ninds\n", example.phrase, example.section, rows.Children[0])
		for _, index := range rows.Children[1].Children {
			text += fmt.Sprintf("  %s\n", index)
		}
		got = append(got, text)
	}
	if *update {
		if err := os.WriteFile(golden, []byte(strings.Join(got, "\n")), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	data, err := os.ReadFile(golden)
	if err != nil {
		t.Fatal(err)
	}
	want := strings.Split(string(data), "\n\n")
	if len(got) != len(want) {
		t.Fatalf("%d structures, want %d", len(got), len(want))
	}
	for i := range got {
		if strings.TrimSpace(got[i]) != strings.TrimSpace(want[i]) {
			t.Errorf("got\n%s\nwant\n%s", got[i], want[i])
		}
	}
}
