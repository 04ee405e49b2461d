package page

import (
	"fmt"
	"math"
	"net/url"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const (
	red    = "[200, 24, 60]"
	blue   = "[28, 78, 146]"
	amber  = "[236, 160, 40]"
	pixels = `$("#curve").toDataURL()`
)

// inked tests whether the curve's canvas has a colour within so many pixels of its middle.
func inked(colour string, within int) string {
	return fmt.Sprintf(`(c => {
		const data = c.getContext("2d").getImageData(c.width/2 - %d, c.height/2 - %[1]d, 2*%[1]d, 2*%[1]d).data;
		return data.some((_, i) => i %% 4 === 0 && data[i+3] > 100 && %s.every((v, k) => Math.abs(v - data[i+k]) < 8));
	})($("#curve"))`, within, colour)
}

// view returns the x, y and zoom in the address, once the address has changed from before.
func (p tab) view(before string) (x, y, zoom float64) {
	p.Helper()
	p.settle()
	p.waitUntil(`location.href !== %q && location.hash.includes("view=")`, before)
	_, hash, _ := strings.Cut(p.url(), "#")
	values, err := url.ParseQuery(hash)
	p.check(err)
	var numbers [3]float64
	for n, text := range strings.Split(values.Get("view"), ",")[2:] {
		numbers[n], err = strconv.ParseFloat(text, 64)
		p.check(err)
	}
	return numbers[0], numbers[1], numbers[2]
}

// land waits for the end of a flight to a pair, which then takes a sixth of the screen.
func (p tab) land() {
	p.Helper()
	p.waitUntil(`location.hash.includes(",-2.584963&")`)
	p.settle()
	for _, colour := range []string{red, blue, amber} {
		p.waitUntil("%s", inked(colour, 50))
	}
}

func (p tab) prefer(feature, value string) {
	_, err := chromedp.Call(p.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: feature, Value: value}}})
	p.check(err)
}

func TestOpensOnThePapersCase(t *testing.T) {
	p := open(t, address)
	p.waitForText("#verdict-body", "95.8° intersects")
	p.waitForText("#contacts-body", "114167 and 179694")
	p.waitForText("#facts-body", `95.751760274^\circ \le \alpha \le 95.828299233^\circ`)
	p.waitUntil(`$("#facts-body .mfrac")`)
	p.waitUntil("%s && %s", inked(blue, 150), inked(amber, 150))
	const unnamed = `[...document.querySelectorAll("input, button, canvas")]
		.filter(e => !e.ariaLabel && !e.labels?.length && !/\w/.test(e.textContent)).map(e => e.id)`
	if ids := eval[[]string](p, unnamed); len(ids) > 0 {
		t.Errorf("controls without a label: %v", ids)
	}
}

func TestChangingTheAngle(t *testing.T) {
	p := open(t, address)
	before := eval[string](p, pixels)
	p.enter("#angle", "95,88°")
	p.waitForText("#verdict-body", "95.88° is simple")
	p.waitForText("#contacts-body", "none")
	p.waitUntil("%s !== %q", pixels, before)

	p.do(chromedp.MouseClickXY(p.at("#strip", 0.5, 0.5)))
	p.waitForText("#verdict-body", "95.6° intersects")

	// Zooming the atlas refines the slider.
	p.enter("#angle", "95.970049")
	for range 4 {
		p.click("#atlas-in")
	}
	p.do(chromedp.Focus(chromedp.CSS("#slider")), chromedp.KeyEvent(kb.ArrowRight))
	p.waitForText("#verdict-body", "95.97005° intersects")
	p.waitForText("#verdict-body", "level 41")
}

func TestFlyingToACrossingAndSharingIt(t *testing.T) {
	t.Parallel()
	p := open(t, address)
	p.click("#contacts-body li:first-child button")
	p.land()
	p.waitUntil(`$("#pair").value === "114166,179695"`)

	p.prefer("prefers-reduced-motion", "reduce")
	p.enter("#angle", "95.97005472422")
	p.click("#verdict-body button")
	p.waitUntil(`location.hash.includes("level=78&") && location.hash.includes("view=78,")`)
	p.land()

	// The same drawing, to the pixel, in a new tab.
	shared := open(t, p.url())
	shared.waitUntil("%s === %q", pixels, eval[string](p, pixels))
}

