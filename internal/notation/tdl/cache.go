package tdl

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"

	"github.com/zhparse/zhparse/internal/notation/tdl/project"
)

// cacheFormat starts every file of the cache.
const cacheFormat = "zhparse lexicon index, format 1\n"

// A record is an entry of a large file, and where to read it again.
type record struct {
	summary
	name         string
	line, offset int
}

// A cache keeps what takes longest in loading a large grammar: that its lexicon has no faults, and
// the index of it. There is one file for each grammar: the format, a key made of all the sources and
// the program, a checksum, and the records of each large file. One that does not fit is written anew.
type cache struct {
	file   string // empty if nothing is cached
	key    []byte
	stored [][]record
	fresh  [][]record
}

func (c *compiler) openCache() *cache {
	main, err := filepath.Abs(c.options.Main)
	if c.options.Cache == "" || !c.isLarge || err != nil || len(c.project.Faults) > 0 {
		return &cache{}
	}
	digest := sha256.New()
	_, _ = fmt.Fprintln(digest, programVersion(), c.SwitchedOff)
	for _, text := range c.project.Texts {
		_, _ = fmt.Fprintln(digest, len(text.Text))
		// A small buffer, since converting a whole lexicon to bytes would copy it.
		_, _ = io.CopyBuffer(digest, struct{ io.Reader }{strings.NewReader(text.Text)}, make([]byte, 1<<14))
	}
	name := fmt.Sprintf("%.8x.index", sha256.Sum256([]byte(main)))
	k := &cache{file: filepath.Join(c.options.Cache, name), key: digest.Sum([]byte(cacheFormat))}
	if data, err := os.ReadFile(k.file); err == nil {
		k.stored = k.decode(data, c.theory)
	}
	return k
}

// programVersion differs between builds, even of one commit.
func programVersion() string {
	version := ""
	if info, ok := debug.ReadBuildInfo(); ok {
		version = info.Main.Version
	}
	if program, err := os.Executable(); err == nil {
		if info, err := os.Stat(program); err == nil {
			version += fmt.Sprint(" ", info.Size(), info.ModTime().UnixNano())
		}
	}
	return version
}

// take returns the stored records of the next large file.
func (k *cache) take() ([]record, bool) {
	if len(k.stored) == 0 {
		return nil, false
	}
	records := k.stored[0]
	k.stored = k.stored[1:]
	return records, true
}

func (k *cache) put(records []record) { k.fresh = append(k.fresh, records) }

// save writes the cache whole or not at all. A grammar does without one that cannot be written.
func (k *cache) save() {
	if k.file == "" || k.fresh == nil || os.MkdirAll(filepath.Dir(k.file), 0o700) != nil {
		return
	}
	var body []byte
	number := func(n int) { body = binary.AppendUvarint(body, uint64(n)) }
	texts := func(texts ...string) {
		number(len(texts))
		for _, text := range texts {
			number(len(text))
			body = append(body, text...)
		}
	}
	for _, records := range k.fresh {
		number(len(records))
		for _, r := range records {
			number(r.line)
			number(r.offset)
			texts(r.name, r.class)
			texts(r.words...)
			texts(r.predicates...)
		}
	}
	file, err := os.CreateTemp(filepath.Dir(k.file), ".new-*")
	if err != nil {
		return
	}
	_, err = file.Write(append(binary.LittleEndian.AppendUint32(k.key, crc32.ChecksumIEEE(body)), body...))
	if file.Close() != nil || err != nil || os.Rename(file.Name(), k.file) != nil {
		_ = os.Remove(file.Name())
	}
}

// A decoder reads the body of a cache. Past its end or a mistake it gives zeros.
type decoder struct {
	data   []byte
	text   string // the same, so that the records' strings share it
	at     int
	slab   []string
	failed bool
}

func (d *decoder) number(most int) int {
	n, size := binary.Uvarint(d.data[d.at:])
	if d.failed = d.failed || size <= 0 || n > uint64(most); d.failed {
		return 0
	}
	d.at += size
	return int(n)
}

func (d *decoder) texts() []string {
	count := d.number(len(d.data) - d.at)
	if count > len(d.slab) {
		d.slab = make([]string, max(count, 4096))
	}
	texts := d.slab[:count:count]
	d.slab = d.slab[count:]
	for i := range texts {
		length := d.number(len(d.data) - d.at - 1)
		end := min(d.at+length, len(d.data))
		texts[i], d.at = d.text[d.at:end], end
	}
	return texts
}

func (k *cache) decode(data []byte, th *theory) (files [][]record) {
	const checksumBytes = 4
	start := len(k.key) + checksumBytes
	if len(data) < start || string(data[:len(k.key)]) != string(k.key) ||
		binary.LittleEndian.Uint32(data[len(k.key):]) != crc32.ChecksumIEEE(data[start:]) {
		return nil
	}
	for d := (&decoder{data: data, text: string(data), at: start}); d.at < len(data); {
		records := make([]record, d.number(len(data)-d.at))
		for i := range records {
			r := &records[i]
			r.line, r.offset = d.number(project.MaxFileBytes), d.number(project.MaxFileBytes)
			names := d.texts()
			if len(names) != 2 || th.byName[names[1]] == nil {
				return nil
			}
			r.name, r.class, r.words, r.predicates = names[0], names[1], d.texts(), d.texts()
		}
		if d.failed {
			return nil
		}
		files = append(files, records)
	}
	return files
}
