package app

import "testing"

const learnerGrammar = "../../../parser/testdata/learner.toml"

func TestAStarredSentenceShowsItsErrorAndOpensItsCorrection(t *testing.T) {
	d := explore(t, learnerGrammar, "she sees often dogs").resize(80, 24).shows(`\* ungrammatical`)
	d.keys("w").shows(`\* she ▶sees often dogs◀`, `An adverb may not part sees from its object\.`,
		`✓ she often sees dogs`)
	d.keys("c").shows(`as written, in pieces`, `✓ she often sees dogs`, `adv≠`).isSound()
	d.keys("enter").shows(`she often sees dogs +✓ s · reading 1/1`)
}

func TestADoubtfulSentenceMarksItsStrainedPart(t *testing.T) {
	d := explore(t, learnerGrammar, "thou sees dogs").shows(`\? doubtful`, `\? Strained: thou is taken in a rare`)
	d.keys("w").shows(`Why doubtful`, `\? ▶thou◀ sees dogs`)
}
