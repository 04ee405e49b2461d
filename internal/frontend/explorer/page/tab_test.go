package page

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	cdplog "github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

type action = chromedp.Action[chromedp.Void]

// A tab shows the page. Its test fails on any console error, and on any request
// to another site.
type tab struct {
	testing.TB
	ctx  context.Context
	site string

	lock       *sync.Mutex
	complaints *[]string
}

// open shows a site at a hash. Flights take no time there, unless a test asks for motion.
func open(t testing.TB, site, hash string, first ...action) tab {
	ctx, closeTab := chromedp.NewContext(chromium)
	p := tab{t, ctx, site, new(sync.Mutex), new([]string)}
	p.check(chromedp.Listen(ctx, func(event any) {
		p.lock.Lock()
		defer p.lock.Unlock()
		if complaint := p.complaintIn(event); complaint != "" {
			*p.complaints = append(*p.complaints, complaint)
		}
	}))
	t.Cleanup(func() {
		closeTab()
		p.lock.Lock()
		defer p.lock.Unlock()
		for _, complaint := range *p.complaints {
			t.Error(complaint)
		}
	})
	p.do(chromedp.EmulateViewport(1280, 860), chromedp.Steps(first...))
	p.prefer("prefers-reduced-motion", "reduce")
	p.do(chromedp.Navigate(site + hash))
	return p
}

// forgive drops the complaints so far that hold a text.
func (p tab) forgive(text string) {
	p.lock.Lock()
	defer p.lock.Unlock()
	*p.complaints = slices.DeleteFunc(*p.complaints, func(c string) bool { return strings.Contains(c, text) })
}

func (p tab) complaintIn(event any) string {
	switch e := event.(type) {
	case *runtime.EventExceptionThrown:
		return (&chromedp.ExceptionError{ExceptionDetails: e.ExceptionDetails}).Error()
	case *runtime.EventConsoleAPICalled:
		return fmt.Sprintf("console.%s: %s", e.Type, e.Args[0].Value)
	case *cdplog.EventEntryAdded:
		if e.Entry.Level == "error" {
			return e.Entry.Text + " " + e.Entry.URL
		}
	case *network.EventRequestWillBeSent:
		if !strings.HasPrefix(e.Request.URL, "blob:") && !strings.HasPrefix(e.Request.URL, p.site) {
			return "a request went to " + e.Request.URL
		}
	}
	return ""
}

func (p tab) check(err error) {
	p.Helper()
	if err != nil {
		p.Fatal(err)
	}
}

func (p tab) do(steps ...action) {
	p.Helper()
	p.check(chromedp.Do(p.ctx, steps...))
}

// poll waits until done. It waits without limit while the page is at work, and gives
// up once it has found the page idle many times in a row.
func (p tab) poll(done func() bool) bool {
	const busy = `document.querySelector("[aria-busy=true], [data-state=waiting]") !== null`
	for idle := 0; !done(); idle++ {
		if idle == 500 {
			return false
		}
		if eval[bool](p, busy) {
			idle = 0
		}
		time.Sleep(30 * time.Millisecond)
	}
	return true
}

// eval returns the value of an expression, in which $ finds one element and $$ all.
func eval[T any](p tab, expression string) T {
	p.Helper()
	const functions = "s => document.querySelector(s), s => [...document.querySelectorAll(s)]"
	value, err := chromedp.Run(p.ctx, chromedp.Evaluate[T]("(($, $$) => "+expression+")("+functions+")"))
	p.check(err)
	return value
}

func (p tab) waitUntil(format string, args ...any) {
	p.Helper()
	condition := fmt.Sprintf(format, args...)
	if !p.poll(func() bool { return eval[bool](p, "Boolean("+condition+")") }) {
		p.Fatalf("never true: %.400s\nat %s\n%q", condition, p.url(), eval[string](p, "document.body.innerText"))
	}
}

func (p tab) waitForText(selector, text string) {
	p.Helper()
	p.waitUntil(`$(%q).textContent.includes(%q) && $(%[1]q).ariaBusy !== "true"`, selector, text)
}

