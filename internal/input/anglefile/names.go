package anglefile

import (
	"slices"
	"strings"
	"sync"
	"unicode"
)

// A meaning is the set of things that the words of a name say.
type meaning int

const (
	theAngle meaning = 1 << iota
	anAngle          // perhaps ours
	turning
	beta
	half
	degrees
	radians
	timesPi
	otherUnit
	minutes
	setting // what a flag of the command sets
	counter // the name of an index
	other   // known to be no angle
	summary
	filler
	unknown

	units       = degrees | radians | timesPi | otherUnit
	otherAngles = turning | beta | half
	foreigners  = otherAngles | units&^degrees
	noAngle     = setting | counter | other
)

var vocabulary = map[meaning]string{
	theAngle: `angle angles ang alpha alphas alfa α 𝛼 ɑ winkel ángulo angulo ângulo ángulos angolo angoli
		hoek vinkel kąt úhel uhol szög kulma açı unghi угол углы кут γωνία 角度 角 각도`,
	anAngle: `theta θ ϑ phi φ ϕ`,
	turning: `turning turn exterior external ext outer supplement supplementary deflection deviation bend
		bending außen aussen dreh extérieur externo esterno внешний поворота 外角`,
	beta: `beta betas β base basis`,
	half: `half halb`,
	degrees: `° º deg degs degree degrees circ grad degré degrés degres grados graus gradi graden grader
		stopnie град градусы градусах 度`,
	radians: `rad rads radian radians radiant radianes radianti radianos radialen bogenmaß bogenmass
		рад радианы радианах 弧度 ラジアン`,
	otherUnit: `gon gons gradians mrad arcmin arcsec turns revolutions`,
	minutes:   `min mins minute minutes minuten minutos minuti arcmin arcminutes`,
	setting:   `level levels iteration iterations order depth stufe niveau nivel livello folds word`,
	counter:   `n i id idx index no nr`,
	other: `k j num number count line row run test trial sample batch set series experiment table sheet list
		page part version week day date time name label note notes comment verdict kind result error err
		std sd cos sin tan q unit type step`,
	summary: `total totals sum subtotal mean average avg median std summe gesamt mittelwert somme moyenne`,
	filler:  `in en em of the my fold folding unfolding opening crease dragon value values`,
}

var dictionary = sync.OnceValue(func() map[string]meaning {
	meanings := map[string]meaning{}
	for m, words := range vocabulary {
		for word := range strings.FieldsSeq(words) {
			meanings[word] |= m
		}
	}
	return meanings
})

var (
	// "angledeg" and "Außenwinkel" are several words, and "triangle" is not.
	compound = pattern(`^(.{0,20}?)(angles?|alpha|winkel|theta)(?:in)?(deg\w{0,4}|rad\w{0,4}|grad)?$`)
	overPi   = pattern(`(?i)(/|\(|\[|×|\*|of|_over_) *(\\|np\.)?(pi|π) *(rad)?[)\]$;]*$`)
)

func wordsOf(text string) []string {
	text = strings.ReplaceAll(strings.ToLower(text), "°", " ° ")
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && r != '°' })
}

func meaningOf(text string) meaning {
	var m meaning
	for _, word := range wordsOf(text) {
		if known, ok := dictionary()[word]; ok {
			m |= known
		} else if found := compound().FindStringSubmatch(word); found != nil && found[1] != "tri" && found[1] != "rect" {
			m |= meaningOf(strings.Join(found[1:], " "))
		} else {
			m |= unknown
		}
	}
	if strings.ContainsAny(text, "/([×*fF_") && overPi().MatchString(text) {
		m |= timesPi
	}
	if m.has(degrees) {
		m &^= units &^ degrees // as in "degrees, from radians"
	}
	return m
}

func (m meaning) has(any meaning) bool  { return m&any != 0 }
func (m meaning) only(any meaning) bool { return m&^any == 0 }

// The ranks of a name, by how surely it names our angles.
const (
	unrelated = iota // "level", "cos(alpha)"
	unnamed          // "x"
	foreign          // "alpha (rad)", "turning angle": refused, if no better one is there
	likely           // "start angle", "theta", "degrees"
	exact            // "angle", "α (deg)", "fold_angle"
	asked            // by --column
)

func rank(name string) int {
	switch m := meaningOf(name); {
	case m.has(noAngle):
		return unrelated
	case !m.has(theAngle|anAngle) && (m.has(unknown) || !m.has(units|turning|beta)):
		return unnamed
	case m.has(foreigners):
		return foreign
	case m.has(theAngle) && m.only(theAngle|anAngle|degrees|filler):
		return exact
	}
	return likely
}

// isAngleName reports whether a field of a header names the angles.
func isAngleName(field string) bool { return rank(field) > unnamed && !isValue(field) }

// isPlural reports whether text speaks of "angles", as titles do more often than names.
func isPlural(text string) bool { return slices.Contains(wordsOf(text), "angles") }

// isUnit reports whether text is only a unit, such as "deg" or "(in radians)".
func isUnit(text string) bool {
	if hasDigit(text) {
		return false
	}
	m := meaningOf(text)
	return m.has(units) && m.only(units|minutes|filler)
}

// score is the rank of a name, or more for the one that --column gives: in any case, and with
// or without its unit.
func (r *reader) score(name string) int {
	rest, found := strings.CutPrefix(strings.ToLower(name), strings.ToLower(r.column))
	switch found = found && r.column != "" && !isDigits(r.column); {
	case found && rest == "":
		return asked + 1
	case found && isUnit(rest):
		return asked
	}
	return rank(name)
}
