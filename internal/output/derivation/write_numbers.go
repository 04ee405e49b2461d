package derivation

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
)

func inline(formula string) string { return "$" + formula + "$" }

// list joins items as "a, b and c".
func list(items []string, lastWord string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return strings.Join(items[:last], ", ") + " " + lastWord + " " + items[last]
}

func degreesLaTeX(degrees *big.Rat) string {
	text := valid(angle.New(degrees)).String()
	if strings.Contains(text, "/") {
		text = "(" + text + ")"
	}
	return text + `^\circ`
}

func (r *root) enclosed() string {
	return fmt.Sprintf(`%s^\circ < %s < %s^\circ`, r.enclosure.degrees[0], r.name, r.enclosure.degrees[1])
}

// decimal writes a terminating decimal in full.
func decimal(x *big.Rat) string {
	places, _ := x.FloatPrec()
	return x.FloatString(places)
}

// rounded writes three significant digits.
func rounded(x *big.Float) string {
	if x.Sign() == 0 {
		return "0"
	}
	mantissa, power, _ := strings.Cut(x.Text('e', 2), "e")
	exponent := valid(strconv.Atoi(power))
	if -3 <= exponent && exponent <= 2 {
		return parsed(mantissa + "e" + power).FloatString(2 - exponent)
	}
	return fmt.Sprintf(`%s \cdot 10^{%d}`, mantissa, exponent)
}

func signOf(sign int) string { return [...]string{"-", "0", "+"}[sign+1] }

// signRuns writes the signs of numbers, with a power for each run of equal ones.
func signRuns(numbers []*big.Float) []string {
	var runs []string
	length := 0
	for n, number := range numbers {
		length++
		if n+1 < len(numbers) && numbers[n+1].Sign() == number.Sign() {
			continue
		}
		runs = append(runs, fmt.Sprintf("$(%s)^{%d}$", signOf(number.Sign()), length))
		length = 0
	}
	return runs
}
