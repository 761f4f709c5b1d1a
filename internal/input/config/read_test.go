package config

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
)

func write(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func load(t *testing.T, path string) (Config, string, error) {
	t.Helper()
	return Source{Defaults: builtinText(t), Path: path, Formats: []string{"text", "json"}}.Load()
}

func TestFileOverridesOnlyWhatItNames(t *testing.T) {
	path := write(t, "c.toml", "grammar = 'mine'\nlexicons = ['w.toml']\n[svc]\nk = 1.5\n[output]\nformat = 'JSON'")
	want := Defaults()
	want.Grammar, want.Lexicons = filepath.Join(filepath.Dir(path), "mine"),
		[]string{filepath.Join(filepath.Dir(path), "w.toml")}
	want.SVC.K, want.Output.Format = 1.5, "json"
	if got, _, err := load(t, path); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestFileAsPeopleSaveIt(t *testing.T) {
	for name, text := range map[string]string{
		"mark and CRLF":     "\uFEFFversion = 1\r\ngrammar = 'vi'\r\n",
		"ideographic space": "\u3000grammar =\u00A0'vi'\u00A0\n\u3000\n",
		"wide capitals":     "grammar = 'ＶＩ'",
		"GB18030":           "# \xce\xd2\xb5\xc4\xc9\xe8\xd6\xc3\ngrammar = 'vi'",
	} {
		got, notice, err := load(t, write(t, "c.toml", text))
		if err != nil || got.Grammar != "vi" || strings.Contains(notice, "GB18030") != (name == "GB18030") {
			t.Errorf("%s: got %q, %q, %v", name, got.Grammar, notice, err)
		}
	}
}

func TestFaultsNameTheLine(t *testing.T) {
	for text, want := range map[string]string{
		"\ngramar = 'vi'":            `c.toml:2: there is no setting gramar, in "gramar = 'vi'"; did you mean "grammar"?`,
		"edges = 5":                  "c.toml:1: there is no setting edges, in \"edges = 5\"; put it under [parse]",
		"[parse]\ngrammar = 'vi'":    "put it above the first [table]",
		"[prase]\nedges = 5":         `c.toml:1: there is no setting prase, in "[prase]"; did you mean "parse"?`,
		"[parse]\nedges = 'many'":    "c.toml:2: parse.edges must be a number",
		"[parse]\nedges = 1.5":       "line 2",
		"[parse]\n\nedges = 0":       "c.toml:3: parse.edges must be from 1 to",
		"svc.counting = 'both'":      "c.toml:1: svc.counting must be shared or paper",
		"svc.k = nan":                "c.toml:1: svc.k must be a number above 0",
		"lexicons = 'w.toml'":        "lexicons must be a list",
		"version = 2\nnew = true":    "c.toml:1: these settings are of version 2, and this zhparse reads version 1",
		"grammar = ''":               "c.toml:1: grammar must not be empty",
		"grammar = vi":               "c.toml:1: ",
		"encoding = 'morse'":         `unknown encoding "morse"`,
		"[output]\nformat = 'xml'":   "c.toml:2: unknown format",
		strings.Repeat("#\n", 10000): "over the limit",
	} {
		if _, _, err := load(t, write(t, "c.toml", text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got %v, want %q", text, err, want)
		}
	}
}

func TestOnlyANamedFileMustExist(t *testing.T) {
	for _, variable := range []string{"XDG_CONFIG_HOME", "HOME", "AppData"} {
		t.Setenv(variable, t.TempDir())
	}
	if got, _, err := load(t, ""); err != nil || !reflect.DeepEqual(got, Defaults()) {
		t.Errorf("with no file: %+v, %v", got, err)
	}
	if _, _, err := load(t, "missing.toml"); err == nil || !strings.Contains(err.Error(), "missing.toml") {
		t.Errorf("with a missing file: %v", err)
	}
	path, err := UserPath()
	if err != nil || os.MkdirAll(filepath.Dir(path), 0o700) != nil ||
		os.WriteFile(path, []byte("grammar = 'en'"), 0o600) != nil {
		t.Fatal("cannot write", path, err)
	}
	if got, _, err := load(t, ""); err != nil || got.Grammar != "en" {
		t.Errorf("with the user's file: %+v, %v", got, err)
	}
}
