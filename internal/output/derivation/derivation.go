// Package derivation writes out, as Markdown or LaTeX, a proof of where two edges of the
// dragon meet. It follows the steps a) to e) of Theorem 1 in Albers, Guo and Guo,
// "Intersections of Dragon Curves of the 18th Iteration".
//
// The chart files compute the numbers of step e), and the write files put them into words.
package derivation

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"math/big"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

// A derivation is the proof for one pair while it is being written.
type derivation struct {
	document
	report.Edges
	system system
	chart  *chart // nil for neighbours
}

// Write writes a proof of where the edges are in contact, for all angles. The ends of
// the ranges get so many places.
func Write(ctx context.Context, w io.Writer, e report.Edges, latex bool, places int) error {
	ranges, err := e.PrintedRanges(ctx, places)
	if err != nil {
		return err
	}
	d := &derivation{document: document{latex: latex}, Edges: e}
	d.system, err = newSystem(ctx, e)
	if err == nil && !e.Neighbours() {
		d.chart, err = chartAllAngles(ctx, d.system, ranges)
	}
	if err != nil {
		return err
	}
	return d.write(ctx, w, func() { d.claimAllAngles(ranges) })
}

// WriteRange writes a proof that the edges are in contact at every angle of a range.
// If that is false it writes nothing, and the error names an angle at which it fails.
func WriteRange(ctx context.Context, w io.Writer, e report.Edges, latex bool, angles angle.Range) error {
	if e.Neighbours() {
		return badinput.Errorf("edges %s are neighbours, and their shared vertex is no contact: give two others",
			names(e))
	}
	s, err := newSystem(ctx, e)
	if err != nil {
		return err
	}
	c, err := chartRange(ctx, e, s, angles)
	if err != nil {
		return err
	}
	d := &derivation{document{latex: latex}, e, s, c}
	return d.write(ctx, w, d.claimRange)
}

// write makes the whole text, and sends it only if it is finished.
func (d *derivation) write(ctx context.Context, w io.Writer, claim func()) error {
	d.title(fmt.Sprintf("Edges $%v$ and $%v$ of the dragon curve $Q_{%d}$", d.I, d.J, d.Level))
	d.heading("Claim")
	claim()
	d.notation()

	d.heading("a) The end $A$ of the first edge")
	d.vertex("A", "u", new(big.Int).Add(d.I, big.NewInt(1)))
	d.heading("b) The first edge $a$")
	d.edge("a", d.I)
	d.paragraph(`Going back from $A$, its points are $A - s\,a$ with $0 \le s \le 1$.`)

	d.heading("c) The start $B$ of the second edge")
	d.vertex("B", "v", d.J)
	d.heading("d) The second edge $b$")
	d.edge("b", d.J)
	d.paragraph(`Going on from $B$, its points are $B + t\,b$ with $0 \le t \le 1$.`)

	d.heading("e) Where the edges meet")
	d.stepE()
	if err := ctx.Err(); err != nil {
		return err
	}
	return d.writeTo(w)
}

func (d *derivation) notation() {
	d.heading("Notation")
	d.paragraph(`Names and numbered results are those of R. Albers, Z. Guo and H. Guo, Intersections of `+
		`Dragon Curves of the 18th Iteration. Edge $k$ of $Q_n$ leads from the vertex $%s$ to $%s$. For the `+
		`unfolding angle $\alpha$, put`, d.point("n", "k"), d.point("n", "k+1"))
	d.formula(`\beta = 90^\circ - \frac{\alpha}{2}, \qquad q = \frac{1}{2\cos\beta}, \qquad r = \tan\beta = ` +
		`\sqrt{4q^2 - 1}.`)
	d.paragraph(`Edge $k$ of $Q_n$ has the length $q^n$ (Property 1) and the polar angle $m\beta$ with ` +
		`$m = 2\,\mathrm{run}(k) - n$ (Lemma 2). Here $\mathrm{run}(0) = 0$, and for $k > 0$, ` +
		`$\mathrm{run}(k)$ counts the blocks of equal digits in the binary form of $k$, which starts with ` +
		`a $1$.`)
	d.paragraph(`For $m \ge 0$, the addition theorems give $2q^m\cos m\beta = C_m$ and ` +
		`$2q^m\sin m\beta = r\,S_m$, where $C_0 = 2$, $C_1 = 1$, $S_0 = 0$, $S_1 = 1$, and both sequences ` +
		`obey $Z_{m+1} = Z_m - q^2 Z_{m-1}$. The cosine is even, the sine is odd, and $n - |m|$ is even and ` +
		`not negative. So every vector below has the form $\frac{1}{2}(X, r\,Y)$ with integer polynomials ` +
		`$X$ and $Y$ in $q^2$.`)
}

// point names a vertex. An index too long for a subscript goes in brackets,
// where it can break across lines.
func (d *derivation) point(level, k any) string {
	if d.Level > 64 {
		return fmt.Sprintf("P(%v, %v)", level, k)
	}
	return fmt.Sprintf("P_{%v,%v}", level, k)
}

