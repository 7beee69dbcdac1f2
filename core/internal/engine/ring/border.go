package ring

import (
	"sync"

	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// A border is the search of one layout. It shares its work between three jobs. Tightening deepens the relaxed
// diagram, and raises the lower bound when that dies out. Rooting finds ever better
// roots, and diving grows those into boards.
type border struct {
	*planner
	// limit is the most arcs in one relaxation.
	limit int

	// lock is that of the search, and guards the fields below.
	lock *sync.Mutex
	// first has all the paths of the first few increments, up to highestProvable.
	first *diagram
	// Every cutoff under lowerBound is refuted.
	lowerBound int
	// relaxed has the lower bound as its cutoff.
	relaxed *relaxation
	// leap is nil unless one is under way.
	leap *leap
	// These take turns to find a root, and remember what the last turn has left.
	loose, aimed rootSearch
	// diveArcs is how many arcs the dives under way may hold.
	diveArcs int
	// The diagram of best is nil until a root has been found.
	best root

	// Plunges are dives too, but have an account of their own.
	tightening, rooting, diving, plunging job
}

type job struct {
	work        int64
	count, busy int
}

const (
	// wholeIncrements are added before any path is dropped. Shallower rings cost far
	// less than a board, so a cutoff would not tell them apart. A curved border
	// has wholeArcs for each layer sooner, and the next increment would take seconds.
	wholeIncrements, wholeArcs = 4, 500
	// arcBytes covers a diagram, the one that it is made from, the roots and the dives.
	// Across a narrow part there are neither roots nor dives.
	// A diagram that is pruned as soon as it is made takes only passingArcBytes.
	arcBytes, narrowArcBytes, passingArcBytes = 64, 40, 32
	// Tightening has headStartArcs for each layer, and then tighteningPercent of the other jobs' work.
	// More finds the bound sooner, and less the last cell; most sizes need both in about equal parts.
	headStartArcs, tighteningPercent = 8000, 70
	// edgePeriod is the length after which the best edges repeat.
	edgePeriod = 27
)

func newBorder(m *model.Meter, l *layout, memory int, lock *sync.Mutex) *border {
	b := &border{planner: newPlanner(l, memory/9), lock: lock}
	memory -= b.tableBytes
	b.limit, b.mostArcs = memory/arcBytes, memory/passingArcBytes
	if b.narrow {
		b.limit = memory / narrowArcBytes
	}
	w := &worker{planner: b.planner, Meter: m}
	b.first = newDiagram(b.period)
	for len(b.first.increments) < wholeIncrements && (b.narrow || b.first.size() < wholeArcs*b.period) && w.increment(len(b.first.increments)+1) != nil {
		deeper, _ := w.deepen(b.first, highestProvable, b.limit)
		if deeper == nil {
			break // If there is no path at all, every relaxation will find that again.
		}
		b.first = deeper
	}
	b.raise(b.first.lowerBound)
	return b
}

func (b *border) work() int64 {
	return b.tightening.work + b.rooting.work + b.diving.work + b.plunging.work
}

// advance does the job whose turn it is. A dive may return a board, whose middle may be yet to mend.
func (b *border) advance(w *worker, aim, top int) (board life.Board) {
	rooted := b.best.diagram != nil && b.best.cost <= top
	tighteningDue := b.tightening.work <= b.headStart()+(b.rooting.work+b.diving.work)*tighteningPercent/100
	needsRoot := b.long() && !b.deep()
	rootDue := needsRoot && b.rooting.busy == 0 && (!rooted || b.rooting.work <= b.diving.work)
	if rooted && b.leap != nil && b.best.cost <= b.leap.cutoff && b.best.diagram.depth() >= leapDepth {
		b.leap = nil // The root is a ring that it cannot refute.
	}
	switch {
	case tighteningDue && b.tightenSome(w):
	case rootDue:
		b.improveRoot(w, aim)
	case needsRoot && !rooted:
		b.tightenSome(w) // No dive can start until another thread has found a root.
	default:
		board = b.dive(w, aim, top, rooted)
	}
	return board
}

// headStart is the work that tightening has before anything else.
func (b *border) headStart() int64 { return headStartArcs * int64(b.period) }

// long reports whether the edges are so long that the rings within a cutoff are too many to hold in depth.
func (b *border) long() bool { return b.length*len(b.group) > 16*edgePeriod }

// do works without the lock.
func (b *border) do(j *job, w *worker, work func()) {
	j.count, j.busy = j.count+1, j.busy+1
	before := w.work
	w.unlocked(b.lock, work)
	j.work, j.busy = j.work+w.work-before, j.busy-1
}

// costStep leads from the cutoff of one count of live cells to that of the next.
func (b *border) costStep() int { return max(b.CostStep()/b.unit, 1) }
