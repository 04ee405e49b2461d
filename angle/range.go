package angle

import (
	"math/big"
	"regexp"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// ParseRange reads "A..B" or "A-B", with any kind of dash. A single angle is
// the range that holds only that angle.
func ParseRange(text string) (Range, error) {
	from, to := cutRange(text)
	var r Range
	var err error
	if r.From, err = Parse(from); err == nil {
		r.To, err = Parse(to)
	}
	if err != nil {
		return Range{}, explainRange(text, err)
	}
	if r.From.Cmp(r.To) > 0 {
		return Range{}, badinput.Errorf("range %s runs backwards: write the smaller angle first",
			badinput.Quote(text))
	}
	return r, nil
}

// cutRange returns the two ends of a range, or text twice if it has no two ends.
func cutRange(text string) (from, to string) {
	if len(text) > 2*maxText {
		return text, text
	}
	tidied := tidy(text)
	for _, dots := range []string{"...", "…", ".."} {
		if from, to, ok := strings.Cut(tidied, dots); ok && from != "" && to != "" {
			return from, to
		}
	}
	for i := 1; i < len(tidied)-1; i++ {
		inExponent := tidied[i-1] == 'e' && !strings.HasSuffix(tidied[:i], "degree")
		if tidied[i] == '-' && !inExponent {
			return tidied[:i], tidied[i+1:]
		}
	}
	return text, text
}

// explainRange says how to write the range that text seems to mean, as "96..", ">96",
// "[95.7, 95.8]" or "0..90" do. If it means none, the error stays as it is.
func explainRange(text string, err error) error {
	if len(text) > maxText {
		return err
	}
	if _, notOne := parseDegrees(tidy(text)); notOne == nil { // one number, such as -5 or 200,5
		return err
	}
	const sample = "0.001" // for a start that is missing or too low
	bare := strings.Trim(tidy(text), "[](){}")
	if rest, ok := strings.CutPrefix(strings.TrimLeft(bare, "α"), ">"); ok {
		bare = strings.TrimPrefix(rest, "=") + ".."
	}
	marks := regexp.MustCompile(`\.\.+|…|[<≤]=?(?:\pL+[<≤]=?)?|to|[-+:;, ]`)
	places := marks.FindAllStringIndex(bare, 4)
	// A comma may be a decimal one, so it is tried last.
	slices.SortStableFunc(places, func(a, b []int) int {
		return strings.Count(bare[a[0]:a[1]], ",") - strings.Count(bare[b[0]:b[1]], ",")
	})
	for _, place := range places {
		from, to := bare[:place[0]], bare[place[1]:]
		low, lowErr := parseEnd(from, new(big.Rat))
		high, highErr := parseEnd(to, straight)
		if lowErr != nil || highErr != nil || from+to == "" || low.Cmp(high) >= 0 || low.Cmp(straight) >= 0 {
			continue
		}
		from, to = spell(low), spell(high)
		if low.Sign() <= 0 {
			from = sample
		}
		if high.Cmp(straight) > 0 {
			to = "180"
		}
		return badinput.Errorf("%s is no range of angles: write both ends, above 0 and up to 180, as in %s..%s",
			badinput.Quote(text), badinput.Clip(from), badinput.Clip(to))
	}
	return err
}

// parseEnd reads any number of degrees, or returns the one that stands for an open end.
func parseEnd(text string, open *big.Rat) (*big.Rat, error) {
	if text == "" || text == "inf" || text == "∞" {
		return open, nil
	}
	return parseDegrees(text)
}
