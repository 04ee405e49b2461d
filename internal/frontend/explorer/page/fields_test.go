package page

import (
	"net/url"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestOldAddressesKeepTheirMeaning(t *testing.T) {
	onServer(t, paper+"&view=18,114167,0.02,0.04,-4.3&atlas=95.6..96.1", func(p tab) {
		p.waitForText("#verdict-body", "95.8° intersects")
		p.waitForText("#facts-body", `95.751760274^\circ \le \alpha \le 95.828299233^\circ`)
		p.waitForInk(50, red, blue, amber)
		p.expect(`$("#slider").min === "95.600" && $("#slider").value === "95.8"`)

		p.script(`location.hash = "#atlas=170..171"`)
		p.waitUntil(`$("#pair").value === "" && $("#angle").value === "95.8" && $("#level").value === "18"`)
	})
}

func TestChangingTheAngle(t *testing.T) {
	onServer(t, paper+"&atlas=95..96.2", func(p tab) {
		p.expand("#contacts")
		p.waitForText("#contacts-body", "114167 and 179694")
		before := eval[string](p, pixels)
		p.enter("#angle", "95,88°")
		p.waitForText("#verdict-body", "95.88° is simple")
		p.waitForText("#contacts-body", "none")
		p.waitUntil("%s !== %q", pixels, before)

		p.do(chromedp.MouseClickXY(p.at("#chart", 0.5, 0.5)))
		p.waitForText("#verdict-body", "95.6° intersects")

		// Zooming the atlas refines the slider.
		p.enter("#angle", "95.970049")
		for range 4 {
			p.click("#atlas-in")
		}
		p.do(chromedp.Focus(chromedp.CSS("#slider")), chromedp.KeyEvent(kb.ArrowRight))
		p.waitForText("#verdict-body", "95.97005° intersects")
		p.waitForText("#verdict-body", "first meets itself at level 41")
		p.waitForText("#verdict-body", "Level 18, drawn here, has no contact yet")
		p.waitUntil(`document.title === "95.97005° · dragoncross"`)
	})
}

func TestAPairIsReadAsThePageSpellsIt(t *testing.T) {
	onServer(t, "#angle=95.8&level=18"+idleAtlas, func(p tab) {
		p.expand("#facts")
		p.enter("#pair", eval[string](p, `$("#verdict .what").textContent`))
		p.waitForText("#facts-body", "They cross at this angle")
		p.expect(`$("#pair").value === "Edges 114166 and 179695" && $("#pair-problem").textContent === ""`)
	})
}

func TestOneBadFieldDoesNotStopTheOthers(t *testing.T) {
	const hidden = `getComputedStyle($("#curve")).visibility === "hidden"`
	onServer(t, paper+idleAtlas, func(p tab) {
		p.enter("#pair", "nonsense")
		p.waitForText("#pair-problem", "is not a pair")
		p.waitForText("#facts-body", "needs a valid pair")
		p.enter("#angle", "180")
		p.waitForText("#verdict-body", "180° is simple")
		// The strip is flat, so nothing is drawn above the middle.
		p.waitUntil(`(c => c.getContext("2d").getImageData(0, 0, c.width, c.height/2 - 9)
			.data.every(v => !v))($("#curve"))`)
		p.waitForInk(9, blue, amber)

		p.enter("#level", "many")
		p.enter("#angle", "170")
		p.waitForText("#verdict-body", "170° is simple")
		p.waitForText("#no-curve", "needs a valid level")
		p.expect(`%s && $$("[aria-invalid=true]").map(e => e.id).join() === "level,pair"`, hidden)

		p.enter("#level", "6")
		p.expect(`!(%s)`, hidden)
		p.enter("#angle", "wide")
		p.waitForText("#verdict-body", "needs a valid angle")
		p.expect(hidden)
	})
}

func TestBadInputShowsBesideItsField(t *testing.T) {
	const markup = "<img/src/onerror=alert`1`>"
	onBoth(t, "#level=9&angle="+url.QueryEscape(markup)+idleAtlas, func(p tab) {
		p.waitForText("#angle-problem", markup)
		p.expand("#facts")
		p.expand("#folding")
		for _, c := range []struct{ field, bad, message, good string }{
			{"#angle", "200", "use 160", "91"},
			{"#level", "-1", "from 0 to 10000", "9"},
			{"#folds", "LXR", "place 2", "l"},
			{"#vertex", "513", "512", "512"},
			{"#pair", "3," + markup, markup, "223, 0b101011111"},
			{"#pair", "3,512", "from 0 to 511", "223,351"},
		} {
			p.enter(c.field, c.bad)
			p.waitForText(c.field+"-problem", c.message)
			p.waitUntil(`$(%q).ariaInvalid === "true" && !$("main img")`, c.field)
			p.enter(c.field, c.good)
			p.waitUntil(`$(%q).textContent === ""`, c.field+"-problem")
		}
		p.waitForText("#facts-body", "They touch at this angle")
	})
}
