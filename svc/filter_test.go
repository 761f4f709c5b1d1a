package svc

import "testing"

// The sentences with spaces are Lin and Soo's.
func TestTheFilterGivesItsReason(t *testing.T) {
	for _, c := range []struct{ text, structure, want string }{
		{"原告 再度 提出 告訴", "提出 > 告訴",
			"提出 has no Pd or Pe role, so 告訴 cannot be subordinate to it"},
		{"原告 再度 提出 告訴", "告訴", "提出 has no category but verb, so it must act as one"},
		{"原告 再度 提出 告訴", "提出 = 告訴", ""},
		{"妈妈叫我去买牛奶", "叫 > 买", "去 is otherwise only a function word or rare, so it must act as a verb"},
		{"打雷 希望 參加 勞工保險", "打雷 < [希望 > 參加]",
			"希望 expects an animate agent, which the event 打雷 cannot be"},
		{"他 以為 我 嘲笑 他 是 錯 的", "[以為 > 嘲笑] > 是",
			"以為 already has its clause, so 是 cannot be subordinate to it too"},
	} {
		if got := row(t, tableOf(t, c.text), c.structure).Filtered; got != c.want {
			t.Errorf("%s: got %q, want %q", c.structure, got, c.want)
		}
	}
}

func TestThreeOfThePapersTwentyNinePass(t *testing.T) {
	table := tableOf(t, "原告 返 家 提醒 其 妻 繳 費")
	if table.Generated.Int64() != 29 || table.Passed.Int64() != 3 {
		t.Errorf("%d of %d pass", table.Passed, table.Generated)
	}
	for _, structure := range []string{"返 = 提醒 = 繳", "返 = [提醒 > 繳]", "[返 = 提醒] > 繳"} {
		if reason := row(t, table, structure).Filtered; reason != "" {
			t.Errorf("%s is filtered: %s", structure, reason)
		}
	}
}
