package lattice

// Settings are a grammar's [text] table. The zero value cuts text at white
// space and matches each token exactly.
type Settings struct {
	FoldCase        bool   `toml:"fold_case"`        // The matches the
	Compose         bool   `toml:"compose"`          // combining accents match composed ones
	SkipPunctuation bool   `toml:"skip_punctuation"` // unlisted marks at a token's edges are split off and skipped
	Unknown         string `toml:"unknown"`          // the class of a word that nothing knows; by default no rule takes it
}
