package proof

import (
	"context"
	"math"
	"math/big"
	"runtime"
	"slices"
	"sync"

	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
)

// A search halves cells until it can forecast their verdicts. What it does to one
// depends on that cell alone, so its results do not depend on the number of cores.
type search struct {
	certificate.Scope
	ctx        context.Context
	resolution *big.Rat // narrower cells are not split
	onlySimple bool     // whether to spare the search for contacts
	wholeRange bool     // whether a verdict is of use only if it holds for the whole root
	mostBytes  int      // of the certificate
}

func newSearch(ctx context.Context, scope certificate.Scope, resolution *big.Rat) *search {
	return &search{Scope: scope, ctx: ctx, resolution: resolution, mostBytes: limits.ProofBytes}
}

// unstoppable returns the same search with a context that never ends, for the work that
// keeps what has been found.
func (s search) unstoppable() *search {
	s.ctx = context.WithoutCancel(s.ctx)
	return &s
}

// refine settles a root cell, one halving at a time, until nothing is left to
// split or enough says so. If it has to stop before that, it returns the reason.
func (s *search) refine(root *cell, progress func(float64), enough func() bool) (stop string) {
	places := rational.Places(rational.Width(new(big.Rat), s.resolution)) - rational.Places(root.width())
	rounds := max(places*math.Log2(10), 0) + 3
	size := 0 // of the certificate, at most
	budget := budget{perRound: s.perRoots(firstBudget)}
	for round, cells := 0, []*cell{root}; len(cells) > 0 && !enough(); round++ {
		if progress != nil {
			progress(min(float64(round)/rounds, 1))
		}
		for batch := range slices.Chunk(cells, 256) {
			onAllCores(len(batch), func(n int) {
				if s.ctx.Err() == nil {
					s.settle(batch[n])
				}
			})
			for _, c := range batch {
				size += c.size()
			}
			if s.ctx.Err() != nil {
				return reasonStopped
			}
			if size > s.mostBytes {
				return reasonTooLarge
			}
		}
		cells = budget.halvesWorthTrying(cells)
	}
	return ""
}

// size is more than the bytes that a cell adds to a certificate.
func (c *cell) size() int {
	size := 30 + c.lo.Denom().BitLen()/2 + c.effort
	switch line := c.outcome.(type) {
	case certificate.Meet:
		size += 20 + 2*line.Level
	case certificate.Wind:
		size += 100 + 2*line.Level + len(line.Arcs[0].Cover) + len(line.Arcs[1].Cover)
	}
	return size
}

// onAllCores calls do for each number below n.
func onAllCores(n int, do func(int)) {
	next := make(chan int, n)
	for k := range n {
		next <- k
	}
	close(next)
	var group sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), n) {
		group.Go(func() {
			for k := range next {
				do(k)
			}
		})
	}
	group.Wait()
}
