package app

import (
	"testing"

	tea "charm.land/bubbletea/v2"
)

func TestPastedLinesKeepTheirNotes(t *testing.T) {
	d := explore(t, "zh", "猫吃鱼")
	for pasted, heading := range map[string]string{
		"(1) *他吃\tHe eats\n":        `\(1\) \*他吃  \[He eats\]`,
		"他吃\r\ntā chī\r\n‘He eats’": `他吃  \[tā chī \| ‘He eats’\]`,
		"我喜欢\n你":                    `我喜欢 你  `,
	} {
		d.send(tea.PasteMsg{Content: pasted}).keys("enter").shows(heading)
	}
}

func TestPinyinShowsItsCharacters(t *testing.T) {
	explore(t, "zh", "mao chi yu").shows("猫吃鱼 ← mao chi yu", `猫 +吃 +鱼`)
}

func TestPhoneticsKey(t *testing.T) {
	explore(t, "zh", "猫吃鱼").shows("māo").keys("Z").shows("ㄇㄠ").hides("māo").
		keys("Z").hides("ㄇㄠ", "māo").keys("Z").shows("māo")
}
