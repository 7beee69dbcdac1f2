package branch

import (
	"slices"

	"stilllife/core/internal/engine/sweep"
)

const (
	// narrowStrip is the width that costs next to nothing. In Life it will do between the edges.
	narrowStrip = 5
	// After about distinctRows, the tables of a strip repeat in Life.
	distinctRows = 32
)

// chooseStrips returns the lower bound of new strips, if it has worked one out. Where
// the cuts fall matters as much as their number, so it tries a few and keeps the best.
func (p *Prover) chooseStrips(g *sweep.FactorGrid, beam int) (best int) {
	k := p.stripWidth(beam)
	if k <= p.stripsTried {
		return 0
	}
	candidates := []sweep.Strips{
		{Left: k, Inner: narrowStrip, Right: k}, {Left: k, Inner: narrowStrip, Right: k - 1}, {Left: k - 1, Inner: narrowStrip, Right: k}, sweep.Even(k),
	}
	switch {
	case k == p.across:
		candidates = []sweep.Strips{sweep.Even(k)}
	case p.WastesInside():
		p.stripsTried, p.strips = k, sweep.Even(k)
		return 0
	case p.stripsTried > 0:
		candidates = slices.Insert(candidates, 0, p.strips)
	}
	p.stripsTried, p.strips = k, candidates[0]
	for _, widths := range candidates {
		if lowerBound := p.sweeper.LowerBound(g, widths, len(candidates) > 1); lowerBound >= best {
			best, p.strips = lowerBound, widths
		}
	}
	return best
}

// stripWidth is the widest whose tables cost less than the beam.
func (p *Prover) stripWidth(beam int) int {
	tableRows := min(p.along, distinctRows)
	if p.WastesInside() {
		tableRows = 8 * p.along // None repeats, and the dual decomposition leaves wide strips little to add.
	}
	k := narrowStrip
	for k < sweep.MaxStrip && sweep.TableSize(k+1)*tableRows <= 2*beam*p.along && p.sweeper.FitsStrip(k+1, p.across) {
		k++
	}
	long := p.along > 2*distinctRows && beam > firstBeam // Narrow strips lose a little in every row.
	if p.across > k && p.across <= sweep.MaxStrip && (p.across <= k+2 || long) && p.sweeper.FitsStrip(p.across, 0) {
		return p.across // A single strip is exact, which is worth its price.
	}
	return k
}
