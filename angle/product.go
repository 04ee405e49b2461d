package angle

import (
	"math/big"
	"regexp"
	"strings"
	"sync"
)

// A product is value · π^pis · (1°)^degrees.
type product struct {
	value        *big.Rat
	pis, degrees int
}

func (p product) times(q product) product {
	return product{new(big.Rat).Mul(p.value, q.value), p.pis + q.pis, p.degrees + q.degrees}
}

func (p product) over(q product) (product, error) {
	if q.value.Sign() == 0 {
		return product{}, errSyntax
	}
	return p.times(product{new(big.Rat).Inv(q.value), -q.pis, -q.degrees}), nil
}

// maxFactors bounds the size of a product, and the depth of its brackets.
const maxFactors = 12

var (
	// A numeral may carry Mathematica's mark of precision, as in 95.8`20.
	numeral     = pattern("^([0-9.,]+)(?:`[0-9.]*)?(e[-+]?[0-9]+)?")
	degreeSign  = pattern(`^(?:°|degrees|degree|deg)`)
	texFraction = pattern(`\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}`)
)

// pattern compiles an expression at its first use, and not at start-up.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// parseProduct reads factors from left to right, so that "1/2π" is half of π.
// It is no calculator: only π or a degree sign makes a multiplication an angle.
func parseProduct(s string) (product, error) {
	if strings.Contains(s, "*") && !strings.ContainsAny(s, "π°d") {
		return product{}, errSyntax
	}
	if strings.Contains(s, "frac") {
		s = texFraction().ReplaceAllString(s, "(($1)/($2))")
	}
	r := productReader{rest: s}
	p, err := r.product()
	if err == nil && r.rest != "" {
		return product{}, errSyntax
	}
	return p, err
}

type productReader struct {
	rest    string
	factors int // read so far
}

// product reads up to a closing bracket or the end, with at most one division.
func (r *productReader) product() (product, error) {
	p, err := r.factor()
	if err != nil {
		return product{}, err
	}
	divided := false
	for r.rest != "" && r.rest[0] != ')' {
		divides := r.rest[0] == '/' && !divided
		switch {
		case divides || r.rest[0] == '*':
			r.rest = r.rest[1:]
		case !strings.HasPrefix(r.rest, "π") && !degreeSign().MatchString(r.rest):
			return product{}, errSyntax
		}
		next, err := r.factor()
		if err != nil {
			return product{}, err
		}
		if !divides {
			p = p.times(next)
			continue
		}
		divided = true
		p, err = p.over(next)
		if err != nil {
			return product{}, err
		}
	}
	return p, nil
}

// factor reads π, a degree sign, a number, or a product in brackets.
func (r *productReader) factor() (product, error) {
	r.factors++
	if r.factors > maxFactors {
		return product{}, errSyntax
	}
	if rest, ok := strings.CutPrefix(r.rest, "π"); ok {
		r.rest = rest
		return product{value: big.NewRat(1, 1), pis: 1}, nil
	}
	if rest, ok := strings.CutPrefix(r.rest, "("); ok {
		r.rest = rest
		return r.bracketed()
	}
	if parts := numeral().FindStringSubmatch(r.rest); parts != nil {
		r.rest = r.rest[len(parts[0]):]
		value, err := parseDecimal(parts[1] + parts[2])
		return product{value: value}, err
	}
	sign := degreeSign().FindString(r.rest)
	if sign == "" || r.factors == 1 { // a unit alone is no angle
		return product{}, errSyntax
	}
	r.rest = r.rest[len(sign):]
	return product{value: big.NewRat(1, 1), degrees: 1}, nil
}

func (r *productReader) bracketed() (product, error) {
	p, err := r.product()
	if err != nil {
		return product{}, err
	}
	rest, closed := strings.CutPrefix(r.rest, ")")
	if !closed {
		return product{}, errSyntax
	}
	r.rest = rest
	return p, nil
}
