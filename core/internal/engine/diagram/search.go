package diagram

import (
	"fmt"
	"math/big"
	"slices"

	"stilllife/core/internal/engine/paths"
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
)

// Search belongs to one thread.
type Search struct {
	*model.Task
	run       *model.Run
	limit     int // nodes in one diagram
	variables []variable
	deepest   int
	costs     cost.Partial
	levels    map[levelKey]*level

	trunk      *diagram // holds all that is as good as the best board; may be nil
	forked     bool     // the trunk has grown too large to deepen
	branch     *diagram // grown from it under the lower bound as its cutoff; may be nil
	lowerBound int
	work       int64
	stopped    bool
}

type levelKey struct {
	depth  int
	closed bool
}

const (
	// nodeBytes covers a diagram, the one before it and the trunk. A visit takes as much as visitNodes.
	nodeBytes, visitNodes = 40, 3
	// trunkNodes are built in a moment.
	trunkNodes = 1 << 18
	// statesPerNode is how many states of a sweep take as long as one node.
	statesPerNode = 4
)

func NewSearch(run *model.Run, p *model.Task, memory int) *Search {
	s := &Search{
		Task: p, run: run, limit: memory / nodeBytes, variables: variablesOf(p),
		costs: cost.NewPartial(p.Costs), levels: map[levelKey]*level{},
	}
	if p.Fewest {
		s.costs = cost.NewPartial(p.Costs.Times(0)) // the cells themselves pay
	}
	if s.variables != nil {
		s.deepest = slices.MaxFunc(s.variables, func(a, b variable) int { return a.depth - b.depth }).depth
	}
	return s
}

// Work is in states of a sweep.
func (s *Search) Work() int64 { return statesPerNode * s.work }

// Finished reports whether the lower bound can rise no further.
func (s *Search) Finished() bool { return s.stopped }

func (s *Search) passed(nodes int) bool {
	s.work += int64(nodes)
	s.run.CountStates(nodes)
	return s.run.Alive()
}

// refine is deepen to a level that is compiled once.
func (s *Search) refine(old *diagram, key levelKey, cutoff, limit int) *diagram {
	if s.levels[key] == nil {
		s.levels[key] = s.compile(key.depth, key.closed)
	}
	if s.levels[key] == nil {
		return nil
	}
	return s.deepen(old, s.levels[key], cutoff, limit)
}

func (d *diagram) deeper() levelKey {
	if d == nil {
		return levelKey{depth: 1}
	}
	return levelKey{depth: d.depth + 1}
}

// Advance adds one level for the goal "fewest", offers any best board that lies within it, and returns a lower bound.
func (s *Search) Advance() int {
	old, cutoff, limit := s.branch, s.lowerBound, s.limit
	if old == nil {
		old = s.trunk
	}
	if !s.forked {
		cutoff, limit = s.Cutoff(), min(limit, trunkNodes)
	}
	key := old.deeper()
	stage := fmt.Sprintf("Testing whether %d cells are enough: every way, out from the pins", s.BoundFor(s.lowerBound))
	s.run.Show(func(v *model.View) { v.Stage, v.Progress = stage, 0 })
	d := s.refine(old, key, cutoff, limit)
	switch {
	case d == nil:
		s.stopped, s.forked = s.forked, true
	case d.lowerBound() > cutoff:
		s.lowerBound, s.branch, s.stopped = max(s.lowerBound, cutoff+1), nil, !s.forked
	default:
		s.lowerBound = max(s.lowerBound, d.lowerBound())
		if s.forked {
			s.branch = d
		} else {
			s.trunk = d
		}
		if closed := s.refine(d, levelKey{key.depth, true}, s.lowerBound, s.limit); closed != nil && closed.lowerBound() <= s.lowerBound {
			s.run.Offer(closed.cheapest(s.PinsOnly).Board(new(big.Int)))
			s.stopped = true
		}
	}
	return s.lowerBound
}

// All returns the boards of a cost that is known to be the lowest, unless memory or position runs out.
func (s *Search) All(lowest int) (paths.Set, bool) {
	var d *diagram
	// Once the cells so far cost that much, the goal "fewest" can afford no more.
	for d == nil || d.depth < s.deepest && (!s.Fewest || d.lowerBound() < lowest) {
		d = s.refine(d, d.deeper(), lowest, s.limit)
		if d == nil {
			return paths.Set{}, false
		}
	}
	d = s.refine(d, levelKey{d.depth, true}, lowest, s.limit)
	if d == nil || d.lowerBound() != lowest {
		return paths.Set{}, false
	}
	return d.cheapest(s.PinsOnly), true
}
