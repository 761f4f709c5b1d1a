package textfile

import (
	"strings"
	"testing"
)

func TestDetect(t *testing.T) {
	simplified := []string{"我喜欢你", "猫吃鱼", "邻居家养狗", "张三打李四", "他跑步", "下雨了。",
		"format = 1\n# 词典"}
	traditional := []string{"我喜歡你", "貓吃魚", "鄰居家養狗", "張三打李四", "他跑步",
		"下雨了。", "format = 1\n# 詞典"}
	wide := append([]string{"wo3 ai4 ni3", "你好", strings.Repeat("long preamble\n", 2000) + "我"}, simplified...)
	for c, texts := range map[*charset][]string{
		gb18030: append([]string{"我喜歡這本書", strings.Repeat("#\n", sampleSize) + "我喜欢你"}, simplified...),
		big5:    traditional, utf16LE: wide, utf16BE: wide,
		western: {"the café is naïve", "“the dog” isn’t here"},
	} {
		for _, want := range texts {
			want += "\n"
			if text, notice, err := Decode(encode(t, c, want), ""); text != want || !strings.Contains(notice, c.name) {
				t.Errorf("%.20q in %s: got %.20q, %q, %v", want, c.name, text, notice, err)
			}
		}
	}
}

func TestUTF8NeedsNoNotice(t *testing.T) {
	for _, want := range []string{"", "a", "plain text", "wo3 ai4 ni3\n", "我喜欢你", "học sinh", "我\x00你\n",
		"the dog\x00 barks\n", "a \uFFFD", "N -> 'a'\n"} {
		if text, notice, err := Decode([]byte(want), ""); text != want || notice != "" {
			t.Errorf("%q: got %q, %q, %v", want, text, notice, err)
		}
	}
}
