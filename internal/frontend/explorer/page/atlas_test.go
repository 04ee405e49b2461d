package page

import (
	"net/http"
	"strings"
	"testing"
)

const crimson, mint = "[179, 22, 58]", "[124, 201, 160]"

// hatched is the condition that the band of verdicts has a gap between its spans.
const hatched = `(c => c.getContext("2d").getImageData(12, c.height - 24, c.width - 24, 1).data
	.filter((v, i) => i % 4 === 3 && v === 0).length > 20)($("#chart"))`

func TestVerdictsAndHalvesHaveColoursOfTheirOwn(t *testing.T) {
	onServer(t, "#angle=95.88&level=8&atlas=95.86..95.89", func(p tab) {
		p.waitUntil("%s && %s", inked("#chart", crimson, 400), inked("#chart", mint, 400))
		p.expect("!%s && !%s", inked("#chart", blue, 400), inked("#chart", amber, 400))
		p.waitForInk(200, blue, amber)
		p.expect(`getComputedStyle($(".headline"), "::before").backgroundColor === "rgb(124, 201, 160)"`)
	})
}

// Here the atlas's own proof takes level 13.
func TestTheBarsShowTheFirstLevel(t *testing.T) {
	onBoth(t, "#angle=93.2&level=8&atlas=93..93.5", func(p tab) {
		p.waitForText("#bars-key", "levels 9–10")
		p.waitUntil("%s", inked("#chart", "[180, 185, 194]", 20))
	})
}

// The program is held back, as on a machine that is slow without bound.
func TestWorkInProgressIsHatchedAndGoesOn(t *testing.T) {
	released := make(chan struct{})
	site := host(t, func(_ http.ResponseWriter, r *http.Request) bool {
		if strings.HasSuffix(r.URL.Path, ".gz") {
			select {
			case <-released:
			case <-r.Context().Done():
			}
		}
		return false
	})
	const working = `$("#atlas .working").checkVisibility()`
	p := open(t, site, "#angle=95.88&level=4&atlas=95.8..96")
	// The certificates need no program.
	p.waitUntil("%s && %s && !%s && !%s",
		inked("#chart", crimson, 400), inked("#chart", mint, 400), hatched, working)

	p.script(`location.hash = "#angle=100&level=4&folds=LLR&atlas=101..103"`)
	p.waitUntil("%s && %s", hatched, working)
	p.expect("!%s && !%s", inked("#chart", crimson, 400), inked("#chart", "[228, 228, 225]", 400))
	close(released)
	p.waitUntil("%s && %s && !%s && !%s",
		inked("#chart", crimson, 400), inked("#chart", mint, 400), hatched, working)
}
