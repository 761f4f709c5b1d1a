// Package textfile reads text as people save it, writes files whole or not at
// all, and makes untrusted text safe to print.
//
// Readers take the name of an encoding, or "" to detect it. A guess comes with
// a notice, which the caller shows on standard error.
package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
)

// ErrTooLarge is matched by the error for a file or a line that is past its limit.
var ErrTooLarge = errors.New("over the limit")

// Read returns the text of a file of at most limit bytes, as Decode does. The notice and the error name the file.
func Read(path, encoding string, limit int64) (text, notice string, err error) {
	data, err := readAtMost(path, limit)
	if err == nil {
		text, notice, err = Decode(data, encoding)
	}
	if err != nil {
		return "", "", fmt.Errorf("cannot read %s: %w", Printable(path), err)
	}
	if notice != "" {
		notice = Printable(path) + ": " + notice
	}
	return text, notice, nil
}

func readAtMost(path string, limit int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, cause(err)
	}
	defer func() { _ = file.Close() }()
	if info, err := file.Stat(); err == nil && info.Size() > limit {
		return nil, tooLarge("the file", limit)
	}
	// A pipe or a device has no size to check beforehand.
	data, err := io.ReadAll(io.LimitReader(file, limit+1))
	if err != nil {
		return nil, cause(err)
	}
	if int64(len(data)) > limit {
		return nil, tooLarge("the file", limit)
	}
	return data, nil
}

func tooLarge(what string, limit int64) error {
	unit := "bytes"
	for _, larger := range []string{"KiB", "MiB"} {
		if limit > 0 && limit%1024 == 0 {
			limit, unit = limit/1024, larger
		}
	}
	return fmt.Errorf("%s is %w of %d %s", what, ErrTooLarge, limit, unit)
}

// Decode returns data as UTF-8, with no byte order mark and with \n between its lines.
func Decode(data []byte, encoding string) (text, notice string, err error) {
	charset, err := named(encoding)
	if err != nil {
		return "", "", err
	}
	if err := checkText(data); err != nil {
		return "", "", err
	}
	charset, data = afterMark(charset, data)
	if charset == nil {
		if charset, notice = detect(data); charset == nil {
			return "", "", errUndetected
		}
	}
	text, fault := charset.decode(data)
	if fault >= 0 {
		return "", "", fmt.Errorf("line %d: %w", 1+strings.Count(text[:fault], "\n"), charset.invalid())
	}
	if bytes.IndexByte(data, '\r') >= 0 {
		text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	}
	return strings.TrimPrefix(text, byteOrderMark), notice, nil
}
