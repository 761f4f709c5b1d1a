package bind

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
)

// A frame is what a phrase hands up to its mother.
type frame struct {
	head, content *chart.Tree
	conjuncts     []*chart.Tree // the content words of the phrases that are coordinated with it
	open          []*Argument   // the slots that its subject will fill
	controlled    []*Empty      // the empty NPs that its subject will bind
	ofObject      []*Argument   // the slots that its object will fill
	gaps          []*Empty      // more than one only across conjuncts
	pro           *Empty        // its unsaid subject, or that of the clause in it, while nothing has bound it
	offers        []offer       // the zero pronouns that its subject may bind
	objectRole    string        // given by the second half of a compound, in place of the head's
	subject       Filler
	object        Filler
}

func (f *frame) raising() []*Empty { return slices.Concat(f.gaps, f.controlled) }

func (f *frame) clone() *frame {
	c := *f
	c.open, c.controlled, c.gaps = slices.Clip(f.open), slices.Clip(f.controlled), slices.Clip(f.gaps)
	c.ofObject, c.offers = slices.Clip(f.ofObject), slices.Clip(f.offers)
	return &c
}

// roleNotes names the note in which a word gives the role of each function.
var roleNotes = map[string]string{
	Subject: "role", Object: "objrole", IndirectObject: "iorole", Complement: "comprole", Adjunct: "adjrole",
}

// resultRole is that of whatever a result is said of, unless its result_role note says otherwise.
// Lee and Lee give it to the subject of any adjective.
const resultRole = "patient"

type analyzer struct {
	*Analysis
	chart *chart.Chart

	// The node being analysed, and working copies of its daughters' frames.
	node      *chart.Tree
	daughters []*frame
	mother    *frame
	touched   []*Empty
}

// Analyze runs raise-bind over trees of a chart: one reading, any one phrase, or a cover of fragments.
func Analyze(c *chart.Chart, trees ...*chart.Tree) *Analysis {
	a := &analyzer{Analysis: &Analysis{frames: map[*chart.Tree]*frame{}}, chart: c}
	for _, tree := range trees {
		for node := range tree.Nodes() {
			a.node = node
			if len(node.Daughters) == 0 {
				a.frames[node] = a.wordFrame()
			} else {
				a.frames[node] = a.phraseFrame()
			}
		}
	}
	for _, event := range a.Events {
		a.number(event.Empty)
	}
	return a.Analysis
}

func note(word *chart.Tree, key string) string {
	if word.Word == nil {
		return ""
	}
	return word.Word.Entry.Note(key)
}

func (a *analyzer) wordFrame() *frame {
	f := &frame{head: a.node, content: a.node}
	if role := note(a.node, roleNotes[Subject]); role != "" {
		f.open = []*Argument{a.argument(a.node, Subject, role, Filler{})}
	}
	return f
}

func (a *analyzer) argument(predicate *chart.Tree, function, role string, filler Filler) *Argument {
	argument := &Argument{Predicate: predicate, Function: function, Role: role, Filler: filler}
	if filler.Filled() {
		argument.At = a.node
	}
	a.Arguments = append(a.Arguments, argument)
	return argument
}

func (a *analyzer) phraseFrame() *frame {
	rule := a.node.Rule()
	a.daughters, a.touched = a.daughters[:0], a.touched[:0]
	for _, daughter := range a.node.Daughters {
		a.daughters = append(a.daughters, a.frames[daughter].clone())
	}
	a.mother = a.daughters[rule.Head]
	for i := range rule.Daughters {
		if i != rule.Head {
			a.attach(i)
		}
	}
	var bound []*Empty
	for _, instruction := range rule.Binds {
		bound = a.carryOut(instruction)
	}
	if links := rule.Links; links.NewFunction != "" {
		a.reopenSubject()
		a.mother.open = []*Argument{a.argument(a.mother.content, links.NewFunction, links.NewRole, Filler{})}
	}
	a.nominalize(bound)
	if content := rule.Daughter(rule.Links.Content); content >= 0 {
		a.mother.content = a.daughters[content].content
	}
	a.raise()
	a.passZeroPronoun()
	return a.mother
}

func (a *analyzer) overt(daughter int) Filler {
	return Filler{Phrase: a.node.Daughters[daughter], Word: a.frames[a.node.Daughters[daughter]].content}
}

