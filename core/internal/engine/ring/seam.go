package ring

import (
	"cmp"
	"math/bits"
	"slices"
)

// A path that is cheap only because its two ends differ is no ring. To find
// those, the nodes of the seam are sorted into classes, and the paths of all the
// classes are followed at once, in the bits of one word.

// A classSet has a field of bits for each reduced cost from 0 to the slack, and in each
// field a bit for each class.
type classSet = uint64

// maxClassSetSlack still leaves four classes.
const maxClassSetSlack = 15

// classesAt is how many classes a class set has room for.
func classesAt(slack int) int { return 64 / (slack + 1) }

// close drops the arcs that are on no path within the slack from a class of the
// seam back to that class. It returns nil if that leaves none.
func (w *worker) close(dd *diagram, slack int) *diagram {
	starts, _ := dd.seam()
	allowed, width := w.returns(dd, starts, slack), classesAt(slack)
	if allowed[0][0] == 0 {
		return nil
	}
	closed := sift(w, dd, allowed[0][0]&(1<<width-1), 0, func(layer int, arcs, kept []arc, reached, next []classSet) []arc {
		there := allowed[layer+1]
		for _, a := range arcs {
			if ways := reached[a.from] << uint(int(a.reducedCost())*width) & there[a.to()]; ways != 0 {
				next[a.to()], kept = next[a.to()]|ways, append(kept, a)
			}
		}
		return kept
	})
	closed.least = slack - (bits.Len64(allowed[0][0])-1)/width
	return closed
}

// returns says, by layer and node, with how much reduced cost a path of a class may come
// there and still return. Only the given nodes of the seam are in a class.
func (w *worker) returns(dd *diagram, seam []uint64, slack int) (allowed [][]classSet) {
	width := classesAt(slack)
	starts, ends := dd.classes(seam, width)
	var everyField classSet
	for field := range slack + 1 {
		everyField |= 1 << (field * width)
	}
	last := len(dd.layers) - 1
	allowed = make([][]classSet, last+1)
	for _, class := range ends {
		allowed[last] = append(allowed[last], class*everyField)
	}
	for t := last - 1; t >= 0; t-- {
		w.pass(dd.layers[t])
		here, there := make([]classSet, len(dd.layers[t].nodes)), allowed[t+1]
		allowed[t] = here
		if t == 0 {
			for i, class := range starts {
				there[i] &= class * everyField
			}
		}
		for _, a := range dd.layers[t].arcs {
			here[a.from] |= there[a.to()] >> uint(int(a.reducedCost())*width)
		}
	}
	return allowed
}

// classes splits those of some nodes, in order, that both ends of the seam have into runs that agree
// in as many outer cells as so few classes allow. Each node gets its class's bit.
func (dd *diagram) classes(seam []uint64, most int) (ofStarts, ofEnds []classSet) {
	starts, ends := dd.seam()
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

// ringStart looks for a node of the first layer of the seam through which a true
// ring within the slack passes. It tries them in random batches, each a class of
// its own, and so many batches at most.
func (w *worker) ringStart(dd *diagram, slack, batches int) (start uint32, ok bool) {
	entries := slices.DeleteFunc(slices.Clone(dd.layers[0].arcs), func(a arc) bool { return int(a.reducedCost()) > slack })
	w.rng.Shuffle(len(entries), func(i, j int) { entries[i], entries[j] = entries[j], entries[i] })
	if len(entries) > 0 && !w.closed {
		return entries[0].to(), true
	}
	starts, _ := dd.seam()
	for batch := range slices.Chunk(entries, max(classesAt(slack), 1)) {
		batches--
		if batches < 0 {
			break
		}
		w.work += int64(layerArcs + dd.size()/8)
		if classesAt(slack) == 0 {
			if _, reducedCost := w.waysBack(dd, batch[0].to()); int(batch[0].reducedCost()+reducedCost) <= slack {
				return batch[0].to(), true
			}
			continue
		}
		var seam []uint64
		for _, a := range batch {
			seam = append(seam, starts[a.to()])
		}
		slices.Sort(seam)
		allowed := w.returns(dd, seam, slack)
		for _, a := range batch {
			if allowed[1][a.to()]>>uint(int(a.reducedCost())*classesAt(slack)) != 0 {
				return a.to(), true
			}
		}
	}
	return 0, false
}
