package canvas

// A Unit is pixels, or a real unit of length.
type Unit string

const (
	Pixels      Unit = ""
	Points      Unit = "pt" // 72 to the inch
	Millimetres Unit = "mm"
	Centimetres Unit = "cm"
	Inches      Unit = "in"
)

var perInch = map[Unit]float64{Points: 72, Millimetres: 25.4, Centimetres: 2.54, Inches: 1}

// Of returns a length of so many of the unit.
func (u Unit) Of(value float64) Length { return Length{value, u} }

// A Length is a number with its unit. The zero value stands for one that is not given.
type Length struct {
	Value float64
	Unit  Unit
}

// IsReal reports whether the length is one on paper, and not in pixels.
func (l Length) IsReal() bool { return l.Unit != Pixels }

// In returns the length in another unit, at so many pixels to the inch.
func (l Length) In(unit Unit, resolution float64) float64 {
	count := func(u Unit) float64 {
		if u == Pixels {
			return resolution
		}
		return perInch[u]
	}
	return l.Value * (count(unit) / count(l.Unit))
}

// UsualResolution is the pixels to an inch at which a size in pixels is printed. A
// figure of the usual size then spans the six inches of a journal's page.
const UsualResolution = 240

// Units converts a length to the units of the page.
func (p *Page) Units(l Length) float64 { return l.In(Pixels, p.Resolution) / p.Scale }

// Measure converts so many units of the page to a length.
func (p *Page) Measure(units float64, unit Unit) Length {
	return unit.Of(Pixels.Of(units*p.Scale).In(unit, p.Resolution))
}
