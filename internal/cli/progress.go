package cli

import (
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/zhparse/zhparse/internal/input/textfile"
)

const (
	progressDelay    = 300 * time.Millisecond // a short run shows none
	progressInterval = 100 * time.Millisecond
	progressWidth    = 24
)

// A progressBar redraws one line of a terminal. A nil one does nothing.
type progressBar struct {
	terminal io.Writer
	total    int // 0 if it is not known
	due      time.Time
	drawn    int // the length of what is on the screen
}

func (p *progressBar) show(now time.Time, done, failed int) {
	if p == nil || now.Before(p.due) {
		return
	}
	line := fmt.Sprintf("%d done, %d failed", done, failed)
	if done <= p.total {
		filled := progressWidth * done / max(1, p.total)
		line = fmt.Sprintf("[%-*s] %d/%d, %d failed", progressWidth, strings.Repeat("#", filled), done, p.total, failed)
	}
	_, _ = fmt.Fprintf(p.terminal, "\r%-*s", p.drawn, line)
	p.due, p.drawn = now.Add(progressInterval), max(p.drawn, len(line))
}

// say shows what is being done, in the place of a bar, or erases that for "".
func (p *progressBar) say(doing string) {
	if doing == "" {
		p.erase()
		return
	}
	line := fmt.Sprintf("%.60s...", textfile.Printable(doing))
	_, _ = fmt.Fprintf(p.terminal, "\r%-*s", p.drawn, line)
	p.drawn = max(p.drawn, len(line))
}

// erase makes room for other output. The bar comes back with the next item.
func (p *progressBar) erase() {
	if p != nil && p.drawn > 0 {
		_, _ = fmt.Fprintf(p.terminal, "\r%*s\r", p.drawn, "")
		p.due, p.drawn = time.Time{}, 0
	}
}

func (a *app) showProgress(done, failed int) {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	a.progress.show(time.Now(), done, failed)
}

func (a *app) eraseProgress() {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	a.progress.erase()
}
