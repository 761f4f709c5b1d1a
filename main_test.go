//go:build unix

package main

import (
	"bufio"
	"errors"
	"io"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
)

// TestMain lets the test binary stand in for the program.
func TestMain(m *testing.M) {
	if os.Getenv("ZHPARSE_TEST_MAIN") != "" {
		main()
	}
	m.Run()
}

// A running batch has answered one line, and waits for more.
type running struct {
	*exec.Cmd
	stdin  io.Writer
	stdout io.Closer
	stderr strings.Builder
}

func startBatch(t *testing.T) *running {
	t.Helper()
	r := &running{Cmd: exec.CommandContext(t.Context(), os.Args[0], "parse", "--grammar", "en", "--format", "brackets",
		"-f", "-")}
	// Under -cover, a program with no folder for its counts warns on standard error.
	r.Env, r.Stderr = []string{"ZHPARSE_TEST_MAIN=1", "GOCOVERDIR=" + t.TempDir()}, &r.stderr
	stdin, inErr := r.StdinPipe()
	stdout, outErr := r.StdoutPipe()
	if err := errors.Join(inErr, outErr, r.Start()); err != nil {
		t.Fatal(err)
	}
	r.stdin, r.stdout = stdin, stdout
	r.send(t)
	if line, err := bufio.NewReader(stdout).ReadString('\n'); !strings.HasPrefix(line, "(S ") {
		t.Fatalf("got %q, %v", line, err)
	}
	return r
}

func (r *running) send(t *testing.T) {
	t.Helper()
	if _, err := io.WriteString(r.stdin, "he sleeps\n"); err != nil {
		t.Fatal(err)
	}
}

func TestSignalEndsABatchQuietly(t *testing.T) {
	for signal, want := range map[syscall.Signal]int{syscall.SIGINT: 130, syscall.SIGTERM: 143} {
		r := startBatch(t)
		if err := r.Process.Signal(signal); err != nil {
			t.Fatal(err)
		}
		if err := r.Wait(); r.ProcessState.ExitCode() != want || r.stderr.Len() > 0 {
			t.Errorf("%v: got %v, %q", signal, err, r.stderr.String())
		}
	}
}

func TestClosedPipeEndsABatchQuietly(t *testing.T) {
	r := startBatch(t)
	if err := r.stdout.Close(); err != nil {
		t.Fatal(err)
	}
	r.send(t)
	err := r.Wait()
	if status, _ := r.ProcessState.Sys().(syscall.WaitStatus); status.Signal() != syscall.SIGPIPE &&
		status.ExitStatus() != 141 || r.stderr.Len() > 0 {
		t.Errorf("got %v, %q", err, r.stderr.String())
	}
}
