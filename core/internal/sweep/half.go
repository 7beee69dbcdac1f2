package sweep

import "stilllife/core/internal/cost"

// A model that is the same upside down has a cheapest assignment whose upper half
// costs no more than its lower. So a sweep may hold that half to half the budget,
// which spares most states where the strips fall far short of the true cost.

// halfRows is the rows whose factors price the upper half, and no block of its mirror image.
func (m *Model) halfRows() int { return m.Height/2 + 1 }

// halves returns the upper half as a model of its own, and the rest.
func (m *Model) halves() (upper, lower *Model) {
	cut := m.halfRows() * m.Width
	return &Model{Width: m.Width, Height: m.halfRows(), factors: m.factors[:cut], free: m.free[:cut], base: m.halfBase},
		&Model{Width: m.Width, Height: m.Height - m.halfRows(), factors: m.factors[cut:], free: m.free[cut:], base: m.base - m.halfBase}
}

// SweepHalves is Sweep for a model that is the same upside down, has no fixed bits and is at least six rows high.
func (s *Sweeper) SweepHalves(m *Model, budget int, e Effort) Outcome {
	upper, lower := m.halves()
	first, second := s.lookAhead(upper, e.Strips, s.memory/8), s.lookAhead(lower, e.Strips, 0)
	if first == nil || second == nil {
		return Outcome{Floor: m.base}
	}
	budget = min(budget, cost.Unreachable-1)
	doubled := func(floor int) int { return min(2*floor, budget+1) }
	s.trail.reset()
	states, upperFloor := s.descend(layer{{{estimate: int32(first.floor)}}}, upper, first, budget/2, e.Beam)
	second.enter(states, lower.base)
	states, lowerFloor := s.descend(states, lower, second, budget, e.Beam)
	if !s.run.Alive() {
		return Outcome{Floor: doubled(first.floor)}
	}
	return s.conclude(states, m.Height, min(doubled(max(upperFloor, first.floor)), lowerFloor))
}

// enter adds what the strips say is to come to states that have come from another model.
func (l *lookahead) enter(states layer, base int) {
	for i, strip := range l.strips {
		toCome := base
		for _, row := range l.rows[i] {
			toCome += row.floor
		}
		outlook := l.rows[i][0].above.Value()
		for _, piece := range states {
			for j, s := range piece {
				twoAbove, above := s.lower>>2>>strip.first&lowBits(strip.width), s.upper>>strip.first&lowBits(strip.width)
				estimate := cost.Unreachable
				if price := outlook[above<<strip.width|twoAbove]; price != cost.Forbidden {
					estimate = min(int(s.estimate)+toCome+int(price), estimate)
				}
				piece[j].estimate = int32(estimate)
			}
		}
		base = 0
	}
}
