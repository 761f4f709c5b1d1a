package textfile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// WriteNew writes a file whole or not at all. If the path is taken it changes
// nothing, and its error matches fs.ErrExist.
func WriteNew(path string, data []byte) error {
	return write(path, data, func(draft string) error {
		// A link, unlike a rename, fails when the name is taken.
		err := os.Link(draft, path)
		if err == nil || errors.Is(err, fs.ErrExist) {
			return err
		}
		// Some file systems have no links.
		if _, err := os.Lstat(path); err == nil {
			return fs.ErrExist
		}
		return os.Rename(draft, path)
	})
}

// Replace writes a file whole or not at all, in place of any that is there.
func Replace(path string, data []byte) error {
	return write(path, data, func(draft string) error { return os.Rename(draft, path) })
}

func write(path string, data []byte, publish func(draft string) error) error {
	draft := filepath.Join(filepath.Dir(path), ".draft-"+rand.Text())
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err == nil {
		defer func() { _ = os.Remove(draft) }()
		if err = fill(file, data); err == nil {
			err = publish(draft)
		}
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", Printable(path), cause(err))
	}
	return nil
}

func fill(file *os.File, data []byte) error {
	_, err := file.Write(data)
	if err == nil {
		err = file.Sync()
	}
	if closeErr := file.Close(); err == nil {
		err = closeErr
	}
	return err
}

// cause strips the operation and path from a system error, which our messages word themselves.
func cause(err error) error {
	if inner := errors.Unwrap(err); inner != nil {
		return inner
	}
	return err
}
