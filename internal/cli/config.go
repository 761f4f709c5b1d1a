package cli

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/zhparse/zhparse/internal/input/config"
)

func (a *app) configCommand() *cobra.Command {
	var wantsPath bool
	command := &cobra.Command{
		Use:   "config",
		Short: "Print the default settings, with their documentation",
		Example: `  zhparse config > my-settings.toml
  zhparse config --path`,
		Args: takes(0, 0, "no arguments"),
		RunE: func(*cobra.Command, []string) error {
			if !wantsPath {
				_, err := io.WriteString(a, a.defaults)
				return err
			}
			path, err := config.UserPath()
			if err != nil {
				return err
			}
			return a.print(path)
		},
	}
	command.Flags().BoolVar(&wantsPath, "path", false, "print where your own settings are looked for")
	return command
}
