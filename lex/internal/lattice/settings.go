package lattice

import "github.com/zhparse/zhparse/lex/internal/cedict"

// Settings are a grammar's [text] table. The zero value cuts text at white
// space and matches each token exactly. docs/input.md describes every key.
type Settings struct {
	FoldCase        bool     `toml:"fold_case"`        // The matches the
	Compose         bool     `toml:"compose"`          // combining accents match composed ones
	SkipPunctuation bool     `toml:"skip_punctuation"` // unlisted marks at a token's edges are split off and skipped
	Unknown         string   `toml:"unknown"`          // the class of unknown words; by default no rule takes them
	Chinese         *Chinese `toml:"chinese"`          // if set, text is Chinese characters or pinyin

	Glossary cedict.Glossary `toml:"-"` // the user's own dictionaries, for Chinese
}

// Chinese says how to find the words of unspaced text. A class left unnamed switches off what it is for.
type Chinese struct {
	Closed     []string           `toml:"closed"` // the classes of function words
	Characters characterSettings  `toml:"characters"`
	Costs      costSettings       `toml:"costs"`
	Dictionary dictionarySettings `toml:"dictionary"`
	Numbers    numberSettings     `toml:"numbers"`
	Names      nameSettings       `toml:"names"`
	Guesses    guessSettings      `toml:"guesses"`
	Copies     copySettings       `toml:"copies"`
	Strict     *strictSettings    `toml:"strict"` // if unset, no cut or guess is a last resort
	Syllables  syllableSettings   `toml:"syllables"`
	Others     map[string]string  `toml:"other_languages"` // a language's name, and words that only it has
}

// syllableSettings are for text in pinyin or zhuyin.
type syllableSettings struct {
	Lookalikes string  `toml:"lookalikes"` // foreign words that read as pinyin; with none, pinyin needs tones
	Space      float64 `toml:"space"`      // the cost of a space inside a word; 0 forbids it
	Common     string  `toml:"common"`     // the words that typists mostly mean
	Uncommon   float64 `toml:"uncommon"`   // the cost of any other
	Company    float64 `toml:"company"`    // the merit of making a phrase with a word nearby
	Phrases    string  `toml:"phrases"`    // such phrases, beside the dictionary's
	Capital    float64 `toml:"capital"`    // the cost of a word with a capital that could be a name, and is not
}

// classCosts names classes, each with a surcharge.
type classCosts map[string]float64

type characterSettings struct {
	Variants map[string]string `toml:"variants"` // a character, and those that are read as it
	Either   map[string]string `toml:"either"`   // a character, and another that it stands for in some words
	Merges   map[string]string `toml:"merges"`   // two marks in a row, and the one that they make
	Words    map[string]string `toml:"words"`    // a word, and other spellings that are read as it
	Skip     string            `toml:"skip"`
	Sandhi   map[string]string `toml:"sandhi"` // a character, and the other tones that it may be typed with
}

type costSettings struct {
	Frequency    float64 `toml:"frequency"`     // the weight of -ln(relative frequency)
	ListedCount  int     `toml:"listed_count"`  // added to a listed word's frequency
	Dictionary   float64 `toml:"dictionary"`    // on every word of the dictionary
	Single       float64 `toml:"single"`        // on those of one character
	Divisible    float64 `toml:"divisible"`     // on a word or name that is a row of listed words
	VerbPhrase   float64 `toml:"verb_phrase"`   // more, if it is a verb with its object or subject
	Tone         float64 `toml:"tone"`          // on each syllable whose tone is not the lexicon's
	Margin       float64 `toml:"margin"`        // how much dearer than the best a word's path may be
	ListedMargin float64 `toml:"listed_margin"` // the same for a listed word
	SplitMargin  float64 `toml:"split_margin"`  // for the halves of a listed word
}

type dictionarySettings struct {
	Tags        map[string]classCosts `toml:"tags"`
	Single      classCosts            `toml:"single"`      // further surcharges on words of one character
	NounTags    []string              `toml:"noun_tags"`   // their frequent words may hold a function word
	Frequent    int                   `toml:"frequent"`    // rarer words may have no part that can be a function word
	Markers     string                `toml:"markers"`     // count only as function words, whatever else they can be
	PhraseTags  []string              `toml:"phrase_tags"` // divisible words of these are dropped, from three characters
	NameTags    []string              `toml:"name_tags"`   // the first is that of people
	VerbTag     string                `toml:"verb_tag"`    // replaces a noun's tag on what CC-CEDICT shows to be a verb
	CommonTag   string                `toml:"common_tag"`  // replaces a name's tag on what it shows to be no name
	Suffix      string                `toml:"suffix"`      // a character that may end any content word
	SuffixSound string                `toml:"suffix_pinyin"`
}

