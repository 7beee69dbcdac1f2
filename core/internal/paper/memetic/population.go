package memetic

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"sync"

	"stilllife/core/internal/model"
	"stilllife/core/internal/paper/packed"
	"stilllife/core/internal/paper/tabu"
	"stilllife/core/watch"
)

// member is an evaluated board. Its rows never change.
type member struct {
	rows packed.Rows
	tabu.Score
}

// population is shared by all workers.
type population struct {
	size int

	mu      sync.Mutex
	members []member
	// founders counts the boards asked for since the last fresh start.
	founders int
	// best is the lowest fitness since then.
	best int64
	// stalled counts the children since best fell.
	stalled  int
	restarts int
}

// choose fills parents by binary tournaments. It reports false if a founder is
// needed instead. Founders are counted rather than members, because a tiny
// board has too few distinct ones to fill a population.
func (p *population) choose(parents []member, rng *rand.Rand) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.founders < p.size || len(p.members) == 0 {
		p.founders++
		return false
	}
	for i := range parents {
		a, b := p.members[rng.IntN(len(p.members))], p.members[rng.IntN(len(p.members))]
		if b.Fitness < a.Fitness {
			a = b
		}
		parents[i] = a
	}
	return true
}

// admit puts a child in place of the worst member, unless it is a duplicate.
// Once patience runs out it empties the population instead.
func (p *population) admit(child member, patience int) (fate watch.Fate, dropped member) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.stalled++
	if patience > 0 && p.stalled > patience+p.size {
		p.members, p.founders, p.stalled = p.members[:0], 0, 0
		p.restarts++
		return watch.Restarted, member{}
	}
	worst := 0
	for i, m := range p.members {
		if m.Fitness == child.Fitness && slices.Equal(m.rows, child.rows) {
			return watch.Duplicate, member{}
		}
		if m.Fitness > p.members[worst].Fitness {
			worst = i
		}
	}
	if len(p.members) == 0 || child.Fitness < p.best {
		p.best, p.stalled = child.Fitness, 0
	}
	if len(p.members) < p.size {
		p.members = append(p.members, child)
		return watch.Added, member{}
	}
	dropped, p.members[worst] = p.members[worst], child
	return watch.Replaced, dropped
}

// census returns nil until there are two members, since one alone has no diversity.
func (p *population) census(shape packed.Shape) *model.Census {
	p.mu.Lock()
	members := slices.Clone(p.members)
	p.mu.Unlock()
	if len(members) < 2 {
		return nil
	}
	var stable, live, violations, differences int
	liveAt := make([]int, shape.Width*shape.Height)
	for _, m := range members {
		violations += m.Violations
		if m.Stable() {
			stable, live = stable+1, live+m.Live
		}
		for y, row := range m.rows {
			for ; row != 0; row &= row - 1 {
				liveAt[y*shape.Width+bits.TrailingZeros64(row)]++
			}
		}
	}
	n := len(members)
	for _, count := range liveAt {
		differences += count * (n - count)
	}
	return &model.Census{
		MeanLive:       float64(live) / float64(max(stable, 1)),
		MeanViolations: float64(violations) / float64(n),
		StableShare:    float64(stable) / float64(n),
		Diversity:      float64(differences) / float64(n*(n-1)/2*len(liveAt)),
	}
}
