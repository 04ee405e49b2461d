package angle

import (
	"errors"
	"math/big"
	"strconv"
	"strings"
	"unicode"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
)

// maxText bounds the bytes of one angle, so that no parsing step can be slow.
const maxText = 4 * limits.AngleDigits

var errSyntax = badinput.ErrNoAngle

// Parse reads an angle in degrees, exactly. It takes
//
//	95.8  95,8  9.58e1  479/5   decimals and fractions
//	95.8°  95.8 deg             with a unit
//	95°48'  95°48'30"           with minutes and seconds
//	pi/2  8π/15                 rational multiples of π, as radians
//	(8*Pi)/15  95.8*Degree      as Mathematica writes them
//	=PI()/2  np.pi/2            as spreadsheets and programs do
//	\frac{8\pi}{15}  95.8^\circ as LaTeX does
//
// Each number may have up to 2,000 digits. Spaces are ignored, except between
// digits. The error for anything else says what to write instead.
func Parse(text string) (Angle, error) {
	if len(text) > maxText {
		return Angle{}, errTooLong(text)
	}
	if degrees, err := parseDecimal(text); err == nil { // the usual case, and far quicker
		return New(degrees)
	}
	degrees, err := parseDegrees(tidy(text))
	if errors.Is(err, errSyntax) {
		return Angle{}, badinput.Errorf("%s is %w: give degrees above 0 and up to 180, such as 95.8, 479/5 or "+
			"pi/2",
			badinput.Quote(text), err)
	}
	if err != nil {
		return Angle{}, err
	}
	a, err := New(degrees)
	if err != nil {
		return Angle{}, err
	}
	// Short numbers can make a long angle, which could not be written and read back.
	places, exact := degrees.FloatPrec()
	if (!exact || places > limits.AngleDigits) && !isShortFraction(degrees) {
		return Angle{}, errTooLong(text)
	}
	return a, nil
}

// MustParse is [Parse] for angles written in a program. It panics on an error.
func MustParse(text string) Angle {
	a, err := Parse(text)
	if err != nil {
		panic(err)
	}
	return a
}

// dialects turns the words of other programs, in lower case, into ours.
var dialects = strings.NewReplacer(
	"pi()", "π", `\[pi]`, "π", `\pi`, "π", "%pi", "π", "m_pi", "π",
	"numpy.pi", "π", "np.pi", "π", "math.pi", "π", "pi", "π",
	`\[degree]`, "°", `^{\circ}`, "°", `^\circ`, "°", `\degree`, "°",
	"*^", "e", "·", "*", "×", "*", `\cdot`, "*", `\,`, "", "{,}", ",",
	"np.float64(", "(",
)

// tidy folds case, look-alike signs and dialects, and drops spaces. A space
// between two digits stays, to be refused: "95 8" is a slip, not 958.
func tidy(text string) string {
	var out []rune
	spaced := false
	for _, r := range text {
		switch {
		case unicode.IsSpace(r) || unicode.Is(unicode.Cf, r):
			spaced = true
			continue
		case r == '−' || unicode.Is(unicode.Pd, r):
			r = '-'
		case '０' <= r && r <= '９' || r == '．' || r == '／': // the full-width forms of East Asian keyboards
			r += '0' - '０'
		case r == 'º' || r == '˚':
			r = '°'
		case r == '′' || r == '’':
			r = '\''
		case r == '″' || r == '”':
			r = '"'
		}
		if spaced && unicode.IsDigit(r) && len(out) > 0 && unicode.IsDigit(out[len(out)-1]) {
			out = append(out, ' ')
		}
		out, spaced = append(out, unicode.ToLower(r)), false
	}
	return dialects.Replace(string(out))
}

