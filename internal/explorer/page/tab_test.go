// The tests here drive the built command in headless Chromium, as a user would.
package page

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	cdplog "github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

var (
	command  string          // the built dragoncross
	address  string          // of its server
	chromium context.Context // nil if there is none
)

func TestMain(m *testing.M) {
	if err := run(m); err != nil {
		log.Fatal(err)
	}
}

func run(m *testing.M) error {
	path, err := exec.LookPath("chromium")
	if err != nil {
		if os.Getenv("CI") == "true" {
			return err
		}
		m.Run()
		return nil
	}
	dir, err := os.MkdirTemp("", "explorer")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	command = filepath.Join(dir, "dragoncross.exe")
	if out, err := exec.Command("go", "build", "-C", "../../..", "-o", command, "./cmd/dragoncross").CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, out)
	}

	server := exec.Command(command, "serve", "--port", "0")
	out, err := server.StdoutPipe()
	if err = errors.Join(err, server.Start()); err != nil {
		return err
	}
	defer server.Wait()
	defer server.Process.Kill()
	if address, err = bufio.NewReader(out).ReadString('\n'); err != nil {
		return err
	}
	address = strings.TrimSpace(address)

	allocator, stop := chromedp.NewExecAllocator(context.Background(), append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path), chromedp.DisableGPU, chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true))...)
	defer stop()
	chromium, stop = chromedp.NewContext(allocator)
	defer stop()
	if err := chromedp.Do(chromium); err != nil {
		return err
	}
	m.Run()
	return nil
}

// A tab shows the page. Its test fails on any console error, and on any request
// to another server.
type tab struct {
	*testing.T
	ctx context.Context
}

func open(t *testing.T, url string, first ...chromedp.Action[chromedp.Void]) tab {
	if chromium == nil {
		t.Skip("no chromium on PATH")
	}
	ctx, closeTab := chromedp.NewContext(chromium)
	p := tab{t, ctx}
	var lock sync.Mutex
	var complaints []string
	p.check(chromedp.Listen(ctx, func(event any) {
		lock.Lock()
		defer lock.Unlock()
		if complaint := complaintIn(event); complaint != "" {
			complaints = append(complaints, complaint)
		}
	}))
	t.Cleanup(func() {
		closeTab()
		lock.Lock()
		defer lock.Unlock()
		for _, complaint := range complaints {
			t.Error(complaint)
		}
	})
	p.do(chromedp.EmulateViewport(1280, 860), chromedp.Steps(first...), chromedp.Navigate(url))
	p.settle()
	return p
}

func complaintIn(event any) string {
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
		if !strings.HasPrefix(strings.TrimPrefix(e.Request.URL, "blob:"), address) {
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

const patience = 30 * time.Second

func (p tab) do(steps ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	p.check(chromedp.Do(ctx, steps...))
}

// eval returns the value of an expression, in which $ is querySelector.
func eval[T any](p tab, expression string) T {
	p.Helper()
	value, err := chromedp.Run(p.ctx, chromedp.Evaluate[T]("($ => "+expression+")(s => document.querySelector(s))"))
	p.check(err)
	return value
}

func (p tab) waitUntil(format string, args ...any) {
	p.Helper()
	condition := fmt.Sprintf(format, args...)
	for start := time.Now(); !eval[bool](p, "Boolean("+condition+")"); time.Sleep(20 * time.Millisecond) {
		if time.Since(start) > patience {
			p.Fatalf("never true: %.300s\nat %s\n%q", condition, p.url(), eval[string](p, "document.body.innerText"))
		}
	}
}

func (p tab) waitForText(selector, text string) {
	p.Helper()
	p.waitUntil(`$(%q).textContent.includes(%q) && $(%[1]q).ariaBusy !== "true"`, selector, text)
}

// settle waits until nothing on the page is out of date.
func (p tab) settle() {
	p.Helper()
	p.waitUntil(`$("#curve[data-state]") && !$("[data-state=waiting], [aria-busy=true]")`)
}

func (p tab) url() string { return eval[string](p, "location.href") }

func (p tab) click(selector string) {
	p.Helper()
	p.do(chromedp.Click(chromedp.CSS(selector)))
}

func (p tab) enter(selector, text string) {
	p.Helper()
	eval[bool](p, fmt.Sprintf("($(%q).focus(), $(%[1]q).select(), true)", selector))
	p.do(chromedp.KeyEvent(kb.Backspace + text + kb.Enter))
	p.settle()
}

// at returns the point that is the fractions x and y of the way across an element.
func (p tab) at(selector string, x, y float64) (float64, float64) {
	box := eval[struct{ X, Y, Width, Height float64 }](p, fmt.Sprintf("$(%q).getBoundingClientRect().toJSON()", selector))
	return box.X + x*box.Width, box.Y + y*box.Height
}

// save clicks a button and returns the path of the file that arrives.
func (p tab) save(button, name string) string {
	p.Helper()
	dir := p.TempDir()
	_, err := chromedp.CallBrowser(p.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: dir})
	p.check(err)
	p.click(button)
	for start := time.Now(); time.Since(start) < patience; time.Sleep(20 * time.Millisecond) {
		if info, err := os.Stat(filepath.Join(dir, name)); err == nil && info.Size() > 0 {
			return filepath.Join(dir, name)
		}
	}
	p.Fatalf("%s never arrived: %s", name, eval[string](p, `$("#downloads-problem").textContent`))
	return ""
}
