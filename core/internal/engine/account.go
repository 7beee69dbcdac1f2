package engine

import (
	"math"

	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/model"
)

// An account is one strategy, with the work that its jobs have had and what has come of it.
type account struct {
	stake
	progress *model.Progress
	jobs     []*job

	spent int64
	// found is its progress as of its last turn.
	found model.Found
	// gain is the logarithm of the factor by which it has lately narrowed the gap that its own findings leave.
	gain float64
	// ahead is the work that it has had beyond its share.
	ahead, share float64
}

// A stake is the share of a strategy that keeps level with the others without gaining. A part
// of it is divided by the gap, since a proof shows no gain until it ends, and is likelier to end the nearer it is.
type stake struct{ plain, closing float64 }

const (
	// leastShare keeps a strategy going that is far behind and stays there.
	leastShare = 0.1
	// gainShare is for each unit of gain. The search for boards starts with firstGain, as there is nothing to show without it.
	gainShare, firstGain = 2, 1
)

// A gain fades to a quarter while the account's work doubles. It is taken to begin with youthWork, or the first would fade at once.
const youthWork = 4 * turnWork

// settle books a turn. A first finding is no gain, as there is nothing to hold it against.
func (a *account) settle(work int64, run gap) {
	before, after := a.found, a.progress.Found()
	fading := float64(youthWork+a.spent) / float64(youthWork+a.spent+work)
	a.gain *= fading * fading
	if before.HasBound() {
		a.gain += math.Log(run.from(before.LowerBound) / run.from(after.LowerBound))
	}
	if before.HasBoard() {
		a.gain += math.Log(run.upTo(before.Best) / run.upTo(after.Best))
	}
	a.spent, a.ahead, a.found = a.spent+work, a.ahead+float64(work), after
}

// reweigh is the policy. A stake soon dwindles with the lag, since each step takes many times the work
// of the last. A gain counts for more while the gap is wide, as that is what onlookers see.
func (a *account) reweigh(run gap) {
	own := a.ownGap(run)
	near := min(run.steps()/own, 1)
	a.share = leastShare + math.Pow(near, 4)*(a.plain+a.closing/run.steps()) + near*gainShare*a.gain*math.Sqrt(near*own)
}

// ownGap is the steps that the strategy's own bound would leave, or if it has none,
// its own board. A strategy that has nothing to show yet is taken to be level.
func (a *account) ownGap(run gap) float64 {
	switch {
	case a.found.HasBound():
		return run.from(a.found.LowerBound)
	case a.found.HasBoard():
		return run.upTo(a.found.Best)
	}
	return run.steps()
}

func (a *account) add(t *model.Task, m *model.Meter, s strategy.Strategy) {
	a.jobs = append(a.jobs, newJob(t.Run, m, s))
}

// due orders the accounts by how soon the others will have caught up with them.
func (a *account) due() float64 { return a.ahead / a.share }

// readyJob is the one that has had the least work, or nil.
func (a *account) readyJob() (next *job) {
	for _, j := range a.jobs {
		if j.state == ready && (next == nil || j.spent < next.spent) {
			next = j
		}
	}
	return next
}
