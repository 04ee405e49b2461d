package page

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

func TestDownloads(t *testing.T) {
	onBoth(t, closeUp, func(p tab) {
		p.expand("#downloads")
		for _, file := range []struct{ button, name, holds string }{
			{"#save-contacts", "contacts-95.8-level-18.csv", "\n114167,179694,cross,0.498"},
			{"#save-svg", "curve-95.8-level-18.svg", "179694"},
			{"#save-png", "curve-95.8-level-18.png", "\x89PNG"},
			{"#save-pdf", "curve-95.8-level-18.pdf", "%PDF"},
			{"#save-tex", "curve-95.8-level-18.tex", "tikzpicture"},
			{"#save-plot", "plot-95.8-level-18.svg", `width="297mm"`},
			{"#save-markdown", "derivation-level-18.md", "95.82829923"},
			{"#save-latex", "derivation-level-18.tex", `\end{document}`},
		} {
			data, err := os.ReadFile(p.save(file.button, file.name))
			if err != nil || !strings.Contains(string(data), file.holds) {
				p.Errorf("%s lacks %q (%v)", file.name, file.holds, err)
			}
		}
		certificate := p.save("#save-certificate", "certificate-95.8.cert")
		if out, err := exec.Command(command(p), "verify", certificate).CombinedOutput(); err != nil {
			p.Errorf("the certificate is rejected: %v\n%s", err, out)
		}

		p.enter("#level", "10")
		p.enter("#paper", "200mm")
		p.enter("#pen", "5")
		p.waitForText("#plot-body", "with the unit")
		p.enter("#pen", "5 mm")
		p.waitForText("#plot-body", "The line of 5 mm is wider")

		p.enter("#pair", "")
		p.click("#save-latex")
		p.waitForText("#downloads-problem", "no pair")
	})
}
