package lex_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"testing"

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