// expect fails unless a condition holds now.
func (p tab) expect(format string, args ...any) {
	p.Helper()
	if condition := fmt.Sprintf(format, args...); !eval[bool](p, "Boolean("+condition+")") {
		p.Errorf("not true: %.300s\nat %s", condition, p.url())
	}
}

// script runs statements in the page.
func (p tab) script(format string, args ...any) {
	p.Helper()
	eval[bool](p, "{"+fmt.Sprintf(format, args...)+"; return true}")
}

// settle waits until the picture and the panels are up to date. The atlas may go on.
func (p tab) settle() {
	p.Helper()
	p.waitUntil(`$("#curve[data-state]") && !$("[data-state=waiting], .answer[aria-busy=true]")`)
}

func (p tab) url() string { return eval[string](p, "location.href") }

func (p tab) prefer(feature, value string) {
	features := []*emulation.MediaFeature{{Name: feature, Value: value}}
	_, err := chromedp.Call(p.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features})
	p.check(err)
}

// expand opens a panel, if it is shut, and waits until the page has heard of it.
func (p tab) expand(panel string) {
	p.Helper()
	if !eval[bool](p, fmt.Sprintf("$(%q).open", panel)) {
		p.script(`window.toggled = false; $(%q).ontoggle = () => { toggled = true }`, panel)
		p.click(panel + " > summary")
		p.waitUntil("toggled")
	}
}

const (
	red   = "[200, 24, 60]"
	blue  = "[28, 78, 146]"
	green = "[14, 138, 79]"
	amber = "[211, 129, 0]"

	pixels = `$("#curve").toDataURL()`
)

// inked is the condition that a canvas has a colour within so many pixels of its middle.
func inked(canvas, colour string, within int) string {
	return fmt.Sprintf(`(c => {
		const {data} = c.getContext("2d").getImageData(c.width/2 - %d, c.height/2 - %[1]d, 2*%[1]d, 2*%[1]d);
		const near = i => %s.every((v, k) => Math.abs(v - data[i+k]) < 8);
		return data.some((_, i) => i %% 4 === 0 && data[i+3] > 100 && near(i));
	})($(%q))`, within, colour, canvas)
}

// waitForInk waits until the curve has the colours within so many pixels of its middle.
func (p tab) waitForInk(within int, colours ...string) {
	p.Helper()
	for _, colour := range colours {
		p.waitUntil("%s", inked("#curve", colour, within))
	}
}

// land waits for the end of a flight to a crossing, which is then in the middle.
func (p tab) land() {
	p.Helper()
	p.waitUntil(`$$("#labels .edge").length === 2`)
	p.settle()
	p.waitForInk(50, red, blue, amber)
}

func (p tab) click(selector string) {
	p.Helper()
	p.do(chromedp.Click(chromedp.CSS(selector)))
}

// enter replaces the text of a field in one piece, since the page applies a part
// of it after any pause in the typing.
func (p tab) enter(selector, text string) {
	p.Helper()
	p.script("$(%q).focus(); $(%[1]q).select()", selector)
	_, err := chromedp.Call(p.ctx, input.InsertText, input.InsertTextParams{Text: text})
	p.check(err)
	p.do(chromedp.KeyEvent(kb.Enter))
	p.settle()
}

// at returns the point that is the fractions x and y of the way across an element.
func (p tab) at(selector string, x, y float64) (float64, float64) {
	type rectangle struct{ X, Y, Width, Height float64 }
	box := eval[rectangle](p, fmt.Sprintf("$(%q).getBoundingClientRect().toJSON()", selector))
	return box.X + x*box.Width, box.Y + y*box.Height
}

// save clicks a button and returns the path of the file that arrives.
func (p tab) save(button, name string) string {
	p.Helper()
	dir := p.TempDir()
	allow := browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: dir}
	_, err := chromedp.CallBrowser(p.ctx, browser.SetDownloadBehavior, allow)
	p.check(err)
	p.click(button)
	path := filepath.Join(dir, name)
	arrived := func() bool {
		info, err := os.Stat(path)
		return err == nil && info.Size() > 0
	}
	if !p.poll(arrived) {
		p.Fatalf("%s never arrived: %s", name, eval[string](p, `$("#downloads-problem").textContent`))
	}
	return path
}
