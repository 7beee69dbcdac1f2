package shell

import (
	"image"
	"math"

	"stilllife/core/internal/model/cost"
)

// occupancy counts, by shell and position, the variables that are held after that position.
type occupancy struct {
	layout *Layout
	counts [][]int16
}

// newOccupancy holds each free cell just past its own position.
func (l *Layout) newOccupancy(cells []image.Point) occupancy {
	const countBytes = 2
	l.atlas.setUp.Take(countBytes * l.Shells() * l.Period)
	o := occupancy{l, make([][]int16, l.Shells())}
	for shell := range o.counts {
		o.counts[shell] = make([]int16, l.Period)
	}
	for _, c := range cells {
		l.atlas.at(c).Span = 0
		if l.atlas.free(c) {
			o.hold(l.atlas.at(c), 1)
		}
	}
	return o
}

// hold changes the span of a cell, and returns the highest count that this has raised.
func (o occupancy) hold(s *Site, span int) (highest int) {
	counts := o.counts[s.Shell]
	for ; int(s.Span) < span; s.Span++ {
		count := &counts[int(s.Position+s.Span)%o.layout.Period]
		*count++
		highest = max(highest, int(*count))
	}
	for ; int(s.Span) > span; s.Span-- {
		counts[int(s.Position+s.Span-1)%o.layout.Period]--
	}
	return highest
}

// admit holds the cells that a block sees until its last one. While that is too much for
// some shell, the block loses sight of the cell that is furthest from its anchor.
func (o occupancy) admit(b Block, most int) Block {
	for {
		v, highest, furthest, reach := o.layout.View(b, b.Sees), 0, 0, -1
		o.layout.atlas.setUp.Charge(StatesPerCell + v.last - v.first)
		var spans [cost.BlockCells]int
		for i := range CellsOf(b.Sees) {
			spans[i] = int(o.layout.Site(v.Variables[i].Cell).Span)
		}
		for i := range CellsOf(b.Sees) {
			s := o.layout.Site(v.Variables[i].Cell)
			highest = max(highest, o.hold(s, max(int(s.Span), v.last-v.Variables[i].Position)))
			if offset := v.Variables[i].Position - int(o.layout.Site(b.anchor).Position); offset*offset > reach {
				furthest, reach = i, offset*offset
			}
		}
		if highest <= most {
			return b
		}
		for i := range CellsOf(b.Sees) {
			o.hold(o.layout.Site(v.Variables[i].Cell), spans[i])
		}
		b.Sees &^= 1 << furthest
	}
}

// depthWithin is how many shells fit into so many bits at every position, up to a limit.
func (o occupancy) depthWithin(most, limit int) (depth int) {
	sums := make([]int, o.layout.Period)
	for ; depth < min(limit, o.layout.Shells()); depth++ {
		for position, count := range o.counts[depth] {
			sums[position] += int(count)
			if sums[position] > most {
				return depth
			}
		}
	}
	return limit
}

// narrowest is the middle of the stretch of a closed border where its outer shells hold the fewest variables.
func (o occupancy) narrowest(depth int) int {
	sums := make([]int, o.layout.Period)
	for _, counts := range o.counts[:min(depth, o.layout.Shells())] {
		for position, count := range counts {
			sums[position] += int(count)
		}
	}
	// The stretch reaches an eighth of the way round to either side, which is half an edge of a square, or so far.
	const halfEdges, furthest = 8, 64
	best, least, reach := 0, math.MaxInt, min(o.layout.Period/halfEdges, furthest)
	for position := range sums {
		o.layout.atlas.setUp.Charge(reach)
		total := 0
		for offset := -reach; offset <= reach; offset++ {
			total += (reach + 1 - max(offset, -offset)) * sums[Modulo(position+offset, o.layout.Period)]
		}
		if total < least {
			best, least = position+1, total
		}
	}
	return best
}

// expectedSize estimates the nodes of a diagram of all the shells.
func (o occupancy) expectedSize() (nodes float64) {
	const growth = 1.6 // One more variable does not double the nodes, as the rule ties it to the others.
	for position := range o.counts[0] {
		o.layout.atlas.setUp.Charge(len(o.counts))
		held := 0
		for _, counts := range o.counts {
			held += int(counts[position])
		}
		nodes += math.Pow(growth, float64(held))
	}
	return nodes
}
