package textfile

import (
	"bytes"
	"fmt"
)

const (
	saveText  = "save it as plain text (.txt), or paste its sentences into such a file"
	saveTable = "save it as CSV UTF-8"
	unpack    = "unpack it first"
)

// fileKinds are known by their first bytes and, among those that share them, by a name inside.
// The first that fits holds.
var fileKinds = []struct{ opening, inside, name, advice string }{
	{"PK\x03\x04", "word/", "a Word document (.docx)", saveText},
	{"PK\x03\x04", "xl/", "an Excel workbook (.xlsx)", saveTable},
	{"PK\x03\x04", "ppt/", "a PowerPoint presentation (.pptx)", saveText},
	{"PK\x03\x04", "opendocument.spreadsheet", "an OpenDocument spreadsheet (.ods)", saveTable},
	{"PK\x03\x04", "opendocument", "an OpenDocument file", saveText},
	{"PK\x03\x04", "[Content_Types].xml", "a Word, Excel or PowerPoint file", saveText},
	{"PK\x03\x04", "", "a zip archive", unpack},
	{"\xD0\xCF\x11\xE0\xA1\xB1", "", "an old Word or Excel file (.doc, .xls)", saveText},
	{"%PDF-", "", "a PDF document", "copy its sentences into a plain text file"},
	{`{\rtf`, "", "a Rich Text document (.rtf)", saveText},
	{"\x1F\x8B\x08", "", "a gzip archive", unpack},
	{"7z\xBC\xAF\x27\x1C", "", "a 7-Zip archive", unpack},
	{"Rar!\x1A\x07", "", "a RAR archive", unpack},
	{"\xFD7zXZ\x00", "", "an xz archive", unpack},
	{"\x89PNG\r\n", "", "a PNG picture", "type its sentences into a plain text file"},
	{"\xFF\xD8\xFF", "", "a JPEG picture", "type its sentences into a plain text file"},
}

// checkText fails if the start of a file shows it to be something else.
func checkText(data []byte) error {
	data = data[:min(len(data), sampleSize)]
	for _, kind := range fileKinds {
		if bytes.HasPrefix(data, []byte(kind.opening)) && bytes.Contains(data, []byte(kind.inside)) {
			return fmt.Errorf("it is %s, not a text file; %s", kind.name, kind.advice)
		}
	}
	return nil
}
