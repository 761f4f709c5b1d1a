package grammar

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/zhparse/zhparse/core/fs"
)

// A SenseSpec is one line of a grammar's senses.
type SenseSpec struct {
	Forms  []string // "*" stands for every word
	Cues   []string // key=value,value; all must hold
	Pinyin string   // if set, it is only for the entries that are read so
	Gloss  string   // empty to keep the entry's, for which {gloss} stands
	Notes  []string // key=value
	Source Source
}

// A Sense is how an entry is read in some company. It is chosen after
// parsing, so it changes no sign and adds no reading.
type Sense struct {
	Cues  []Cue
	Entry *Entry // with the gloss and notes of the sense
}

// A Cue asks that the word in some place be one of Words, or have a type under Type.
type Cue struct {
	Place   string // the function of an argument, or one of the places below
	Words   []string
	Type    fs.Value // Bottom if it names none
	AnyWord bool     // any word will do
	NoWord  bool     // so will none
}

// The places of a cue that are not arguments.
const (
	NextWord     = "next"
	PreviousWord = "previous"

	HeadWord      = "head"      // heads the phrase to which the word's own phrase is attached
	DependentWord = "dependent" // has the word for its HeadWord
	SisterWord    = "sister"    // has the same HeadWord
	AnyPlace      = "anywhere"  // stands in the same sentence
)

const (
	everyForm = "*"
	classCue  = "class"
	joinedCue = "joined" // the word and its object are listed as one word of this class
	noValue   = "none"
)

var cuePlaces = []string{
	"subject", "object", "indirect_object", "complement",
	NextWord, PreviousWord, HeadWord, DependentWord, SisterWord, AnyPlace, classCue, joinedCue,
}

// Senses returns the senses of an entry. The first whose cues all hold is the one in use.
func (g *Grammar) Senses(entry *Entry) []Sense { return entry.senses }

// A senseLine is a checked SenseSpec.
type senseLine struct {
	*SenseSpec
	order   int // its position in Spec.Senses
	classes []string
	joined  *Class
	cues    []Cue
	notes   map[string]string
}

// A senseTable holds a grammar's sense lines, each list in the order of the files.
type senseTable struct {
	byForm map[string][]*senseLine
	joined []*senseLine // they stand for a line for each word of their class
}

func (c *compiler) compileSenses() {
	c.senses.byForm = make(map[string][]*senseLine, len(c.spec.Senses))
	for i := range c.spec.Senses {
		line := c.senseLine(&c.spec.Senses[i])
		if line.order = i; line.joined != nil {
			c.senses.joined = append(c.senses.joined, line)
			continue
		}
		for _, form := range line.Forms {
			c.senses.byForm[form] = append(c.senses.byForm[form], line)
		}
	}
}

// addSenses gives each entry the lines for its form, and then those for every form.
// Joined lines are made from wholes.
func (c *compiler) addSenses(entries, wholes []*Entry) {
	if len(c.spec.Senses) == 0 {
		return
	}
	joined, general := c.joinedLines(wholes), c.senses.byForm[everyForm]
	for _, entry := range entries {
		own := c.senses.byForm[entry.Form]
		if more := joined[entry.Form]; more != nil {
			own = slices.Concat(own, more)
			slices.SortStableFunc(own, func(a, b *senseLine) int { return a.order - b.order })
		}
		for _, group := range [...][]*senseLine{own, general} {
			for _, line := range group {
				if (line.classes == nil || slices.ContainsFunc(line.classes, entry.Class.Is)) && line.suits(entry) &&
					c.spend(entryWork, Line{entry.Form, line.Source}) {
					entry.senses = append(entry.senses, Sense{line.cues, line.apply(entry)})
				}
			}
		}
	}
}

// joinedLines gives the first character of each word of a joined class a line, with the rest for its object.
// It takes the whole word's gloss, and the role of its subject.
func (c *compiler) joinedLines(entries []*Entry) map[string][]*senseLine {
	lines := map[string][]*senseLine{}
	for _, model := range c.senses.joined {
		for _, whole := range entries {
			_, size := utf8.DecodeRuneInString(whole.Form)
			first, rest := whole.Form[:size], whole.Form[size:]
			isWanted := slices.Contains(model.Forms, everyForm) || slices.Contains(model.Forms, first)
			if rest == "" || !isWanted || !whole.Class.Is(model.joined.Name) {
				continue
			}
			line := *model
			line.SenseSpec = &SenseSpec{Gloss: whole.Gloss, Source: model.Source}
			line.notes = map[string]string{"role": whole.Note("role")}
			maps.Copy(line.notes, model.notes)
			line.Pinyin, _, _ = strings.Cut(whole.Pinyin, "_")
			line.cues = append(slices.Clip(model.cues), Cue{Place: "object", Words: []string{rest}, Type: fs.Bottom})
			lines[first] = append(lines[first], &line)
		}
	}
	return lines
}

// suits keeps a sense from a homograph: a line with a pinyin is for the entries that are read so.
func (l *senseLine) suits(entry *Entry) bool { return l.Pinyin == "" || l.Pinyin == entry.Pinyin }

func (l *senseLine) apply(entry *Entry) *Entry {
	changed := *entry
	changed.senses = nil
	changed.Gloss = cmp.Or(strings.ReplaceAll(l.Gloss, "{gloss}", entry.Gloss), entry.Gloss)
	if len(l.notes) > 0 {
		changed.notes = map[string]string{}
		maps.Copy(changed.notes, entry.notes)
		maps.Copy(changed.notes, l.notes)
	}
	return &changed
}

func (c *compiler) senseLine(spec *SenseSpec) *senseLine {
	line, check := &senseLine{SenseSpec: spec, notes: map[string]string{}}, noteChecker{c, spec.Source}
	for _, text := range spec.Cues {
		place, values := c.keyAndValue(Line{text, spec.Source})
		switch check.oneOf("place", place, cuePlaces...); place {
		case joinedCue:
			line.joined = c.class(values, Line{text, spec.Source})
		case classCue:
			for name := range strings.SplitSeq(values, ",") {
				if c.class(name, Line{text, spec.Source}) != nil {
					line.classes = append(line.classes, name)
				}
			}
		default:
			line.cues = append(line.cues, c.cue(place, values, Line{text, spec.Source}))
		}
	}
	for _, text := range spec.Notes {
		key, value := c.keyAndValue(Line{text, spec.Source})
		check.oneOf("note", key, wordNotes...)
		if value == noValue {
			value = ""
		} else if strings.HasSuffix(key, "role") {
			check.role(value)
		}
		line.notes[key] = value
	}
	return line
}

func (c *compiler) keyAndValue(line Line) (key, value string) {
	if key, value, _ = strings.Cut(line.Text, "="); value == "" {
		c.fault(line, fmt.Sprintf("%s has no value", key), "write key=value, with no spaces")
	}
	return key, value
}

// cue takes a value in ASCII for a type, unless it is in quotation marks.
func (c *compiler) cue(place, values string, line Line) Cue {
	cue := Cue{Place: place, Type: fs.Bottom}
	for value := range strings.SplitSeq(values, ",") {
		switch {
		case value == "":
		case value == "any":
			cue.AnyWord = true
		case value == noValue:
			cue.NoWord = true
		case value[0] == '"' || value[0] >= utf8.RuneSelf:
			cue.Words = append(cue.Words, strings.Trim(value, `"`))
		default:
			if named, ok := c.value(value, line); ok && cue.Type == fs.Bottom {
				cue.Type = named
			} else if ok {
				cue.Type = c.signature.Either(cue.Type, named)
			}
		}
	}
	return cue
}
