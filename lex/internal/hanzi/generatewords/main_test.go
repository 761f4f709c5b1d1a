package main

import (
	"maps"
	"testing"
)

func TestTheTableKeepsOnlyWhatCannotBeSpelled(t *testing.T) {
	entries, err := decode([]byte(`export default {"all":[
		["銀行","银行","yin2 hang2","",[]], ["銀行家","银行家","yin2 hang2 jia1",["",""]],
		["白銀行動","白银行动","bai2 yin2 xing2 dong4",""], ["熊貓","熊猫","xiong2 mao1",""],
		["樂山","乐山","Le4 shan1",""], ["樂山","乐山","yao4 shan1",""], ["T恤","T恤","T xu4",""]]};`))
	if err != nil {
		t.Fatal(err)
	}
	want := map[string]string{"银行": "yin2_hang2", "白银行动": "bai2_yin2_xing2_dong4", "乐山": "yao4_shan1"}
	if got := exceptions(firstEntries(entries)); !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
