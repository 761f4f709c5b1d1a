package config

import (
	"flag"
	"fmt"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"
)

var update = flag.Bool("update", false, "write defaults.go from config.toml")

const defaultsSource = `// Code generated from config.toml by go generate; DO NOT EDIT.

package config

// Defaults returns the settings of config.toml to package parser, which cannot embed a file above its own folder.
func Defaults() Config {
	return %s
}
`

func builtinText(t *testing.T) string {
	t.Helper()
	text, err := os.ReadFile("../../../config.toml")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestDefaultsFollowConfigFile(t *testing.T) {
	var settings Config
	meta, err := toml.Decode(builtinText(t), &settings)
	if err != nil || len(meta.Undecoded()) > 0 || settings.Check() != nil {
		t.Fatalf("config.toml: %v, undecoded %v, %v", err, meta.Undecoded(), settings.Check())
	}
	if *update {
		literal := strings.ReplaceAll(strings.ReplaceAll(fmt.Sprintf("%#v", settings), "config.", ""), ":", ": ")
		if err := os.WriteFile("defaults.go", fmt.Appendf(nil, defaultsSource, literal), 0o666); err != nil {
			t.Fatal(err)
		}
	} else if !reflect.DeepEqual(Defaults(), settings) {
		t.Error("config.toml has changed: run go generate ./internal/input/config")
	}
}
