package page

import "testing"

func TestVerdictsAndHalvesHaveColoursOfTheirOwn(t *testing.T) {
	const crimson, green = "[179, 22, 58]", "[124, 201, 160]"
	onBoth(t, "#angle=95.88&level=8&atlas=95.86..95.89", func(p tab) {
		p.waitUntil("%s && %s", inked("#strip", crimson, 400), inked("#strip", green, 400))
		p.expect("!%s && !%s", inked("#strip", blue, 400), inked("#strip", amber, 400))
		p.waitForInk(200, blue, amber)
		p.expect(`getComputedStyle($(".headline"), "::before").backgroundColor === "rgb(124, 201, 160)"`)
	})
}

// Here the atlas's own proof takes level 13.
func TestTheBarsShowTheFirstLevel(t *testing.T) {
	onBoth(t, "#angle=93.2&level=8&atlas=93..93.5", func(p tab) {
		p.waitUntil(`$("#strip").ariaDescription?.includes("at most 10.")`)
		p.waitUntil("%s", inked("#strip", "[180, 185, 194]", 20))
	})
}
