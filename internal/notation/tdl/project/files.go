package project

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf8"
	"unsafe"

	"github.com/zhparse/zhparse/internal/input/textfile"
)

// MaxFileBytes is the size of the largest file that is read.
const MaxFileBytes = 64 << 20

// Files is where a grammar's files lie: on disk, or in a file system of the program's own.
type Files struct {
	FS       fs.FS  // nil for the disk
	Encoding string // of files on disk; empty to detect it
}

// IsFile reports whether something other than a folder has that name.
func (f Files) IsFile(name string) bool {
	stat := os.Stat
	if f.FS != nil {
		stat = func(name string) (fs.FileInfo, error) { return fs.Stat(f.FS, filepath.ToSlash(name)) }
	}
	info, err := stat(name)
	return err == nil && !info.IsDir()
}

// Beside lists the names in the folder of a file.
func (f Files) Beside(name string) (names []string) {
	folder, dir := f.FS, filepath.ToSlash(filepath.Dir(name))
	if folder == nil {
		folder, dir = os.DirFS(filepath.Dir(name)), "."
	}
	entries, _ := fs.ReadDir(folder, dir)
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}

// Read returns a file's text, with a notice if its encoding was guessed.
func (f Files) Read(name string) (text, notice string, err error) {
	if f.FS != nil {
		data, err := fs.ReadFile(f.FS, filepath.ToSlash(name))
		return string(data), "", err
	}
	info, err := os.Stat(name)
	if err == nil && info.Mode().IsRegular() && info.Size() <= MaxFileBytes && f.Encoding == "" {
		if data, err := os.ReadFile(name); err == nil {
			if text, ok := plainText(data); ok {
				return text, "", nil
			}
		}
	}
	return textfile.Read(name, f.Encoding, MaxFileBytes)
}

// plainText decodes UTF-8, and the Latin-1 of old grammars. That has its accented letters one or two
// at a time, and mostly one, where the encodings of Chinese have them in pairs.
func plainText(data []byte) (string, bool) {
	text := unsafe.String(unsafe.SliceData(data), len(data)) // nothing else holds the data, and a lexicon is large
	if !utf8.Valid(data) {
		runes, high, alone := make([]rune, len(data)), 0, 0
		for i, b := range data {
			if runes[i] = rune(b); b >= utf8.RuneSelf {
				high++
				if (i == 0 || data[i-1] < utf8.RuneSelf) && (i+1 == len(data) || data[i+1] < utf8.RuneSelf) {
					alone++
				}
			}
		}
		if text = string(runes); 2*alone <= high {
			return "", false
		}
	}
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	}
	return strings.TrimPrefix(text, "\uFEFF"), !strings.Contains(text, "\x00")
}

// Headline returns the first line of the comment that a file starts with, which describes a grammar.
func Headline(text string) string {
	for line := range strings.Lines(text) {
		if !strings.HasPrefix(line, ";") {
			break
		}
		if line = strings.Trim(line, "; \t\n"); line != "" && !strings.Contains(line, "-*-") {
			return line
		}
	}
	return ""
}
