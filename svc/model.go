package svc

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// PaperK is Lin and Soo's weight of an obligatory role against an optional one.
const PaperK = 2

// ErrNoGrids is the error of a grammar in which no class has a theta note.
var ErrNoGrids = errors.New("its verbs have no theta grids")

// A Model is the S-model for one grammar. It is immutable and safe to share.
type Model struct {
	// Weight is what an S-score of 1 is worth in the ranking of readings.
	Weight float64

	grammar *grammar.Grammar
	layouts map[*grammar.Class]layout

	asInPaper bool // a subordinate verb has no subject but its own, or a pivot

	rare                                 float64
	subjectPath, complementsPath, ofType fs.Path
	agents                               []string
	companion                            string

	clause, event, intentional, agent description
	nominal, before, after            description
	helper, nonverb, pause            description
}

// A Parse is a reading, or a cover by fragments, with its chart. It says how the
// line is cut into words, and what has moved from its place.
type Parse struct {
	Chart    *chart.Chart
	Trees    []*chart.Tree
	Bindings *bind.Analysis
}

// A description is met by a sign that has all that one of its classes says.
type description []*grammar.Class

func (d description) metBy(u *fs.Unifier, sign *fs.FS) bool {
	return slices.ContainsFunc(d, func(class *grammar.Class) bool { return u.Subsumes(class.Sign, sign) })
}

// at returns what the first class says at a path.
func (d description) at(path fs.Path) fs.Value {
	if len(d) == 0 {
		return fs.Any
	}
	return d[0].Sign.At(path)
}

// New reads a grammar's notes. Its error is ErrNoGrids, or lists the notes that are wrong.
func New(g *grammar.Grammar) (*Model, error) {
	r := &noteReader{grammar: g}
	m := &Model{grammar: g, layouts: map[*grammar.Class]layout{}}
	for _, name := range slices.Sorted(maps.Keys(g.Classes)) {
		if class := g.Classes[name]; class.Notes["theta"] != "" {
			m.layouts[class] = r.layout(class)
		}
	}
	if len(m.layouts) == 0 {
		return nil, ErrNoGrids
	}
	m.Weight, m.rare = r.number("svc_weight", 0), r.number("svc_rare", math.Inf(1))
	m.subjectPath, m.complementsPath, m.ofType = r.path("subject_slot"), r.path("svc_complements"), r.path("svc_type")
	m.agents, m.companion = strings.Fields(g.Spec.Notes["svc_agents"]), g.Spec.Notes["svc_companion"]
	m.clause, m.nominal = r.description(r.required("svc_clause")), r.description(r.required("svc_nominal"))
	m.event = r.description("svc_event")
	m.intentional, m.agent = r.description("svc_intentional"), r.description("svc_agent")
	m.before, m.after = r.description("svc_before"), r.description("svc_after")
	m.helper, m.nonverb, m.pause = r.description("svc_helper"), r.description("svc_nonverb"), r.description("svc_pause")
	if len(r.faults) > 0 {
		return nil, errors.New(strings.Join(r.faults, "; "))
	}
	return m, nil
}

type noteReader struct {
	grammar *grammar.Grammar
	faults  []string
}

func (r *noteReader) fault(format string, values ...any) {
	r.faults = append(r.faults, fmt.Sprintf(format, values...))
}

func (r *noteReader) required(key string) string {
	if strings.TrimSpace(r.grammar.Spec.Notes[key]) == "" {
		r.fault("notes.%s is missing", key)
	}
	return key
}

func (r *noteReader) number(key string, absent float64) float64 {
	text, given := r.grammar.Spec.Notes[key]
	if !given {
		return absent
	}
	number, err := strconv.ParseFloat(text, 64)
	if err != nil || number < 0 || math.IsNaN(number) || math.IsInf(number, 0) {
		r.fault("notes.%s must be a number from 0 up, not %q", key, text)
	}
	return number
}

func (r *noteReader) path(key string) fs.Path {
	return r.grammar.Signature.Path(r.grammar.Spec.Notes[r.required(key)])
}

func (r *noteReader) description(key string) (d description) {
	for name := range strings.FieldsSeq(r.grammar.Spec.Notes[key]) {
		if class := r.grammar.Classes[name]; class != nil {
			d = append(d, class)
		} else {
			r.fault("notes.%s names the unknown class %q", key, name)
		}
	}
	return d
}
