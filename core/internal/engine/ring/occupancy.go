package ring

import (
	"image"
	"math"
)

// occupancy counts, by shell and position, the variables that are held after that position.
type occupancy struct {
	*layout
	counts [][]int16
}

// newOccupancy holds each free cell just past its own position.
func (l *layout) newOccupancy(cells []image.Point) occupancy {
	l.setUp.Take(2 * l.shells() * l.period)
	o := occupancy{l, make([][]int16, l.shells())}
	for shell := range o.counts {
		o.counts[shell] = make([]int16, l.period)
	}
	for _, c := range cells {
		l.at(c).span = 0
		if l.free(c) {
			o.hold(l.at(c), 1)
		}
	}
	return o
}

// hold changes the span of a cell, and returns the highest count that this has raised.
func (o occupancy) hold(s *site, span int) (highest int) {
	counts := o.counts[s.shell]
	for ; int(s.span) < span; s.span++ {
		count := &counts[int(s.position+s.span)%o.period]
		*count++
		highest = max(highest, int(*count))
	}
	for ; int(s.span) > span; s.span-- {
		counts[int(s.position+s.span-1)%o.period]--
	}
	return highest
}

// admit holds the cells that a block sees until its last one. While that is too much for
// some shell, the block loses sight of the cell that is furthest from its anchor.
func (o occupancy) admit(b block, most int) block {
	for {
		v, highest, furthest, reach := o.view(b, b.sees), 0, 0, -1
		o.setUp.Charge(statesPerCell + v.last - v.first)
		var spans [9]int
		for i := range cellsOf(b.sees) {
			spans[i] = int(o.at(v.variables[i].cell).span)
		}
		for i := range cellsOf(b.sees) {
			s := o.at(v.variables[i].cell)
			highest = max(highest, o.hold(s, max(int(s.span), v.last-v.variables[i].position)))
			if offset := v.variables[i].position - int(o.at(b.anchor).position); offset*offset > reach {
				furthest, reach = i, offset*offset
			}
		}
		if highest <= most {
			return b
		}
		for i := range cellsOf(b.sees) {
			o.hold(o.at(v.variables[i].cell), spans[i])
		}
		b.sees &^= 1 << furthest
	}
}

// depthWithin is how many shells fit into so many bits at every position, up to a limit.
func (o occupancy) depthWithin(most, limit int) (depth int) {
	sums := make([]int, o.period)
	for ; depth < min(limit, o.shells()); depth++ {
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
	sums := make([]int, o.period)
	for _, counts := range o.counts[:min(depth, o.shells())] {
		for position, count := range counts {
			sums[position] += int(count)
		}
	}
	best, least, reach := 0, unplanned, min(o.period/8, 64)
	for position := range sums {
		o.setUp.Charge(reach)
		total := 0
		for offset := -reach; offset <= reach; offset++ {
			total += (reach + 1 - max(offset, -offset)) * sums[modulo(position+offset, o.period)]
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
		o.setUp.Charge(len(o.counts))
		held := 0
		for _, counts := range o.counts {
			held += int(counts[position])
		}
		nodes += math.Pow(growth, float64(held))
	}
	return nodes
}
