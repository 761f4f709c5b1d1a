package grammar

import "fmt"

// A Source is a place in a grammar's files.
type Source struct {
	File string
	Line int
}

func (s Source) String() string {
	if s.Line == 0 {
		return s.File
	}
	return fmt.Sprintf("%s:%d", s.File, s.Line)
}

// A Line is a piece of text, such as one equation, and where it stands.
type Line struct {
	Text   string
	Source Source
}

// A Declaration is what every named part of a grammar has.
type Declaration struct {
	Name   string
	Doc    string
	Source Source
}

// A Spec is an uncompiled grammar. Its lists keep the order of the files.
type Spec struct {
	Declaration
	Category Line // the path of a sign's category, which is its label unless Labels gives one
	Func     Line // the path whose value names a packet of rules, if the grammar has one
	Lemma    Line // the path at which each word's sign holds its lemma, if the grammar has one

	// OneCharacter holds of each listed word of one character whose class gives the same path a default.
	OneCharacter []Line

	// Senses are chosen after parsing, by the company that a word keeps.
	Senses []SenseSpec

	// Contexts gives what rules and labels cost beside a word, by their names, for a cue such as "after 的".
	// It is nil if nothing does. Parsers may call it at the same time, and do not change what it returns.
	Contexts func(cue string) map[string]float64

	// Solved, unless it is nil, is what this same Spec gave earlier with every principle on, and with no fault.
	Solved *Solved

	// WordsBlockPhrases keeps rules from rebuilding a listed word out of its parts.
	WordsBlockPhrases bool

	// Notes are facts for the packages that read a parse, such as semantics and svc.
	Notes map[string]string

	// NoteSources and Formats say where each note stands, and the format version of each file.
	NoteSources map[string]Source
	Formats     map[string]int

	// Former gives, for a "feature=value" that earlier lexicons wrote, the value that now says the same.
	Former map[string]string

	Types         []TypeSpec
	Constraints   []ConstraintSpec
	Features      []FeatureSpec
	Abbreviations map[string]Line // a short name for a path
	Classes       []ClassSpec
	Schemata      []SchemaSpec
	Principles    []PrincipleSpec
	Rules         []RuleSpec
	Labels        []ConditionSpec // the first that a sign meets names it
	Roots         []ConditionSpec // a spanning sign must unify with one
	Fragments     []ConditionSpec // the first that a sign meets prices it as a fragment
	Preferences   []PreferenceSpec
	Descriptions  []ConditionSpec // for the packages that read a parse; the parser does not use them
	LexicalRules  []LexicalRuleSpec
	Words         []WordSpec
}

// A TypeSpec declares a type.
type TypeSpec struct {
	Declaration
	Parents []string
}

// A ConstraintSpec says what holds of a type and of all its subtypes.
type ConstraintSpec struct {
	Type      Line
	Features  []string // those that it introduces: nothing else has them
	Equations []Line
}

// A Statement is what a schema or a principle says of a mother and her daughters.
// A rule takes those of its equations and alternatives that name only daughters which the rule has.
type Statement struct {
	Says      string // what one use of it does, with {daughter} for a daughter's words
	Equations []Line
	Defaults  []Line   // each holds of a rule that says nothing else about its left path
	Either    [][]Line // alternatives
}

// A SchemaSpec declares a type of phrase, of which rules are subtypes. It is the type of their mothers.
type SchemaSpec struct {
	Declaration
	Title   string
	Parents []string // types
	Statement
}

// A CaseSpec is what a principle says of every phrase of some types.
type CaseSpec struct {
	Source Source
	Of     []string // schemata, types above them, or rules
	Statement
}

// A FeatureSpec declares a feature and the values that equations may give it.
type FeatureSpec struct {
	Declaration
	Values string // a type or value set; empty for any
}

// A ClassSpec declares a class of words, or a description that equations use as @name.
type ClassSpec struct {
	Declaration
	Type      string // the type of its words' signs, if it is not that of its parents'
	Parents   []string
	ParentsAt Source // where Parents stand, if not at Source
	Equations []Line
	Defaults  []Line            // each holds of a word that gives its path no other value
	Keys      map[string]Line   // an entry's property, and the path that it sets
	Notes     map[string]string // facts that are not features, such as upos; inherited, and set by properties too
	Cost      float64
	Flaw      *Flaw // not inherited
}

// A PrincipleSpec declares a principle. Its Cases hold of every phrase of their types. The rest holds
// of the rules that cite it, each of which takes the equations that name only daughters which it has.
type PrincipleSpec struct {
	Declaration
	Title     string
	Equations []Line
	Defaults  []Line   // each holds of a rule that says nothing else about its left path
	Either    [][]Line // alternatives, of which a rule takes those that fit its daughters
	Cases     []CaseSpec
}

// A RuleSpec declares a rule.
type RuleSpec struct {
	Declaration
	Title        string   // how steps name it; by default the title of its first principle
	Says         string   // what a use of it did, with {daughter} for a daughter's words
	Schema       Line     // the schema that it is a subtype of, if any
	Formerly     []string // names that it has had, which stored lessons may use
	Daughters    []string // one that ends in ? may be absent
	Principles   []string
	PrinciplesAt Source // where Principles stand, if not at Source
	Func         string // the packet that it belongs to
	Equations    []Line
	Either       [][]Line
	Binds        []Line
	Notes        map[string]string
	Cost         float64
	Flaw         *Flaw
}

// A ConditionSpec describes a sign.
type ConditionSpec struct {
	Declaration
	When []Line
	Cost float64
}

// A PreferenceSpec adds a cost to each use of its rules whose daughters are
// known to be as When says, and are not known to be as Unless says.
type PreferenceSpec struct {
	ConditionSpec
	Rules   []string
	RulesAt Source // where Rules stand, if not at Source
	Unless  []Line
	PerChar string // a daughter: the cost is then for each character of it
	Flaw    *Flaw
}

// A LexicalRuleSpec declares a regular inflection. A word's property of the
// same name gives its irregular forms, which block the regular one.
type LexicalRuleSpec struct {
	Declaration
	From      Line   // the class of its stems
	Spellings []Line // such as "[^aeiou]y -> ies"; the first that fits is used
	Equations []Line
}

// A WordSpec is one line of a lexicon: one description, and an entry for each of its classes.
type WordSpec struct {
	Form       string
	Classes    []string
	Pinyin     string
	Gloss      string
	Properties []string // key=value, where a key is a class's key or note, a path, a lexical rule, lemma or cost
	Equations  []Line
	Source     Source
}
