// Package cli is zhparse's commands: thin layers that read flags and settings,
// call the other packages, and turn what happens into an exit status.
package cli

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"sync"
	"syscall"
	"time"

	"github.com/charmbracelet/x/term"

	"github.com/zhparse/zhparse/internal/input/config"
	"github.com/zhparse/zhparse/internal/input/example"
	"github.com/zhparse/zhparse/internal/output/export"
)

// The exit statuses. That of a signal is 128 and its number, as in a shell.
const (
	allPassed  = 0
	someFailed = 1
	cannotRun  = 2
	signalBase = 128
)

// errSomeFailed ends a command whose output has already said what did not parse or pass.
var errSomeFailed = errors.New("some sentences failed")

// An app is one run of the program.
type app struct {
	column   string           // of the sentences in a table
	splitter example.Splitter // the loaded grammar's

	stdin          io.Reader
	stdout, stderr io.Writer
	defaults       string // the text of config.toml
	configPath     string
	flagged        config.Config // the values of the flags that override settings

	mutex    sync.Mutex // of stderr and progress: notices come from the goroutine that reads
	progress *progressBar
}

// Main runs the program with the text of its default settings, and returns its exit status.
func Main(defaults string) int {
	paceCollector()
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	signals, status := make(chan os.Signal, 1), make(chan int, 1)
	a := &app{stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr, defaults: defaults}
	go func() {
		growStack()
		status <- a.run(ctx, os.Args[1:])
	}()
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM) // it starts threads, so it is done beside the command
	select {
	case code := <-status:
		return code
	case received := <-signals:
		// The command restores the terminal and finishes any file, unless it is stuck on a pipe.
		const grace = 2 * time.Second
		cancel()
		select {
		case <-status:
		case <-time.After(grace):
		}
		number, _ := received.(syscall.Signal)
		return signalBase + int(number)
	}
}

func (a *app) run(ctx context.Context, args []string) int {
	root := a.rootCommand()
	root.SetArgs(args)
	switch err := root.ExecuteContext(ctx); {
	case err == nil:
		return allPassed
	case errors.Is(err, errSomeFailed):
		return someFailed
	case errors.Is(err, syscall.EPIPE):
		return signalBase + int(syscall.SIGPIPE)
	case ctx.Err() == nil:
		a.notify(err.Error())
	}
	return cannotRun
}

// notify writes a message to standard error, whose own failure has nowhere to go.
func (a *app) notify(message string) {
	if message == "" {
		return
	}
	var out bytes.Buffer
	for line := range strings.Lines(message) {
		export.Line(&out, "zhparse: %s", line)
	}
	a.mutex.Lock()
	defer a.mutex.Unlock()
	a.progress.erase()
	_, _ = out.WriteTo(a.stderr)
}

// Write sends results to standard output.
func (a *app) Write(data []byte) (int, error) {
	n, err := a.stdout.Write(data)
	if err != nil {
		err = fileError("write the output", err)
	}
	return n, err
}

// print writes lines of results, made harmless to a terminal.
func (a *app) print(lines ...string) error {
	var out bytes.Buffer
	for _, line := range lines {
		export.Line(&out, "%s", line)
	}
	_, err := out.WriteTo(a)
	return err
}

func isTerminal(stream any) bool {
	file, isFile := stream.(*os.File)
	return isFile && term.IsTerminal(file.Fd())
}

// printTable lists names, which are ASCII, beside what they are.
func (a *app) printTable(rows [][2]string) error {
	width := 0
	for _, row := range rows {
		width = max(width, len(row[0]))
	}
	lines := make([]string, len(rows))
	for i, row := range rows {
		lines[i] = fmt.Sprintf("%-*s  %s", width, row[0], row[1])
	}
	return a.print(lines...)
}
