// Package export writes analyses in the output formats of `zhparse parse`, and
// draws handouts. Users' text is escaped in all of them.
package export

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/zhparse/zhparse/internal/analysis"
)

// An Item is one sentence of a batch.
type Item struct {
	*analysis.Sentence
	Number      int // from 1
	MaxReadings int
}

// A Format is a way of writing a batch. It computes only what it prints.
type Format struct {
	Name  string
	Write func(out *bytes.Buffer, item Item)
}

var formats = []Format{
	{Name: "text", Write: writeText},
	{Name: "json", Write: writeJSON},
	{Name: "brackets", Write: writeBrackets},
	{Name: "conllu", Write: writeCoNLLU},
}

// Names lists the formats.
func Names() []string {
	names := make([]string, len(formats))
	for i, format := range formats {
		names[i] = format.Name
	}
	return names
}

// Named returns the format of that name.
func Named(name string) (Format, error) {
	for _, format := range formats {
		if format.Name == name {
			return format, nil
		}
	}
	return Format{}, fmt.Errorf("unknown format %q: use one of %s", name, strings.Join(Names(), ", "))
}

// shown returns the readings to print, or else the fragments, or nothing for a refused line.
func (item Item) shown() []*analysis.Reading {
	if fragments := item.Fragments(); fragments != nil {
		return []*analysis.Reading{fragments}
	}
	return item.Readings(item.MaxReadings)
}
