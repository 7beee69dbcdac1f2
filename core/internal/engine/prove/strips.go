package prove

import (
	"slices"

	"stilllife/core/internal/engine/sweep"
)

// chooseStrips returns the lower bound of new strips, if it has worked one out. Where
// the cuts fall matters as much as their number, so it tries a few and keeps the best.
func (p *Prover) chooseStrips(m *sweep.FactorGrid, beam int) (best int) {
	k := p.stripWidth(m, beam)
	if k <= p.stripsTried {
		return 0
	}
	candidates := []sweep.Strips{{Left: k, Inner: 5, Right: k}, {Left: k, Inner: 5, Right: k - 1}, {Left: k - 1, Inner: 5, Right: k}, sweep.Even(k)}
	switch {
	case k == m.Width:
		candidates = []sweep.Strips{sweep.Even(k)}
	case p.WastesInside():
		p.stripsTried, p.strips = k, sweep.Even(k)
		return 0
	case p.stripsTried > 0:
		candidates = slices.Insert(candidates, 0, p.strips)
	}
	p.stripsTried, p.strips = k, candidates[0]
	for _, widths := range candidates {
		if lowerBound, ok := p.LowerBound(m, widths, len(candidates) > 1); ok && lowerBound >= best {
			best, p.strips = lowerBound, widths
		}
	}
	return best
}

// stripWidth is the widest whose tables cost less than the beam.
func (p *Prover) stripWidth(m *sweep.FactorGrid, beam int) int {
	const distinctRows = 32 // of a strip, about, before its tables repeat
	tableRows := min(m.Height, distinctRows)
	if p.WastesInside() {
		tableRows = 8 * m.Height // none repeats, and the dual leaves wide strips little to add
	}
	k := 5
	for k < sweep.MaxStrip && sweep.TableSize(k+1)*tableRows <= 2*beam*m.Height && p.FitsStrip(k+1, m.Width) {
		k++
	}
	long := m.Height > 2*distinctRows && beam > firstBeam // narrow strips lose a little in every row
	if m.Width > k && m.Width <= sweep.MaxStrip && (m.Width <= k+2 || long) && p.FitsStrip(m.Width, 0) {
		return m.Width // a single strip is exact, which is worth its price
	}
	return k
}
