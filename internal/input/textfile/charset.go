package textfile

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
)

const byteOrderMark = "\uFEFF"

// A charset is an encoding that we can read.
type charset struct {
	name     string
	aliases  []string // in lower case, with no - or _
	mark     string   // the byte order mark
	newline  string   // as long as one code unit
	encoding encoding.Encoding
}

var (
	utf8Text = &charset{"UTF-8", []string{"utf8", "utf8sig", "ascii"}, byteOrderMark, "\n", nil}
	utf16LE  = &charset{"UTF-16LE", []string{"utf16le", "utf16"}, "\xFF\xFE", "\n\x00",
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}
	utf16BE = &charset{"UTF-16BE", []string{"utf16be"}, "\xFE\xFF", "\x00\n",
		unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}
	gb18030 = &charset{"GB18030", []string{"gb18030", "gbk", "gb2312", "cp936"}, "\x84\x31\x95\x33", "\n",
		simplifiedchinese.GB18030}
	big5    = &charset{"Big5", []string{"big5", "big5hkscs", "cp950"}, "", "\n", traditionalchinese.Big5}
	western = &charset{"Windows-1252", []string{"windows1252", "cp1252", "latin1", "iso88591"}, "", "\n",
		charmap.Windows1252}

	charsets = []*charset{utf8Text, gb18030, big5, utf16LE, utf16BE, western}
)

// Encodings lists the encodings that can be named.
func Encodings() []string {
	names := make([]string, len(charsets))
	for i, c := range charsets {
		names[i] = strings.ToLower(c.name)
	}
	return names
}

// CheckEncoding fails unless the name is "", "auto" or that of an encoding.
func CheckEncoding(name string) error {
	_, err := named(name)
	return err
}

// named returns nil if the encoding is to be detected.
func named(name string) (*charset, error) {
	alias := strings.ToLower(strings.ReplaceAll(strings.ReplaceAll(name, "-", ""), "_", ""))
	if name == "" || alias == "auto" {
		return nil, nil
	}
	for _, c := range charsets {
		if slices.Contains(c.aliases, alias) {
			return c, nil
		}
	}
	return nil, fmt.Errorf("unknown encoding %q: use one of %s", name, strings.Join(Encodings(), ", "))
}

// afterMark strips a byte order mark, which overrides the encoding that was asked for: one flag serves many files.
func afterMark(asked *charset, data []byte) (*charset, []byte) {
	for _, c := range charsets {
		if rest, found := bytes.CutPrefix(data, []byte(c.mark)); found && c.mark != "" {
			return c, rest
		}
	}
	return asked, data
}

// decode returns the text, with � for bad bytes, and the offset in it of the first fault, or -1.
func (c *charset) decode(data []byte) (text string, fault int) {
	if c.encoding == nil {
		if utf8.Valid(data) {
			return string(data), -1
		}
		text = strings.ToValidUTF8(string(data), string(utf8.RuneError))
	} else {
		// These decoders never fail: they put � for what they cannot read.
		decoded, _ := c.encoding.NewDecoder().Bytes(data)
		text = string(decoded)
	}
	return text, strings.IndexRune(text, utf8.RuneError)
}

func (c *charset) invalid() error {
	return fmt.Errorf("the text is not valid %s; save it as UTF-8, or name its encoding with --encoding", c.name)
}
