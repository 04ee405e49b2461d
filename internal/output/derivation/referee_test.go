package derivation

import (
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/internal/output/report"
)

// A referee reads step e) from the Markdown alone, and checks each number in it with
// other means than those that found it: Definition 1, Sturm's theorem and power series.
// It panics with its first objection.
type referee struct {
	text     string
	deciders map[string]polynomial // in q²
	factors  map[string]polynomial // in x
	products map[string]printedProduct
	counts   map[string]func(lo, hi *big.Rat) int
	roots    []printedRoot
	lo, hi   *big.Rat // the domain
}

type printedProduct struct {
	front  polynomial // in q²
	powers map[string]int
}

type printedRoot struct {
	name, factor string
	lo, hi       *big.Rat
}

// objection returns what is wrong with a proof, or nil.
func objection(e report.Edges, text string) (found any) {
	defer func() { found = recover() }()
	r := &referee{
		text: text, deciders: map[string]polynomial{}, factors: map[string]polynomial{},
		products: map[string]printedProduct{}, counts: map[string]func(lo, hi *big.Rat) int{},
	}
	r.checkDeciders(e)
	r.checkProducts()
	r.checkDomain()
	r.checkBrackets()
	r.checkIntervals()
	r.checkSigns()
	r.checkEnclosures()
	return nil
}

func require(holds bool, format string, args ...any) {
	if !holds {
		panic(fmt.Sprintf(format, args...))
	}
}

func (r *referee) all(expression string) [][]string {
	return regexp.MustCompile("(?m)"+expression).FindAllStringSubmatch(r.text, -1)
}

// table returns the rows under a header that starts with the given field, the header first.
func (r *referee) table(firstField string) [][]string {
	var rows [][]string
	for _, found := range r.all(`^\| ` + firstField + ` \|.*\n(?:\|.*\n)+`) {
		for line := range strings.Lines(strings.ReplaceAll(found[0], "$", "")) {
			if strings.HasPrefix(line, "| ") {
				rows = append(rows, strings.Split(line[2:len(line)-3], " | "))
			}
		}
	}
	return rows
}

// agrees requires that a printed number is the true one to three digits.
func agrees(printed string, want *big.Rat) {
	miss := new(big.Rat).Abs(sub(num(printed), want))
	require(!less(mul(new(big.Rat).Abs(want), num("0.00501")), miss), "%s should be %s", printed,
		want.FloatString(20))
}

// agreesInPlaces requires that a printed x is that of an angle, correctly rounded.
func agreesInPlaces(printed string, degrees *big.Rat) {
	_, places, _ := strings.Cut(printed, ".")
	want := xAt(degrees).FloatString(len(places))
	require(printed == want, "x(%v) is %s, not %s", degrees, want, printed)
}

const deciderName = `(D|N_s|N_t|N_\{1-[st]\}|M_[-+])`

// checkDeciders compares the polynomials with the construction, at more points than
// their degree.
func (r *referee) checkDeciders(e report.Edges) {
	before, _, _ := strings.Cut(r.text, "### The variable")
	for _, found := range (&referee{text: before}).all(`^` + deciderName + ` = (.*)$`) {
		r.deciders[found[1]] = parsePolynomial(found[2])
	}
	require(len(r.deciders) >= 5, "only %d polynomials are given", len(r.deciders))
	for n := 1; n <= 2*e.Level+2; n++ {
		tangent := whole(2*n + 1)
		u := quo(add(mul(tangent, tangent), whole(1)), whole(4))
		startA, endA := edgeByTriangles(e.Level, e.I, tangent)
		startB, endB := edgeByTriangles(e.Level, e.J, tangent)
		a, b, gap := endA.minus(startA), endB.minus(startB), endA.minus(startB)
		twiceC := startA.plus(endA).minus(startB).minus(endB)
		scaled := func(area *big.Rat) *big.Rat { return quo(mul(whole(4), area), tangent) }
		want := map[string]*big.Rat{
			"D":   scaled(a.cross(b)),
			"N_s": scaled(gap.cross(b)), "N_{1-s}": scaled(a.minus(gap).cross(b)),
			"N_t": scaled(a.cross(gap)), "N_{1-t}": scaled(a.cross(b.minus(gap))),
			"M_+": mul(whole(4), a.plus(a).plus(twiceC).dot(a)),
			"M_-": mul(whole(4), a.plus(a).minus(twiceC).dot(a)),
		}
		for name, p := range r.deciders {
			require(p.at(u).Cmp(want[name]) == 0, "%s is not what Definition 1 gives", name)
		}
	}
}

