package figure

import (
	"image/color"
	"slices"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/output/canvas"
)

// footerHeight is the least room for a footer: a line of title and legend, and a line of notes.
const footerHeight = footerSpace + titlePitch + smallPitch

// A footer is what stands under a figure.
type footer struct {
	title      string
	keys       []key
	smallPrint string
}

// A key is one entry of a legend.
type key struct {
	text   string
	sample func(centre complex128) // nil for text alone
}

func (f *Figure) lineKey(text string, colour color.RGBA) key {
	return key{text, func(at complex128) { f.Line(pen(colour, 2.4), at-7, at+7) }}
}

func (f *Figure) dashKey(text string, p canvas.Pen) key {
	return key{text, func(at complex128) { f.Dash(p, []complex128{at - 7, at + 7}) }}
}

func (f *Figure) swatchKey(text string, colour color.RGBA) key {
	return key{text, func(at complex128) { f.Fill(colour, plane.Around(at, 14+9i).Outline()) }}
}

func (f *Figure) verdictKey(v contact.Verdict) key { return f.swatchKey(v.String(), verdictColours[v]) }

func (f *Figure) colourKeys(c Colouring) []key {
	switch c {
	case Plain:
		return nil
	case AlongStrip:
		return []key{f.lineKey("start", c.at(0)), f.lineKey("middle", c.at(0.5)), f.lineKey("end", c.at(1))}
	}
	return []key{f.lineKey("first half", c.at(0)), f.lineKey("second half", c.at(1))}
}

// caption sets the title, and adds to the legend.
func (f *Figure) caption(title string, keys ...key) {
	f.footer.title, f.footer.keys = title, append(f.footer.keys, keys...)
}

// explain adds a key to the legend, unless that has it.
func (f *Figure) explain(k key) {
	if !slices.ContainsFunc(f.footer.keys, func(other key) bool { return other.text == k.text }) {
		f.footer.keys = append(f.footer.keys, k)
	}
}

// The room that the parts of a footer take.
const (
	titlePitch  = 19 // from one line to the next
	smallPitch  = 15
	footerSpace = 14 // above and below the lines, together
	sampleWidth = 19
	keyGap      = 13
)

// A footerLine has text at its left, or keys, or both. Beside text, the keys stand at the right.
type footerLine struct {
	style canvas.Style
	text  string
	keys  []key
	pitch float64
}

// lines breaks the footer into lines of at most a width, where it can.
func (f footer) lines(width float64) (lines []footerLine) {
	for _, text := range heading.Wrap(f.title, width) {
		lines = append(lines, footerLine{style: heading, text: text, pitch: titlePitch})
	}
	if last := &lines[len(lines)-1]; last.width()+2*keyGap+widthOfKeys(f.keys) <= width {
		last.keys = f.keys
	} else {
		for keys := f.keys; len(keys) > 0; {
			count := len(keys)
			for count > 1 && widthOfKeys(keys[:count]) > width {
				count--
			}
			lines, keys = append(lines, footerLine{keys: keys[:count], pitch: titlePitch}), keys[count:]
		}
	}
	for _, text := range small.Wrap(f.smallPrint, width) {
		lines = append(lines, footerLine{style: small, text: text, pitch: smallPitch})
	}
	return lines
}

func (k key) width() float64 {
	if k.sample == nil {
		return legendFor(k.text).Width(k.text)
	}
	return sampleWidth + legendFor(k.text).Width(k.text)
}

func widthOfKeys(keys []key) float64 {
	width := float64(keyGap * max(len(keys)-1, 0))
	for _, k := range keys {
		width += k.width()
	}
	return width
}

func (l footerLine) width() float64 { return l.style.Width(l.text) + widthOfKeys(l.keys) }

// sizeOf returns the room that a footer of these lines takes.
func sizeOf(lines []footerLine) (width, height float64) {
	height = footerSpace
	for _, line := range lines {
		width, height = max(width, line.width()), height+line.pitch
	}
	return width, height
}

// drawFooter writes the lines in the middle of the room that was kept for them.
func (f *Figure) drawFooter(lines []footerLine, height float64) {
	baseline := (f.floor+height)/2 - 3
	for _, line := range lines {
		baseline -= line.pitch
		at := complex(margin, baseline)
		if line.text != "" {
			f.Text(line.style, at, 0, line.text)
			at = complex(f.Width-margin-widthOfKeys(line.keys), baseline)
		}
		for _, k := range line.keys {
			start := at
			if k.sample != nil {
				k.sample(at + 7 + 4i)
				start += sampleWidth
			}
			f.Text(legendFor(k.text), start, 0, k.text)
			at += complex(k.width()+keyGap, 0)
		}
	}
}
