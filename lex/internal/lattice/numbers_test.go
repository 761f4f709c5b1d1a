package lattice

import "testing"

func TestNumbers(t *testing.T) {
	expect(t, mandarin(t), map[string]string{
		"三十五本书":       "三十五/number !三/ !十/ !三十/ !十五/",
		"二〇〇八":        "二〇〇八/year-number !二/",
		"2008年，200年":  "2008/year-number 200/number",
		"两千零八":        "两千零八/number",
		"星期三三点":       "星期三/time 三/number 点/",
		"十一起去":        "十/number 一起/closed",
		"千万":          "千万/closed 千万/number",
		"百分之三十的人":     "百分之三十/number",
		"三点五":         "三点五/number 点/closed",
		"三点五十":        "!三点五十/ !三点五/ 五十/number",
		"1,000人3.5%":  "1,000/number 3.5%/number",
		"8:30，２万，1,2": "8:30/number ２万=2万/number 1/number",
	})
}
