package page

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

var pictures = flag.String("pictures", "", "save a picture of each step of the tour in this `folder`")

type screen struct {
	name          string
	width, height int64
	touch         bool
}

var (
	laptop    = screen{"laptop", 1280, 800, false}
	phone     = screen{"phone", 390, 844, true}
	landscape = screen{"landscape", 844, 390, true}
)

func (s screen) emulate() action {
	if s.touch {
		return chromedp.EmulateViewport(s.width, s.height, chromedp.EmulateMobile, chromedp.EmulateTouch)
	}
	return chromedp.EmulateViewport(s.width, s.height)
}

// A reader follows the tour. It presses only what is in sight, and never scrolls.
type reader struct {
	tab
	screen
	step string // some words of the step that it has chosen
}

func (r *reader) sees(selectors ...string) {
	r.Helper()
	for _, selector := range selectors {
		r.waitUntil(`(e => {
			const box = e?.getBoundingClientRect();
			return box?.height > 0 && box.top >= 0 && box.bottom <= innerHeight && box.right <= innerWidth &&
				e.contains(document.elementFromPoint(box.x + box.width/2, box.y + box.height/2));
		})($(%q))`, selector)
	}
}

// pressAt presses an element at a fraction of its width.
func (r *reader) pressAt(selector string, across float64) {
	r.Helper()
	r.sees(selector)
	x, y := r.at(selector, across, 0.5)
	if r.screen.touch {
		r.tab.touch(input.DispatchTouchEventTypeTouchStart, x, y, 0)
		r.tab.touch(input.DispatchTouchEventTypeTouchEnd, x, y)
	} else {
		r.do(chromedp.MouseClickXY(x, y))
	}
}

func (r *reader) press(selector string) {
	r.Helper()
	r.pressAt(selector, 0.5)
}

// slideTo moves the slider close to an angle.
func (r *reader) slideTo(degrees float64) {
	r.Helper()
	const thumb = 16 // pixels
	r.pressAt("#slider", eval[float64](r.tab, fmt.Sprintf(`(({min, max, clientWidth: width}) =>
		(%d/2 + (%g - min) / (max - min) * (width - %[1]d)) / width)($("#slider"))`, thumb, degrees)))
}

// finds waits for a verdict, which must come beside the step's own words.
func (r *reader) finds(verdict string) {
	r.Helper()
	r.waitForText("#verdict-body", verdict)
	r.settle()
	r.expect(`$("#steps .current").innerText.includes(%q)`, r.step)
	r.sees("#steps .current", "#curve", "#verdict .headline")
}

// next goes to the step that has some words.
func (r *reader) next(words string) {
	r.Helper()
	r.press("#next")
	r.step = words
	r.waitUntil(`$("#steps .current").innerText.includes(%q)`, words)
}

// arrives waits for the end of a flight to two edges of a level.
func (r *reader) arrives(level int) {
	r.Helper()
	r.waitUntil(`location.hash.includes("view=%d,") && $("#level").value === "%[1]d"`, level)
	r.settle()
	r.waitUntil(`$("#scale").textContent !== "" && !$("#notes").textContent.includes("not in view")`)
}

func (r *reader) photograph(name string) {
	r.Helper()
	if *pictures == "" {
		return
	}
	r.settle()
	r.waitUntil(`!$("[aria-busy=true]")`)
	picture, err := chromedp.Run(r.ctx, chromedp.CaptureScreenshot())
	r.check(err)
	r.check(os.WriteFile(filepath.Join(*pictures, r.name+"-"+name+".png"), picture, 0o644))
}

// The reader does what each step says, and must find what the step promises.
func TestFollowingTheTour(t *testing.T) {
	for _, c := range []struct {
		screen
		start func(testing.TB) string
	}{{laptop, server}, {phone, staticSite}, {landscape, server}} {
		t.Run(c.name, func(t *testing.T) {
			r := &reader{open(t, c.start(t), "", c.emulate()), c.screen, "Raise the level, or move the slider"}
			for _, follow := range []func(){
				r.theStrip, r.rightAngle, r.knuth, r.thePaper, r.aWindow, r.theThreshold,
				r.anotherFolding, r.endlessWindows,
			} {
				follow()
			}
			r.next("Fold a strip in half")
			r.script("history.back()")
			r.waitForText("#steps .current", "Windows pile up")
		})
	}
}

func (r *reader) theStrip() {
	r.finds("100° is simple")
	r.waitUntil(`$("#labels .angle")?.textContent === "α" && document.title.startsWith("100°")`)
	r.expect(`$("#dashed-key").textContent === "level 3" && $("#scale").textContent === ""`)
	r.expect(`!$("details[open]")`)
	r.photograph("1")
	for level := 5; level <= 13; level++ {
		r.press("#level-up")
		r.waitUntil(`$("#level").value === "%d"`, level)
	}
	r.finds("100° is simple")
	r.expect(`$("#notes").textContent === "" && $("#dashed-key").textContent === ""`)
	r.slideTo(93)
	r.finds("intersects")
	r.photograph("1-done")
}

