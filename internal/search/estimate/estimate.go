// Package estimate tells beforehand how much work a search will be, so that a hopeless
// one can be refused. It never decides a verdict.
package estimate

import (
	"context"
	"math"
	"math/rand/v2"

	"github.com/dragoncross/dragoncross/internal/search/descent"
)

// A Cost is the estimated size of a job. It never decides a verdict.
type Cost struct {
	Level    int
	Work     float64                      // in units of one float node, some 10 ns
	Nodes    float64                      // alive at once, at the most
	Contacts [descent.Overlap + 1]float64 // of the level
	Joining  [descent.Overlap + 1]float64 // contacts between the halves, of all levels so far
	Lower    *Cost                        // that of the level before, if there is one
}

// Practical returns the tree's level if its cost is affordable, and otherwise a
// level that is affordable while the next is not. It measures growth on a random
// sample of the descent, the same on every run, and takes a fraction of a second.
func Practical(ctx context.Context, t *descent.Tree, affordable func(Cost) bool) (int, error) {
	guess, err := sampleUpTo(ctx, t, affordable)
	if err != nil || guess == t.Level {
		return guess, err
	}
	// A level is judged by a sample of its own tree, which may say otherwise.
	accepted, refused := 0, t.Level
	for level := max(guess, 1); accepted+1 < refused; {
		reached, err := sampleUpTo(ctx, t.Tree(level), affordable)
		switch {
		case err != nil:
			return 0, err
		case reached == level:
			accepted, level = level, level+1
		default:
			refused, level = level, level-1
		}
	}
	return accepted, nil
}

// A sample follows a few nodes of each front, which stand for all.
type sample struct {
	cost    Cost
	loops   [descent.Overlap + 1]float64 // the looped hits so far
	weights map[*descent.Front]float64   // how many nodes one stands for, if more than one
	random  *rand.Rand
}

// sampleUpTo returns the last level before the cost, in this tree, is too high.
func sampleUpTo(ctx context.Context, t *descent.Tree, affordable func(Cost) bool) (int, error) {
	s := sample{weights: map[*descent.Front]float64{}, random: rand.New(rand.NewPCG(1, 1))}
	for levels := t.Levels(ctx); levels.Level < t.Level; {
		if levels.Done() && s.cost.Contacts == [descent.Overlap + 1]float64{} {
			break
		}
		lower := s.cost
		front := levels.Next()
		var apart [descent.Overlap + 1]float64
		for !front.Done() && front.Depth < levels.Level && affordable(s.cost) {
			hits, weight, err := s.advance(front)
			if err != nil {
				return 0, err
			}
			for kind := range apart {
				s.loops[kind] += weight * float64(hits.Looped[kind])
				apart[kind] += weight * float64(hits.Apart[kind])
			}
		}
		s.cost.Level, s.cost.Lower = levels.Level, &lower
		for kind := range apart {
			between := s.loops[kind] + apart[kind]
			s.cost.Contacts[kind] = 2*s.cost.Contacts[kind] + between
			s.cost.Joining[kind] += between
		}
		if !affordable(s.cost) {
			return levels.Level - 1, nil
		}
	}
	return t.Level, nil
}

// advance takes a front one depth down, adds the cost, and thins the front. It
// returns the hits, and how many each of them stands for.
func (s *sample) advance(front *descent.Front) (hits descent.Hits, weight float64, err error) {
	const effort = 6e5 // the work on one depth of the sample, at the most
	nodes := float64(len(front.Nodes))
	weight = max(s.weights[front], 1)
	// A job that ends near here would anchor far higher up, at little cost.
	before := front.Work() + front.NextWork() - nodes
	if hits, err = front.Advance(false); err != nil {
		return descent.Hits{}, 0, err
	}
	spent := max(front.Work()-before, 0)
	s.cost.Work += weight * spent
	s.cost.Nodes = max(s.cost.Nodes, weight*nodes)

	each := max(spent/nodes, 1)
	if keep := int(min(max(effort/each, 4), 2*descent.Batch)); len(front.Nodes) > keep {
		s.weights[front] = weight * float64(len(front.Nodes)) / float64(keep)
		s.random.Shuffle(len(front.Nodes), func(i, j int) {
			front.Nodes[i], front.Nodes[j] = front.Nodes[j], front.Nodes[i]
		})
		front.Nodes = front.Nodes[:keep]
	}
	return hits, weight, nil
}

// PracticalCount returns the highest level, up to the tree's own, that
// [descent.Tree.Count] reaches within a budget of work.
func PracticalCount(ctx context.Context, t *descent.Tree, budget float64) (int, error) {
	if !t.OnLattice() {
		return Practical(ctx, t, func(c Cost) bool { return c.Work <= budget })
	}
	// With merging the work grows like a power of the level.
	const probe = 48
	if t.Level <= probe {
		return t.Level, nil
	}
	var work [2]float64
	for n := range work {
		var err error
		if work[n], err = t.Tree(probe / (2 - n)).LatticeWork(ctx); err != nil {
			return 0, err
		}
	}
	reach := probe * math.Pow(budget/work[1], 1/math.Log2(work[1]/work[0]))
	return int(min(reach, float64(t.Level))), nil
}
