package branch

import "stilllife/core/internal/engine/sweep"

const (
	// narrowStrip is the width that costs next to nothing.
	narrowStrip = 5
	// After about distinctRows, the tables of a strip repeat in Life.
	distinctRows = 32
)

// widenStrips returns their lower bound if they have just become a single one, which is exact. Else it is 0.
func (p *Prover) widenStrips(g *sweep.FactorGrid, beam int) (lowerBound int) {
	before := p.strip
	if p.strip = max(before, p.stripWidth(beam)); p.strip > before && p.strip >= g.Width {
		return p.sweeper.LowerBound(g, sweep.Even(p.strip))
	}
	return 0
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
