package ring

import (
	"math/rand/v2"

	"stilllife/core/internal/engine/ring/relax"
	"stilllife/core/internal/engine/ring/shell"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// A border is the search of one layout. It shares its work between three kinds of job. Tightening lets the prover
// work on the lower bound. Rooting finds ever better roots, and diving grows those into boards.
type border struct {
	task   *model.Task
	layout *shell.Layout
	prover *relax.Prover
	// costStep leads from the cutoff of one count of live cells to that of the next.
	costStep int

	// These take turns to find a root, and remember what the last turn has left.
	loose, aimed rootSearch
	// diveArcs is how many arcs the dives under way may hold.
	diveArcs int
	// The diagram of best is nil until a root has been found.
	best root

	// Plunges are dives too, but have an account of their own.
	tightening, rooting, diving, plunging account
}

// An account is what the jobs of one kind have had.
type account struct {
	work        int64
	count, busy int
}

// open makes a job that is charged to the account.
func (a *account) open(w *worker, run func(), commit func() outcome) *job {
	a.count, a.busy = a.count+1, a.busy+1
	before := w.diagrams.Work
	return &job{run, func() outcome {
		a.work, a.busy = a.work+w.diagrams.Work-before, a.busy-1
		return commit()
	}}
}

const (
	// Tightening has headStartArcs for each layer, and then tighteningPercent of the other jobs' work.
	// More finds the bound sooner, and less the last cell; most sizes need both in about equal parts.
	headStartArcs, tighteningPercent = 8000, 70
	// The best edges repeat after edgePeriod cells. A border is long if each of its four has more than four of those.
	edgePeriod, longBorder = 27, 4 * 4 * edgePeriod
)

func (b *border) newWorker(m *model.Meter, rng *rand.Rand, aimedLive int) *worker {
	return &worker{task: b.task, layout: b.layout, diagrams: b.prover.NewWorker(m, rng), rng: rng, mostArcs: b.prover.PassingLimit(), aimedLive: aimedLive}
}

func (b *border) work() int64 {
	return b.tightening.work + b.rooting.work + b.diving.work + b.plunging.work
}

// claim returns the job whose turn it is, or nil. A dive may give a board, whose middle may be yet to mend.
func (b *border) claim(w *worker, aim, top int) *job {
	rooted := b.best.diagram != nil && b.best.cost <= top
	tighteningDue := b.tightening.work <= b.headStart()+(b.rooting.work+b.diving.work)*tighteningPercent/100
	needsRoot := b.long() && !b.deep()
	rootDue := needsRoot && b.rooting.busy == 0 && (!rooted || b.rooting.work <= b.diving.work)
	if rooted {
		b.prover.Concede(b.best.cost, b.best.diagram.Depth())
	}
	if tighteningDue {
		if claimed := b.claimTightening(w, nothingMore); claimed != nil {
			return claimed
		}
	}
	switch {
	case rootDue:
		return b.claimRooting(w, aim)
	case needsRoot && !rooted:
		return b.claimTightening(w, nothingMore) // No dive can start until another thread has found a root.
	}
	return b.claimDive(w, aim, top, rooted)
}

func nothingMore() outcome { return outcome{} }

// claimTightening returns nil if the prover has no attempt ready.
func (b *border) claimTightening(w *worker, then func() outcome) *job {
	attempt := b.prover.Claim()
	if attempt == nil {
		return nil
	}
	run := func() {
		w.show(life.Board{}, attempt.Depth())
		attempt.Run(w.diagrams)
	}
	return b.tightening.open(w, run, func() outcome {
		attempt.Commit(w.diagrams)
		return then()
	})
}

// claimProofAlone is for a search without dives. It still gives a board once the cheapest rings reach the centre.
func (b *border) claimProofAlone(w *worker) *job {
	return b.claimTightening(w, func() outcome {
		if !b.layout.Exact || b.prover.MayRise() {
			return outcome{}
		}
		var board life.Board
		rings, cost := b.prover.Cheapest(), b.prover.LowerBound()
		return outcome{next: b.tightening.open(w, func() { board = w.boardOf(rings, cost) }, func() outcome { return outcome{board: board} })}
	})
}

// headStart is the work that tightening has before anything else.
func (b *border) headStart() int64 { return headStartArcs * int64(b.layout.Period) }

// long reports whether the edges are so long that the rings within a cutoff are too many to hold in depth.
func (b *border) long() bool { return b.layout.Length*len(b.task.Symmetry.Group()) > longBorder }