func (r *referee) checkProducts() {
	_, after, _ := strings.Cut(r.text, "### The variable")
	for _, found := range r.all(`^([FG]_\{\d+\}) = (.*)$`) {
		r.factors[found[1]] = parsePolynomial(found[2])
		r.counts[found[1]] = r.factors[found[1]].sturm()
	}
	for _, found := range (&referee{text: after}).all(`^` + deciderName + ` = (.*)$`) {
		parts := strings.Fields(found[2])
		product := printedProduct{parsePolynomial(parts[0]), map[string]int{}}
		for _, part := range parts[1:] {
			name, power, raised := strings.Cut(part, "^")
			product.powers[name] = 1
			if raised {
				product.powers[name] = valid(strconv.Atoi(strings.Trim(power, "{}")))
			}
		}
		r.products[found[1]] = product
		decider := r.deciders[found[1]]
		for n := 1; n <= len(decider)+1; n++ {
			value := product.front.at(whole(n))
			for name, power := range product.powers {
				value = mul(value, pow(r.factors[name].at(big.NewRat(1, int64(n))), power))
			}
			require(value.Cmp(decider.at(whole(n))) == 0, "%s is not the product %s", found[1], found[2])
		}
	}
	require(len(r.products) >= 4, "only %d products are given", len(r.products))
}

func (r *referee) checkDomain() {
	r.lo, r.hi = whole(0), whole(4)
	for _, domain := range r.all(`So \$([\d.]+) < x < ([\d.]+)\$ at (?:every angle )?\$(.*)\$\.$`) {
		r.lo, r.hi = num(domain[1]), num(domain[2])
		for _, degrees := range regexp.MustCompile(`[\d./]+`).FindAllString(domain[3], -1) {
			x := xAt(num(degrees))
			require(less(r.lo, x) && less(x, r.hi), "x(%s) is outside the domain", degrees)
		}
	}
	for _, found := range r.all(`^x\((\S+)\) \\approx ([\d.]+)`) {
		agreesInPlaces(found[2], num(found[1]))
	}
}

func (r *referee) checkBrackets() {
	last, listed := r.lo, map[string]int{}
	for n, row := range r.table("angle") {
		if n == 0 {
			continue
		}
		root := printedRoot{row[0], row[1], num(row[2]), num(row[3])}
		f := r.factors[root.factor]
		require(!less(root.lo, last) && !less(root.hi, root.lo), "the bracket of %s is out of order", root.name)
		require(root.lo.Cmp(root.hi) == 0 || r.counts[root.factor](root.lo, root.hi) == 1,
			"%s is not bracketed", root.name)
		if strings.HasPrefix(root.name, `\alpha`) {
			agrees(row[4], f.at(root.lo))
			agrees(row[5], f.at(root.hi))
			require(num(row[4]).Sign()*num(row[5]).Sign() < 0, "no change of sign at %s", root.name)
		} else {
			x, tiny := xAt(num(root.name)), num("1e-80")
			require(less(root.lo, add(x, tiny)) && less(sub(x, tiny), root.hi), "%s is outside its bracket",
				root.name)
			require(r.counts[root.factor](sub(x, tiny), add(x, tiny)) == 1, "%s is no root", root.name)
		}
		last = root.hi
		listed[root.factor]++
		r.roots = append(r.roots, root)
	}
	require(!less(r.hi, last), "the last bracket is outside the domain")
	for name, f := range r.factors {
		count := r.counts[name](r.lo, r.hi)
		if f.at(r.hi).Sign() == 0 {
			count--
		}
		require(count == listed[name], "%s has %d roots, and %d are listed", name, count, listed[name])
	}
}

func (r *referee) checkIntervals() {
	reached := map[string]*big.Rat{}
	for _, found := range r.all(`^- \$(\S+)\$ from \$(\S+)\$ to \$(\S+)\$ has (no|\d+) .*?: (.*)\.$`) {
		name, lo, hi := found[1], num(found[2]), num(found[3])
		start, continues := reached[name]
		if !continues {
			start = r.lo
		}
		require(lo.Cmp(start) == 0 && r.factors[name].at(lo).Sign() != 0, "%s has a gap before %s",
			name, found[2])
		reached[name] = hi

		want, printed := r.factors[name].bernstein(lo, hi), strings.Split(found[5], ", ")
		for _, each := range printed {
			sign, length, isRun := strings.Cut(strings.Trim(each, "$(}"), ")^{")
			if !isRun {
				agrees(each, want[0])
				want = want[1:]
				continue
			}
			for range valid(strconv.Atoi(length)) {
				require(signNamed[sign] == want[0].Sign(), "%s has a wrong sign from %s", name, found[2])
				want = want[1:]
			}
		}
		require(len(want) == 0, "%s lacks coefficients from %s", name, found[2])

		inside := 0
		for _, root := range r.roots {
			if root.factor == name && !less(root.lo, lo) && !less(hi, root.hi) {
				inside++
			}
		}
		changes := changesOfSign(r.factors[name].bernstein(lo, hi))
		require(changes == inside && strconv.Itoa(changes) == strings.Replace(found[4], "no", "0", 1),
			"%s from %s has %d changes of sign and %d brackets", name, found[2], changes, inside)
	}
	for name := range r.factors {
		byName := name[0] == 'G' && reached[name] == nil &&
			strings.Contains(r.text, "$"+name+"$ vanishes just at")
		require(byName || reached[name] != nil && reached[name].Cmp(r.hi) == 0, "%s is not covered", name)
	}
}

