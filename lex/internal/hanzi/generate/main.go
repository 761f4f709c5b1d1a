// Command generate writes package hanzi's tables into the current folder. Its
// argument is a folder with Unihan's files, as Debian's unicode-data installs them.
package main

import (
	"bufio"
	"compress/bzip2"
	"fmt"
	"log"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	gopinyin "github.com/mozillazg/go-pinyin"

	"github.com/zhparse/zhparse/internal/input/pinyin"
)

const (
	simplifiedCredit = "Variants from the Unihan database, © Unicode, Inc., " +
		"under the Unicode licence (https://www.unicode.org/license.txt)."
	readingsCredit = "First readings from github.com/mozillazg/go-pinyin, © mozillazg, under the MIT licence."
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: generate UNICODE-FOLDER")
	}
	data := unihan{}
	for _, name := range []string{"Unihan_Variants.txt.bz2", "Unihan_OtherMappings.txt.bz2"} {
		if err := data.read(filepath.Join(os.Args[1], name)); err != nil {
			log.Fatal(err)
		}
	}
	table := data.simplifications()
	if err := data.addRadicals(table, filepath.Join(os.Args[1], "EquivalentUnifiedIdeograph.txt")); err != nil {
		log.Fatal(err)
	}
	if err := writeTable("simplified.txt", simplifiedCredit, table); err != nil {
		log.Fatal(err)
	}
	if err := writeTable("readings.txt", readingsCredit, readings()); err != nil {
		log.Fatal(err)
	}
}

// unihan holds each character's fields.
type unihan map[rune]map[string]string

func (u unihan) read(path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()
	lines := bufio.NewScanner(bzip2.NewReader(file))
	for lines.Scan() {
		if columns := strings.Split(lines.Text(), "\t"); len(columns) == 3 && strings.HasPrefix(columns[0], "U+") {
			r := codePoint(columns[0])
			if u[r] == nil {
				u[r] = map[string]string{}
			}
			u[r][columns[1]] = columns[2]
		}
	}
	return lines.Err()
}

// codePoint reads U+4E00, or U+4E00<source.
func codePoint(text string) rune {
	digits, _, _ := strings.Cut(strings.TrimPrefix(text, "U+"), "<")
	n, _ := strconv.ParseInt(digits, 16, 32)
	return rune(n)
}

func (u unihan) variants(r rune, fields ...string) (variants []rune) {
	for _, field := range fields {
		for text := range strings.FieldsSeq(u[r][field]) {
			variants = append(variants, codePoint(text))
		}
	}
	return variants
}

// isStandard reports whether a character is in the Table of General Standard Chinese Characters.
func (u unihan) isStandard(r rune) bool { return u[r]["kTGH"] != "" }

// simplify prefers a standard character: the simplified variant, or else that of a character that means the same.
func (u unihan) simplify(r rune) rune {
	direct := u.variants(r, "kSimplifiedVariant")
	candidates := append([]rune{r}, direct...)
	for _, variant := range u.variants(r, "kZVariant", "kSemanticVariant") {
		candidates = append(append(candidates, variant), u.variants(variant, "kSimplifiedVariant")...)
	}
	if i := slices.IndexFunc(candidates, u.isStandard); i >= 0 {
		return candidates[i]
	}
	return r
}

func (u unihan) simplifications() map[string][]rune {
	table := map[string][]rune{}
	for r := range u {
		if simple := u.simplify(r); simple != r {
			table[string(simple)] = append(table[string(simple)], r)
		}
	}
	return table
}

// addRadicals adds those that normalization leaves alone, which a PDF gives for the characters that they look like.
func (u unihan) addRadicals(table map[string][]rune, path string) error {
	const firstKangxiRadical = 0x2F00
	text, err := os.ReadFile(path)
	for line := range strings.Lines(string(text)) {
		line, _, _ = strings.Cut(line, "#")
		radicals, character, isPair := strings.Cut(strings.ReplaceAll(line, " ", ""), ";")
		bounds, simple := strings.Split(radicals, ".."), string(u.simplify(codePoint(character)))
		for r := codePoint(bounds[0]); isPair && r <= codePoint(bounds[len(bounds)-1]) && r < firstKangxiRadical; r++ {
			table[simple] = append(table[simple], r)
		}
	}
	return err
}

// readings copies go-pinyin's map, which a program that imported it would have to build at every start.
func readings() map[string][]rune {
	const lastCommonCharacter = 0x9FFF
	table := map[string][]rune{}
	for r, all := range gopinyin.PinyinDict {
		commonest, _, _ := strings.Cut(all, ",")
		if syllables := pinyin.Parse(commonest); len(syllables) == 1 && r <= lastCommonCharacter {
			reading := pinyin.Numbered(syllables)
			table[reading] = append(table[reading], rune(r))
		}
	}
	return table
}

func writeTable(path, credit string, table map[string][]rune) error {
	text := fmt.Appendf(nil, "# Written by go generate; do not edit.\n# %s\n", credit)
	for _, label := range slices.Sorted(maps.Keys(table)) {
		slices.Sort(table[label])
		text = fmt.Appendf(text, "%s %s\n", label, string(table[label]))
	}
	return os.WriteFile(path, text, 0o644)
}
