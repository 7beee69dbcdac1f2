package engine

import (
	"math"
	"slices"
	"sync"

	"stilllife/core/internal/model"
)

// These amounts of work are in states, of which a core does some tens of millions a second.
const (
	// firstBoardWork is what the searchers get before any prover, unless they find a board sooner.
	// It repairs most drawings, and is too short to notice.
	firstBoardWork = 500_000
	// proofHeadStart lets the provers settle a small board before the searchers have had their share.
	proofHeadStart = 5e6
	// cheapProof is always worth spending on a proof: about ten seconds, for which a user will wait.
	cheapProof = 400e6
	unlimited  = math.MaxInt64 / 2
)

// A scheduler shares the threads between the strategies of a portfolio.
type scheduler struct {
	run *model.Run
	portfolio
	// enough is that of Config.
	enough *int
	// favourProof gives the provers four fifths of the work instead of a ninth.
	favourProof bool
	// patience is how much longer the searchers go on in vain once the provers have finished.
	patience int64

	// cores is held for reading by each step, and for writing by a step that needs them all.
	cores sync.RWMutex
	// incumbentLive was first seen when the searchers had had incumbentWork.
	incumbentLive int
	incumbentWork int64
}

// schedule returns when the run has ended. The first thread leads, and the others only search.
func (s *scheduler) schedule() {
	var helpers sync.WaitGroup
	for thread := 1; thread < len(s.searchers[0].byThread); thread++ {
		helpers.Go(func() {
			for s.run.NextIteration() {
				s.search(thread)
			}
		})
	}
	for s.run.NextIteration() {
		s.lead(s.run.State())
	}
	helpers.Wait()
}

// lead is the policy: it decides one step of the first thread.
func (s *scheduler) lead(state model.State) {
	if state.Live != s.incumbentLive {
		s.incumbentLive, s.incumbentWork = state.Live, s.searched()
	}
	switch {
	case s.goodEnough(state):
		s.finishProof()
	case !state.Stable() && s.searched() < firstBoardWork:
		s.search(0)
	case s.hopeless():
		s.run.GiveUp()
	case !s.prove():
		s.search(0)
	}
}

func (s *scheduler) goodEnough(state model.State) bool {
	return s.enough != nil && state.Stable() && !s.run.Problem.Better(*s.enough, state.Live)
}

// hopeless reports whether the bound is final, and the incumbent has long stopped coming nearer to it.
func (s *scheduler) hopeless() bool {
	stalled := s.searched() > 2*s.incumbentWork+s.patience
	return stalled && len(bids(slices.Concat(s.provers, s.finishers), 0)) == 0
}

func (s *scheduler) search(thread int) { s.takeFirst(bids(s.searchers, thread)) }

// prove reports false if the prover whose turn it is has to wait for more allowance.
// A large share stretches the allowance too.
func (s *scheduler) prove() bool {
	left := float64(s.allowance())
	for _, a := range s.provers {
		left -= float64(a.spent.Load()) / max(a.share, 1)
	}
	queue := bids(s.provers, 0)
	if tooDear := slices.IndexFunc(queue, func(b bid) bool { return float64(b.Work)/max(b.share, 1) > left }); tooDear >= 0 {
		queue = queue[:tooDear]
	}
	return s.takeFirst(queue)
}

// allowance is how much work the provers may have had by now. Unless they are
// favoured, they match the searchers only while a proof would still be cheap.
func (s *scheduler) allowance() int64 {
	searched := s.searched()
	if s.favourProof {
		return proofHeadStart + 4*searched
	}
	return proofHeadStart + min(searched, cheapProof/2) + searched/8
}

// finishProof ends the run once no strategy can take a step within cheapProof.
func (s *scheduler) finishProof() {
	cheap := slices.DeleteFunc(bids(slices.Concat(s.provers, s.finishers), 0), func(b bid) bool { return b.due > cheapProof })
	if len(cheap) == 0 {
		s.run.Stop()
	} else if !s.takeFirst(cheap) {
		s.search(0) // Another thread is at that step already.
	}
}

// takeFirst goes through the bids until one has had something to do, and reports whether one has.
func (s *scheduler) takeFirst(queue []bid) bool {
	return slices.ContainsFunc(queue, func(b bid) bool {
		lock := s.cores.RLocker()
		if b.AllCores {
			lock = &s.cores
		}
		lock.Lock()
		defer lock.Unlock()
		work := b.strategy.Step()
		b.spent.Add(work)
		return work > 0
	})
}

func (s *scheduler) searched() (work int64) {
	for _, a := range s.searchers {
		work += a.spent.Load()
	}
	return work
}