func (r *reader) rightAngle() {
	r.next("a touch counts")
	r.finds("90° intersects")
	r.expect(`$("#rounded").checked && $("#verdict .place.touch")`)
	r.photograph("2")
	r.press("#play")
	r.finds("180° is simple")
	r.photograph("2-done")
}

func (r *reader) knuth() {
	r.next("lower the level")
	r.finds("at level 10")
	r.arrives(10)
	r.waitForText("#facts-body", "They cross at this angle")
	r.expect(`!$("#facts-body .formula")`)
	r.waitForInk(50, red, blue, amber)
	r.photograph("3")
	r.press("#level-down")
	r.finds("Level 9, drawn here, has no contact yet")
	r.waitUntil("!%s", inked("#curve", red, 400))
	r.photograph("3-done")
}

func (r *reader) thePaper() {
	r.next("see it open and close")
	r.finds("Edges 114166 and 179695")
	r.arrives(18)
	r.photograph("4")
	r.slideTo(95.7)
	r.waitForText("#facts-body", "No contact at this angle")
	r.finds("intersects")
	r.photograph("4-done")
	r.slideTo(95.79)
	r.waitForText("#facts-body", "They cross at this angle")
}

func (r *reader) aWindow() {
	r.next("press Clearance")
	r.finds("95.88° is simple")
	r.arrives(18)
	r.waitForText("#facts-body", "No contact at this angle")
	r.waitForText("#limit-body", "the limit curve is a simple arc")
	r.photograph("5")
	r.press("#clearance-body button")
	r.waitUntil(`$("#pair").value !== "114167,179694"`)
	r.settle()
	r.waitForInk(50, green)
	r.photograph("5-done")
	for _, outside := range []float64{95.84, 95.92} {
		r.slideTo(outside)
		r.finds("intersects")
		r.slideTo(95.88)
		r.finds("is simple")
	}
}

func (r *reader) theThreshold() {
	r.next("Slide past that")
	r.finds("at level 78")
	r.arrives(78)
	r.photograph("6")
	r.slideTo(95.99)
	r.finds("is simple")
	r.press("[data-opens=discs]")
	r.waitForText("#discs-body", "All pairs part")
	r.sees("#depth-up", "#curve")
	r.photograph("6-done")
	r.script("scrollTo(0, 0)")
}

func (r *reader) anotherFolding() {
	r.next("Try any word")
	r.finds("95° is simple")
	r.photograph("7")
	r.press("#folds")
	r.waitUntil(`document.activeElement.id === "folds"`)
	r.do(chromedp.KeyEvent(kb.End + "R" + kb.Enter))
	r.finds("folded LRR first meets itself")
	r.photograph("7-done")
}

func (r *reader) endlessWindows() {
	r.next("watch the verdict")
	r.finds("95.89955° is simple")
	r.waitUntil(`location.hash.includes("view=")`)
	r.photograph("8")
	for n, verdict := range []string{"level 48", "is simple", "level 83", "is simple", "level 120", "is simple"} {
		button := fmt.Sprintf("#steps .current button:nth-of-type(%d)", n+1)
		r.expect(`(b => b.dataset.angle.split(".")[1].length == b.textContent)($(%q))`, button)
		pair := eval[string](r.tab, `$("#pair").value`)
		r.press(button)
		r.finds(verdict)
		r.waitUntil(`$("#pair").value !== %q`, pair)
		r.arrives(eval[int](r.tab, `Number($("#level").value)`))
	}
	r.photograph("8-done")
}

func TestASwipeScrollsUntilTheCurveIsEnlarged(t *testing.T) {
	p := open(t, server(t), paper+idleAtlas, phone.emulate())
	swipe := func(dx, dy float64) {
		p.settle()
		x, y := p.at("#curve", 0.5, 0.6)
		p.touch(input.DispatchTouchEventTypeTouchStart, x, y, 0)
		for share := 0.25; share <= 1; share += 0.25 {
			p.touch(input.DispatchTouchEventTypeTouchMove, x+share*dx, y+share*dy, 0)
		}
		p.touch(input.DispatchTouchEventTypeTouchEnd, x, y)
	}
	swipe(120, 0)
	swipe(0, -120)
	p.waitUntil("scrollY > 50")
	p.settle()
	p.expect(`!location.hash.includes("view=") && $("#scale").textContent === ""`)

	x, y := p.at("#curve", 0.5, 0.5)
	p.touch(input.DispatchTouchEventTypeTouchStart, x, y, -40, 40)
	p.touch(input.DispatchTouchEventTypeTouchMove, x, y, -80, 80)
	p.touch(input.DispatchTouchEventTypeTouchEnd, x, y)
	p.waitUntil(`$("#scale").textContent === "× 2" && location.hash.includes("view=")`)
	p.settle()
	before := eval[string](p, pixels)
	swipe(0, -60)
	p.waitUntil("%s !== %q", pixels, before)
}