func parseDegrees(s string) (*big.Rat, error) {
	s = strings.TrimPrefix(s, "=") // a spreadsheet's formula
	if len(s) > 2 && s[0] == '$' && s[len(s)-1] == '$' {
		s = s[1 : len(s)-1]
	}
	if rest, ok := strings.CutPrefix(s, "-"); ok {
		r, err := parseUnsigned(rest)
		if err != nil {
			return nil, err
		}
		return r.Neg(r), nil
	}
	return parseUnsigned(strings.TrimPrefix(s, "+"))
}

func parseUnsigned(s string) (*big.Rat, error) {
	if whole, rest, _ := strings.Cut(s, "°"); strings.ContainsAny(rest, `'"`) {
		return parseSexagesimal(whole, rest)
	}
	s, inRadians := cutUnit(s, "radians", "radian", "rad")
	p, err := parseProduct(s)
	switch {
	case err != nil:
		return nil, err
	case p.pis == 1 && p.degrees == 0:
		return p.value.Mul(p.value, straight), nil
	case p.pis != 0 || p.degrees < 0 || p.degrees > 1 || inRadians && p.degrees == 1:
		return nil, errSyntax
	case inRadians:
		return nil, badinput.Errorf("%s radians is no exact number of degrees: give degrees above 0 and up to "+
			"180 (this is about %.6g), or a multiple of pi such as 8pi/15", badinput.Clip(s), fromRadians(p.value))
	}
	return p.value, nil
}

func cutUnit(s string, units ...string) (string, bool) {
	for _, unit := range units {
		if rest, ok := strings.CutSuffix(s, unit); ok {
			return rest, true
		}
	}
	return s, false
}

// parseSexagesimal reads whole degrees and the minutes and seconds after them.
func parseSexagesimal(whole, rest string) (*big.Rat, error) {
	sum, err := parseDecimal(whole)
	if err != nil {
		return nil, err
	}
	rest = strings.Replace(rest, "''", `"`, 1)
	last := sum
	for _, unit := range []struct {
		mark      string
		perDegree int64
	}{{"'", 60}, {`"`, 3600}} {
		number, after, ok := strings.Cut(rest, unit.mark)
		if !ok {
			continue
		}
		if !last.IsInt() {
			return nil, errSyntax
		}
		if last, err = parseDecimal(number); err != nil {
			return nil, err
		}
		if last.Cmp(big.NewRat(60, 1)) >= 0 {
			return nil, badinput.Errorf("%s%s is out of range: minutes and seconds stay below 60",
				badinput.Clip(number), unit.mark)
		}
		sum.Add(sum, new(big.Rat).Mul(last, big.NewRat(1, unit.perDegree)))
		rest = after
	}
	if rest != "" {
		return nil, errSyntax
	}
	return sum, nil
}

// parseDecimal admits digits, one point or comma, and an exponent. math/big
// alone would also take "1p4" and "0x5F", and would work at "1e999999999".
func parseDecimal(s string) (*big.Rat, error) {
	mantissa, exponent, scaled := strings.Cut(s, "e")
	whole, fraction, _ := strings.Cut(strings.Replace(mantissa, ",", ".", 1), ".")
	digits := whole + fraction
	if digits == "" || strings.Trim(digits, "0123456789") != "" {
		return nil, errSyntax
	}
	shift := 0
	if scaled {
		var err error
		if shift, err = strconv.Atoi(exponent); errors.Is(err, strconv.ErrSyntax) {
			return nil, errSyntax
		}
	}
	// The limit counts places, so that "95." and 2,000 more digits pass.
	const most = limits.AngleDigits
	if shift < -most || shift > most || len(whole) > most || len(fraction)-shift > most {
		return nil, errTooLong(s)
	}
	r, ok := new(big.Rat).SetString(digits + "e" + strconv.Itoa(shift-len(fraction)))
	if !ok {
		return nil, errSyntax
	}
	return r, nil
}

func errTooLong(text string) error {
	return badinput.Errorf("angle %s has too many digits: give degrees above 0 and up to 180, with at most %d "+
		"places",
		badinput.Quote(text), limits.AngleDigits)
}
