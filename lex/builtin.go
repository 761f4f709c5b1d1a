package lex

import (
	"embed"
	"io/fs"
	"path"
	"slices"

	"github.com/zhparse/zhparse/internal/notation/tdl/project"
	"github.com/zhparse/zhparse/lex/internal/tomlgrammar"
)

//go:embed grammars
var embedded embed.FS

const (
	embeddedRoot   = "grammars"
	defaultGrammar = "zh"
	starterGrammar = "starter"
)

var builtinNames = []string{defaultGrammar, "vi", "en", "textbook-en", "textbook-zh", starterGrammar}

// A Summary names and describes a built-in grammar.
type Summary struct {
	Name, Doc string
}

// Builtin lists the built-in grammars.
func Builtin() []Summary {
	summaries := make([]Summary, len(builtinNames))
	for i, name := range builtinNames {
		var reader tomlgrammar.Reader
		if text, err := embedded.ReadFile(path.Join(embeddedRoot, name, mainFile)); err == nil {
			reader.Read(name, string(text))
		}
		summaries[i] = Summary{name, reader.Spec.Doc}
		if source, isTDL := findTDL(name, ""); isTDL {
			text, _, _ := source.Files.Read(source.Main)
			summaries[i].Doc = project.Headline(text)
		}
	}
	return summaries
}

// builtinFolder returns the files of a built-in grammar, if there is one of that name.
func builtinFolder(name string) (fs.FS, bool) {
	folder, err := fs.Sub(embedded, path.Join(embeddedRoot, name))
	return folder, err == nil && slices.Contains(builtinNames, name)
}