func TestPanAndZoom(t *testing.T) {
	const start = "#angle=95.8&level=18&pair=114167,179694&view=18,114167,0,0,-3&atlas=95..96.2"
	p := open(t, address+start, chromedp.EmulateViewport(1280, 860, chromedp.EmulateTouch))
	side := eval[float64](p, `$("#curve").clientHeight`)
	x, y := p.at("#curve", 0.5, 0.5)
	touch := func(kind input.DispatchTouchEventType, reaches ...float64) {
		points := []*input.TouchPoint{}
		for n, reach := range reaches {
			points = append(points, &input.TouchPoint{X: x + reach, Y: y, ID: new(float64(n))})
		}
		_, err := chromedp.Call(p.ctx, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: points})
		p.check(err)
	}
	for _, step := range []struct {
		name       string
		act        func()
		x, y, zoom float64 // afterwards; x and y in pixels
	}{
		{"drag", func() { p.do(chromedp.DragAndDropXY(x, y, x+40, y+20, 2)) }, -40, 20, -3},
		{"arrow key", func() { p.do(chromedp.Focus(chromedp.CSS("#curve")), chromedp.KeyEvent(kb.ArrowRight)) }, 20, 20, -3},
		{"plus key", func() { p.do(chromedp.KeyEvent("++")) }, 40, 40, -2},
		{"wheel", func() {
			// The driver drops a zero, but Chromium wants both.
			p.do(chromedp.MouseEvent(chromedp.MouseWheel, x, y, func(e *input.DispatchMouseEventParams) { e.DeltaX, e.DeltaY = 1, 250 }))
		}, 20, 20, -3},
		{"pinch", func() {
			touch(input.DispatchTouchEventTypeTouchStart, -50, 50)
			touch(input.DispatchTouchEventTypeTouchMove, -100, 100)
			touch(input.DispatchTouchEventTypeTouchEnd)
		}, 40, 40, -2},
	} {
		before := p.url()
		step.act()
		if x, y, zoom := p.view(before); math.Hypot(x*side-step.x, y*side-step.y) > 2 || math.Abs(zoom-step.zoom) > 0.01 {
			t.Fatalf("after the %s: (%.1f, %.1f) at zoom %g, want (%g, %g) at %g", step.name, x*side, y*side, zoom, step.x, step.y, step.zoom)
		}
	}
}

func TestUnfolding(t *testing.T) {
	t.Parallel()
	p := open(t, address+"#angle=540/7&level=6")
	p.click("#play")
	p.waitUntil(`Number($("#angle").value) > 90`)
	p.waitUntil(`$("#angle").value === "540/7" && $("#play").textContent === "Unfold"`)
}

func TestDownloads(t *testing.T) {
	p := open(t, address)
	for _, file := range [][3]string{
		{"#save-contacts", "contacts-95.8-level-18.csv", "\n114167,179694,cross,0.498"},
		{"#save-svg", "curve-95.8-level-18.svg", "edge 179694"},
		{"#save-png", "curve-95.8-level-18.png", "\x89PNG"},
		{"#save-pdf", "curve-95.8-level-18.pdf", "%PDF"},
	} {
		if data, err := os.ReadFile(p.save(file[0], file[1])); err != nil || !strings.Contains(string(data), file[2]) {
			t.Errorf("%s lacks %q (%v)", file[1], file[2], err)
		}
	}
	certificate := p.save("#save-certificate", "certificate-95.8.cert")
	if out, err := exec.Command(command, "verify", certificate).CombinedOutput(); err != nil {
		t.Errorf("the certificate is rejected: %v\n%s", err, out)
	}

	p.enter("#angle", "90")
	p.click("#save-contacts")
	p.waitForText("#downloads-problem", "lower the level")
}

func TestBadInputShowsBesideItsField(t *testing.T) {
	const markup = "<img src=x onerror=alert(1)>"
	p := open(t, address+"#level=9&angle="+url.QueryEscape(markup))
	p.waitForText("#angle-problem", markup)
	for _, c := range []struct{ field, bad, message, good string }{
		{"#angle", "200", "use 160", "91"},
		{"#level", "-1", "from 0 to 10000", "9"},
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
}

func TestOnAPhoneInTheDark(t *testing.T) {
	p := open(t, address, chromedp.EmulateViewport(360, 740, chromedp.EmulateMobile, chromedp.EmulateTouch))
	p.prefer("prefers-color-scheme", "dark")
	p.waitUntil("%s", inked("[91, 156, 240]", 150))
	p.waitUntil(`getComputedStyle($("section")).backgroundColor === "rgb(26, 29, 35)"`)
	if width := eval[int](p, "document.documentElement.scrollWidth"); width > 360 {
		t.Errorf("the page is %d pixels wide", width)
	}
}
