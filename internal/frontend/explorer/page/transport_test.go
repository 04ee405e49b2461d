package page

import (
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
)

func TestThePageGoesOnAfterARestart(t *testing.T) {
	address, stop := serve(t, "0")
	p := open(t, address, closeUp)
	p.expand("#contacts")
	p.waitForText("#contacts-body", "114167 and 179694")
	p.waitForText("#facts-body", "They cross at this angle")
	p.settle()
	stop()

	p.script(`$("#angle").value = "95.88"; $("#angle").dispatchEvent(new Event("change"))`)
	p.waitForText("#outage", "The server does not answer")
	// What is left of 95.8° fades.
	p.waitUntil(`["#curve", "#verdict-body > p", "#contacts-body > p", "#facts-body > p"]
		.every(s => getComputedStyle($(s)).opacity < 0.3)`)

	parsed, err := url.Parse(address)
	p.check(err)
	serve(t, parsed.Port())
	p.waitForText("#verdict-body", "95.88° is simple")
	p.waitForText("#contacts-body", "none")
	p.waitForText("#facts-body", "No contact at this angle")
	p.waitUntil(`!$("[aria-busy=true], [data-state=waiting], .stale")`)
	p.expect(`$$(".problem, #outage, #no-curve").every(e => e.textContent === "")`)
	p.forgive("net::ERR_")
}

func TestTheProgramLoadsLateAndHoweverItIsDeclared(t *testing.T) {
	var up atomic.Bool
	site := host(t, func(w http.ResponseWriter, r *http.Request) bool {
		if !strings.HasSuffix(r.URL.Path, ".gz") {
			return false
		}
		if !up.Load() {
			http.Error(w, "not yet", http.StatusServiceUnavailable)
			return true
		}
		w.Header().Set("Content-Encoding", "gzip")
		return false
	})
	p := open(t, site, "index.html"+closeUp)
	p.waitForText("#outage", "could not be loaded")
	up.Store(true)
	p.waitForText("#verdict-body", "95.8° intersects")
	p.waitUntil(`$("#outage").textContent === ""`)
	p.forgive("503")
}

// Counting level 52 takes minutes, and in WebAssembly no timer interrupts it.
func TestTimeLimitsHold(t *testing.T) {
	onBoth(t, "#angle=95.8&level=52"+idleAtlas, func(p tab) {
		p.expand("#contacts")
		p.waitForText("#contacts-body", "The first 100 of level 52")
	})
}

// The server's side of this is a test of package explorer.
func TestDroppedWorkEndsItsWorker(t *testing.T) {
	p := open(t, staticSite(t), "#angle=95.8&level=4"+idleAtlas)
	p.expand("#facts")
	p.settle()
	// The request for the pair is swallowed, like one that never ends. The pair is then cleared.
	p.script(`
		const type = (text) => { $("#pair").value = text; $("#pair").dispatchEvent(new Event("change")) };
		const {postMessage, terminate} = Worker.prototype;
		Worker.prototype.terminate = function () { this.ended = true; terminate.call(this) };
		Worker.prototype.postMessage = function (message, ...rest) {
			if (!String(message).startsWith("/api/pair")) return postMessage.call(this, message, ...rest);
			window.slow = this;
			setTimeout(() => type(""));
		};
		type("6,11")`)
	p.waitUntil(`window.slow?.ended`)
	p.enter("#angle", "170")
	p.waitForText("#verdict-body", "170° is simple")
}

func TestAFileSaysHowToServeIt(t *testing.T) {
	folder := url.URL{Scheme: "file", Path: siteFolder(t) + "/"}
	p := open(t, folder.String(), "index.html")
	p.waitUntil(`document.body.innerText.includes("http.server")`)
	p.expect(`!document.body.innerText.includes("Loading")`)
}

func TestTheSiteIsWrittenOnlyWhereItBelongs(t *testing.T) {
	siteFolder(t)
	dir := t.TempDir()
	index := filepath.Join(dir, "index.html")
	if err := os.WriteFile(index, []byte("mine"), 0o644); err != nil {
		t.Fatal(err)
	}
	causes := map[string]string{dir: "did not write", index: "cannot write", "": "give one folder"}
	for argument, cause := range causes {
		out, err := exec.Command("bash", root+"/scripts/site", argument).CombinedOutput()
		if err == nil || !strings.Contains(string(out), cause) {
			t.Errorf("scripts/site %q: %v, %s", argument, err, out)
		}
	}
	if text, _ := os.ReadFile(index); string(text) != "mine" {
		t.Errorf("the user's page now reads %.40q", text)
	}
}
