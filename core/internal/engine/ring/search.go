package ring

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"sync"

	"stilllife/core/internal/engine/ring/relax"
	"stilllife/core/internal/engine/ring/shell"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// A Search works on each border of a board in turn. It is safe for concurrent use.
type Search struct {
	task  *model.Task
	walls shell.Walls

	// mu guards the fields below, and all that they lead to.
	mu sync.Mutex
	// The first step lays the borders out, and the others wait until there is a proof. A step that
	// runs out of memory leaves its job claimed for good, so then the search is broken.
	begun, broken bool
	proof         *relax.Proof
	borders       []*border
	// judged is the incumbent whose cost at each border is in spent. It is zero if there is just one border.
	judged life.Board
	spent  map[*border]int
}

// NewSearch does no work yet.
func NewSearch(t *model.Task, walls shell.Walls) *Search { return &Search{task: t, walls: walls} }

// A job is claimed with the search's lock, run without it, and committed with it again.
type job struct {
	run    func()
	commit func() outcome
}

// An outcome may have a board, or another job for the same step.
type outcome struct {
	board life.Board
	next  *job
}

// step does one job, and has the proof report its bound. The board that it returns may be zero.
func (s *Search) step(m *model.Meter, rng *rand.Rand, dives bool) life.Board {
	locked := func(work func()) {
		m.Lock(&s.mu)
		defer m.Unlock(&s.mu)
		work()
	}
	var last outcome
	fits := m.Try(func() {
		locked(func() { last.next = s.claim(m, rng, dives) })
		for last.next != nil {
			claimed := last.next
			claimed.run()
			locked(func() { last = claimed.commit() })
		}
	})
	locked(func() {
		if s.broken = s.broken || !fits; !s.broken && s.proof != nil {
			s.proof.Report()
		}
	})
	return last.board
}

// claim returns nil if there is nothing to do now.
func (s *Search) claim(m *model.Meter, rng *rand.Rand, dives bool) *job {
	if !s.begun {
		return s.claimSetUp(m)
	}
	bound := s.task.Run.State().Bound
	if s.broken || s.proof == nil || bound == nil {
		return nil
	}
	s.judge(m)
	wanted := s.mayTighten
	if dives {
		wanted = s.open
	}
	b := s.neediest(wanted)
	if b == nil {
		return nil
	}
	w := b.newWorker(m, rng, *bound)
	if dives {
		aim, top := s.cutoffs(b, *bound)
		return s.completed(b, b.claim(w, aim, top))
	}
	if b.layout.Narrow {
		s.proof.SkipToBound() // There are no dives that the cutoffs between would serve.
	}
	return s.completed(b, b.claimProofAlone(w))
}

func (s *Search) claimSetUp(m *model.Meter) *job {
	var proof *relax.Proof
	s.begun = true
	return &job{
		run: func() { proof = relax.NewProof(s.task, m, s.walls) },
		commit: func() outcome {
			s.proof = proof
			for _, prover := range proof.Provers() {
				s.borders = append(s.borders, &border{task: s.task, layout: prover.Layout(), prover: prover, costStep: proof.CostStep()})
			}
			return outcome{}
		},
	}
}

// neediest is the border that has had the least work for its length, among some. It is nil if there is none.
func (s *Search) neediest(wanted func(*border) bool) *border {
	borders := slices.DeleteFunc(slices.Clone(s.borders), func(b *border) bool { return !wanted(b) })
	if len(borders) == 0 {
		return nil
	}
	return slices.MinFunc(borders, func(a, b *border) int {
		return cmp.Compare(a.work()/int64(a.layout.Period), b.work()/int64(b.layout.Period))
	})
}

func (s *Search) mayTighten(b *border) bool { return s.open(b) && b.prover.MayRise() }

// cutoffs are those of the best board that may exist, and of the worst that would be a gain.
func (s *Search) cutoffs(b *border, bound int) (aim, top int) {
	own := b.prover.LowerBound()
	if s.judged.IsZero() {
		others := s.proof.LowerBound() - own
		return max(s.proof.PathCutoff(s.task.Cost(bound))-others, own), s.proof.PathCutoff(s.task.Cutoff()) - others
	}
	aim = own + (s.spent[b]-own)%b.costStep
	return aim, max(s.spent[b]-b.costStep, aim)
}
