package lex

import (
	"bytes"
	"encoding/binary"
	"flag"
	"os"
	"slices"
	"testing"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

var update = flag.Bool("update", false, "rewrite solved.bin")

func TestSolvedRulesAreCurrent(t *testing.T) {
	lazy := &loader{isLazy: true}
	if err := lazy.readGrammar(defaultGrammar); err != nil {
		t.Fatal(err)
	}
	solved := mustLoad(t, Options{}).Grammar.Solved()
	header := binary.LittleEndian.AppendUint32(nil, lazy.checksum)
	header = binary.LittleEndian.AppendUint32(header, uint32(len(solved.Rules)))
	switch fresh := slices.Concat(header, solved.Rules, solved.Preferences); {
	case *update:
		if err := os.WriteFile("solved.bin", fresh, 0o666); err != nil {
			t.Fatal(err)
		}
	case !bytes.Equal(fresh, solvedFile):
		t.Error("solved.bin is stale: run go generate ./lex")
	case solvedFrom(lazy.checksum) == nil || solvedFrom(lazy.checksum+1) != nil:
		t.Error("the checksum does not decide whether solved.bin is used")
	}
}

// rulesOf writes out all that a grammar's rules say.
func rulesOf(g *grammar.Grammar) (facts []string) {
	add := func(structures ...*fs.FS) {
		for _, structure := range structures {
			if facts = append(facts, ""); structure != nil {
				facts = append(facts, g.Signature.Format(structure))
			}
		}
	}
	for _, rule := range g.Rules {
		facts = append(append(facts, rule.Name), rule.Principles...)
		for _, variant := range rule.Variants {
			add(variant.FS)
			for _, equation := range variant.Stated() {
				facts = append(facts, equation.Text, g.Signature.PathName(equation.Left), g.Signature.Name(equation.Value))
			}
			for _, layer := range variant.Layers() {
				facts = append(append(facts, layer.Title), layer.Says...)
				add(layer.FS)
			}
		}
		for _, preference := range rule.Preferences {
			facts = append(facts, preference.Name)
			add(slices.Concat(preference.When, preference.Unless)...)
		}
	}
	return facts
}

func TestSolvedRulesAreThoseCompiledAtOnce(t *testing.T) {
	lazy := mustLoad(t, Options{Lazy: true}).Grammar
	if lazy.Spec.Solved == nil {
		t.Fatal("solved.bin is not used: run go generate ./lex")
	}
	got, want := rulesOf(lazy), rulesOf(mustLoad(t, Options{}).Grammar)
	for i := range want {
		if i == len(got) || got[i] != want[i] {
			t.Fatalf("after %q, want %q", want[max(0, i-3):i], want[i])
		}
	}
}

func TestAPrincipleIsSwitchedOffThoughLazy(t *testing.T) {
	without := []string{"head-feature"}
	got, want := mustLoad(t, Options{Lazy: true, Without: without}), mustLoad(t, Options{Without: without})
	if !slices.Equal(rulesOf(got.Grammar), rulesOf(want.Grammar)) {
		t.Error("the rules differ")
	}
}
