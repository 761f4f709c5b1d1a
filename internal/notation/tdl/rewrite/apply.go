package rewrite

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/zhparse/zhparse/core/fs"
)

// These stop a rule that feeds itself, or that has many items and no position.
const (
	maxFirings   = 2_000 // of one rule
	maxTries     = 2_000_000
	maxTextBytes = 4_000
)

// An Item is a structure between two vertices. Vertices are numbers, in the order of the text.
type Item struct {
	From, To   float64
	Start, End int // in the text
	Sign       *fs.FS
	Cost       float64
}

// A pass is one rule's turn at a lattice.
type pass struct {
	*Rule
	u       *fs.Unifier
	items   []*Item
	fitting [][]*Item // by slot
	chosen  []*Item
	tried   map[string]bool
	numbers map[*Item]int
	tries   int
	splits  *int
	err     error
}

// Apply runs each rule in turn, once for every set of items that it matches. It resets u.
func Apply(u *fs.Unifier, rules []*Rule, items []*Item) ([]*Item, error) {
	splits := 0
	for _, rule := range rules {
		p := &pass{Rule: rule, u: u, items: items, fitting: make([][]*Item, rule.matched), splits: &splits}
		for _, item := range items {
			p.offer(item)
		}
		for firings := 0; p.err == nil && p.search(); firings++ {
			if firings > maxFirings {
				p.giveUp()
			}
		}
		if p.err != nil {
			return nil, p.err
		}
		items = p.items
	}
	return items, nil
}

func (p *pass) giveUp() {
	p.err = fmt.Errorf("the grammar's mapping rule %s keeps applying to this text: it may feed itself", p.name)
}

// offer lists an item for the slots that it may fill.
func (p *pass) offer(item *Item) {
	for i := range p.matched {
		s := &p.slots[i]
		clashes := func(v valueAt) bool { return p.u.Meet(v.value, p.u.ValueAt(item.Sign, fs.Root, v.path)) == fs.Bottom }
		differs := func(t textAt) bool { return p.groups(item, t) == nil }
		if !slices.ContainsFunc(s.texts, differs) && !slices.ContainsFunc(s.values, clashes) {
			if p.numbers == nil {
				p.numbers, p.tried = map[*Item]int{}, map[string]bool{}
			}
			if p.fitting[i] = append(p.fitting[i], item); p.numbers[item] == 0 {
				p.numbers[item] = len(p.numbers) + 1
			}
		}
	}
}

// groups returns what a pattern and each of its groups match in an item, or nil.
func (p *pass) groups(item *Item, t textAt) (groups []string) {
	text, isText := p.signature.TextOf(p.u.ValueAt(item.Sign, fs.Root, t.path))
	if !isText {
		return nil
	}
	matches, err := t.pattern.Find(text, 1)
	if err != nil {
		p.err = err
	}
	for i := 0; len(matches) > 0 && i < len(matches[0]); i += 2 {
		groups = append(groups, text[max(0, matches[0][i]):max(0, matches[0][i+1])])
	}
	return groups
}

// search fills the remaining slots. It reports whether the rule fired.
func (p *pass) search() bool {
	if len(p.chosen) == p.matched {
		return p.fire()
	}
	for _, item := range p.fitting[len(p.chosen)] {
		if p.tries++; p.tries > maxTries {
			p.giveUp()
			return false
		}
		if slices.Contains(p.chosen, item) {
			continue
		}
		p.chosen = append(p.chosen, item)
		fired := p.liesRight() && p.search()
		if p.chosen = p.chosen[:len(p.chosen)-1]; fired {
			return true
		}
	}
	return false
}

// liesRight checks the relations between the items that are chosen so far.
func (p *pass) liesRight() bool {
	for _, r := range p.relations {
		if max(r.left, r.right) != len(p.chosen)-1 {
			continue
		}
		left, right := p.place(r.left), p.place(r.right)
		if r.operator == "<" && left.To != right.From || r.operator == "<<" && left.To > right.From ||
			r.operator == "@" && (left.From != right.From || left.To != right.To) {
			return false
		}
	}
	return true
}

// place returns the item in a slot, or an empty one at an end of the text.
func (p *pass) place(slot int) *Item {
	if slot >= 0 {
		return p.chosen[slot]
	}
	whole := around(p.items)
	if slot == textStart {
		return &Item{From: whole.From, To: whole.From}
	}
	return &Item{From: whole.To, To: whole.To}
}