// strictSettings tell whole words from their pieces, and from phrases. The lists name classes.
type strictSettings struct {
	Margin       float64  `toml:"margin"`        // how much dearer than the best an unlisted word's path may be
	SecondChoice float64  `toml:"second_choice"` // how much dearer than its first class another may be
	Loose        string   `toml:"loose"`         // the listed words whose parts are often words side by side
	Phrases      []string `toml:"phrases"`       // the words of these classes are all loose
	Nouns        []string `toml:"nouns"`
	Counters     []string `toml:"counters"`
	Complements  []string `toml:"complements"` // what may follow a verb in a compound
	Directions   []string `toml:"directions"`
	Localizers   []string `toml:"localizers"`
	Halves       []string `toml:"halves"`     // the second halves of separable verbs
	Aspects      string   `toml:"aspects"`    // the characters that show the one before to be a verb
	Potentials   string   `toml:"potentials"` // the characters that may stand between the two
}

type numberSettings struct {
	Class      string   `toml:"class"`
	Cost       float64  `toml:"cost"`
	Numerals   string   `toml:"numerals"`
	Suffixes   string   `toml:"suffixes"`   // signs that end a number in digits
	Moment     string   `toml:"moment"`     // the class of a clock time or a date in digits
	Year       string   `toml:"year"`       // the class of a row of four digits, if it is not Class
	Signs      string   `toml:"signs"`      // that start one
	Currencies string   `toml:"currencies"` // that do either
	Ranges     string   `toml:"ranges"`     // that join two
	Links      []string `toml:"links"`      // join two numbers into one
	Point      string   `toml:"point"`      // does so if only Decimals follow it
	Decimals   string   `toml:"decimals"`

	Spelling *numeralSettings `toml:"spelling"` // if unset, any run of numerals is a number
}

// numeralSettings say how whole numbers are written. The last four fields are the rules, in a teacher's words.
type numeralSettings struct {
	Digits  string `toml:"digits"`  // from zero to nine
	Powers  string `toml:"powers"`  // ten, a hundred, a thousand, ten thousand and a hundred million
	Pair    string `toml:"pair"`    // the other word for two
	Ordinal string `toml:"ordinal"` // makes an ordinal of the number after it

	PairRule    string `toml:"pair_rule"`
	OrdinalRule string `toml:"ordinal_rule"`
	ZeroRule    string `toml:"zero_rule"`
	PlaceRule   string `toml:"place_rule"`
}

type nameSettings struct {
	Class           string   `toml:"class"`
	Cost            float64  `toml:"cost"`
	PerCharacter    float64  `toml:"per_character"`
	Surname         string   `toml:"surname"`  // a class
	Prefixes        string   `toml:"prefixes"` // make a name of a surname
	Transliteration string   `toml:"transliteration"`
	Given           string   `toml:"given"`   // the characters that are common in given names
	Classes         []string `toml:"classes"` // the words of these are glossed by their sound
}

type guessSettings struct {
	Latin      string     `toml:"latin"`
	Title      string     `toml:"title"`
	TitleMarks []string   `toml:"title_marks"` // pairs that open and close a title
	State      string     `toml:"state"`
	Adjectives []string   `toml:"adjectives"` // the classes that a state is made from
	Cost       float64    `toml:"cost"`       // of those three
	Word       classCosts `toml:"word"`       // for characters or syllables that nothing knows
	WordCost   float64    `toml:"word_cost"`
}

type copySettings struct {
	Copy        string   `toml:"copy"`
	Echo        string   `toml:"echo"`
	FarEcho     string   `toml:"far_echo"`
	VerbCopy    string   `toml:"verb_copy"`
	CopyPhrase  string   `toml:"copy_phrase"`
	Negators    []string `toml:"negators"`
	Infixes     []string `toml:"infixes"`      // may stand between a word and its echo
	Verbs       []string `toml:"verbs"`        // classes
	VerbObjects []string `toml:"verb_objects"` // the classes of verbs that hold their own object
}
