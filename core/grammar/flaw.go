package grammar

// A Flaw marks a rule, a class, a word or a preference as outside the strict
// grammar. Every analysis that uses it has the flaw.
type Flaw struct {
	// Error says that learners write this and it is wrong. Otherwise it is a last resort: strained, but possible.
	Error bool
	// Says is the rule of the language that is broken, or what was strained. {name} stands for a daughter's words.
	Says string
	// Repairs are what to write in place of the phrase or the word, the likeliest first, with {name} as in Says.
	Repairs []string
}

// rareKey is the property that makes one line of a lexicon a last resort.
const rareKey = "rare"

var rareUse = &Flaw{Says: "{word} is taken in a rare use"}