// around returns the place that some items take together.
func around(items []*Item) Item {
	whole := Item{From: math.Inf(1), To: math.Inf(-1), Start: math.MaxInt}
	for _, item := range items {
		whole.From, whole.To = min(whole.From, item.From), max(whole.To, item.To)
		whole.Start, whole.End = min(whole.Start, item.Start), max(whole.End, item.End)
		whole.Cost = max(whole.Cost, item.Cost)
	}
	return whole
}

func (p *pass) fire() bool {
	var key []byte
	for _, item := range p.chosen {
		key = append(strconv.AppendInt(key, int64(p.numbers[item]), 36), ' ')
	}
	if p.tried[string(key)] {
		return false
	}
	p.tried[string(key)] = true
	outputs, ok := p.outputs()
	if !ok {
		return false
	}
	p.locate(outputs)
	isConsumed := func(item *Item) bool {
		i := slices.Index(p.chosen, item)
		return i >= 0 && p.slots[i].consumed
	}
	p.items = append(slices.DeleteFunc(p.items, isConsumed), outputs...)
	for i := range p.fitting {
		p.fitting[i] = slices.DeleteFunc(p.fitting[i], isConsumed)
	}
	for _, item := range outputs {
		p.offer(item)
	}
	return true
}

// outputs unifies the chosen items with the rule, and copies out what it adds.
func (p *pass) outputs() (outputs []*Item, ok bool) {
	p.u.Reset()
	root := p.u.Load(p.structure)
	put := func(path fs.Path, value fs.Ref) bool {
		at, ok := p.u.Walk(root, path...)
		return ok && p.u.Unify(at, value)
	}
	for i, item := range p.chosen {
		if !put(p.slots[i].path, p.u.Load(item.Sign)) {
			return nil, false
		}
	}
	for _, s := range p.slots[p.matched:] {
		for _, t := range s.texts {
			text := p.fill(t.template)
			if len(text) > maxTextBytes {
				p.giveUp()
			}
			if p.err != nil || !put(slices.Concat(s.path, t.path), p.u.New(p.signature.Text(text))) {
				return nil, false
			}
		}
	}
	for _, s := range p.slots[p.matched:] {
		at, _ := p.u.Walk(root, s.path...)
		sign, ok := p.u.Extract(at)
		if !ok {
			return nil, false
		}
		outputs = append(outputs, &Item{Sign: sign})
	}
	return outputs, true
}

var references = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\$\{(?:(lc|uc)\()?([CIci]\d+):([^:{}]+):(\d+)\)?\}`)
})

// fill replaces each reference in a template by the group that it names.
func (p *pass) fill(template string) string {
	return references().ReplaceAllStringFunc(template, func(reference string) string {
		parts := references().FindStringSubmatch(reference)
		slot, known := p.slotNamed(strings.ToUpper(parts[2]))
		number, _ := strconv.Atoi(parts[4])
		for i := 0; known && i < len(p.slots[slot].texts); i++ {
			t := p.slots[slot].texts[i]
			groups := p.groups(p.chosen[slot], t)
			if strings.EqualFold(p.signature.PathName(t.path), parts[3]) && number < len(groups) {
				switch parts[1] {
				case "lc":
					return strings.ToLower(groups[number])
				case "uc":
					return strings.ToUpper(groups[number])
				}
				return groups[number]
			}
		}
		return ""
	})
}

// locate gives each output the place of the items that it is at, or else that of the inputs. Outputs
// that follow each other in one place divide it between them.
func (p *pass) locate(outputs []*Item) {
	for i, output := range outputs {
		var anchors, inputs []*Item
		for j, item := range p.chosen {
			if p.related(j, p.matched+i, "@") || p.related(p.matched+i, j, "@") {
				anchors = append(anchors, item)
			} else if p.slots[j].consumed || !slices.ContainsFunc(p.slots, func(s slot) bool { return s.consumed }) {
				inputs = append(inputs, item)
			}
		}
		if anchors == nil {
			anchors = inputs
		}
		sign := output.Sign
		*output = around(anchors)
		output.Sign = sign
	}
	for _, r := range p.relations {
		if r.operator != "<" || min(r.left, r.right) < p.matched {
			continue
		}
		left, right := outputs[r.left-p.matched], outputs[r.right-p.matched]
		if left.To > right.From && left.From < right.To {
			// Each division gets a vertex of its own, so that the parts of two do not join.
			*p.splits++
			_, share := math.Modf(float64(*p.splits) * math.Phi)
			vertex := left.From + (right.To-left.From)*(0.2+0.3*share)
			left.To, right.From = vertex, vertex
		}
	}
}

func (p *pass) related(left, right int, operator string) bool {
	return slices.Contains(p.relations, relation{left, right, operator})
}
