package tdl

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/tdl/project"
	"github.com/zhparse/zhparse/internal/notation/tdl/rewrite"
)

// A mapping makes tokens into feature structures, rewrites them, and gives them to the entries.
type mapping struct {
	*Grammar
	tokenRules, filterRules []*rewrite.Rule

	tokenType                      fs.Value
	form, from, to, id, tags, odds fs.Path // from a token
	tokenList, lastToken           fs.Path // from an entry
}

func (c *compiler) compileMapping() {
	tokenType := c.byName[c.Settings.Word("token-type", "token")]
	if !c.Settings.On("token-mapping") {
		return
	}
	m := &mapping{
		Grammar: c.Grammar, form: c.Path("token-form-path", "+FORM"), id: c.Path("token-id-path", ""),
		from: c.Path("token-from-path", ""), to: c.Path("token-to-path", ""),
		tags: c.Path("token-postags-path", ""), odds: c.Path("token-posprobs-path", ""),
		tokenList: c.Path("lexicon-tokens-path", ""), lastToken: c.Path("lexicon-last-token-path", ""),
	}
	if tokenType == nil || m.form == nil {
		c.project.Fault(c.place("token-mapping"), "token mapping needs a type of tokens, and the path to their form",
			"set token-type and token-form-path")
		return
	}
	m.tokenType, c.mapping = tokenType.value, m
	m.tokenRules, m.filterRules = c.mappingRules(project.TokenRules), c.mappingRules(project.FilterRules)
}

func (c *compiler) mappingRules(status string) (rules []*rewrite.Rule) {
	paths := rewrite.Paths{
		Signature: c.Signature, Text: c.text,
		Context: c.Path("lattice-mapping-context-path", "+CONTEXT"), Input: c.Path("lattice-mapping-input-path", "+INPUT"),
		Output:   c.Path("lattice-mapping-output-path", "+OUTPUT"),
		Position: c.Path("lattice-mapping-position-path", "+POSITION"),
	}
	for _, s := range c.definitions(status) {
		if structure := c.instance(s); structure != nil {
			if rule, err := rewrite.NewRule(c.u, paths, s.Written, structure); err != nil {
				c.project.Fault(s.Source, err.Error()+", in "+s.Written, "mend it, or leave the rule out")
			} else {
				rules = append(rules, rule)
			}
		}
	}
	return rules
}

var errTokenType = errors.New("the grammar's type of tokens does not allow a string as the form: check token-type")

// structure is what ACE makes of a token that no tagger has seen.
func (m *mapping) structure(u *fs.Unifier, t *token, number int) (*fs.FS, error) {
	u.Reset()
	root, ok := u.New(m.tokenType), true
	set := func(path fs.Path, v fs.Value) {
		if path != nil && ok {
			var at fs.Ref
			at, ok = u.Walk(root, path...)
			ok = ok && u.Unify(at, u.New(v))
		}
	}
	set(m.form, m.Signature.Text(t.Form))
	set(m.from, m.Signature.Text(strconv.Itoa(t.Start)))
	set(m.to, m.Signature.Text(strconv.Itoa(t.End)))
	set(m.tags, fs.Nil)
	set(m.odds, fs.Nil)
	if ends := m.known(m.list, m.last); m.id != nil && len(ends) == 2 {
		set(slices.Concat(m.id, fs.Path{ends[0], fs.First}), m.Signature.Text(strconv.Itoa(number)))
		rest, hasRest := u.Walk(root, slices.Concat(m.id, fs.Path{ends[0], fs.Rest})...)
		last, hasLast := u.Walk(root, slices.Concat(m.id, ends[1:])...)
		ok = ok && hasRest && hasLast && u.Unify(rest, last)
	}
	if !ok {
		return nil, errTokenType
	}
	if sign, ok := u.Extract(root); ok {
		return sign, nil
	}
	return nil, errTokenType
}

func (m *mapping) mapTokens(u *fs.Unifier, tokens []*token) (mapped []*token, err error) {
	items := make([]*rewrite.Item, len(tokens))
	for i, t := range tokens {
		items[i] = &rewrite.Item{From: t.from, To: t.to, Start: t.Start, End: t.End, Cost: t.cost}
		if items[i].Sign, err = m.structure(u, t, i); err != nil {
			return nil, err
		}
	}
	if items, err = rewrite.Apply(u, m.tokenRules, items); err != nil {
		return nil, err
	}
	for _, item := range items {
		form, _ := m.Signature.TextOf(u.ValueAt(item.Sign, fs.Root, m.form))
		place := chart.Token{Form: form, Start: item.Start, End: item.End}
		mapped = append(mapped, &token{place, item.From, item.To, item.Sign, item.Cost})
	}
	return mapped, nil
}

