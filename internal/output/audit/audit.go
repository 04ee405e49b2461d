// Package audit recomputes the results of Albers, Guo and Guo, "Intersections of Dragon
// Curves of the 18th Iteration", and compares each with the published value.
package audit

import (
	"context"
	"fmt"
	"math/big"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/internal/output/table"
)

// A Report sets each published result beside the recomputed one.
type Report struct {
	Agrees bool    `json:"agrees"`
	Claims []Claim `json:"claims"`

	Table   *table.Table `json:"-"` // Table 1, with the rows that the paper leaves out
	Theorem angle.Range  `json:"-"` // where its pair crosses, rounded inward to the paper's places
}

// findings holds the computed side of each claim, by name.
type findings map[string]Claim

func (f findings) add(name string, value any) { f[name] = Claim{Computed: fmt.Sprint(value)} }

// Recompute works through the paper from its inputs alone, and then compares. A
// claim that nothing was computed for disagrees.
func Recompute(ctx context.Context, published []Claim) (*Report, error) {
	edges, err := report.NewEdges(ctx, 18, big.NewInt(114167), big.NewInt(179694))
	if err != nil {
		return nil, err
	}
	angles := angle.Range{From: angle.MustParse("95.75"), To: angle.MustParse("95.83")}
	result := &Report{Agrees: true}
	result.Table = valid(table.New(edges, angles, big.NewRat(1, 1000), table.PaperPlaces))

	found := findings{}
	found.add("run(89)", curve.Run(big.NewInt(89)))
	found.addChain(8, big.NewInt(89), curve.Binary)
	found.addChain(8, big.NewInt(189), curve.Signed)
	found.addConversions()
	if err := found.addProof(ctx, result.Table); err != nil {
		return nil, err
	}
	if result.Theorem, err = found.addTheorem(ctx, edges); err != nil {
		return nil, err
	}
	if err := found.addEarlierBound(ctx); err != nil {
		return nil, err
	}
	for _, claim := range published {
		computed, ok := found[claim.Name]
		claim.Computed, claim.Note = computed.Computed, computed.Note
		claim.Agrees = ok && claim.Computed == claim.Published
		result.Agrees = result.Agrees && claim.Agrees
		result.Claims = append(result.Claims, claim)
	}
	return result, nil
}

func (f findings) addChain(level int, k *big.Int, algorithm curve.Algorithm) {
	name := map[curve.Algorithm]string{curve.Binary: "binary", curve.Signed: "signed"}[algorithm]
	var links []string
	for _, link := range valid(curve.Chain(level, k, algorithm)) {
		links = append(links, report.NewLink(link).String())
	}
	f.add(fmt.Sprintf("%s digits of %v", name, k), report.SpellDigits(valid(curve.Digits(level, k, algorithm))))
	f.add(fmt.Sprintf("%s chain of P(%d,%v)", name, level, k), strings.Join(links, " + "))
}

func (f findings) addConversions() {
	tidy := strings.NewReplacer("(1)/", "1/", "(1) ", "", "q^1)", "q)", " 1β", " β").Replace
	for m := 1; m <= 5; m++ {
		f.add(tidy(fmt.Sprintf("cos %dβ", m)), tidy(fmt.Sprintf("(%v)/(2q^%d)", valid(curve.Cos(m)), m)))
		f.add(tidy(fmt.Sprintf("sin %dβ", m)), tidy(fmt.Sprintf("(%v) sqrt(4q^2 - 1)/(2q^%d)",
			valid(curve.Sin(m)), m)))
	}
}

// addProof adds the steps a) to e) of the proof of Theorem 1.
func (f findings) addProof(ctx context.Context, rows *table.Table) error {
	level := rows.Level
	for _, k := range []*big.Int{new(big.Int).Add(rows.I, big.NewInt(1)), rows.J} {
		vertex, err := curve.Vertex(ctx, level, k)
		if err != nil {
			return err
		}
		f.addChain(level, k, curve.Signed)
		f.add(fmt.Sprintf("vertex P(%d,%v)", level, k), vertex)
	}
	for _, k := range []*big.Int{rows.I, rows.J} {
		f.add(fmt.Sprint("edge ", k), valid(curve.Edge(level, k)))
	}
	s, t, _ := rows.Solution()
	f.add("s", s)
	f.add("t", t)
	for k := range rows.Len {
		row, err := rows.Row(ctx, k)
		if err != nil {
			return err
		}
		f.add("Table 1 at "+row.Alpha+"°", fmt.Sprintf("β %s, q %s, s %s, t %s", row.Beta, row.Q, row.S, row.T))
	}
	return nil
}

// addTheorem adds the pair's highest range, rounded inward to the paper's places.
func (f findings) addTheorem(ctx context.Context, edges report.Edges) (angle.Range, error) {
	rough, err := edges.PrintedRanges(ctx, 3)
	if err != nil {
		return angle.Range{}, err
	}
	fine, err := edges.PrintedRanges(ctx, 9)
	if err != nil {
		return angle.Range{}, err
	}
	var all []string
	for _, s := range fine {
		all = append(all, fmt.Sprint(s.Kind, " for ", s))
	}
	highest := rough[len(rough)-1]
	f["Theorem 1"] = Claim{
		Computed: fmt.Sprint(highest.Kind, " for ", highest),
		Note:     "these edges " + strings.Join(all, "; and they "),
	}
	return angle.ParseRange(highest.From + ".." + highest.To)
}

// addEarlierBound finds how far from 90° up Q_10 meets itself without a gap.
// From each angle it follows the contact whose range reaches furthest.
func (f findings) addEarlierBound(ctx context.Context) error {
	const level = 10
	start := angle.MustParse("90")
	reached := start
	var steps []string
	for {
		next, step, err := furthestContact(ctx, level, reached)
		if err != nil {
			return err
		}
		if step == "" {
			break
		}
		reached, steps = next, append(steps, step)
	}
	f["Q_10 (Albers, 2006)"] = Claim{
		Computed: fmt.Sprintf("intersects for %v° ≤ α ≤ %v°", start, reached),
		Note:     strings.Join(steps, "; "),
	}
	return nil
}

// furthestContact returns the highest angle, to three places, such that one pair
// is in contact from a up to there, and words for that pair. They are empty if
// no pair gets beyond a.
func furthestContact(ctx context.Context, level int, a angle.Angle) (best angle.Angle, words string, err error) {
	best = a
	for c, err := range contact.List(ctx, a, level, contact.Options{}) {
		if err != nil {
			return a, "", err
		}
		edges, err := report.NewEdges(ctx, level, c.I, c.J)
		if err != nil {
			return a, "", err
		}
		ranges, err := edges.PrintedRanges(ctx, 3)
		if err != nil {
			return a, "", err
		}
		// List vouches for a itself. The angles of contact form a closed set,
		// so the upper end is one of them even where the kind changes.
		for _, s := range ranges {
			from, _ := new(big.Rat).SetString(s.From)
			to, err := angle.Parse(s.To)
			if err == nil && !s.Single && from.Cmp(a.Degrees()) <= 0 && to.Cmp(best) > 0 {
				best, words = to, fmt.Sprintf("edges %v and %v %v for %v", c.I, c.J, s.Kind, s)
			}
		}
	}
	return best, words, nil
}

// valid unwraps the result of a call whose arguments were checked before.
func valid[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
