package app

import (
	"math/rand/v2"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
)

var fuzzKeys = strings.Fields(`right right right left up down down enter enter esc esc tab shift+tab pgdown
	pgup backspace space
	g G p d [ ] 1 2 3 4 5 v v z H L w u m t = b c C f n N J s < > a r ! / P A ? o + - . U U T & 猫 的 é`)

var fuzzSentences = [][2]string{
	{"zh", askedToDinner}, {"zh", "三支蛋糕"}, {"zh", "我们打算去北京看朋友"},
	{"starter", ""}, {"starter", "书吃鱼，x"},
	{"vi", "hòn bóng"}, {"en", "the babies cried"}, {ambiguousGrammar, ambiguous},
	{"testdata/crowded.fcfg", "a a a a a"},
	{topicalizing, "Lee Kim likes"}, {topicalizing, "likes Kim"},
}

// FuzzKeysAndResizes reads each three bytes as a key, a click, a turn of the wheel or a resize.
func FuzzKeysAndResizes(f *testing.F) {
	for sentence := range fuzzSentences {
		events := make([]byte, 600)
		random := rand.New(rand.NewPCG(1, uint64(sentence)))
		for i := range events {
			events[i] = byte(random.Uint32())
		}
		f.Add(byte(sentence), events)
	}
	f.Fuzz(func(t *testing.T, sentence byte, events []byte) {
		chosen := fuzzSentences[int(sentence)%len(fuzzSentences)]
		d := explore(t, chosen[0], chosen[1])
		for ; len(events) >= 3; events = events[3:] {
			x, y := int(events[1]), int(events[2])%64
			switch kind := events[0] % 16; kind {
			case 0:
				d.resize(x, y)
			case 1, 2:
				d.send(tea.MouseClickMsg{X: x % (d.size.X + 1), Y: y % (d.size.Y + 1), Button: tea.MouseLeft})
			case 3:
				d.send(tea.MouseWheelMsg{X: x, Y: y, Button: tea.MouseWheelUp + tea.MouseButton(y%4)})
			case 4: // the next event comes before this one's work is done
				d.deliver(keyNamed(fuzzKeys[x%len(fuzzKeys)]))
			default:
				d.keys(fuzzKeys[x%len(fuzzKeys)])
			}
			d.isSound()
		}
	})
}
