package export

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/input/example"
	"github.com/zhparse/zhparse/internal/input/pinyin"
	"github.com/zhparse/zhparse/internal/output/report"
	"github.com/zhparse/zhparse/parser/result"
)

func writeText(out *bytes.Buffer, item Item) {
	r := report.Result(item.Sentence, item.MaxReadings)
	Line(out, "%s", r.Input)
	writeAsides(out, r)
	writeVerdict(out, r)
	if r.Undercounted {
		Line(out, "there are too many readings to check them all, so only some are counted")
	}
	for i, reading := range r.Readings {
		Line(out, "reading %d of %s, score %g", i+1, r.ReadingCount, reading.Score)
		writeReading(out, reading, item.Phonetics)
	}
	if r.Fragments != nil {
		writeReading(out, *r.Fragments, item.Phonetics)
	}
}

// writeVerdict gives the mark and the reason. The diagnosis has the first correction; the others follow it.
func writeVerdict(out *bytes.Buffer, r *result.Result) {
	if mark := analysis.Verdict(r.Verdict).Mark(); r.Verdict == result.Doubtful {
		Line(out, "%s %s: %s", mark, r.Verdict, r.Diagnosis)
	} else if mark != "" {
		Line(out, "%s %s", mark, r.Verdict)
	}
	if r.Status != result.Parsed {
		Line(out, "%s: %s", r.Status, r.Diagnosis)
	}
	if len(r.Corrections) > 1 {
		writeSection(out, "or", r.Corrections[1:])
	}
}

func writeReading(out *bytes.Buffer, reading result.Reading, phonetics pinyin.Phonetics) {
	if reading.Characters != "" {
		writeSection(out, "read as", []string{reading.Characters})
	}
	outline := outline{out, reading.Words, phonetics}
	outline.write(reading.Tree, "  ", "  ")
	var strained []string
	for _, strain := range reading.Strained {
		strained = append(strained, strain.Says)
	}
	writeSection(out, "strained", strained)
	writeSection(out, "roles", roleLines(reading.Roles))
	writeSection(out, "nominal", nominalizationLines(reading.Nominalizations))
	writeSection(out, "empties", emptyLines(reading.Empties))
	if strings.ContainsAny(reading.Verbs, "<=>") {
		writeSection(out, "verbs", []string{reading.Verbs})
	}
	writeSection(out, "scopes", reading.Scopes)
	if reading.MRS != "" {
		writeSection(out, "mrs", strings.Split(mrsLines.Replace(reading.MRS), "\n"))
	}
	if reading.Formula != "" {
		writeSection(out, "meaning", []string{reading.Formula})
	}
}

// An outline draws a tree with one node to a line.
type outline struct {
	out       *bytes.Buffer
	words     []result.Word // those still to come
	phonetics pinyin.Phonetics
}

func (o *outline) write(tree result.Tree, first, rest string) {
	switch {
	case tree.Word != "":
		Line(o.out, "%s%s", first, o.describe(tree.Word))
	case len(tree.Children) == 1 && tree.Children[0].Word != "":
		Line(o.out, "%s%s %s", first, category(tree), o.describe(tree.Children[0].Word))
	default:
		Line(o.out, "%s%s  (%s)", first, category(tree), tree.Rule)
		for i, child := range tree.Children {
			if i+1 < len(tree.Children) {
				o.write(child, rest+"├─ ", rest+"│  ")
			} else {
				o.write(child, rest+"└─ ", rest+"   ")
			}
		}
	}
}

// describe glosses the next word of that form, passing over marks that are not in the tree.
func (o *outline) describe(form string) string {
	for i, word := range o.words {
		if word.Form != form {
			continue
		}
		o.words = o.words[i+1:]
		if example.HasHan(word.Lemma) && !example.HasHan(form) {
			form += "  " + word.Lemma
		}
		if sound := o.phonetics.Spell(word.Pinyin); sound != "" && sound != word.Form {
			sound = pinyin.Cased(sound, word.UPOS)
			form += "  " + sound
		}
		if word.Gloss != "" {
			form += "  ‘" + word.Gloss + "’"
		}
		if word.Source != "lexicon" {
			form += "  [" + word.Source + "]"
		}
		break
	}
	return form
}

func roleLines(roles []result.Role) []string {
	var lines []string
	for _, role := range roles {
		line := fmt.Sprintf("%s: %s %s", role.Predicate, strings.ReplaceAll(role.Function, "_", " "), role.Filler)
		if role.Role != "" {
			line += " (" + role.Role + ")"
		}
		lines = append(lines, line)
	}
	return lines
}

func nominalizationLines(nominalizations []result.Nominalization) []string {
	var lines []string
	for _, n := range nominalizations {
		line := n.Predicate + ": " + n.Use
		if n.RefersTo != "" {
			line += ", refers to its " + n.RefersTo
		}
		if n.Head != "" {
			line += ", with the head " + n.Head
		}
		lines = append(lines, line)
	}
	return lines
}

func emptyLines(empties []result.Empty) []string {
	var lines []string
	for _, empty := range empties {
		binding := "is free"
		if empty.BoundTo != "" {
			binding = "→ " + empty.BoundTo
		}
		if empty.Antecedent != "" && empty.Antecedent != empty.BoundTo {
			binding += " = " + empty.Antecedent
		}
		lines = append(lines,
			fmt.Sprintf("%s (%s, %s of %s) %s", empty.ID, empty.Kind, empty.Position, empty.Predicate, binding))
	}
	return lines
}

// category is a node's label, with its features if it has any: NP[AGR.NUM=sg, CASE=nom].
func category(tree result.Tree) string {
	if len(tree.Features) == 0 {
		return tree.Label
	}
	var pairs []string
	for _, path := range slices.Sorted(maps.Keys(tree.Features)) {
		pairs = append(pairs, path+"="+tree.Features[path])
	}
	return tree.Label + "[" + strings.Join(pairs, ", ") + "]"
}

// mrsLines gives each relation of a SimpleMRS a line of its own.
var mrsLines = strings.NewReplacer(" RELS: < ", "\n  RELS: < ", " ]  [ ", " ]\n          [ ", " HCONS: ", "\n  HCONS: ")
