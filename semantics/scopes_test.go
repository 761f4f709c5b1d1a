package semantics_test

import (
	"strings"
	"testing"
)

func TestScopes(t *testing.T) {
	for _, test := range []struct{ sentence, line, want string }{
		{"他來", "來(agent 他)", ""},
		{"他一定不來", "一定(不(來(agent 他)))", "一定 > 不 > 來"},
		{"他不一定來", "不(一定(來(agent 他)))", "不 > 一定 > 來"},
		{"ta1 bu4 lai2", "bu4(lai2(agent ta1))", "bu4 > lai2"},
		{"他不能來", "不(能(proposition 來(agent 他)))", "不 > 能 > 來"},
		{"他可以不來", "可以(proposition 不(來(agent 他)))", "可以 > 不 > 來"},
		{"也許他不來", "也許(不(來(agent 他)))", "也許 > 不 > 來"},
		{"但是他不來", "但是(不(來(agent 他)))", "不 > 來"},
		{"我不知道他常來", "不(知道(experiencer 我, proposition 常(來(agent 他))))", "不 > 知道; 常 > 來"},
		{"不來的人很多", "很(多(patient 人[不(來(agent 人))]))", "不 > 來; 很 > 多"},
		{"他常唱歌或者跳舞", "常(唱歌(agent 他) 或者 跳舞(agent 他))", "常 > 唱歌; 常 > 跳舞"},
	} {
		t.Run(test.sentence, func(t *testing.T) {
			_, interpretation := find(t, test.sentence, test.sentence, test.line)
			if got := strings.Join(interpretation.Scopes(), "; "); got != test.want {
				t.Errorf("got %q, want %q", got, test.want)
			}
		})
	}
}
