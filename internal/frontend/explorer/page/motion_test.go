package page

import (
	"testing"

	"github.com/chromedp/chromedp"
)

// watch counts, in the page's variable seen, the frames that show a new painting,
// and lists the angles that the verdict has named.
const watch = `
	window.seen = {redraws: 0, verdicts: []};
	let painted = false;
	// The page closes a painting when the next takes its place.
	const {close} = ImageBitmap.prototype;
	ImageBitmap.prototype.close = function () { painted = true; close.call(this) };
	new MutationObserver(() => seen.verdicts.push(parseFloat($("#verdict-body").textContent)))
		.observe($("#verdict-body"), {childList: true});
	const count = () => {
		if (painted) seen.redraws++;
		painted = false;
		requestAnimationFrame(count);
	};
	count()`

// drag moves the slider in every frame, and never lets go.
const drag = `
	const slider = $("#slider"), [least, most] = [Number(slider.min), Number(slider.max)];
	const move = (step) => {
		slider.value = least + (most - least) * (step % 97) / 97;
		slider.dispatchEvent(new Event("input"));
		requestAnimationFrame(() => move(step + 1));
	};
	move(0)`

func TestTheVerdictAndTheCurveFollowTheSlider(t *testing.T) {
	onBoth(t, "#angle=96.5&level=14&atlas=96.5..97.5", func(p tab) {
		p.script("{%s}; {%s}", watch, drag)
		p.waitUntil(`new Set(seen.verdicts).size > 10 && seen.redraws > 10`)
	})
}

func TestUnfoldOpensTheStripAndTheVerdictFollows(t *testing.T) {
	onServer(t, "#angle=540/7&level=6"+idleAtlas, func(p tab) {
		// The page's clock goes on in small steps, as verdicts come and the test looks,
		// however slow the machine is.
		p.script(`{%s};
			const start = performance.now();
			window.ahead = 0;
			performance.now = () => start + 300*seen.verdicts.length + ahead`, watch)
		p.click("#play")
		p.waitUntil(`(ahead += 50, $("#angle").value === "180" && $("#play").textContent === "Fold")`)
		p.expect(`seen.verdicts.some(a => a > 78 && a < 179)`)
		p.expect(`seen.verdicts.every((a, n) => n === 0 || a >= seen.verdicts[n-1])`)
		p.waitForText("#verdict-body", "180° is simple")

		p.settle()
		p.click("#play")
		p.waitUntil(`(ahead += 500, $("#angle").value === "540/7" && $("#play").textContent === "Unfold")`)
	})
}

// BenchmarkRedraws drags the slider under the whole curve of level 18, with the
// verdict following. One operation is one new picture on the screen.
func BenchmarkRedraws(b *testing.B) {
	for _, transport := range transports {
		b.Run(transport.name, func(b *testing.B) {
			p := open(b, transport.start(b), paper+"&atlas=95..96.2", chromedp.EmulateViewport(1440, 900))
			p.waitUntil(`$("#bars-key").ariaBusy === "false"`)
			p.script("{%s}; {%s}", watch, drag)
			p.waitUntil("seen.redraws > 20")
			p.script("seen.redraws = 0; seen.verdicts = []")
			b.ResetTimer()
			p.waitUntil("seen.redraws >= %d", b.N)
			b.StopTimer()
			b.ReportMetric(eval[float64](p, "seen.redraws")/b.Elapsed().Seconds(), "redraws/s")
			b.ReportMetric(eval[float64](p, "seen.verdicts.length")/b.Elapsed().Seconds(), "verdicts/s")
		})
	}
}
