package anglefile

import (
	"slices"
	"strings"
	"sync"
	"unicode"
)

// A rank says how surely a heading names the angles.
type rank int

const (
	unrelated rank = iota
	likely         // "start angle", "theta"
	exact          // "angle", "α (deg)", "fold_angle"
)

// A name is what a heading says.
type name struct {
	rank    rank
	degrees bool   // it says degrees
	unit    string // another unit that it says, if it does not say degrees
}

func wordSet(words string) func() map[string]bool {
	return sync.OnceValue(func() map[string]bool {
		set := map[string]bool{}
		for word := range strings.FieldsSeq(words) {
			set[word] = true
		}
		return set
	})
}

var (
	angleWords = wordSet(`angle angles ang alpha alphas alfa α 𝛼 ɑ winkel ángulo angulo ângulo ángulos
		angolo angoli hoek vinkel kąt úhel uhol szög kulma açı unghi угол углы кут γωνία
		角度 角 각도`)
	greekWords  = wordSet(`theta θ ϑ phi φ ϕ`)
	degreeWords = wordSet(`° º deg degs degree degrees circ grad degré degrés degres grados graus gradi
		graden grader stopnie град градусы градусах 度`)
	radianWords = wordSet(`rad rads radian radians radiant radianes radianti radianos radialen bogenmaß
		bogenmass рад радианы радианах 弧度 ラジアン`)
	// otherUnits are refused as radians are.
	otherUnits = wordSet(`gon gons gradians mrad arcmin arcsec turns revolutions`)
	// fillers add nothing to an angle's name.
	fillers = wordSet(`in en em of the my fold folding unfolding opening crease dragon value values`)
	// otherWords name or count something else.
	otherWords = wordSet(`level levels n k i j id idx index no nr num number count line row iteration
		iterations order depth folds stufe niveau nivel livello run test trial sample
		batch set series experiment table sheet list page part version v week day date
		time name label note notes comment verdict kind result error err std sd cos sin
		tan q unit type step`)
	summaryWords = wordSet(`total totals sum subtotal mean average avg median std summe gesamt mittelwert
		somme moyenne`)
)

// wordsOf returns the runs of letters, in lower case. A degree sign is a word.
func wordsOf(text string) []string {
	text = strings.ReplaceAll(strings.ToLower(text), "°", " ° ")
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && r != '°' })
}

// unjoin splits a word such as "angledeg" or "foldangle". It does not go by
// capitals, so that letter case never matters.
func unjoin(word string) []string {
	if strings.HasSuffix(word, "triangle") || strings.HasSuffix(word, "rectangle") {
		return []string{word}
	}
	for _, core := range []string{"angles", "angle", "alpha", "winkel", "theta"} {
		before, after, found := strings.Cut(word, core)
		unit := strings.TrimPrefix(after, "in")
		if found && (after == "" || isUnitWord(unit)) {
			return slices.DeleteFunc([]string{before, core, unit}, func(part string) bool { return part == "" })
		}
	}
	return []string{word}
}

func isUnitWord(word string) bool {
	return degreeWords()[word] || radianWords()[word] || otherUnits()[word]
}

// overPi spots a column that holds multiples of π: "alpha/pi", "angle (π)".
var overPi = pattern(`(?i)(/|\(|\[|×|of|_over_) *\\?(pi|π) *(rad)?[)\]$]*$`)

func readName(text string) name {
	var n name
	angles, greeks, unknown, others := 0, 0, 0, 0
	for _, joined := range wordsOf(text) {
		for _, word := range unjoin(joined) {
			switch {
			case angleWords()[word]:
				angles++
			case greekWords()[word]:
				greeks++
			case degreeWords()[word]:
				n.degrees = true
			case radianWords()[word]:
				n.unit = "radians"
			case otherUnits()[word]:
				n.unit = word
			case otherWords()[word]:
				others++
			case !fillers()[word]:
				unknown++
			}
		}
	}
	if overPi().MatchString(text) {
		n.unit = "multiples of π"
	}
	hasUnit := n.degrees || n.unit != ""
	switch {
	case others > 0:
	case angles > 0 && unknown == 0:
		n.rank = exact
	case angles > 0 || greeks > 0 || hasUnit && unknown == 0:
		n.rank = likely
	}
	if n.degrees {
		n.unit = ""
	}
	return n
}

// isUnit reports whether text is only a unit, such as "deg" or "(in radians)".
func isUnit(text string) bool {
	if text == "" || isDigit(text[0]) || strings.ContainsAny(text, "0123456789") {
		return false
	}
	words := slices.DeleteFunc(wordsOf(text), func(word string) bool { return word == "in" })
	return len(words) == 1 && isUnitWord(words[0])
}

func namesAnAngle(cells []cell) bool {
	return slices.ContainsFunc(cells, func(c cell) bool { return c.isName() && readName(c.text).rank != unrelated })
}

// isPlainHeader reports whether cells are surely names and not the words of a
// title: one is an angle's, and the rest are well known, as in "angle level".
func isPlainHeader(cells []cell) bool {
	angles := 0
	for _, c := range cells {
		words := wordsOf(c.text)
		switch {
		case strings.ContainsAny(c.text, "0123456789"):
			return false
		case readName(c.text).rank == exact:
			angles++
		case len(words) > 1 || len(words) == 1 && !otherWords()[words[0]]:
			return false
		}
	}
	return angles > 0 && len(cells) > 1
}
