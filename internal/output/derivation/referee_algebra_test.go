package derivation

import (
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// The referee's own arithmetic, in plain rationals. It uses nothing of the product.

func num(text string) *big.Rat {
	text = strings.NewReplacer(` \cdot 10^{`, "e", "}", "", "(", "", ")", "", `^\circ`, "", "$",
		"").Replace(text)
	r, ok := new(big.Rat).SetString(text)
	if !ok {
		panic("not a number: " + text)
	}
	return r
}

func whole(n int) *big.Rat       { return big.NewRat(int64(n), 1) }
func add(a, b *big.Rat) *big.Rat { return new(big.Rat).Add(a, b) }
func sub(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }
func mul(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }
func quo(a, b *big.Rat) *big.Rat { return new(big.Rat).Quo(a, b) }
func less(a, b *big.Rat) bool    { return a.Cmp(b) < 0 }

func pow(a *big.Rat, n int) *big.Rat {
	result := whole(1)
	for range n {
		result = mul(result, a)
	}
	return result
}

func choose(n, k int) *big.Rat { return new(big.Rat).SetInt(new(big.Int).Binomial(int64(n), int64(k))) }

// A polynomial has its constant term first, and no zero last.
type polynomial []*big.Rat

func (p polynomial) trimmed() polynomial {
	for len(p) > 0 && p[len(p)-1].Sign() == 0 {
		p = p[:len(p)-1]
	}
	return p
}

var (
	drawnOut = regexp.MustCompile(`^q\^\{(\d+)\} \((.*)\)$`)
	term     = regexp.MustCompile(`^(-?)(\d*)([qx]?)(?:\^\{(\d+)\})?$`)
)

// parsePolynomial reads a polynomial in x, or one in q as a polynomial in q².
func parsePolynomial(text string) polynomial {
	shift := 0
	if parts := drawnOut.FindStringSubmatch(text); parts != nil {
		shift, text = valid(strconv.Atoi(parts[1]))/2, parts[2]
	}
	var p polynomial
	for _, each := range strings.Split(strings.ReplaceAll(text, " - ", " + -"), " + ") {
		parts := term.FindStringSubmatch(each)
		size, power := parts[2], len(parts[3])
		if size == "" {
			size = "1"
		}
		if parts[4] != "" {
			power = valid(strconv.Atoi(parts[4]))
		}
		if parts[3] == "q" {
			power /= 2
		}
		for len(p) <= shift+power {
			p = append(p, whole(0))
		}
		p[shift+power] = num(parts[1] + size)
	}
	return p.trimmed()
}

func (p polynomial) at(x *big.Rat) *big.Rat {
	value := whole(0)
	for _, c := range slices.Backward(p) {
		value = add(mul(value, x), c)
	}
	return value
}

func (p polynomial) derivative() polynomial {
	var d polynomial
	for k := 1; k < len(p); k++ {
		d = append(d, mul(whole(k), p[k]))
	}
	return d
}

func (p polynomial) remainder(d polynomial) polynomial {
	p = slices.Clone(p)
	for len(p) >= len(d) {
		times, shift := quo(p[len(p)-1], d[len(d)-1]), len(p)-len(d)
		for k, c := range d {
			p[shift+k] = sub(p[shift+k], mul(times, c))
		}
		p = p.trimmed()
	}
	return p
}

// sturm returns a function that counts the distinct roots in (lo, hi], by Sturm's theorem.
func (p polynomial) sturm() func(lo, hi *big.Rat) int {
	chain := []polynomial{p}
	for next := p.derivative(); len(next) > 0; {
		chain = append(chain, next)
		next = chain[len(chain)-2].remainder(next)
		for k := range next {
			next[k] = quo(next[k], new(big.Rat).Neg(new(big.Rat).Abs(next[len(next)-1])))
		}
	}
	changesAt := func(x *big.Rat) int {
		var values []*big.Rat
		for _, link := range chain {
			values = append(values, link.at(x))
		}
		return changesOfSign(values)
	}
	return func(lo, hi *big.Rat) int { return changesAt(lo) - changesAt(hi) }
}

func changesOfSign(values []*big.Rat) int {
	changes, last := 0, 0
	for _, value := range values {
		if value.Sign()*last < 0 {
			changes++
		}
		if value.Sign() != 0 {
			last = value.Sign()
		}
	}
	return changes
}

// bernstein follows the recipe in the proof, with Taylor's formula for the c_j.
func (p polynomial) bernstein(lo, hi *big.Rat) []*big.Rat {
	degree := len(p) - 1
	var c, b []*big.Rat
	derived, scale := p, whole(1)
	for k := range p {
		c = append(c, mul(derived.at(lo), scale))
		derived, scale = derived.derivative(), quo(mul(scale, sub(hi, lo)), whole(k+1))
		sum := whole(0)
		for j := range c {
			sum = add(sum, quo(mul(c[j], choose(k, j)), choose(degree, j)))
		}
		b = append(b, sum)
	}
	return b
}

// xAt returns 2 - 2 cos α to some 100 places, from Machin's formula and the cosine's series.
func xAt(degrees *big.Rat) *big.Rat {
	number := func(n int) *big.Float { return new(big.Float).SetPrec(400).SetInt64(int64(n)) }
	arccot := func(n int) *big.Float {
		sum, power := number(0), number(1).Quo(number(1), number(n))
		for k := 1; k < 200; k += 2 {
			sum.Add(sum, number(0).Quo(power, number(k)))
			power.Quo(power, number(-n*n))
		}
		return sum
	}
	pi := number(0).Sub(number(0).Mul(number(16), arccot(5)), number(0).Mul(number(4), arccot(239)))
	radians := pi.Mul(pi, number(0).SetRat(quo(degrees, whole(180))))
	sum, next := number(0), number(-2)
	for k := 2; k < 140; k += 2 {
		next.Mul(next, radians).Mul(next, radians).Quo(next, number(-k*(k-1)))
		sum.Add(sum, next)
	}
	x, _ := sum.Rat(nil)
	return x
}

type point struct{ x, y *big.Rat }

func (p point) plus(q point) point     { return point{add(p.x, q.x), add(p.y, q.y)} }
func (p point) minus(q point) point    { return point{sub(p.x, q.x), sub(p.y, q.y)} }
func (p point) cross(q point) *big.Rat { return sub(mul(p.x, q.y), mul(p.y, q.x)) }
func (p point) dot(q point) *big.Rat   { return add(mul(p.x, q.x), mul(p.y, q.y)) }

// edgeByTriangles follows Definition 1 down to one edge, for tan β = r: the triangles stand
// on alternating sides, the first on the right.
func edgeByTriangles(level int, k *big.Int, r *big.Rat) (start, end point) {
	start, end = point{whole(0), whole(0)}, point{whole(1), whole(0)}
	for bit := level - 1; bit >= 0; bit-- {
		along := end.minus(start)
		half := point{quo(along.x, whole(2)), quo(along.y, whole(2))}
		height := mul(r, whole(2*int(k.Bit(bit+1))-1))
		apex := start.plus(half).plus(point{mul(height, sub(whole(0), half.y)), mul(height, half.x)})
		if k.Bit(bit) == 0 {
			end = apex
		} else {
			start = apex
		}
	}
	return start, end
}
