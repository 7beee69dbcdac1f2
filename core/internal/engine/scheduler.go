package engine

import (
	"slices"
	"sync"

	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/model"
)

// cheapProof is work that is always worth spending on a proof: up to ten seconds, for which a user will wait.
const cheapProof = 400e6

// A scheduler gives each turn to the strategy that is furthest behind its share.
type scheduler struct {
	task     *model.Task
	accounts []*account
	// patience is how much longer the search goes on in vain once no bound can rise. It is 0 for no end.
	patience int64

	// mu guards the accounts and the fields below.
	mu        sync.Mutex
	turnEnded sync.Cond
	jobs      []*job
	// The incumbent has cost best since the work was improvedAt.
	best             int
	work, improvedAt int64
}

// schedule returns when the run has ended, or its iterations are used up.
func (s *scheduler) schedule(threads int) {
	s.turnEnded.L = &s.mu
	for _, a := range s.accounts {
		a.reweigh(gapOf(s.task))
		s.jobs = append(s.jobs, a.jobs...)
	}
	var all sync.WaitGroup
	for range threads {
		all.Go(func() {
			for a, j := s.claim(); j != nil; a, j = s.claim() {
				next, work := j.takeTurn()
				s.settle(a, j, next, work)
			}
		})
	}
	all.Wait()
	for _, j := range s.jobs {
		j.end()
	}
}

// claim picks the job that has the next turn. It is nil if there will be none.
func (s *scheduler) claim() (owner *account, next *job) {
	s.task.Run.Alive() // A pause is waited out here, where it keeps no other thread from the lock.
	s.mu.Lock()
	defer s.mu.Unlock()
	for !s.task.Run.Stopped() {
		for _, a := range s.accounts {
			if j := a.readyJob(); j != nil && (next == nil || a.due() < owner.due()) {
				owner, next = a, j
			}
		}
		switch {
		case next != nil:
			// An account that cannot use its share saves nothing up.
			elapsed := owner.due()
			for _, a := range s.accounts {
				a.ahead = max(a.ahead-elapsed*a.share, 0)
			}
			next.state = running
			return owner, next
		case s.anyJobIs(running):
			s.turnEnded.Wait()
		case s.anyJobIs(resting):
			s.wake()
		default:
			if s.task.Run.HasIterations() && !s.task.HasEnough() {
				s.task.Run.GiveUp() // The memory has ended them all.
			}
			return nil, nil
		}
	}
	return nil, nil
}

// settle books a turn, and ends the run if that has nothing left to hope for.
func (s *scheduler) settle(owner *account, j *job, next strategy.Plan, work int64) {
	s.mu.Lock()
	defer s.mu.Unlock()
	defer s.turnEnded.Broadcast()
	run := gapOf(s.task)
	j.settle(next, work)
	owner.settle(work, run)
	for _, a := range s.accounts {
		a.reweigh(run)
	}
	if work > 0 {
		s.wake()
	}
	if s.work += work; run.Best != s.best {
		s.best, s.improvedAt = run.Best, s.work
	}
	inVain, proving := s.work-s.improvedAt, slices.ContainsFunc(s.jobs, (*job).proves)
	switch {
	case s.task.HasEnough() && (!proving || inVain > cheapProof):
		s.task.Run.Stop()
	case s.patience > 0 && !proving && inVain > s.improvedAt+s.patience && s.task.Run.HasIterations():
		s.task.Run.GiveUp()
	}
}

func (s *scheduler) anyJobIs(state jobState) bool {
	return slices.ContainsFunc(s.jobs, func(j *job) bool { return j.state == state })
}

func (s *scheduler) wake() {
	for _, j := range s.jobs {
		if j.state == resting {
			j.state = ready
		}
	}
}
