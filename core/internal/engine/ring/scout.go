package ring

import (
	"math"
	"slices"

	"stilllife/core/life"
)

// A seed is where dives start: a foothold, and the outer cells that it has settled.
type seed struct {
	foothold
	board life.Board
}

func (w *worker) seedAt(at foothold) seed {
	return seed{at, w.Pins.Impose(life.NewBoard(w.Size.X, w.Size.Y))}
}

const (
	// seedDepth is how far the border's waste reaches. Most rings that are cheapest
	// at 12 layers waste more at 13, so choosing any sooner is choosing blind.
	seedDepth = 14
	// seedWidth leaves about the inner half of a seed's layers open.
	seedWidth = 3000
	// warmUpBeam is enough to find some good nodes for the seam.
	warmUpBeam = 300
)

// A scout makes a seed without a proof's care. It lifts all the rings within a
// ceiling for as long as they are few, and then leaps.
type scout struct {
	ceiling int
	beam    int
	width   int      // of the seed
	starts  []uint64 // the nodes that the last leap ended in; nil if there was none
	onDepth func(int)
}

// scout also returns the starts for the next one. The seed's graph is nil if it fails.
func (w *worker) scout(first *graph, s scout) (_ seed, starts []uint64) {
	var all []*stage
	for i := len(first.stages); w.stage(i) != nil && w.stage(i).layer < min(seedDepth, w.layers()-centreLayers); i++ {
		all = append(all, w.stage(i))
	}
	g, ceiling, stages := first, s.ceiling, all
	for len(stages) > 0 {
		s.onDepth(stages[0].layer + 1)
		deeper, ok := w.deepen(g, ceiling, 3*s.beam*w.period)
		if deeper != nil {
			g, stages = deeper, stages[1:]
		} else if ceiling++; !ok || ceiling > s.ceiling+leapWindow {
			break
		}
	}
	if len(stages) == 0 {
		at, _ := w.footholdOn(g, ceiling)
		return w.seedAt(at), s.starts
	}
	s.onDepth(all[len(all)-1].layer + 1)
	if s.starts == nil {
		// The empty border is as good a start as any; by the end of a lap it is forgotten.
		s.starts = w.lapEnds(w.leap(first, leap{all, warmUpBeam, []uint64{0}}))
		if s.starts == nil {
			return seed{}, nil
		}
	}
	g = w.leap(g, leap{stages, s.beam, s.starts})
	starts = w.lapEnds(g)
	if g == nil || !w.rebase(g, anySlack) {
		return seed{}, starts
	}
	for ceiling := g.floor; ceiling <= g.floor+maxTallySlack && w.run.Alive(); ceiling += 1 + (ceiling-g.floor)/3 {
		if at, ok := w.footholdOn(w.prune(g, ceiling), ceiling); ok {
			return w.regrow(first, at, s.width), starts
		}
	}
	return seed{}, starts
}

func (w *worker) lapEnds(g *graph) []uint64 {
	if g == nil {
		return nil
	}
	starts, ends := g.seam()
	if !w.closed {
		return starts
	}
	return ends
}

// regrow lifts one ring of a leap again. The beam has left its inner layers too
// few variants to go on from, and this brings them back.
func (w *worker) regrow(g *graph, guide foothold, width int) seed {
	s, route := w.seedAt(foothold{}), w.drawPath(guide.graph, guide.start)
	for g != nil && len(g.stages) < len(guide.graph.stages) {
		p := make(path, len(g.cuts))
		for t, c := range g.cuts {
			node := guide.graph.cuts[c.index].nodes[route[c.index]]
			for _, later := range guide.graph.stages[len(g.stages):] {
				node >>= len(later.held[c.index])
			}
			at, _ := slices.BinarySearch(c.nodes, node&(1<<c.bits-1))
			p[t] = uint32(at)
		}
		w.paint(g, p, s.board)
		g, _ = w.deepen(w.narrow(g, p, width), guide.cost, math.MaxInt)
	}
	s.foothold, _ = w.footholdOn(g, guide.cost)
	return s
}
