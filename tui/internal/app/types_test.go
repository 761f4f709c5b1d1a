package app

import "testing"

func TestATypeIsDrawnAmongItsRelatives(t *testing.T) {
	d := explore(t, "zh", "我买书").resize(80, 24).keys("T").typeIn("animal").keys("enter")
	d.shows(`animate ─+ animal ─`, `[─╭├╰┬]─ human`, `types\.toml:\d+`)
	d.keys("tab enter").shows(`─ animate ─`)
	d.keys("&").typeIn("human").keys("enter").shows("lower bound of animate and human is human")
	d.keys("&").typeIn("food").keys("enter").shows("no common subtype")
}

func TestTheTypeOfTheSelectedValue(t *testing.T) {
	explore(t, "starter", "猫吃鱼").keys("2").clickOn("beast").keys("T").shows(`─ beast`)
}

func TestAnyTwoStructuresUnify(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").resize(80, 24).keys("2 U").shows("Took NP 猫")
	d.keys("right U").shows("They do not unify", `n.* ✗ clash.*v.* ✗ clash`).keys("esc")
	d.clickOn("NP>").keys("U left U").shows("Unification of two structures", "SUBJ.FIRST|COMPS.FIRST")
	d.keys("esc U U").shows("✓ They unify", "beast")
}