// vertex adds up the signed chain of vertex k. The letter names the vectors of that chain.
func (d *derivation) vertex(name, letter string, k *big.Int) {
	var sum curve.Vector
	if k.Sign() == 0 {
		d.paragraph(`The vertex $%s = %s$ is the origin, so $X_%[1]s = Y_%[1]s = 0$.`,
			name, d.point(d.Level, k))
		return
	}
	d.paragraph(`Write the index of $%s = %s$ in binary, and replace each block of three or more ones, `+
		`with the $0$ before it, by $1\,0 \dots 0\,{-1}$. A block that this creates stays (Algorithm $1'$). `+
		`The digit of $2^e$ stands for one edge of level $%d - e$, `+
		`walked backwards if the digit is $-1$.`, name, d.point(d.Level, k), d.Level)
	d.digits(k)

	chain := valid(curve.Chain(d.Level, k, curve.Signed))
	terms := fmt.Sprintf(`%s_{1} + \dots + %[1]s_{%d}`, letter, len(chain))
	if len(chain) <= 2 {
		terms = strings.Join([]string{letter + "_{1}", letter + "_{2}"}[:len(chain)], " + ")
	}
	d.paragraph(`A vertex keeps its place and doubles its index from one level to the next (Property 2), `+
		`so each of these edges starts where the one before it ends, and $%s = %s$.`, name, terms)
	for n, link := range chain {
		edge, sign, way := link.From, "", ""
		if link.To.Cmp(link.From) < 0 {
			edge, sign, way = link.To, "-", ", backwards"
		}
		d.paragraph(`From $%s$ to $%s$ is edge $%v = %s_2$ of level $%d$%s. %s`,
			d.point(link.Level, link.From), d.point(link.Level, link.To), edge, edge.Text(2), link.Level, way,
			direction(link.Level, edge))
		v := valid(link.Vector())
		d.formula(`%s_{%d} = %s%s = %s`, letter, n+1, sign, polar(link.Level, edge), cartesian(v))
		sum = sum.Add(v)
	}
	d.paragraph(`The sum is $%s = \frac{1}{2}(X_%[1]s, r\,Y_%[1]s)$ with`, name)
	d.formula(`X_%s = %s`, name, sum.X.LaTeX())
	d.formula(`Y_%s = %s`, name, sum.Y.LaTeX())
}

// digits writes the table of digits, in parts that fit a page.
func (d *derivation) digits(k *big.Int) {
	const columns = 18
	binary := valid(curve.Digits(d.Level, k, curve.Binary))
	signed := valid(curve.Digits(d.Level, k, curve.Signed))
	for first := 1 - signed[0]; first <= d.Level; first += columns {
		rows := [][]string{{"exponent $e$"}, {"binary"}, {"signed"}, {"level"}}
		for n := first; n <= min(d.Level, first+columns-1); n++ {
			for row, value := range []int{d.Level - n, binary[n], signed[n], n} {
				field := strconv.Itoa(value)
				if value < 0 {
					field = "$" + field + "$"
				}
				rows[row] = append(rows[row], field)
			}
		}
		d.grid(rows)
	}
}

func (d *derivation) edge(name string, k *big.Int) {
	v := valid(curve.Edge(d.Level, k))
	d.paragraph(`This is edge $%v = %s_2$ of level $%d$. %s`, k, k.Text(2), d.Level, direction(d.Level, k))
	d.formula(`%s = %s = %s`, name, polar(d.Level, k), cartesian(v))
}

func direction(level int, k *big.Int) string {
	return fmt.Sprintf(`Its index has $\mathrm{run} = %d$, so $m = %d$.`,
		curve.Run(k), valid(curve.PolarAngle(level, k)))
}

func polar(level int, k *big.Int) string {
	m := valid(curve.PolarAngle(level, k))
	angle := fmt.Sprintf(` %d\beta`, m)
	if m < 0 {
		angle = fmt.Sprintf(`(%d\beta)`, m)
	}
	angle = cmp.Or(map[int]string{-1: `(-\beta)`, 0: " 0", 1: `\beta`}[m], angle)
	return fmt.Sprintf(`q^{%d}\,(\cos%s, \sin%[2]s)`, level, angle)
}

func cartesian(v curve.Vector) string {
	return `\tfrac{1}{2}\bigl(` + factored(v.X) + `,\allowbreak\; ` + times(v.Y, "r") + `\bigr)`
}

// times writes p·name with no needless brackets.
func times(p curve.Polynomial, name string) string {
	switch text := factored(p); {
	case text == "0":
		return text
	case text == "1" || text == "-1":
		return strings.TrimSuffix(text, "1") + name
	case len(p) > 1 && p[0].Sign() != 0:
		return "(" + text + `)\,` + name
	default:
		return text + `\,` + name
	}
}

func factored(p curve.Polynomial) string { return poly.Poly(p).Factored(poly.Poly.LaTeX) }

// valid unwraps the result of a call whose arguments were checked before.
func valid[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
