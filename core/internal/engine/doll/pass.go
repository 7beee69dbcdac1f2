package doll

import (
	"slices"

	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
	"stilllife/core/internal/paper/packed"
)

// A pass fills a board of some width a cell at a time. Its layer is sorted, so states that become equal are neighbours.
type pass struct {
	*model.Meter
	prices      [cost.Blocks]state
	width, beam int

	// dead and live are buffers for the children of the layer.
	layer, dead, live []state
}

// forbidden is the price of a block that no still life has. It is above any cutoff, and a state has room for it.
const forbidden = 1 << (costBits - 1)

func newPass(t *model.Task, m *model.Meter, beam int) *pass {
	p := &pass{Meter: m, width: min(t.Width, t.Height), beam: beam}
	for b, price := range t.Costs {
		p.prices[b] = state(price)
		if price == cost.Forbidden {
			p.prices[b] = forbidden
		}
	}
	return p
}

// cheapest is cost.Unreachable if no state is left.
func (p *pass) cheapest() int {
	least := cost.Unreachable
	for _, s := range p.layer {
		least = min(least, s.cost())
	}
	return least
}

// addRow prices the next row of blocks, with a line of cells that is free or dead. It drops what
// costs more than a cutoff, or a lower one if the beam is full, and returns the least that this may have cost.
func (p *pass) addRow(cutoff int, free bool) (dropped int) {
	if len(p.layer) == 0 {
		return cost.Unreachable
	}
	cutoff = min(cutoff, forbidden-1)
	for x := 0; x < p.width+2; x++ {
		p.addCell(cutoff, free && x < p.width)
		if len(p.layer) > p.beam {
			cutoff = p.narrow()
		}
	}
	p.mergeMirrorImages()
	return max(cutoff+1, 0)
}

// addCell is the hot loop. The children with the cell dead come before those with it live, which keeps the order.
func (p *pass) addCell(cutoff int, free bool) {
	stride, liveCutoff := uint(p.width+2), cutoff
	if !free {
		liveCutoff = -1
	}
	dead, live := childrenIn(p.dead, 2*len(p.layer)), childrenIn(p.live, len(p.layer))
	for _, s := range p.layer {
		cells := s.cells()
		block := cells&7 | cells>>(stride&63)&7<<3 | cells>>(2*stride&63)&3<<6
		child := newState(cells>>1, s.cost())
		dead = dead.with(child+p.prices[block], cutoff)
		live = live.with(child+newState(2<<(2*stride&63), 0)+p.prices[block|1<<8], liveCutoff)
	}
	p.count(len(p.layer))
	p.layer, p.dead, p.live = append(dead.states[:dead.count], live.states[:live.count]...), p.layer, live.states
}

// narrow keeps the states within the highest cutoff that leaves no more than the beam, and returns that.
func (p *pass) narrow() (cutoff int) {
	var counts [256]int
	least, level := p.cheapest(), 0
	for _, s := range p.layer {
		counts[min(s.cost()-least, len(counts)-1)]++
	}
	for room := p.beam; counts[level] <= room; level++ {
		room -= counts[level]
	}
	p.layer = slices.DeleteFunc(p.layer, func(s state) bool { return s.cost() >= least+level })
	return least + level - 1
}

// mergeMirrorImages follows a whole line. A state and its image have the same costs to come.
func (p *pass) mergeMirrorImages() {
	for i, s := range p.layer {
		above, latest := s.cells()>>2&packed.Mask(p.width), s.cells()>>(p.width+4)
		p.layer[i] = min(s, newState(p.cellsOf(packed.Mirror(above, p.width), packed.Mirror(latest, p.width)), s.cost()))
	}
	slices.Sort(p.layer)
	p.layer = slices.CompactFunc(p.layer, func(a, b state) bool { return a.cells() == b.cells() })
	p.count(4 * len(p.layer))
}

func (p *pass) cellsOf(above, latest uint64) uint64 { return above<<2 | latest<<(p.width+4) }

func (p *pass) count(states int) { p.Charge(1 + states/statesPerSweepState) }