// withTokens returns an entry that knows its tokens, or nil if it cannot have them.
func (m *mapping) withTokens(u *fs.Unifier, entry *grammar.Entry, run []*token) *grammar.Entry {
	if m.tokenList == nil || run[0].sign == nil {
		return entry
	}
	u.Reset()
	root := u.Load(entry.Sign)
	cell, ok := u.Walk(root, m.tokenList...)
	var sign fs.Ref
	put := func(from fs.Ref, path ...fs.Feature) {
		var at fs.Ref
		at, ok = u.Walk(from, path...)
		ok = ok && u.Unify(at, sign)
	}
	for i := 0; i < len(run) && ok; i++ {
		sign = u.Load(run[i].sign)
		if put(cell, fs.First); ok {
			cell, ok = u.Walk(cell, fs.Rest)
		}
	}
	if ok = ok && u.Unify(cell, u.New(fs.Nil)); ok && m.lastToken != nil {
		put(root, m.lastToken...)
	}
	placed := *entry
	if ok {
		placed.Sign, ok = u.Extract(root)
	}
	if !ok {
		return nil
	}
	return &placed
}

// mayTake is a quick check of a token against a generic entry.
func (m *mapping) mayTake(u *fs.Unifier, generic int, t *token) bool {
	return t.sign != nil && m.lexicon.genericTokens[generic].mayFit(u, t.sign, fs.Root)
}

// tokenTemplate is what an entry asks of its first token.
func (m *mapping) tokenTemplate(sign *fs.FS) template {
	if n, found := sign.Follow(fs.Root, append(slices.Clip(m.tokenList), fs.First)...); found {
		return newTemplate(sign, n)
	}
	return template{}
}

// filter applies the lexical filtering rules to the entries that were found. An entry whose affixes
// no rules can supply is dropped first, so that it does not push out one that fits.
func (m *mapping) filter(u *fs.Unifier, words []found) ([]found, error) {
	if len(m.filterRules) == 0 {
		return words, nil
	}
	var items []*rewrite.Item
	places := map[*rewrite.Item]int{}
	for i, w := range words {
		budget := maxSpellingTries
		if m.canBeSpelt(u, w.Entry.Sign, w.Pending, &budget) {
			item := &rewrite.Item{From: w.from, To: w.to, Sign: w.Entry.Sign}
			items, places[item] = append(items, item), i
		}
	}
	items, err := rewrite.Apply(u, m.filterRules, items)
	var kept []found
	for _, item := range items {
		if i, isWord := places[item]; isWord {
			kept = append(kept, words[i])
		}
	}
	return kept, err
}

// maxSpellingTries bounds canBeSpelt, which past it leaves the answer to the chart.
const maxSpellingTries = 200

func (m *mapping) canBeSpelt(u *fs.Unifier, sign *fs.FS, pending *chart.Spelling, budget *int) bool {
	if *budget--; pending == nil || *budget < 0 {
		return true
	}
	leadsOn := func(variant *grammar.Variant, next *chart.Spelling) bool {
		u.Reset()
		root := u.Load(variant.FS)
		if place, _ := u.Walk(root, variant.Rule.Daughters[0].Feature); !u.Unify(place, u.Load(sign)) {
			return false
		}
		place, _ := u.Walk(root, m.Mother)
		mother, ok := u.Extract(place)
		return ok && m.canBeSpelt(u, mother, next, budget)
	}
	spells := func(step chart.SpellingStep) bool { return leadsOn(step.Variant, step.Next) }
	prepares := func(v *grammar.Variant) bool { return v.Rule.Kind == grammar.WordRule && leadsOn(v, pending) }
	return slices.ContainsFunc(pending.Steps, spells) || slices.ContainsFunc(m.Variants, prepares)
}

// recognises reports whether a rule looks for tokens of just this shape, as for a number or a doubled word.
func (m *mapping) recognises(form string) bool {
	return m != nil && slices.ContainsFunc(m.tokenRules, func(rule *rewrite.Rule) bool {
		p := rule.PatternAt(m.form)
		if p == nil || !strings.ContainsFunc(p.String(), needsNoSpaces) && !strings.Contains(p.String(), `\1`) ||
			strings.Contains(p.String(), ".*") || strings.Contains(p.String(), ".+") {
			return false
		}
		matches, _ := p.Find(form, 1)
		return len(matches) > 0
	})
}
