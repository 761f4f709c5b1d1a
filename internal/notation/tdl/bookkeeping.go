package tdl

import "strings"

// machinery lists the features with which the Grammar Matrix and the LKB's grammars hold daughters, compute
// appends and truth values, and steer the parser. They say nothing about a sign that its other features do not.
const machinery = `ARGS HEAD-DTR NON-HEAD-DTR HD-DTR NH-DTR DTR KEY-ARG RULE-NAME RNAME NEEDS-AFFIX LKEYS ALTS
	APPEND-RESULT NEW-LIST END-LIST PLACEHOLDER OR-RESULT AND-RESULT RESULT-BOOL OTHER-BOOL INSTLOC WLINK CFROM CTO TOKENS`

// noteBookkeeping tells the explorer which features to leave out of a sign until they are asked for.
func (c *compiler) noteBookkeeping() {
	var names []string
	for _, feature := range c.known(append(strings.Fields(machinery), c.Settings["deleted-daughters"].Words...)...) {
		names = append(names, c.Signature.FeatureName(feature))
	}
	c.Spec.Notes = map[string]string{"bookkeeping": strings.Join(names, " ")}
}
