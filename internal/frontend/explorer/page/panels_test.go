package page

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp"
)

func TestFoldByFold(t *testing.T) {
	onServer(t, "#angle=120&level=4"+idleAtlas, func(p tab) {
		p.expand("#folding")
		for _, box := range []string{"#crease", "#numbers", "#previous", "#rounded"} {
			before := eval[string](p, pixels)
			p.click(box)
			p.settle()
			p.waitUntil("%s !== %q", pixels, before)
		}
		p.waitUntil(`$$("#labels .vertex").map(e => e.textContent).join() === [...Array(17).keys()].join()`)

		// The paper's example of Algorithm 1′, and then of Algorithm 1.
		const chain = `$$("#folding-body annotation").map(e => e.textContent.split(" ").pop()).join(" ")`
		p.enter("#level", "8")
		p.enter("#vertex", "189")
		p.waitUntil(`%s === "P_{1,1} P_{2,3} P_{6,47} P_{8,189}"`, chain)
		p.waitUntil(`$("#labels .link")`)
		p.enter("#vertex", "89")
		p.click("#binary")
		p.waitUntil(`%s === "P_{2,1} P_{4,5} P_{5,11} P_{8,89}"`, chain)

		p.enter("#level", "3")
		p.waitUntil(`$("#vertex").value === "" && $("#vertex-problem").textContent === ""`)
	})
}

func TestTheDiscsPartJustAtASimpleAngle(t *testing.T) {
	onServer(t, "#angle=96&level=4"+idleAtlas, func(p tab) {
		p.expand("#discs")
		p.waitForText("#discs-body", "Depth 1: one disc for each half")
		for depth := 2; depth <= 3; depth++ {
			p.settle()
			before := eval[string](p, pixels)
			p.click("#depth-up")
			p.waitForText("#discs-body", fmt.Sprintf("Depth %d: ", depth))
			p.waitUntil("%s !== %q", pixels, before)
		}
		p.script(`$("#depth").value = 99; $("#depth").dispatchEvent(new Event("input"))`)
		p.waitForText("#discs-body", "none is left")
		p.settle()
		p.waitForInk(100, blue, amber)

		p.enter("#angle", "95.8")
		p.waitForText("#discs-body", "still overlap")
		// Here the discs of this level part, but not those of all levels.
		p.enter("#angle", "97")
		p.enter("#folds", "LLR")
		p.enter("#level", "14")
		p.waitForText("#discs-body", "starts with another letter")
		p.enter("#angle", "59")
		p.waitForText("#discs-body", "no disc holds it")
		p.click("#discs > summary")
		p.waitUntil(`!location.hash.includes("depth=")`)
	})
}

func TestAnotherFolding(t *testing.T) {
	onServer(t, "#angle=97&level=10&atlas=96.9..97.1", func(p tab) {
		p.waitForText("#verdict-body", "97° is simple")
		p.enter("#folds", "llr")
		p.waitForText("#verdict-body", "Edges 447 and 696")
		p.click("#verdict-body .place")
		p.land()
		p.waitForText("#facts-body", "They cross at this angle")
		p.waitUntil(`location.hash.includes("folds=llr")`)
	})
}

func TestOnAPhoneInTheDark(t *testing.T) {
	const width, height = 360, 660
	onServer(t, paper+idleAtlas, func(p tab) {
		p.prefer("prefers-color-scheme", "dark")
		p.waitForInk(100, "[91, 156, 240]")
		p.expect(`getComputedStyle($("section")).backgroundColor === "rgb(26, 29, 35)"`)
		for _, part := range []string{"#steps", "#curve", "#slider", "#verdict .headline"} {
			p.expect(`$(%q).getBoundingClientRect().bottom <= %d`, part, height)
		}

		p.waitUntil(`$("#facts-body details")`)
		p.script(`for (const panel of $$("details:not(#discs)")) panel.open = true`)
		p.waitUntil(`$$("#facts-body details .formula").length > 0 && document.fonts.status === "loaded"`)
		p.expect(`$$(".formula").every(e => e.scrollWidth <= e.clientWidth + 2)`)
		p.expect(`document.documentElement.scrollWidth <= %d`, width)
	}, chromedp.EmulateViewport(width, height, chromedp.EmulateMobile, chromedp.EmulateTouch))
}

func TestEveryControlHasAName(t *testing.T) {
	onServer(t, closeUp, func(p tab) {
		const unnamed = `$$("input, button, canvas")
			.filter(e => !e.ariaLabel && !e.labels?.length && !/\w/.test(e.textContent)).map(e => e.id)`
		if ids := eval[[]string](p, unnamed); len(ids) > 0 {
			p.Errorf("controls without a label: %v", ids)
		}
	})
}

func TestTheFormulasStayOpenOnceAskedFor(t *testing.T) {
	onServer(t, closeUp, func(p tab) {
		p.expect(`!$("#facts-body .formula")`)
		p.click("#facts-body summary")
		p.waitForText("#facts-body", `s \approx 0.628214`)
		p.enter("#angle", "95.9")
		p.waitForText("#facts-body", "No contact at this angle")
		p.expect(`$("#facts-body .equation").checkVisibility()`)
	})
}

func TestProvedIsExplained(t *testing.T) {
	onServer(t, closeUp, func(p tab) {
		p.expect(`!$("#proved").checkVisibility()`)
		p.click(".headline button")
		p.waitUntil(`$("#proved").checkVisibility()`)
	})
}

func TestTheLimitCurve(t *testing.T) {
	onServer(t, "#angle=96&level=8"+idleAtlas, func(p tab) {
		p.waitForText("#limit-body", "the limit curve is a simple arc")
		p.enter("#folds", "LLR")
		p.waitForText("#limit-body", "LLR meets itself")
		p.enter("#angle", "60")
		p.waitForText("#limit-body", "there is no limit curve")
	})
}

func TestTheAtlasSaysWhyItIsGrey(t *testing.T) {
	onServer(t, "#angle=90&level=4&folds=LR&atlas=89..91", func(p tab) {
		p.click("#atlas .undecided button")
		p.waitUntil(`$("#why-undecided").checkVisibility() && $("#undecided-reasons").innerText.includes("90°")`)
	})
}
