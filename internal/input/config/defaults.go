// Code generated from config.toml by go generate; DO NOT EDIT.

package config

// Defaults returns the settings of config.toml to package parser, which cannot embed a file above its own folder.
func Defaults() Config {
	return Config{Version: 1, Grammar: "zh", Lexicons: []string{}, Without: []string{}, Encoding: "auto", Parse: Parse{Edges: 350000, Beam: 40}, SVC: SVC{K: 2, Counting: "shared"}, Output: Output{Format: "text", Readings: 1, Jobs: 0, Strained: false, Phonetics: "pinyin"}, Explorer: Explorer{ASCII: false, Projector: false}}
}
