// The tests here drive the page in headless Chromium, as a user would: against the
// built command, and against the static files of scripts/site. None limits the time
// of the page's work.
package page

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
)

const root = "../../../.."

var (
	scratch  string          // a folder for what the tests build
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
	if scratch, err = os.MkdirTemp("", "explorer"); err != nil {
		return err
	}
	defer os.RemoveAll(scratch)

	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path),
		chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true))
	allocator, stop := chromedp.NewExecAllocator(context.Background(), options...)
	defer stop()
	chromium, stop = chromedp.NewContext(allocator)
	defer stop()
	if err := chromedp.Do(chromium); err != nil {
		return err
	}
	m.Run()
	return nil
}

// built returns a function that gives the path of something that is built once.
func built(name string, build func(path string) *exec.Cmd) func(testing.TB) string {
	once := sync.OnceValue(func() error {
		if out, err := build(filepath.Join(scratch, name)).CombinedOutput(); err != nil {
			return fmt.Errorf("%w: %s", err, out)
		}
		return nil
	})
	return func(t testing.TB) string {
		if chromium == nil {
			t.Skip("no chromium on PATH")
		}
		if err := once(); err != nil {
			t.Fatal(err)
		}
		return filepath.Join(scratch, name)
	}
}

var (
	command = built("dragoncross.exe", func(path string) *exec.Cmd {
		return exec.Command("go", "build", "-C", root, "-o", path, "./cmd/dragoncross")
	})
	siteFolder = built("a site", func(path string) *exec.Cmd {
		return exec.Command("bash", root+"/scripts/site", path)
	})
)

// serve starts the command on a port. It stops at the end of the test, if not before.
func serve(t testing.TB, port string) (address string, stop func()) {
	process := exec.Command(command(t), "serve", "--port", port, "--request-time", "24h")
	out, err := process.StdoutPipe()
	if err = errors.Join(err, process.Start()); err != nil {
		t.Fatal(err)
	}
	stop = sync.OnceFunc(func() {
		process.Process.Kill()
		process.Wait()
	})
	t.Cleanup(stop)
	if address, err = bufio.NewReader(out).ReadString('\n'); err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(address), stop
}

// host serves the static site from a sub-folder, with no header that a plain host
// would lack. If before is set, it sees each request first, and may answer it.
func host(t testing.TB, before func(http.ResponseWriter, *http.Request) (answered bool)) (address string) {
	const folder = "/~user/some%20folder/"
	files := http.StripPrefix("/~user/some folder/", http.FileServer(http.Dir(siteFolder(t))))
	site := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if before == nil || !before(w, r) {
			r.URL.RawPath = ""
			files.ServeHTTP(w, r)
		}
	}))
	t.Cleanup(site.Close)
	return site.URL + folder
}

func server(t testing.TB) (address string) {
	address, _ = serve(t, "0")
	return address
}

func staticSite(t testing.TB) (address string) { return host(t, nil) }

var transports = []struct {
	name  string
	start func(testing.TB) (address string)
}{{"server", server}, {"wasm", staticSite}}

// onServer runs a test in a tab that is open at a hash.
func onServer(t *testing.T, hash string, test func(p tab), first ...action) {
	p := open(t, server(t), hash, first...)
	p.settle()
	test(p)
}

// onBoth is [onServer] for a test in which the transport matters.
func onBoth(t *testing.T, hash string, test func(p tab)) {
	for _, transport := range transports {
		t.Run(transport.name, func(t *testing.T) {
			p := open(t, transport.start(t), hash)
			p.settle()
			test(p)
		})
	}
}
