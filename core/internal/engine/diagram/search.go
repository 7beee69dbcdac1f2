package diagram

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"stilllife/core/internal/engine/paths"
	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
)

// A Search deepens its diagram by one level at each step. While that is small, the
// cutoff is the incumbent's. Then the search forks: it keeps that diagram as its trunk,
// and grows branches under the lower bound as their cutoff, until one lives or dies.
type Search struct {
	*model.Task
	*model.Meter
	// variables are put in order by the first step.
	variables []variable
	costs     cost.Partial
	levels    map[levelKey]*level

	// The trunk and the branch are nil until they have a level.
	trunk, branch    *diagram
	forked, finished bool
	lowerBound       int
}

type levelKey struct {
	depth  int
	closed bool
}

const (
	// nodeBytes covers a diagram, the one before it and the trunk. A visit takes as much as visitNodes.
	nodeBytes, visitNodes = 40, 4
	// A level takes so much for each variable, with its step, and for each of its terms.
	variableBytes, termBytes = 150, 80
	// trunkNodes are built in a moment. A larger trunk would spare the branches little.
	trunkNodes = 1 << 18
	// So many states of a sweep take as long as one node, as compiling one block, and as ordering one cell.
	statesPerNode, statesPerBlock, statesPerCell = 6, 8, 16
)

// Suits reports whether most of the cost lies near few cells: round the live pins
// for the fewest cells, and for the most, on a board that is at least half pinned.
func Suits(t *model.Task) bool {
	if t.Fewest {
		return t.PinsOnly.Population() > 0
	}
	return 2*t.FreeCells <= t.Width*t.Height
}

func NewSearch(t *model.Task, m *model.Meter) *Search {
	s := &Search{Task: t, Meter: m, costs: cost.NewPartial(t.Costs), levels: map[levelKey]*level{}}
	if t.Fewest {
		s.costs = cost.NewPartial(t.Costs.Times(0)) // The cells themselves pay.
	}
	return s
}

// limit is the most nodes in one diagram.
func (s *Search) limit() int { return min(s.Room()/nodeBytes, math.MaxInt32/2) }

func (s *Search) Plan() strategy.Plan { return strategy.Plan{Proves: true, Finished: s.finished} }

// Step offers any optimal board that lies within the new level.
func (s *Search) Step() {
	if s.variables == nil {
		s.variables = variablesOf(s.Task, s.Meter)
	}
	old, cutoff, limit := s.trunk, s.Cutoff(), min(s.limit(), trunkNodes)
	if s.forked {
		old, cutoff, limit = cmp.Or(s.branch, s.trunk), s.lowerBound, s.limit()
	}
	s.Run.ShowActivity(model.Activity{Kind: model.CheckingFromPins, Aim: s.BoundFor(s.lowerBound)})
	d := s.refine(old, old.deeper(), cutoff, limit)
	if d != nil && s.Connected && s.Fewest {
		s.Try(func() { s.ProveLowerBound(min(d.lowerBound(), cutoff+1) + s.bridges(d.level)) })
	}
	switch {
	case d == nil:
		s.finished, s.forked = s.forked, true
	case d.lowerBound() > cutoff:
		s.lowerBound, s.branch, s.finished = max(s.lowerBound, cutoff+1), nil, !s.forked
	default:
		s.lowerBound = max(s.lowerBound, d.lowerBound())
		if s.forked {
			s.branch = d
		} else {
			s.trunk = d
		}
		if closed := s.refine(d, levelKey{d.depth, true}, s.lowerBound, s.limit()); closed != nil && closed.lowerBound() <= s.lowerBound {
			s.ProveLowerBound(s.lowerBound)
			s.Offer(s.Meter, s.boards(closed, closed.lowerBound(), false).Board(new(big.Int)))
			s.finished = true
		}
	}
	s.ProveLowerBound(s.lowerBound)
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

// All returns the answers of a cost that is known to be the lowest, unless a diagram is too large.
func All(t *model.Task, m *model.Meter, lowest int) (paths.Set, bool) {
	s := NewSearch(t, m)
	s.variables = variablesOf(t, m)
	var d *diagram
	incomplete := func() bool {
		// Once the cells so far cost that much, the goal "fewest" can afford no more.
		return slices.ContainsFunc(s.variables, func(v variable) bool { return v.depth > d.depth }) && (!t.Fewest || d.lowerBound() < lowest)
	}
	for d == nil || incomplete() {
		if d = s.refine(d, d.deeper(), lowest, s.limit()); d == nil {
			return paths.Set{}, false
		}
	}
	if d = s.refine(d, levelKey{d.depth, true}, lowest, s.limit()); d == nil || d.lowerBound() != lowest && !t.Connected {
		return paths.Set{}, false
	}
	return s.boards(d, lowest, t.Connected), true
}
