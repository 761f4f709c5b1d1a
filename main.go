// Zhparse is a terminal explorer and batch parser for teaching HPSG with Mandarin.
package main

import (
	_ "embed"
	"os"

	"github.com/zhparse/zhparse/internal/cli"
)

//go:embed config.toml
var defaults string

func main() {
	os.Exit(cli.Main(defaults))
}
