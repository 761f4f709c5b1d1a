package explain

import (
	"strings"
	"testing"
)

func TestStepsInWords(t *testing.T) {
	trace := traceOf(t, toy, "Lee like DE child", OneReading)
	var got []string
	for i := range trace.Len() {
		got = append(got, trace.Says(i))
	}
	wantLines(t, got, `
Lexicon: "Lee" is a noun.
Lexicon: "like" is a transitive verb.
Lexicon: "DE" is a word of the category de.
Lexicon: "child" is a noun.
Subcategorization Principle: a head takes the arguments that its lists ask for. The V "like" is the only daughter, giving the VP "like" by the rule object-trace. The mother's COMPS is the rest of the COMPS of "like", which is empty; the mother shares SUBJ with "like".
Head Feature Principle: the mother shares MAJ, TYPE and FRAME with "like", so both have MAJ v.
Rule object-trace: the first item on the mother's GAP is the first item on the COMPS of "like".
Raise-bind: the object of "like" is vacant, so the empty NP e1 is inserted there.
Subcategorization Principle: a head takes the arguments that its lists ask for. "like" takes "Lee" as its subject, giving the S "Lee like" by the rule subject. "Lee" is unified with the first item on the SUBJ of "like".
Head Feature Principle: the mother shares MAJ, TYPE and FRAME with "like", so both have MAJ v.
Raise-bind: the empty NP e1, the object of "like", has no antecedent yet, so it is raised to the S "Lee like".
Rule subject: the mother shares COMPS, which is empty, with "like", and gets SUBJ <>.
Head Feature Principle: "child" takes "Lee like" as its clause and "DE" as its marker, giving the new NP by the rule object-relative. The mother shares MAJ, TYPE and FRAME with "child", so both have MAJ n.
Relative rule: "child" is unified with the first item on the GAP of "Lee like"; the mother gets SUBJ <>, COMPS <> and GAP <>.
Raise-bind: the trace e1, the object of "like", is bound to "child" (relativization).
Result: the NP "Lee like DE child" spans the whole line and meets the root condition (a clause or a noun phrase that lacks nothing), and this is its only reading.`)
}

func TestStepsSayWhatIsSpecial(t *testing.T) {
	for _, c := range []struct{ grammar, text, at, want string }{
		{toy, "Lee eat cake", "rule object built", `"eat" takes "cake" as its object`},
		{toy, "Lee eat", "free", "stays free"},
		{toy, "Lee xyz", "word xyz", "Unknown word"},
		{"en", "the dogs swim", "word dogs", `is a form of "dog"`},
		{"en", "I saw a dog in the park", "packed", "packed into one edge"},
		{"zh", "他买书", "semantics phrase 买书", "Semantics Principle: "},
		{"zh", "他打算逃走", "generate", "S-model: "},
		{"zh", "他打算逃走", "select", "> 逃走 'escape'"},
		{"zh", "我认识Bob", "word Bob", "is guessed"},
	} {
		trace := traceOf(t, c.grammar, c.text, EveryEdge)
		if says := trace.Says(firstStep(t, trace, c.at)); !strings.Contains(says, c.want) {
			t.Errorf("%s: %q lacks %q", c.text, says, c.want)
		}
	}
}

func TestThePapersBindingsComeInOrder(t *testing.T) {
	trace := traceOf(t, "zh", "被李四叫去吃飯的小孩", OneReading)
	var got []string
	for i := range trace.Len() {
		if step := trace.Step(i); step.Kind == Bind {
			got = append(got, step.Empty.ID()+" "+nameFiller(step.Empty.BoundTo))
		}
	}
	wantLines(t, got, "e1 e2\ne2 e3\ne3 小孩")
}
