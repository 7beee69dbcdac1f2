package sweep

import (
	"image"
	"slices"

	"stilllife/core/internal/engine/island"
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
)

// joinedStates is how many plain states take as long as one that tracks its islands.
const joinedStates = 24

// SweepJoined is Sweep for the assignments that leave the subproblem's board in one piece. A
// state then also knows which of its cells are joined, so its layers need a hash table.
// Where a rotation gives a cell a second variable, the islands follow the first.
func (s *Sweeper) SweepJoined(sub Subproblem, scope island.Scope, g *FactorGrid, cutoff int, e Effort) Outcome {
	var variables [][]image.Point
	for i, free := range sub.free {
		if cell := sub.ToBoard(sub.cell(i)); free && sub.Sector.Contains(cell) {
			variables = append(variables, sub.Sector.orbit(cell))
		} else if free {
			variables = append(variables, nil)
		}
	}
	return s.sweep(g, cutoff, e, func(ahead *lookahead, cutoff int) (layer, int) {
		j := joinedLayer{Tracker: island.New(s.Meter, sub.Board, variables, scope), index: map[joinedKey]int32{}}
		j.states, j.labels = []state{{estimate: int32(ahead.lowerBound)}}, []island.Labels{island.Start}
		return s.descendJoined(&j, g, ahead, cutoff, e)
	})
}

// A joinedLayer has the labels of each of its states.
type joinedLayer struct {
	*island.Tracker
	states, spareStates []state
	labels, spareLabels []island.Labels
	index               map[joinedKey]int32
}

type joinedKey struct {
	upper, lower uint64
	labels       island.Labels
}

func (s *Sweeper) descendJoined(j *joinedLayer, g *FactorGrid, ahead *lookahead, cutoff int, e Effort) (_ layer, lowerBound int) {
	// A state with its labels takes about four times the memory of a plain one.
	beam, columns := min(e.Beam, max(s.MaxBeam()/4, 1)), make([][2]probe, g.Width)
	lowerBound = cutoff + 1
	for y := 0; y < g.Height && len(j.states) > 0; y++ {
		ahead.probes(s.Meter, y, columns)
		for x, probes := range columns {
			free := g.free[y*g.Width+x]
			if !free && g.idle(x, y) {
				continue
			}
			lowerBound = min(lowerBound, j.narrow(beam, s.rng.Uint64()))
			j.expand(s.Meter, assignment{probes, 1 << x, int32(cutoff), s.rng.Int32N(2)}, free)
		}
		for i := range j.states {
			j.states[i] = s.trail.extend(j.states[i].nextRow(g.Width))
		}
		s.trail.prune(layer{j.states})
		if e.OnRow != nil {
			e.OnRow(float64(y+1) / float64(g.Height))
		}
	}
	j.keep(func(i int) bool { return j.Joined(j.labels[i]) })
	return layer{j.states}, lowerBound
}

// narrow keeps the lowest estimates, and among equal ones those with the fewest
// islands still to join. It returns the lowest estimate that it has dropped.
func (j *joinedLayer) narrow(beam int, salt uint64) (lowestDropped int) {
	if len(j.states) <= beam {
		return cost.Unreachable
	}
	ranks := make([]int64, len(j.states))
	for i, s := range j.states {
		salt = nextSalt(salt)
		ranks[i] = int64(s.estimate)<<32 | int64(min(j.Open(j.labels[i]), 255))<<24 | int64(salt>>40)
	}
	limit := slices.Sorted(slices.Values(ranks))[beam]
	j.keep(func(i int) bool { return ranks[i] < limit })
	return int(limit >> 32)
}

func (j *joinedLayer) keep(wanted func(i int) bool) {
	kept := 0
	for i := range j.states {
		if wanted(i) {
			j.states[kept], j.labels[kept] = j.states[i], j.labels[i]
			kept++
		}
	}
	j.states, j.labels = j.states[:kept], j.labels[:kept]
}

// expand assigns one bit, which moves the tracker on if it is free.
func (j *joinedLayer) expand(m *model.Meter, a assignment, free bool) {
	states, labels := j.spareStates[:0], j.spareLabels[:0]
	clear(j.index)
	for i, parent := range j.states {
		m.Charge(joinedStates)
		first, second := a.probes[0].read(parent.upper, parent.lower), a.probes[1].read(parent.upper, parent.lower)
		for value, increase := range [2]int32{ifDead(first) + ifDead(second), ifLive(first) + ifLive(second)} {
			if increase > min(a.cutoff-parent.estimate, cost.Forbidden-1) {
				continue
			}
			key := joinedKey{parent.upper, parent.lower&^a.bit | a.bit*uint64(value), j.labels[i]}
			if free {
				key.labels = j.Follow(key.labels, value)
			}
			child := state{key.upper, key.lower, parent.estimate + increase, parent.trail}
			switch at, seen := j.index[key]; {
			case key.labels == island.Broken:
			case !seen:
				j.index[key], states, labels = int32(len(states)), append(states, child), append(labels, key.labels)
			case child.estimate < states[at].estimate+a.tie:
				states[at] = child
			}
		}
	}
	if free {
		j.Advance()
	}
	j.states, j.labels, j.spareStates, j.spareLabels = states, labels, j.states, j.labels
}
