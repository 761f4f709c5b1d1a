package explain

import "testing"

func BenchmarkWhy(b *testing.B) {
	for name, text := range map[string]string{
		"short": "我买了两本猫",
		"long":  "虽然他昨天在学校门口买的那辆书很贵，但是老师说我们都应该把它看完，因为下个星期的考试可能会考里面的内容。",
	} {
		sentence := parse(b, "zh", text)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				Why(sentence)
			}
			b.Log(Why(sentence).Says, len(sentence.Chart.Edges), sentence.Chart.Stats)
		})
	}
}