// attach relates a daughter to the head, by the name that the rule gives it.
func (a *analyzer) attach(i int) {
	rule, daughter, head := a.node.Rule(), a.daughters[i], a.mother
	switch relation := rule.Daughters[i].Relation; {
	case relation == Subject:
		a.fillSubject(head, a.overt(i))
	case relation == Complement && note(head.head, "transparent") != "":
		a.fillComplement(head, Complement, a.overt(i))
		head.content = daughter.content
	case relation == Complement:
		a.fillComplement(head, cmp.Or(rule.Links.Function, a.slotFunction()), a.overt(i))
	case relation == "conjunct":
		head.conjuncts = slices.Concat(head.conjuncts, []*chart.Tree{daughter.content}, daughter.conjuncts)
	case relation == Adjunct || relation == "filler":
		role := cmp.Or(RuleRole(a.chart.Grammar, a.node, i), note(daughter.head, roleNotes[Adjunct]))
		if role != "" && (relation == Adjunct || len(rule.Binds) == 0) {
			a.argument(head.content, Adjunct, role, a.overt(i))
		}
	}
	if rule.Links.Result == rule.Daughters[i].Name {
		a.predicateResult(daughter.content)
	}
	if rule.Links.Shares == rule.Daughters[i].Name {
		head.open = slices.Concat(head.open, daughter.open)
		head.controlled = slices.Concat(head.controlled, daughter.controlled)
		head.offers = slices.Concat(head.offers, daughter.offers)
		daughter.open, daughter.controlled = nil, nil
	}
}

func (a *analyzer) fillComplement(f *frame, function string, filler Filler) {
	role := note(f.head, roleNotes[function])
	if function == Object {
		role = cmp.Or(f.objectRole, role)
	}
	if role = cmp.Or(a.node.Rule().Links.Role, role); role != "" {
		a.argument(f.head, function, role, filler)
	}
	if function == Object {
		for _, argument := range f.ofObject {
			argument.Filler, argument.At = filler, a.node
		}
		f.object, f.ofObject = filler, nil
	}
}

// slotFunction is the function of the head's next slot, in a grammar whose rules have schemata.
func (a *analyzer) slotFunction() string {
	rule := a.node.Rule()
	if rule.Schema == "" {
		return Complement
	}
	return a.functionIn(a.node.Daughters[rule.Head].Edge.Sign)
}

// functionIn reads the function of a sign's next complement, at the paths that the grammar's notes give.
func (a *analyzer) functionIn(sign *fs.FS) string {
	g := a.chart.Grammar
	notes := g.Spec.Notes
	name := g.Signature.Name(sign.At(g.Signature.Path(notes["object_slot"] + "." + notes["slot_function"])))
	switch {
	case name == Object || slices.Contains(strings.Fields(notes["object_functions"]), name):
		return Object
	case strings.ReplaceAll(name, "-", "_") == IndirectObject:
		return IndirectObject
	}
	return Complement
}

// predicateResult says the second half of a compound of the object if there is one, or else of the subject.
// The word's result_of note may ask for the subject, or for neither. Its objrole is that of the object.
func (a *analyzer) predicateResult(word *chart.Tree) {
	a.mother.objectRole = note(word, roleNotes[Object])
	of := note(word, "result_of")
	if of != Subject && of != Object {
		return
	}
	argument := a.argument(word, Subject, cmp.Or(note(word, "result_role"), resultRole), Filler{})
	if next := a.functionIn(a.node.Edge.Sign); of == Object && (next == Object || next == IndirectObject) {
		a.mother.ofObject = append(a.mother.ofObject, argument)
	} else {
		a.mother.open = append(a.mother.open, argument)
	}
}

func (a *analyzer) fillSubject(f *frame, filler Filler) {
	for _, argument := range f.open {
		argument.Filler, argument.At = filler, a.node
	}
	for _, empty := range f.controlled {
		a.bind(empty, filler)
	}
	for _, offer := range f.offers {
		a.accept(offer, filler)
	}
	f.open, f.controlled, f.offers, f.subject = nil, nil, nil, filler
}

// reopenSubject gives the mother a subject other than the head's, as a passive does.
func (a *analyzer) reopenSubject() { a.mother.subject = Filler{} }
