package relax

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
)

// A path that is cheap only because its two ends differ is no ring. To find
// those, the nodes of the seam are sorted into classes, and the paths of all the
// classes are followed at once, in the bits of one word.

// A classSet has a field of bits for each reduced cost from 0 to the slack, and in each
// field a bit for each class.
type classSet = uint64

const classSetBits = 64

// MaxClassSetSlack still leaves four classes.
const MaxClassSetSlack = 15

// classesAt is how many classes a class set has room for.
func classesAt(slack int) int { return classSetBits / (slack + 1) }

// close drops the arcs that are on no path within the slack from a class of the
// seam back to that class. It returns nil if that leaves none.
func (w *Worker) close(dd *Diagram, slack int) *Diagram {
	starts, _ := dd.Seam()
	allowed, width := w.returns(dd, starts, slack), classesAt(slack)
	if allowed[0][0] == 0 {
		return nil
	}
	closed := sift(w, dd, allowed[0][0]&(1<<width-1), 0, func(layer int, arcs, kept []Arc, reached, next []classSet) []Arc {
		there := allowed[layer+1]
		for _, a := range arcs {
			if ways := reached[a.From] << uint(int(a.ReducedCost())*width) & there[a.To()]; ways != 0 {
				next[a.To()], kept = next[a.To()]|ways, append(kept, a)
			}
		}
		return kept
	})
	closed.Least = slack - (bits.Len64(allowed[0][0])-1)/width
	return closed
}

// returns says, by layer and node, with how much reduced cost a path of a class may come
// there and still return. Only the given nodes of the seam are in a class.
func (w *Worker) returns(dd *Diagram, seam []uint64, slack int) (allowed [][]classSet) {
	width := classesAt(slack)
	starts, ends := dd.classes(seam, width)
	var everyField classSet
	for field := range slack + 1 {
		everyField |= 1 << (field * width)
	}
	last := len(dd.Layers) - 1
	allowed = make([][]classSet, last+1)
	for _, class := range ends {
		allowed[last] = append(allowed[last], class*everyField)
	}
	for t := last - 1; t >= 0; t-- {
		w.Pass(dd.Layers[t])
		here, there := make([]classSet, len(dd.Layers[t].Nodes)), allowed[t+1]
		allowed[t] = here
		if t == 0 {
			for i, class := range starts {
				there[i] &= class * everyField
			}
		}
		for _, a := range dd.Layers[t].Arcs {
			here[a.From] |= there[a.To()] >> uint(int(a.ReducedCost())*width)
		}
	}
	return allowed
}

// classes splits those of some nodes, in order, that both ends of the seam have into runs that agree
// in as many outer cells as so few classes allow. Each node gets its class's bit.
func (dd *Diagram) classes(seam []uint64, most int) (ofStarts, ofEnds []classSet) {
	starts, ends := dd.Seam()
	common := slices.DeleteFunc(slices.Clone(seam), func(node uint64) bool {
		_, found := slices.BinarySearch(ends, node)
		return !found
	})
	var borders []int
	for i := 1; i < len(common); i++ {
		borders = append(borders, i)
	}
	slices.SortFunc(borders, func(i, j int) int { return cmp.Or(cmp.Compare(common[j]^common[j-1], common[i]^common[i-1]), i-j) })
	borders = borders[:min(len(borders), most-1)]
	slices.Sort(borders)
	of := func(nodes []uint64) []classSet {
		classes := make([]classSet, len(nodes))
		for i, node := range nodes {
			if at, found := slices.BinarySearch(common, node); found {
				class, _ := slices.BinarySearch(borders, at+1)
				classes[i] = 1 << class
			}
		}
		return classes
	}
	return of(starts), of(ends)
}

// RingStart looks for a node of the first layer of the seam through which a true
// ring within the slack passes. It tries them in random batches, each a class of
// its own, and so many batches at most.
func (w *Worker) RingStart(dd *Diagram, slack, batches int) (start uint32, ok bool) {
	const returnsPerArc = 8 // So many arcs are followed back in the time that one is made.
	entries := slices.DeleteFunc(slices.Clone(dd.Layers[0].Arcs), func(a Arc) bool { return int(a.ReducedCost()) > slack })
	w.rng.Shuffle(len(entries), func(i, j int) { entries[i], entries[j] = entries[j], entries[i] })
	if len(entries) > 0 && !w.plan.layout.Closed {
		return entries[0].To(), true
	}
	starts, _ := dd.Seam()
	for batch := range slices.Chunk(entries, max(classesAt(slack), 1)) {
		batches--
		if batches < 0 {
			break
		}
		w.Work += int64(layerArcs + dd.Size()/returnsPerArc)
		if classesAt(slack) == 0 {
			if int(batch[0].ReducedCost()+w.cheapestReturn(dd, batch[0].To())) <= slack {
				return batch[0].To(), true
			}
			continue
		}
		var seam []uint64
		for _, a := range batch {
			seam = append(seam, starts[a.To()])
		}
		slices.Sort(seam)
		allowed := w.returns(dd, seam, slack)
		for _, a := range batch {
			if allowed[1][a.To()]>>uint(int(a.ReducedCost())*classesAt(slack)) != 0 {
				return a.To(), true
			}
		}
	}
	return 0, false
}

// cheapestReturn is the least reduced cost from a node of the seam round to the same node. It serves where the slack is too much for a class set.
func (w *Worker) cheapestReturn(dd *Diagram, start uint32) int16 {
	starts, ends := dd.Seam()
	after := resized(nil, len(ends), int16(Never))
	for i, node := range ends {
		if node == starts[start] {
			after[i] = 0
		}
	}
	for _, c := range slices.Backward(dd.Layers[1 : len(dd.Layers)-1]) {
		w.Pass(c)
		before := resized(nil, len(c.Nodes), int16(Never))
		for _, a := range c.Arcs {
			before[a.From] = min(before[a.From], a.ReducedCost()+after[a.To()])
		}
		after = before
	}
	return after[start]
}

// hasRing tries every node of the seam.
func (w *Worker) hasRing(dd *Diagram, cutoff int) bool {
	_, found := w.RingStart(dd, cutoff-dd.LowerBound, math.MaxInt)
	return found
}
