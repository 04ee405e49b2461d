package poly

import (
	"fmt"
	"strings"
)

// String writes p in q with rising powers: "1 - 4q^2 + 3q^4".
func (p Poly) String() string {
	return p.format(func(k int) string { return fmt.Sprintf("q^%d", 2*k) })
}

// LaTeX is [Poly.String] for math mode: "1 - 4q^{2} + 3q^{4}".
func (p Poly) LaTeX() string {
	return p.format(func(k int) string { return fmt.Sprintf("q^{%d}", 2*k) })
}

func (p Poly) format(power func(k int) string) string {
	var text strings.Builder
	for k, c := range p {
		if c.Sign() == 0 {
			continue
		}
		size, negative := strings.CutPrefix(c.String(), "-")
		switch first := text.Len() == 0; {
		case first && negative:
			text.WriteString("-")
		case negative:
			text.WriteString(" - ")
		case !first:
			text.WriteString(" + ")
		}
		if k == 0 || size != "1" {
			text.WriteString(size)
		}
		if k > 0 {
			text.WriteString(power(k))
		}
	}
	if text.Len() == 0 {
		return "0"
	}
	return text.String()
}

// Factored writes p with its lowest power of q drawn out, "q^12 (1 - 4q^2)",
// given [Poly.String] or [Poly.LaTeX].
func (p Poly) Factored(write func(Poly) string) string {
	power, rest := p.Strip()
	if power == 0 || len(rest) == 1 {
		return write(p)
	}
	return write(New(1).Shift(power)) + " (" + write(rest) + ")"
}
