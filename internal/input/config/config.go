// Package config reads zhparse's settings.
package config

import (
	"fmt"
	"math"
	"slices"

	"github.com/zhparse/zhparse/internal/input/pinyin"
	"github.com/zhparse/zhparse/internal/input/textfile"
)

//go:generate go test -run TestDefaultsFollowConfigFile -update

const (
	formatVersion = 1
	maxReadings   = 1000
	maxJobs       = 256
	// maxEdges keeps one chart within a few gigabytes.
	maxEdges = 20_000_000
)

// A Config holds the settings. The config.toml at the project's root documents them.
type Config struct {
	Version  int      `toml:"version"`
	Grammar  string   `toml:"grammar"`
	Lexicons []string `toml:"lexicons"`
	Without  []string `toml:"without"`
	Encoding string   `toml:"encoding"`
	Parse    Parse    `toml:"parse"`
	SVC      SVC      `toml:"svc"`
	Output   Output   `toml:"output"`
	Explorer Explorer `toml:"explorer"`
}

// Parse is the table that bounds a parse.
type Parse struct {
	Edges int `toml:"edges"`
	Beam  int `toml:"beam"`
}

// SVC is the table of the S-model.
type SVC struct {
	K        float64 `toml:"k"`
	Counting string  `toml:"counting"`
}

// The S-model's ways of counting.
const (
	SharedCounting = "shared"
	PaperCounting  = "paper"
)

// Output is the table of the batch commands.
type Output struct {
	Format    string `toml:"format"`
	Readings  int    `toml:"readings"`
	Jobs      int    `toml:"jobs"`
	Strained  bool   `toml:"strained"`
	Phonetics string `toml:"phonetics"`
}

// Explorer is the table of the explorer's looks.
type Explorer struct {
	ASCII     bool `toml:"ascii"`
	Projector bool `toml:"projector"`
}

// A ValueError names a setting whose value cannot be used.
type ValueError struct {
	Key     string // dotted: parse.edges
	Problem string
}

func (e *ValueError) Error() string { return e.Key + " " + e.Problem }

// Check returns a ValueError for the first setting that is out of its range.
func (c Config) Check() error {
	for _, setting := range []struct {
		key              string
		value, low, high int
	}{
		{"parse.edges", c.Parse.Edges, 1, maxEdges},
		{"parse.beam", c.Parse.Beam, 0, maxEdges},
		{"output.readings", c.Output.Readings, 1, maxReadings},
		{"output.jobs", c.Output.Jobs, 0, maxJobs},
	} {
		if setting.value < setting.low || setting.value > setting.high {
			return &ValueError{
				setting.key, fmt.Sprintf("must be from %d to %d, not %d", setting.low, setting.high, setting.value),
			}
		}
	}
	if c.Grammar == "" {
		return &ValueError{"grammar", "must not be empty"}
	}
	if k := c.SVC.K; k <= 0 || math.IsNaN(k) || math.IsInf(k, 0) {
		return &ValueError{"svc.k", fmt.Sprintf("must be a number above 0, not %g", k)}
	}
	if way := c.SVC.Counting; way != SharedCounting && way != PaperCounting {
		return &ValueError{"svc.counting", fmt.Sprintf("must be shared or paper, not %q", way)}
	}
	if !slices.Contains(pinyin.PhoneticsNames, c.Output.Phonetics) {
		return &ValueError{"output.phonetics", fmt.Sprintf("must be pinyin, zhuyin or none, not %q", c.Output.Phonetics)}
	}
	if err := textfile.CheckEncoding(c.Encoding); err != nil {
		return &ValueError{"encoding", "names an " + err.Error()}
	}
	return nil
}
