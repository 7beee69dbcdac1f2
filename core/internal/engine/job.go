package engine

import (
	"iter"

	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/model"
)

// turnWork is the most that a job has at a time: a few milliseconds.
const turnWork = 8 * model.CheckWork

// A job is a strategy as a coroutine, which its meter suspends at the end of a turn. So however
// long a step is, the scheduler can change course. Any thread may give it the next turn.
type job struct {
	meter  *model.Meter
	resume func() (strategy.Plan, bool)
	// end unwinds a step that is under way.
	end     func()
	turnEnd int64

	// The scheduler's lock guards these. The plan is that of the step that the next turn begins or goes on with.
	state jobState
	plan  strategy.Plan
	spent int64
}

type jobState int

const (
	ready jobState = iota
	running
	// resting is for one that has nothing to do, or has just taken a step without work, until another job has done something.
	resting
	finished
)

func newJob(run *model.Run, m *model.Meter, s strategy.Strategy) *job {
	j := &job{meter: m}
	j.resume, j.end = iter.Pull(func(yield func(strategy.Plan) bool) {
		var plan strategy.Plan
		m.Suspend = func() bool { return m.Work() < j.turnEnd || yield(plan) }
		m.Do(func() {
			for inVain := false; run.HasIterations(); {
				plan = s.Plan()
				if plan.Idle = plan.Idle || inVain; plan.Finished || !yield(plan) {
					return
				}
				if inVain = false; !plan.Idle && run.NextIteration() {
					before := m.Work()
					s.Step()
					inVain = m.Work() == before
				}
			}
		})
	})
	j.settle(j.takeTurn())
	return j
}

// takeTurn returns the next plan, and the work that it took.
func (j *job) takeTurn() (next strategy.Plan, work int64) {
	before := j.meter.Work()
	j.turnEnd = before + turnWork
	next, more := j.resume()
	next.Finished = !more
	return next, j.meter.Work() - before
}

// settle books a turn.
func (j *job) settle(next strategy.Plan, work int64) {
	j.plan, j.spent, j.state = next, j.spent+work, ready
	if next.Finished {
		j.state = finished
	} else if next.Idle {
		j.state = resting
	}
}

func (j *job) proves() bool { return j.plan.Proves }
