package parser_test

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"sync"
	"testing"

	"github.com/zhparse/zhparse/parser"
	"github.com/zhparse/zhparse/parser/result"
)

func load(t *testing.T, options parser.Options) *parser.Parser {
	t.Helper()
	p, err := parser.Load(options)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func parse(t *testing.T, p *parser.Parser, text string) *result.Result {
	t.Helper()
	r, err := p.Parse(t.Context(), text)
	if err != nil {
		t.Error(err)
	}
	return r
}

// catalan writes a grammar with every binary tree over its words.
func catalan(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "catalan.fcfg")
	if err := os.WriteFile(path, []byte("% start S\nS -> S S | 'a'\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestCountIsExactPastSixtyFourBits(t *testing.T) {
	r := parse(t, load(t, parser.Options{Grammar: catalan(t), Readings: 3}), strings.Repeat("a ", 41))
	if got := r.ReadingCount.String(); got != "2622127042276492108820" || len(r.Readings) != 3 {
		t.Errorf("count %s, %d listed", got, len(r.Readings))
	}
}

func TestBudgetGivesLimit(t *testing.T) {
	r := parse(t, load(t, parser.Options{Grammar: catalan(t), Edges: 30}), strings.Repeat("a ", 20))
	if r.Status != result.Limit || r.Fragments == nil || len(r.Fragments.Words) != 20 ||
		len(r.Readings) > 0 || r.Diagnosis == "" {
		t.Errorf("got %+v", r)
	}
}

func TestLoadErrors(t *testing.T) {
	for want, options := range map[string]parser.Options{
		"no grammar":            {Grammar: "klingon"},
		"readings must be from": {Readings: 1001},
		"edges must be from":    {Edges: -1},
		"k must be a number":    {K: -2},
		"unknown encoding":      {Encoding: "morse"},
		"no-such-principle":     {Grammar: "starter", Without: []string{"no-such-principle"}},
		"no-such-lexicon.toml":  {Grammar: "starter", Lexicons: []string{"no-such-lexicon.toml"}},
	} {
		if _, err := parser.Load(options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", options, err, want)
		}
	}
}

func TestNoticesTellOfAGuessedEncoding(t *testing.T) {
	path := filepath.Join(t.TempDir(), "g.fcfg")
	if err := os.WriteFile(path, []byte("S -> '\xce\xd2\xc3\xc7\xd1\xa7\xcf\xb0'"), 0o666); err != nil {
		t.Fatal(err)
	}
	if notices := load(t, parser.Options{Grammar: path}).Notices(); len(notices) != 1 ||
		!strings.Contains(notices[0], "GB18030") {
		t.Errorf("got %q", notices)
	}
}

func TestCancelledParse(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := load(t, parser.Options{Grammar: "en"}).Parse(ctx, "he sleeps"); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestParallelParsesAgree(t *testing.T) {
	sentences := []string{
		"我喜欢喝咖啡", "邻居家养的猫吃了两条鱼", "三支蛋糕",
		"他叫我去买票", "wo3 xi3_huan1 ni3", "", "張三被貓咬了",
	}
	alone, shared := load(t, parser.Options{Readings: 3}), load(t, parser.Options{Readings: 3})
	var group sync.WaitGroup
	for _, sentence := range sentences {
		want := parse(t, alone, sentence)
		for range 4 {
			group.Go(func() {
				if got := parse(t, shared, sentence); !reflect.DeepEqual(got, want) {
					t.Errorf("%s: got %+v, want %+v", sentence, got, want)
				}
			})
		}
	}
	group.Wait()
}
