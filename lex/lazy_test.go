package lex_test

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"testing"

	"github.com/BurntSushi/toml"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/lex"
)

func loadMandarin(t testing.TB, options lex.Options) *lex.Language {
	t.Helper()
	language, err := lex.Load(options)
	if err != nil {
		t.Fatal(err)
	}
	return language
}

// wordsOf writes out all that a lattice says of its words.
func wordsOf(t *testing.T, language *lex.Language, text string) (facts []string) {
	lattice, err := language.Lattice(text)
	if err != nil {
		return []string{err.Error()}
	}
	g := language.Grammar
	for _, word := range lattice.Words {
		e := word.Entry
		facts = append(facts, fmt.Sprintln(word.From, word.To, word.Cost, word.Flaw, word.Pinyin,
			e.Form, e.Gloss, e.Class.Name, e.Flaw, e.Source, len(e.Frames), len(e.Equations), g.Signature.Format(e.Sign)))
		for _, sense := range g.Senses(e) {
			facts = append(facts, fmt.Sprintln(sense.Entry.Gloss, sense.Entry.Note("role"), len(sense.Cues)))
		}
	}
	if facts == nil {
		t.Errorf("%s has no words", text)
	}
	return facts
}

func TestLazyWordsAreThoseCompiledAtOnce(t *testing.T) {
	whole, lazy := loadMandarin(t, lex.Options{}), loadMandarin(t, lex.Options{Lazy: true})
	if len(lazy.Grammar.Entries) > 0 || !lazy.IsChinese() || len(whole.Grammar.Spec.LexicalRules) > 0 {
		t.Fatal("the Mandarin grammar is not lazy, or may not be")
	}
	texts := []string{"wo3 xi3_huan1 he1 ka1_fei1", "ta shi laoshi", "我們喝了一瓶兒水"}
	for _, entry := range whole.Grammar.Entries {
		texts = append(texts, entry.Form)
	}
	texts = slices.Compact(texts)
	var running sync.WaitGroup
	for half := range slices.Chunk(texts, len(texts)/2+1) {
		running.Go(func() {
			for _, text := range half {
				if got, want := wordsOf(t, lazy, text), wordsOf(t, whole, text); !slices.Equal(got, want) {
					t.Errorf("%s: got %s, want %s", text, got, want)
					return
				}
			}
		})
	}
	running.Wait()
}

func TestLazyContextsAreThoseReadAtOnce(t *testing.T) {
	whole, lazy := loadMandarin(t, lex.Options{}).Grammar, loadMandarin(t, lex.Options{Lazy: true}).Grammar
	var file struct {
		Costs struct{ Context map[string]map[string]float64 }
	}
	if _, err := toml.DecodeFile("grammars/zh/costs.toml", &file); err != nil || len(file.Costs.Context) == 0 {
		t.Fatalf("no contexts: %v", err)
	}
	for cue, want := range file.Costs.Context {
		if got := lazy.Spec.Contexts(cue); !maps.Equal(got, want) || !maps.Equal(whole.Spec.Contexts(cue), want) {
			t.Errorf("%s: got %v, want %v", cue, got, want)
		}
	}
	sameCost := func(a, b *grammar.Rule) bool { return a.Cost == b.Cost && len(a.Preferences) == len(b.Preferences) }
	if !slices.EqualFunc(whole.Rules, lazy.Rules, sameCost) {
		t.Error("the lazy grammar's rules differ")
	}
}

// A lazy loader reads these files apart from the others, and takes only edits from them.
func TestFilesOfErrorsHoldOnlyEdits(t *testing.T) {
	paths, _ := filepath.Glob("grammars/zh/errors/*.toml")
	for _, path := range paths {
		var file map[string]any
		_, err := toml.DecodeFile(path, &file)
		keys := slices.Sorted(maps.Keys(file))
		if err != nil || filepath.Base(path) != "parts.toml" && !slices.Equal(keys, []string{"edit", "format"}) {
			t.Errorf("%s has %s: %v", path, keys, err)
		}
	}
	if faults := loadMandarin(t, lex.Options{Lazy: true}).Edits.Faults(); len(paths) == 0 || faults != nil {
		t.Error(paths, faults)
	}
}

func TestALexiconsFaultsAreReportedThoughLazy(t *testing.T) {
	path := filepath.Join(t.TempDir(), "words.toml")
	if err := os.WriteFile(path, []byte("format = 2\nwords = '猫猫 | no-such-class'\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	if _, err := lex.Load(lex.Options{Lazy: true, Lexicons: []string{path}}); err == nil {
		t.Error("the unknown class was not reported")
	}
}

// BenchmarkStart loads the Mandarin grammar, and cuts one sentence.
func BenchmarkStart(b *testing.B) {
	for name, lazy := range map[string]bool{"lazy": true, "whole": false} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := loadMandarin(b, lex.Options{Lazy: lazy}).Lattice("我喜欢喝咖啡。"); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