var signNamed = map[string]int{"-": -1, "0": 0, "+": 1, "<": -1, "=": 0, ">": 1}

// signAt evaluates a decider in the row that lies just below a root, or at that root.
func (r *referee) signAt(decider string, rootsBelow int, onRoot bool) int {
	product := r.products[decider]
	sign := product.front.at(whole(1)).Sign()
	for name, power := range product.powers {
		// A factor keeps its sign from the end of its last bracket to its next root.
		x := r.lo
		for _, root := range r.roots[:rootsBelow] {
			if root.factor == name && root.lo.Cmp(root.hi) == 0 {
				x = add(root.hi, whole(1)) // it is linear
			} else if root.factor == name {
				x = root.hi
			}
		}
		for range power {
			sign *= r.factors[name].at(x).Sign()
		}
		if onRoot && r.roots[rootsBelow].factor == name {
			sign = 0
		}
	}
	return sign
}

func (r *referee) checkSigns() {
	rows := r.table("angles")
	if len(r.roots) == 0 {
		signs := map[string]int{}
		for _, found := range r.all(`^Hence .*, and the edges (?:are )?(\w+)\.$`) {
			for _, fact := range (&referee{text: found[0]}).all(deciderName + ` ([<=>]) 0`) {
				signs[fact[1]] = signNamed[fact[2]]
			}
			r.checkRow(signs, found[1], 0, false)
		}
		require(len(signs) > 0, "no signs are given")
		return
	}
	header, passed := rows[0], 0
	for n, row := range rows[1:] {
		signs, onRoot := map[string]int{}, row[1] != ""
		for k := 2; k < len(row)-1; k++ {
			signs[header[k]] = signNamed[row[k]]
		}
		require(n == 0 || onRoot != (rows[n][1] != ""), "a row is missing before %s", row[0])
		r.checkRow(signs, strings.Trim(row[len(row)-1], "*"), passed, onRoot)
		if onRoot {
			require(r.roots[passed].name == row[0] && r.roots[passed].factor == row[1], "%s is out of place",
				row[0])
			passed++
		}
	}
	require(passed == len(r.roots), "the table of signs ends early")
}

// checkRow applies the rule in the form s, t ∈ [0, 1].
func (r *referee) checkRow(signs map[string]int, verdict string, rootsBelow int, onRoot bool) {
	for name := range r.products {
		require(signs[name] == r.signAt(name, rootsBelow, onRoot), "%s has a wrong sign after %d roots",
			name, rootsBelow)
	}
	d := signs["N_s"] + signs["N_{1-s}"]
	least := min(d*signs["N_s"], d*signs["N_{1-s}"], d*signs["N_t"], d*signs["N_{1-t}"])
	words := []string{"apart", "touch", "cross"}
	if d == 0 && signs["N_s"] == 0 && signs["N_t"] == 0 && signs["N_{1-t}"] == 0 {
		_, given := signs["M_+"]
		require(given, "edges on one line are not looked into")
		least, words[2] = min(signs["M_+"], signs["M_-"]), "overlap"
	} else if d == 0 {
		least = -1
	}
	want := words[1+max(-1, min(least, 1))]
	require(verdict == want, "after %d roots the verdict is %s, not %s", rootsBelow, want, verdict)
}

func (r *referee) checkEnclosures() {
	const side = `\$\$\nx\((\S+)\) \\approx \S+ [<>] (\S+), \\quad (\S+)\((\S+)\) \\approx (.*)\n\$\$\n\n`
	shown := map[string]bool{}
	for _, found := range r.all(`^For \$(\S+ < (\S+) < \S+)\$:\n\n` + side + side) {
		root := r.roots[slices.IndexFunc(r.roots, func(root printedRoot) bool { return root.name == found[2] })]
		below, above := found[3:8], found[8:13]
		lo, hi, f := num(below[1]), num(above[1]), r.factors[root.factor]
		require(found[1] == below[0]+" < "+root.name+" < "+above[0] && below[1] == below[3] &&
			above[1] == above[3] &&
			below[2] == root.factor && above[2] == root.factor, "the lines on %s do not fit together",
			root.name)
		require(less(xAt(num(below[0])), lo) && less(hi, xAt(num(above[0]))), "%s is not enclosed", root.name)
		require(!less(lo, root.lo) && !less(root.hi, hi) && f.at(lo).Sign()*f.at(hi).Sign() < 0, "%s is lost",
			root.name)
		agrees(below[4], f.at(lo))
		agrees(above[4], f.at(hi))
		shown[found[1]] = true
	}
	for _, claimed := range r.all(`^\S+ < \\alpha_\S+ < \S+$`) {
		require(shown[claimed[0]], "%s is claimed and not shown", claimed[0])
	}
}
