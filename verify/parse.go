package verify

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
)

// A parser fills in a certificate by the grammar. Its errors are about the line
// that it took last.
type parser struct {
	certificate
	ctx   context.Context
	rest  []textLine
	taken textLine
}

func parse(ctx context.Context, text string) (*certificate, error) {
	lines, err := splitLines(ctx, text)
	if err != nil {
		return nil, err
	}
	p := &parser{ctx: ctx, rest: lines}
	for _, part := range []func() error{p.header, p.foldsLine, p.levelLine, p.claimLines, p.rangeLines} {
		if err := part(); err != nil {
			return nil, atLine(p.taken.number, err)
		}
	}
	return new(p.certificate), nil
}

// next returns the keyword of the next line. There always is one, since the last
// line is "end" and nothing is taken after it.
func (p *parser) next() string { return p.rest[0].keyword }

// take returns the values of the next line, which must be as described.
func (p *parser) take(keyword string, values int) ([]string, error) {
	p.taken, p.rest = p.rest[0], p.rest[1:]
	if p.taken.keyword != keyword {
		return nil, fmt.Errorf("expected %q, found %q", keyword, p.taken.keyword)
	}
	if len(p.taken.values) != values {
		return nil, fmt.Errorf("expected %d values after %q, found %d", values, keyword, len(p.taken.values))
	}
	return p.taken.values, p.ctx.Err()
}

func (p *parser) header() error {
	values, err := p.take("dragoncross", 2)
	switch {
	case err != nil || values[0] != "certificate":
		return errors.New(`expected "dragoncross certificate" and the version, on a line of their own`)
	case !slices.Contains(versions, values[1]):
		return fmt.Errorf("the version is %.20q, and this release reads 1 to 3: try a later one", values[1])
	}
	p.version = 1 + slices.Index(versions, values[1])
	return nil
}

var versions = []string{"1", "2", "3"}

// since refuses a feature in a version before the first that has it.
func (p *parser) since(version int, feature string) error {
	if p.version < version {
		return fmt.Errorf("%s needs version %d", feature, version)
	}
	return nil
}

func (p *parser) foldsLine() error {
	if p.version == 1 {
		p.folds = "L"
		return nil
	}
	values, err := p.take("folds", 1)
	if err != nil {
		return fmt.Errorf("in version %d: %w", p.version, err)
	}
	if values[0] == anyFolds {
		p.folds = anyFolds
		return nil
	}
	p.folds, err = parseFoldWord(values[0])
	return err
}

func (p *parser) levelLine() error {
	values, err := p.take("level", 1)
	if err != nil {
		return err
	}
	switch values[0] {
	case "all":
		p.level = AllLevels
	case "limit":
		p.level = LimitCurve
		if p.folds == "L" {
			return p.since(2, `"level limit"`)
		}
		return p.since(3, `"level limit" without "folds L"`)
	default:
		p.level, err = parseLevel(values[0], 0)
	}
	return err
}

func (p *parser) claimLines() error {
	for len(p.claims)+len(p.cycles) == 0 || p.next() == "claim" {
		line := p.rest[0]
		if len(line.values) > 0 && line.values[0] == "cycle" {
			cycle, err := p.cycleClaim()
			if err != nil {
				return err
			}
			p.cycles = append(p.cycles, cycleClaimLine{cycle, line.number})
			continue
		}
		claim, err := p.verdictClaim()
		if err != nil {
			return err
		}
		p.claims = append(p.claims, claimLine{claim, line.number})
	}
	return nil
}

func (p *parser) verdictClaim() (Claim, error) {
	values, err := p.take("claim", 3)
	if err != nil {
		return Claim{}, err
	}
	if !isVerdict(values[0]) {
		return Claim{}, errors.New("a claim is simple, intersects or cycle")
	}
	from, to, err := parseAngles(values[1], values[2])
	if err != nil {
		return Claim{}, err
	}
	if p.level == LimitCurve && from.Cmp(degrees(60)) <= 0 {
		return Claim{}, errors.New("from 60° down there is no limit curve")
	}
	return Claim{Simple: values[0] == "simple", From: from, To: to}, nil
}

func (p *parser) rangeLines() error {
	for p.next() != "end" {
		values, err := p.take("range", 2)
		if err != nil {
			return err
		}
		lo, hi, err := parseAngles(values[0], values[1])
		if err != nil {
			return err
		}
		c, err := p.cell(lo, hi, 0)
		if err != nil {
			return err
		}
		p.ranges = append(p.ranges, c)
	}
	_, err := p.take("end", 0)
	return err
}

// cell parses the cell from lo to hi, which lies within so many splits.
func (p *parser) cell(lo, hi *big.Rat, splits int) (*cell, error) {
	if splits > maxSplits {
		return nil, pastLimit("splits are nested more than %d deep", maxSplits)
	}
	c := &cell{lo: lo, hi: hi}
	for len(c.lines) == 0 || p.taken.keyword == "disc" || p.taken.keyword == "grow" {
		number := p.rest[0].number
		content, err := p.cellLine(c)
		if err != nil {
			return nil, err
		}
		c.lines = append(c.lines, line{number, content})
		p.lines++
	}
	split, isSplit := c.outcome().(splitLine)
	if !isSplit {
		return c, nil
	}
	var err error
	c.lower, err = p.cell(lo, split.at, splits+1)
	if err != nil {
		return nil, err
	}
	c.upper, err = p.cell(split.at, hi, splits+1)
	return c, err
}

