package lattice

import "testing"

func TestNames(t *testing.T) {
	expect(t, mandarin(t), map[string]string{
		"王霏霆喜欢小王":             "王霏霆/guessed-name 小王/open-name !王霏霆喜/",
		"欧阳霆很好":               "欧阳霆/guessed-name !欧阳霆很/",
		"欧阳老师的书":              "欧阳/surname 老师/noun !欧阳老师/",
		"玛丽安娜·科瓦奇和我":          "玛丽安娜·科瓦奇/guessed-name 和/",
		"我看Harry Potter 3 本书": "Harry+Potter/latin 3/number !Harry/",
		"COVID-19和MP3":        "COVID-19/latin MP3/latin",
		"看《我的 书，好》":           "《我的+书，好》/title-name !我/",
	})
}
