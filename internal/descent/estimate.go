package descent

import (
	"context"
	"math"
	"math/rand/v2"
)

// A Cost is the estimated size of a job. It never decides a verdict.
type Cost struct {
	Level    int
	Work     float64              // in units of one float node, some 10 ns
	Nodes    float64              // alive at once, at the most
	Contacts [Overlap + 1]float64 // of the level
	Seams    [Overlap + 1]float64 // contacts between the halves, of all levels so far
}

// Practical returns the highest level, up to the tree's own, whose cost is
// affordable. It measures growth on a random sample of the descent, the same on
// every run, and takes a fraction of a second.
func (t *Tree) Practical(ctx context.Context, affordable func(Cost) bool) (int, error) {
	const effort = 6e5 // the work on one level of the sample, at the most
	random := rand.New(rand.NewPCG(1, 1))
	front, weight := t.Front(ctx), 1.0
	var cost Cost
	var loops [Overlap + 1]float64
	for front.Depth < t.level {
		before, lastNodes := front.Work(), max(len(front.Nodes), 1)
		anchoring := front.NextWork() - float64(len(front.Nodes))
		hits, err := front.Advance(false)
		if err != nil {
			return 0, err
		}
		// A job that ends near here would anchor far higher up, at little cost.
		spent := max(front.Work()-before-anchoring, 0)
		cost.Level, cost.Work, cost.Nodes = front.Depth, cost.Work+weight*spent, max(cost.Nodes, weight*float64(lastNodes))
		for kind := range loops {
			loops[kind] += weight * float64(hits.Looped[kind])
			seam := loops[kind] + weight*float64(hits.Apart[kind])
			cost.Contacts[kind], cost.Seams[kind] = 2*cost.Contacts[kind]+seam, cost.Seams[kind]+seam
		}
		if !affordable(cost) {
			return front.Depth - 1, nil
		}
		if len(front.Nodes) == 0 && cost.Contacts == [Overlap + 1]float64{} {
			break
		}
		each := max(spent/float64(lastNodes), 1)
		if sample := int(min(max(effort/each, 4), 2*Batch)); len(front.Nodes) > sample {
			weight *= float64(len(front.Nodes)) / float64(sample)
			random.Shuffle(len(front.Nodes), func(i, j int) {
				front.Nodes[i], front.Nodes[j] = front.Nodes[j], front.Nodes[i]
			})
			front.Nodes = front.Nodes[:sample]
		}
	}
	return t.level, nil
}

// PracticalCount returns the highest level, up to the tree's own, that
// [Tree.Count] reaches within a budget of work.
func (t *Tree) PracticalCount(ctx context.Context, budget float64) (int, error) {
	if !t.onLattice() {
		return t.Practical(ctx, func(c Cost) bool { return c.Work <= budget })
	}
	// With merging the work grows like a power of the level.
	const probe = 48
	if t.level <= probe {
		return t.level, nil
	}
	var work [2]float64
	for n := range work {
		var err error
		if _, work[n], err = t.Tree(probe/(2-n)).countLattice(ctx, func(float64) {}); err != nil {
			return 0, err
		}
	}
	reach := probe * math.Pow(budget/work[1], 1/math.Log2(work[1]/work[0]))
	return int(min(reach, float64(t.level))), nil
}
