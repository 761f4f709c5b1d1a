//go:build unix

package tui_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
)

// patience is a bound on a hang, not on speed.
const patience = time.Minute

// A terminal is a tmux server of the test's own, with one window.
type terminal struct {
	*testing.T
	folder string
}

// session notes the program's process and the terminal's modes, runs it, and says how it ended.
const session = `stty -g >before; sh -c 'echo $$ >pid; exec "$@"' - "$@"; status=$?
stty -g | cmp -s - before && echo "restored, status $status"; read -r _`

func open(t *testing.T, width, height int, command ...string) *terminal {
	t.Helper()
	// Not t.TempDir, whose path can be too long for a socket.
	folder, err := os.MkdirTemp("", "zhparse")
	if err != nil {
		t.Fatal(err)
	}
	term := &terminal{t, folder}
	t.Cleanup(func() {
		term.tmux("kill-server")
		_ = os.RemoveAll(folder)
	})
	term.tmux(append([]string{"new-session", "-d", "-x", strconv.Itoa(width), "-y", strconv.Itoa(height), "-c", folder,
		"env", "HOME=" + folder, "XDG_CONFIG_HOME=" + folder, "sh", "-c", session, "-"}, command...)...)
	return term
}

func (t *terminal) tmux(arguments ...string) string {
	t.Helper()
	out, err := exec.Command("tmux",
		append([]string{"-u", "-f", os.DevNull, "-S", filepath.Join(t.folder, "tmux")}, arguments...)...).CombinedOutput()
	if err != nil {
		t.Fatalf("tmux %v: %v\n%s", arguments, err, out)
	}
	return string(out)
}

func (t *terminal) keys(keys ...string) *terminal {
	t.Helper()
	t.tmux(append([]string{"send-keys"}, keys...)...)
	return t
}

// await waits until the screen matches each pattern.
func (t *terminal) await(patterns ...string) *terminal {
	t.Helper()
	for _, pattern := range patterns {
		for start := time.Now(); !regexp.MustCompile(pattern).
			MatchString(t.tmux("capture-pane", "-p")); time.Sleep(20 * time.Millisecond) {
			if time.Since(start) > patience {
				t.Fatalf("%q never appeared:\n%s", pattern, t.tmux("capture-pane", "-p"))
			}
		}
	}
	return t
}

func (t *terminal) isRestored() {
	t.Helper()
	t.await("restored, status")
	if modes := t.tmux("display", "-p", "#{alternate_on} #{cursor_flag} #{mouse_any_flag}"); modes != "0 1 0\n" {
		t.Errorf("the alternate screen, cursor and mouse were left as %s", modes)
	}
}

func (t *terminal) read(name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(t.folder, name))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestInARealTerminal(t *testing.T) {
	if _, err := exec.LookPath("tmux"); err != nil {
		t.Skip("tmux is not installed")
	}
	program := filepath.Join(t.TempDir(), "zhparse")
	if out, err := exec.Command("go", "build", "-o", program, "..").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	for name, test := range map[string]func(*testing.T, string){
		"a typed sentence": typeAndStep, "no colour": noColour, "signals": signals, "a live edit": liveEdit,
	} {
		t.Run(name, func(t *testing.T) { test(t, program) })
	}
}

func typeAndStep(t *testing.T, program string) {
	term := open(t, 120, 36, program).await("Examples").keys("/", "我喜欢喜欢中国的女孩").
		await("› 我喜欢喜欢中国的女孩")
	if x := term.tmux("display", "-p", "#{cursor_flag} #{cursor_x}"); x != "1 32\n" {
		t.Errorf("an input method would open at %s", x)
	}
	term.keys("Enter").await("step 1/", "Chart", "Structure", "Bindings", "Verbs", "Meaning", "Zhōngguó")
	term.keys("Right", "Right").await("step 3/").keys("G").await("Result", "┣━+ S [a-z -]*━+┫").
		keys("g").await("step 1/")
	term.tmux("resize-window", "-x", "30", "-y", "8")
	term.await("too small").tmux("resize-window", "-x", "80", "-y", "24")
	term.await("1 Chart  2 Structure").keys("e").await("Wrote")
	if !strings.Contains(term.read("handout-1.svg"), "女孩") {
		t.Error("the handout lacks the sentence")
	}
	term.keys("q").await("status 0").isRestored()
}

func noColour(t *testing.T, program string) {
	term := open(t, 80, 24, "env", "NO_COLOR=1", program, "三支蛋糕").await("ungrammatical").
		keys("w").await("Why not", "✗")
	if screen := term.tmux("capture-pane", "-p", "-e"); regexp.MustCompile(`[\[;](3[0-8]|4[0-8]|9[0-7])[;m]`).
		MatchString(screen) {
		t.Errorf("there is colour in %q", screen)
	}
}

func signals(t *testing.T, program string) {
	open(t, 80, 24, program, "我喜欢你").await("step 1/").keys("C-c").isRestored()
	term := open(t, 80, 24, program, "我喜欢你").await("step 1/")
	pid, err := strconv.Atoi(strings.TrimSpace(term.read("pid")))
	if err == nil {
		err = syscall.Kill(pid, syscall.SIGTERM)
	}
	if err != nil {
		t.Fatal(err)
	}
	term.isRestored()
}

func liveEdit(t *testing.T, program string) {
	term := open(t, 80, 24, "sh", "-c", `"$0" grammar init mine && "$0" --grammar mine 猫吃鱼`, program).
		await("step 1/", " fish ")
	edited := strings.Replace(term.read("mine/grammar.toml"), "| fish ", "| carp ", 1)
	if err := os.WriteFile(filepath.Join(term.folder, "mine/grammar.toml"), []byte(edited), 0o600); err != nil {
		t.Fatal(err)
	}
	term.await("Reloaded", " carp ")
}
