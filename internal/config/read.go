package config

import "github.com/BurntSushi/toml"

// Builtin decodes the config.toml that the program embeds.
func Builtin(text string) (Config, error) {
	var c Config
	_, err := toml.Decode(text, &c)
	return c, err
}
