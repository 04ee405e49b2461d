package page

import (
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const (
	// idleAtlas is proved at once, which spares the tests that do not look at it.
	idleAtlas = "&atlas=170..171"
	paper     = "#angle=95.8&level=18&pair=114167,179694"
	closeUp   = paper + "&view=18,114167,-0.07,-0.01,-2.6" + idleAtlas
)

func (p tab) touch(kind input.DispatchTouchEventType, x, y float64, reaches ...float64) {
	points := []*input.TouchPoint{}
	for n, reach := range reaches {
		points = append(points, &input.TouchPoint{X: x + reach, Y: y, ID: new(float64(n))})
	}
	event := input.DispatchTouchEventParams{Type: kind, TouchPoints: points}
	_, err := chromedp.Call(p.ctx, input.DispatchTouchEvent, event)
	p.check(err)
}

func TestPanAndZoom(t *testing.T) {
	onServer(t, paper+"&view=18,114167,0,0,-3"+idleAtlas, func(p tab) {
		side := eval[float64](p, `$("#curve").clientHeight`)
		x, y := p.at("#curve", 0.5, 0.5)
		for _, step := range []struct {
			name       string
			act        func()
			x, y, zoom float64 // afterwards; x and y in pixels
		}{
			{"drag", func() { p.do(chromedp.DragAndDropXY(x, y, x+40, y+20, 2)) }, -40, 20, -3},
			{"arrow key", func() {
				p.do(chromedp.Focus(chromedp.CSS("#curve")), chromedp.KeyEvent(kb.ArrowRight))
			}, 20, 20, -3},
			{"plus key", func() { p.do(chromedp.KeyEvent("++")) }, 40, 40, -2},
			{"wheel", func() {
				// The driver drops a zero, but Chromium wants both.
				turn := func(e *input.DispatchMouseEventParams) { e.DeltaX, e.DeltaY = 1, 250 }
				p.do(chromedp.MouseEvent(chromedp.MouseWheel, x, y, turn))
			}, 20, 20, -3},
			{"pinch", func() {
				p.touch(input.DispatchTouchEventTypeTouchStart, x, y, -50, 50)
				p.touch(input.DispatchTouchEventTypeTouchMove, x, y, -100, 100)
				p.touch(input.DispatchTouchEventTypeTouchEnd, x, y)
			}, 40, 40, -2},
		} {
			step.act()
			p.waitUntil(`(([, , x, y, zoom]) =>
				Math.hypot(x*%g - (%g), y*%[1]g - (%[3]g)) < 2 && Math.abs(zoom - (%g)) < 0.01)(
				new URLSearchParams(location.hash).get("view").split(",")) /* after the %s */`,
				side, step.x, step.y, step.zoom, step.name)
			p.settle()
		}
	}, chromedp.EmulateViewport(1280, 860, chromedp.EmulateTouch))
}

func TestFlyingToACrossingAndSharingIt(t *testing.T) {
	onServer(t, paper+idleAtlas, func(p tab) {
		p.prefer("prefers-reduced-motion", "no-preference")
		p.expand("#contacts")
		p.click("#contacts-body li:first-child button")
		p.waitUntil(`location.hash.includes(",-2.584963&")`)
		p.land()
		p.expect(`$("#pair").value === "114166,179695"`)

		p.prefer("prefers-reduced-motion", "reduce")
		p.enter("#angle", "95.97005472422")
		p.click("#verdict-body .place")
		p.waitUntil(`location.hash.includes("level=78&") && /view=78,.*,-2.584963&/.test(location.hash)`)
		p.land()

		// The same drawing, to the pixel, in a new tab.
		picture, hash := eval[string](p, pixels), eval[string](p, "location.hash")
		open(p.TB, p.site, hash).waitUntil("%s === %q", pixels, picture)
	})
}

func TestTheViewFollowsThePairOrFitsTheCurve(t *testing.T) {
	onServer(t, paper+idleAtlas, func(p tab) {
		p.click("#fly")
		p.land()
		for _, level := range []string{"19", "31", "18"} {
			p.enter("#level", level)
			p.waitUntil(`location.hash.includes("view=%s,114167,")`, level)
			p.waitForText("#facts-body", "They cross at this angle")
			p.waitUntil(`$$("#labels .edge").length === 2`)
			p.waitForInk(150, red)
		}

		p.enter("#level", "4")
		p.waitUntil(`!/view=|pair=/.test(location.hash)`)
		p.waitForInk(300, blue, amber)

		// With no pair, a view that has lost the curve.
		p.script(`location.hash = "#angle=95.8&level=18&view=18,114167,0,0,-3%s"`, idleAtlas)
		p.waitUntil(`$("#level").value === "18"`)
		p.enter("#level", "4")
		p.waitUntil(`location.hash.includes("level=4") && !location.hash.includes("view=")`)
		p.waitForInk(300, blue, amber)
	})
}

func TestAViewSaysWhatItHasLost(t *testing.T) {
	onServer(t, paper+"&view=18,100000,0,0,-3"+idleAtlas, func(p tab) {
		p.waitForText("#notes", "The chosen pair is not in view")
		p.script(`location.hash = "#angle=95.8&level=4&view=18,114167,0,0,-3%s"`, idleAtlas)
		p.waitForText("#notes", "No part of the curve is in view")
	})
}

// clearLabels is the condition that the canvas is blank under every label.
const clearLabels = `$$("#labels span").every(label => {
	const box = label.getBoundingClientRect(), canvas = $("#curve").getBoundingClientRect();
	const context = $("#curve").getContext("2d");
	return context.getImageData(box.x - canvas.x, box.y - canvas.y, box.width, box.height).data.every(v => v === 0);
})`

func TestNoLabelLiesAcrossAnEdge(t *testing.T) {
	onServer(t, closeUp, func(p tab) {
		for _, hash := range []string{
			"#angle=95.8&level=18&pair=114166,179695",
			"#angle=94&level=10&pair=446,701",
			"#angle=90&level=12&pair=894,1402",
			"#angle=75&level=6&pair=6,11",
		} {
			p.script(`location.hash = %q`, hash+idleAtlas)
			p.waitUntil(`%q.endsWith("=" + $("#pair").value)`, hash)
			p.settle()
			p.click("#fly")
			p.waitUntil(`location.hash.includes("view=")`)
			p.settle()
			p.waitUntil(`$$("#labels .edge").length === 2 && %s`, clearLabels)
		}
	})
}

func TestBackReturnsToTheViewBefore(t *testing.T) {
	onServer(t, closeUp, func(p tab) {
		p.enter("#angle", "170.5")
		p.click("#level-down")
		p.settle()
		// A run of zooms is one step.
		p.click("#zoom-in")
		p.click("#zoom-in")
		p.settle()

		p.script("history.back()")
		p.waitUntil(`!location.hash.includes("view=") && $("#level").value === "17"`)
		p.script("history.back()")
		p.waitUntil(`$("#level").value === "18" && $("#angle").value === "170.5"`)
		p.script("history.back()")
		p.waitForText("#verdict-body", "95.8° intersects")
		p.land()
		p.script("history.forward()")
		p.waitForText("#verdict-body", "170.5° is simple")
	})
}