func (p *parser) cellLine(c *cell) (content any, err error) {
	switch p.next() {
	case "disc":
		return p.discLine()
	case "grow":
		return p.growLine()
	case "split":
		return p.splitLine(c)
	case "meet":
		return p.meetLine(c)
	case "wind":
		return p.windLine()
	case "coincide":
		return p.coincideLine()
	case "cycle":
		return p.cycleLine()
	case "simple":
		_, err := p.take("simple", 0)
		return simpleLine{}, err
	case "skip":
		_, err := p.take("skip", 0)
		return skipLine{}, err
	case "alternate":
		_, err := p.take("alternate", 0)
		return alternateLine{}, cmp.Or(err, p.since(3, `"alternate"`))
	case "acute":
		_, err := p.take("acute", 0)
		return acuteLine{}, cmp.Or(err, p.since(3, `"acute"`))
	}
	p.taken = p.rest[0]
	return nil, fmt.Errorf("expected the outcome of a cell, found %q: a line is missing", p.taken.keyword)
}

func (p *parser) discLine() (l discLine, err error) {
	count, longest, mend := 1, 12, "give one disc"
	if p.folds == anyFolds {
		longest = 8
	} else if len(p.folds) > 1 {
		mend += ", or one for each phase"
		if len(p.rest[0].values) > 4 {
			count = len(p.folds)
		}
	}
	values, err := p.take("disc", 3*count+1)
	if err != nil {
		return l, fmt.Errorf("%w: %s", err, mend)
	}
	for words := range slices.Chunk(values[:3*count], 3) {
		if err := p.ctx.Err(); err != nil {
			return l, err
		}
		d, err := parseDisc(words)
		if err != nil {
			return l, err
		}
		l.discs = append(l.discs, d)
	}
	l.length, err = parseBetween(values[3*count], 1, longest)
	return l, err
}

func (p *parser) growLine() (l growLine, err error) {
	values, err := p.take("grow", 1)
	if err != nil {
		return l, err
	}
	return growLine{trees: values[0]}, nil
}

func (p *parser) splitLine(c *cell) (l splitLine, err error) {
	values, err := p.take("split", 1)
	if err != nil {
		return l, err
	}
	l.at, err = parseRational(values[0])
	if err != nil {
		return l, err
	}
	if l.at.Cmp(c.lo) < 0 || l.at.Cmp(c.hi) > 0 {
		return l, errors.New("the split lies outside its cell")
	}
	return l, nil
}

func (p *parser) meetLine(c *cell) (l meetLine, err error) {
	count := 4
	if p.folds == anyFolds {
		count++
	}
	values, err := p.take("meet", count)
	if err != nil {
		return l, err
	}
	if p.level == LimitCurve {
		return l, errors.New(`"meet" speaks of polygons, and proves nothing under "level limit"`)
	}
	l.edgePair, err = parseEdgePair(values[0], values[1], values[2])
	if err != nil {
		return l, err
	}
	if l.level > maxRangeLevel && !c.isPoint() {
		return l, pastLimit("the level is too high: over more than one angle, it may be up to %d", maxRangeLevel)
	}
	l.run, err = parseBetween(values[3], 1, 4)
	if err != nil {
		return l, err
	}
	l.folds = p.folds
	if p.folds == anyFolds {
		l.folds, err = parseFoldWord(values[4])
	}
	return l, err
}

func (p *parser) windLine() (l windLine, err error) {
	count := 9
	if p.folds == anyFolds || p.version >= 3 && len(p.rest[0].values) > count {
		count++
	}
	values, err := p.take("wind", count)
	if err != nil {
		return l, err
	}
	if p.level != LimitCurve && p.version < 3 {
		return l, errors.New(`before version 3, "wind" stands only under "level limit"`)
	}
	l.edgePair, err = parseEdgePair(values[0], values[1], values[5])
	if err != nil {
		return l, err
	}
	l.first, err = parseArc(values[2], values[3], values[4])
	if err != nil {
		return l, err
	}
	l.second, err = parseArc(values[6], values[7], values[8])
	if err != nil {
		return l, err
	}
	l.folds = p.folds
	switch {
	case p.folds == anyFolds:
		l.folds, err = parseFoldWord(values[9])
	case count == 10:
		l.phase, err = parseBetween(values[9], 0, len(p.folds)-1)
	}
	return l, err
}

func (p *parser) coincideLine() (l coincideLine, err error) {
	values, err := p.take("coincide", 3)
	if err != nil {
		return l, err
	}
	if p.level != LimitCurve || p.folds != "L" {
		return l, errors.New(`"coincide" stands only under "folds L" and "level limit"`)
	}
	l.edgePair, err = parseEdgePair(values[0], values[1], values[2])
	return l, err
}
