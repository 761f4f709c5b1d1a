package lattice

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func mandarinNumerals(t *testing.T) *numerals {
	t.Helper()
	return newNumerals(&classFinder{grammar: compile(t, testWords)}, mandarinSettings(t).Chinese.Numbers.Spelling)
}

func TestWellFormedNumbers(t *testing.T) {
	n := mandarinNumerals(t)
	const numbers = `十 十二 一十二 二十 二十二 两百 二百 两百二 一百零二 一百一十
		两千两百二十二 两千零八 一千零五十 两万两千 一万两
		十二万 十万七千 十万零七千 一亿零五万 三万亿 一百万 两亿 三四十 十五六
		两三百 几十 十几万 二〇〇八 一四二 零五 千万 百`
	for number := range strings.FieldsSeq(numbers) {
		if flaw := n.check([]rune(number)); flaw != nil {
			t.Errorf("%s: %+v", number, flaw)
		}
	}
}

func TestIllFormedNumbers(t *testing.T) {
	n := mandarinNumerals(t)
	for number, want := range map[string]struct{ rule, repair string }{
		"两十": {n.PairRule, "二十"}, "十两": {n.PairRule, "十二"}, "五十两": {n.PairRule, "五十二"},
		"十两万": {n.PairRule, "十二万"}, "两百两十": {n.PairRule, "两百二十"},
		"一百零两":  {n.PairRule, "一百零二"},
		"一百零二十": {n.ZeroRule, "一百二十"}, "两千零零八": {n.ZeroRule, "两千零八"},
		"一千五十": {n.ZeroRule, "一千零五十"},
		"二十零五": {n.ZeroRule, "二十五"}, "十五百": {n.PlaceRule, "一千五百"},
		"二十千":  {n.PlaceRule, "两万"},
		"一百十五": {n.PlaceRule, "一百一十五"}, "一百千": {n.PlaceRule, "十万"},
		"三十五十":  {n.PlaceRule, ""},
		"九亿亿亿亿": {n.PlaceRule, ""},
	} {
		flaw := n.check([]rune(number))
		if flaw == nil || !flaw.Error || flaw.Says != want.rule || strings.Join(flaw.Repairs, " ") != want.repair {
			t.Errorf("%s: got %+v, want %+v", number, flaw, want)
		}
	}
}

func TestASpelledNumberIsReadBack(t *testing.T) {
	n, random := mandarinNumerals(t), rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		want := int64(1)
		for range 1 + random.IntN(12) {
			want = want*10 + random.Int64N(10)*random.Int64N(2)
		}
		run := []rune(n.spell(want))
		if got, _ := n.value(run, 0); got != want || n.check(run) != nil {
			t.Fatalf("%d is spelled %s, and read as %d with the flaw %+v", want, string(run), got, n.check(run))
		}
	}
}
