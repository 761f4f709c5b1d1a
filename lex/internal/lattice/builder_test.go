package lattice

import (
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/zhparse/zhparse/core/grammar"
)

func TestRefusals(t *testing.T) {
	b := mandarin(t)
	for text, want := range map[string]error{
		"": ErrEmpty, " \u3000\u200b": ErrEmpty,
		"he can do it": ErrNotChinese, "?!": ErrNotChinese, "😀": ErrNotChinese, "tôi là sinh viên": ErrNotChinese,
		"an mp3": ErrNotChinese,
		"2024":   nil, "ni3 hao3": nil, strings.Repeat("的", MaxLength) + " \n": nil,
	} {
		if _, err := b.Lattice(text); !errors.Is(err, want) {
			t.Errorf("%q: got %v, want %v", text, err, want)
		}
	}
	_, err := b.Lattice(strings.Repeat("的", MaxLength+1))
	if tooLong := (*TooLongError)(nil); !errors.As(err, &tooLong) || tooLong.Length != MaxLength+1 {
		t.Errorf("got %v for a long text", err)
	}
}

func TestFaultySettings(t *testing.T) {
	s := mandarinSettings(t)
	s.Chinese.Names.Surname = "surnmae"
	s.Chinese.Characters.Merges["?"] = "?"
	_, err := New(compile(t, testWords), s, nil)
	var faults grammar.Faults
	if !errors.As(err, &faults) || len(faults) != 2 || !strings.Contains(err.Error(), `did you mean "surname"`) {
		t.Errorf("got %v", err)
	}
}

func TestEmptyChineseSettingsStillGiveAPath(t *testing.T) {
	expect(t, builder(t, testWords, Settings{Chinese: &Chinese{}}),
		map[string]string{"我喜欢猫3": "我/closed 喜欢/vt 猫/unknown 3/unknown"})
}

func TestConcurrentCutsAgree(t *testing.T) {
	b, alone := mandarin(t), mandarin(t)
	var group sync.WaitGroup
	for _, text := range []string{"ta1 chi1_fan4", "wo3 qu4", "王小明喜不喜欢看电视", "这三本书"} {
		group.Go(func() {
			got, _ := b.Lattice(text)
			if want, _ := alone.Lattice(text); !reflect.DeepEqual(dump(got), dump(want)) {
				t.Errorf("%s: got %q, want %q", text, dump(got), dump(want))
			}
		})
	}
	group.Wait()
}

func TestEveryNodeIsOnAPath(t *testing.T) {
	characters := strings.Split("看|看|不|一|了|三|十|点|分之|起|星期|"+
		"高|兴|王|马|克|著|唱|歌|𠀀|·", "|")
	syllables := strings.Split("kan4|bu2|yi1|le|san1|shi2|dian3|wang2|xi3|huan1|r|_|'", "|")
	others := strings.Split(" | |，|.|-|《|》|“|3|%|T|\u200b|\xff", "|")
	b, random := mandarin(t), rand.New(rand.NewPCG(1, 2))
	for _, pieces := range [][]string{slices.Concat(characters, others), slices.Concat(syllables, others)} {
		for range 3000 {
			var text strings.Builder
			for range 1 + random.IntN(10) {
				text.WriteString(pieces[random.IntN(len(pieces))])
			}
			if l, err := b.Lattice(text.String()); err == nil {
				checkShape(t, l)
			}
		}
	}
}

func FuzzLattice(f *testing.F) {
	for _, seed := range []string{"王小明 喜不喜欢《书》？！", "星期三三点五十，百分之3.5%",
		"Nǚhái nar3 nu:3 qu4bu2qu4", "看著\xff👩‍👩‍👧 T恤", "高高兴兴看了一看", "Mr. don't"} {
		f.Add(seed)
	}
	builders := []*Builder{mandarin(f), builder(f, spacedWords, Settings{}), builder(f, spacedWords, lenient)}
	f.Fuzz(func(t *testing.T, text string) {
		for _, b := range builders {
			if l, err := b.Lattice(text); err == nil {
				checkShape(t, l)
			}
		}
	})
}

func BenchmarkLattice(b *testing.B) {
	builder := mandarin(b)
	for _, c := range []struct{ name, text string }{
		{"12 characters", "邻居家养的猫吃了两条鱼。"},
		{"pinyin", "wo3 xi3_huan1 zhong1_guo2 de5 nu3_hai2"},
		{"300 repeated", strings.Repeat("喜欢", MaxLength/2)},
	} {
		b.Run(c.name, func(b *testing.B) {
			cut(b, builder, c.text)
			b.ReportAllocs()
			for b.Loop() {
				_, _ = builder.Lattice(c.text)
			}
		})
	}
}
