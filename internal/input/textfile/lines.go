package textfile

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"os"
	"strings"
	"unicode/utf8"
)

// MaxLine is the most bytes that a line of a batch may have.
const MaxLine = 64 << 10

// A Line is one line of a stream, blank or not, without its line break.
type Line struct {
	Number int    // from 1
	Text   string // if Err is set, only as much as shows which line is meant
	Notice string // set on the line at which an encoding was guessed
	Err    error  // why this line cannot be used; the lines after it still can
}

// Lines reads a stream of any size a line at a time. It never waits for more
// input than the line that it returns.
type Lines struct {
	reader   *bufio.Reader
	charset  *charset // nil while all has been ASCII
	asked    bool     // the charset was named or marked, not guessed
	notice   string
	number   int
	line     []byte
	afterCR  bool
	isFinite bool // it is a file on disk, which never keeps a reader waiting
	err      error
}

// NewLines fails only if the encoding is unknown.
func NewLines(r io.Reader, encoding string) (*Lines, error) {
	charset, err := named(encoding)
	if err != nil {
		return nil, err
	}
	lines := &Lines{reader: bufio.NewReaderSize(r, sampleSize), charset: charset, asked: charset != nil}
	if file, isFile := r.(*os.File); isFile {
		info, err := file.Stat()
		lines.isFinite = err == nil && info.Mode().IsRegular()
	}
	return lines, nil
}

// Next returns the next line, or io.EOF after the last, or the stream's own error.
func (l *Lines) Next() (Line, error) {
	if l.number == 0 && l.err == nil {
		l.start()
	}
	tooLong := l.readLine()
	if l.err != nil && (len(l.line) == 0 || !errors.Is(l.err, io.EOF)) {
		return Line{}, l.err
	}
	l.number++
	line := l.decode(tooLong)
	line.Number, line.Notice, l.notice = l.number, l.notice, ""
	return line, nil
}

// start looks for a byte order mark and for UTF-16, which decide how lines end.
func (l *Lines) start() {
	if _, l.err = l.reader.Peek(1); l.err != nil {
		return
	}
	// A slow writer may split the mark; four bytes hold any.
	for len(l.ahead()) < 4 && !bytes.ContainsAny(l.ahead(), "\r\n") {
		if _, err := l.reader.Peek(len(l.ahead()) + 1); err != nil {
			break
		}
	}
	data := l.ahead()
	if l.err = checkText(data); l.err != nil {
		return
	}
	if charset, rest := afterMark(nil, data); charset != nil {
		l.charset, l.asked = charset, true
		_, l.err = l.reader.Discard(len(data) - len(rest))
	} else if !l.asked {
		if charset, notice := detect(data); charset == utf16LE || charset == utf16BE {
			l.charset, l.notice, l.asked = charset, notice, true
		}
	}
}

// Ready reports whether the next line has arrived, so that Next would not wait for it.
func (l *Lines) Ready() bool {
	newline, ahead := "\n", l.ahead()
	if l.charset != nil {
		newline = l.charset.newline
	}
	if l.afterCR {
		ahead = bytes.TrimPrefix(ahead, []byte(newline))
	}
	return l.isFinite || bytes.ContainsAny(ahead, "\r\n")
}

// ahead returns the input that has already arrived.
func (l *Lines) ahead() []byte {
	data, _ := l.reader.Peek(l.reader.Buffered())
	return data
}

// readLine keeps at most MaxLine bytes of a line that ends in \n, \r\n or \r.
func (l *Lines) readLine() (tooLong bool) {
	newline := "\n"
	if l.charset != nil {
		newline = l.charset.newline
	}
	carriageReturn := strings.Replace(newline, "\n", "\r", 1)
	l.line = l.line[:0]
	for l.err == nil {
		var unit []byte
		unit, l.err = l.reader.Peek(len(newline))
		afterCR := l.afterCR
		l.afterCR = string(unit) == carriageReturn
		isBreak := l.afterCR || string(unit) == newline
		if !isBreak && len(l.line) < MaxLine {
			l.line = append(l.line, unit...)
		} else if !isBreak && len(unit) > 0 {
			tooLong = true
		}
		if _, _ = l.reader.Discard(len(unit)); tooLong && !isBreak {
			l.skipAhead(len(newline))
		}
		if isBreak && (l.afterCR || !afterCR) {
			break
		}
	}
	return tooLong
}

// skipAhead drops at once the code units that have arrived, up to any that might be a line break.
func (l *Lines) skipAhead(unitSize int) {
	ahead := l.ahead()
	if end := bytes.IndexAny(ahead, "\r\n"); end >= 0 {
		ahead = ahead[:end]
	}
	_, _ = l.reader.Discard(len(ahead) - len(ahead)%unitSize)
}

func (l *Lines) decode(tooLong bool) Line {
	if l.charset == nil && bytes.ContainsFunc(l.line, func(r rune) bool { return r >= utf8.RuneSelf }) {
		l.guess()
	}
	charset := l.charset
	if charset == nil {
		charset = utf8Text
	}
	text, fault := charset.decode(l.line)
	switch {
	case tooLong:
		return Line{Text: opening(text), Err: tooLarge("the line", MaxLine)}
	case fault >= 0:
		return Line{Text: opening(text), Err: charset.invalid()}
	}
	return Line{Text: strings.TrimPrefix(text, byteOrderMark)}
}

// guess decides from the first line that is not ASCII, and whatever has arrived after it.
func (l *Lines) guess() {
	ahead := l.ahead()
	sample := append(append(bytes.Clone(l.line), '\n'), ahead[:bytes.LastIndexAny(ahead, "\r\n")+1]...)
	if charset, notice := detect(sample); charset != nil && len(charset.newline) == 1 {
		l.charset, l.notice = charset, notice
	}
}

func opening(text string) string {
	const length = 40
	if runes := []rune(text); len(runes) > length {
		return string(runes[:length]) + "…"
	}
	return text
}
