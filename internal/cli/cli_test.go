package cli

import (
	"bytes"
	"io"
	"os"
	"strings"
	"testing"
)

var defaults string

func TestMain(m *testing.M) {
	text, err := os.ReadFile("../../config.toml")
	if err != nil {
		panic(err)
	}
	defaults = string(text)
	m.Run()
}

// inFolder starts a test in an empty folder with these files, away from the user's settings.
func inFolder(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for _, variable := range []string{"XDG_CONFIG_HOME", "HOME", "AppData"} {
		t.Setenv(variable, t.TempDir())
	}
	for name, text := range files {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

// call runs a command line, in which _ is a space inside an argument.
func call(t *testing.T, line string, stdin io.Reader) (status int, stdout, stderr string) {
	t.Helper()
	args := strings.Fields(line)
	for i := range args {
		args[i] = strings.ReplaceAll(args[i], "_", " ")
	}
	var out, messages bytes.Buffer
	a := &app{stdin: stdin, stdout: &out, stderr: &messages, defaults: defaults}
	return a.run(t.Context(), args), out.String(), messages.String()
}

// An expectation holds if each stream has its text, or is empty where that is.
type expectation struct {
	line           string
	status         int
	stdout, stderr string
}

func expect(t *testing.T, expectations []expectation) {
	t.Helper()
	has := func(got, want string) bool { return strings.Contains(got, want) && (want != "" || got == "") }
	for _, e := range expectations {
		status, stdout, stderr := call(t, e.line, strings.NewReader(""))
		if status != e.status || !has(stdout, e.stdout) || !has(stderr, e.stderr) {
			t.Errorf("zhparse %s: got %d, %q, %q\nwant %d, %q, %q", e.line, status, stdout, stderr, e.status, e.stdout, e.stderr)
		}
	}
}

func TestWrongCalls(t *testing.T) {
	inFolder(t, map[string]string{"bad.toml": "[output]\nreadings = 0"})
	expect(t, []expectation{
		{"", 2, "", "needs a terminal; in a pipe or a script, use zhparse parse"},
		{"我喜欢你", 2, "", "zhparse parse"},
		{"prase 我", 2, "", `did you mean "parse"?`},
		{"parse", 2, "", "give a sentence"},
		{"why", 2, "", "see zhparse why --help"},
		{"test", 2, "", "test takes the files"},
		{"grammar", 2, "", "grammar init, grammar check, grammar fit, grammar score or grammar list"},
		{"grammar chek", 2, "", `did you mean "check"?`},
		{"parse --fromat json 我", 2, "", "unknown flag: --fromat; see zhparse parse --help"},
		{"parse --format xml 我", 2, "", `unknown format "xml": use one of text, json,`},
		{"why --format svg 我", 2, "", "use one of text, json\n"},
		{"parse --depth all 我", 2, "", "reading, edges, attempts"},
		{"parse --readings 1001 我", 2, "", "--readings must be from 1 to 1000, not 1001"},
		{"svc --rows 0 我", 2, "", "--rows must be from 1"},
		{"svc --counting both 我", 2, "", "--counting must be shared or paper"},
		{"svc --counting paper 原告聲請訊問證人", 0, "with shared subjects", ""},
		{"svc --k 0 我", 2, "", "--k must be a number above 0"},
		{"parse --jobs -1 我", 2, "", "--jobs must be from"},
		{"parse --encoding morse 我", 2, "", `unknown encoding "morse"`},
		{"parse --grammar klingon 我", 2, "", `no grammar "klingon"`},
		{"parse 我 -f miss\x1b[2Jing.txt", 2, "", "cannot read miss␛[2Jing.txt"},
		{"parse -f .", 2, "", "it is a folder"},
		{"parse --config bad.toml 我", 2, "", "bad.toml:2: output.readings must be"},
		{"lesson no-such-lesson", 2, "", "no-such-lesson"},
	})
}

func TestHelpAndListings(t *testing.T) {
	inFolder(t, nil)
	expect(t, []expectation{
		{"--version", 0, "zhparse ", ""},
		{"--help", 0, "Examples:", ""},
		{"parse --help", 0, "zhparse parse --format trace", ""},
		{"completion bash", 0, "bash completion", ""},
		{"config", 0, defaults, ""},
		{"config --path", 0, "config.toml\n", ""},
		{"grammar list", 0, "Vietnamese", ""},
		{"lesson heads --worksheet", 0, "Name: ", ""},
		{"lesson heads --answers", 0, "answer key", ""},
		{"lesson --answers", 2, "", "name the lesson"},
		{"lesson heads --answers --worksheet", 2, "", "one at a time"},
		{"lesson", 0, "unification", ""},
		{"lesson unification", 2, "", "needs a terminal"},
	})
}

func TestCompletion(t *testing.T) {
	for want, args := range map[string][]string{
		"conllu":       {"parse", "--format", ""},
		"head-feature": {"parse", "--grammar", "starter", "--without", ""},
		"unification":  {"lesson", ""},
		"vi":           {"grammar", "check", ""},
	} {
		var out bytes.Buffer
		a := &app{stdout: &out, stderr: io.Discard, defaults: defaults}
		if a.run(t.Context(), append([]string{"__complete"}, args...)); !strings.Contains(out.String(), want) {
			t.Errorf("%q: got %q, want %q", args, out.String(), want)
		}
	}
}

func TestFlagsOverrideSettings(t *testing.T) {
	inFolder(t, map[string]string{"c.toml": "grammar = 'en'\n[output]\nformat = 'brackets'"})
	expect(t, []expectation{
		{"parse --config c.toml he_sleeps", 0, "(S (NP (PRO he)) (VP (V sleeps)))\n", ""},
		{"parse --config c.toml --format json he_sleeps", 0, `"status":"parsed"`, ""},
		{"parse --config c.toml --grammar starter 猫睡觉", 0, "(S (NP 猫)", ""},
		{"parse --config c.toml --format json --edges 2 he_sleeps", 1, `"status":"limit"`, ""},
		{"why --config c.toml he sleeps", 0, "It parses, with 1 reading", ""},
	})
}

func TestGrammarOfOnesOwn(t *testing.T) {
	inFolder(t, map[string]string{
		"words.toml":  "format = 1\nwords = '狗 | noun | gou3 | dog | type=beast'",
		"broken.toml": "format = 1\nwords = '''\n狗 | nuon\n'''",
	})
	expect(t, []expectation{
		{"grammar init mine", 0, "zhparse --grammar ./mine", ""},
		{"grammar init mine", 2, "", "exists already"},
		{"grammar check mine", 0, "mine has no faults", ""},
		{"grammar check mine --lexicon broken.toml", 2, "", "broken.toml:3:"},
		{"parse --grammar mine --lexicon words.toml 狗吃鱼", 0, "dog", ""},
		{"parse --grammar mine 书吃鱼", 1, "partial: ", ""},
		{"why --grammar mine 书吃鱼", 1, "Subcategorization Principle", ""},
		{"parse --grammar mine --without subcategorization 书吃鱼", 0, "reading 1 of", ""},
		{"grammar init other --from vi", 0, "Wrote", ""},
		{"test --grammar other other/sentences.txt", 0, "100.0%", ""},
	})
}
