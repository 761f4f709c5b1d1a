package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/zhparse/zhparse/internal/input/config"
)

// plainFormats are those of the commands that print either text or JSON.
var plainFormats = []string{"text", "json"}

// wantsJSON chooses between the plainFormats. The settings file serves all commands, so another format is an error
// only as a flag.
func wantsJSON(command *cobra.Command, settings config.Config) (bool, error) {
	format := strings.ToLower(settings.Output.Format)
	if command.Flags().Changed("format") && !slices.Contains(plainFormats, format) {
		return false, fmt.Errorf("unknown format %q: use one of %s", format, strings.Join(plainFormats, ", "))
	}
	return format == "json", nil
}
