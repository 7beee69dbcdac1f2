package engine

import (
	"math"
	"runtime"
	"sync/atomic"
	"testing"

	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// A fake takes steps of a fixed size, and does nothing in them.
type fake struct {
	work   int64
	plan   strategy.Plan
	steps  atomic.Int64
	onStep func(f *fake)
}

const stepWork = 1e6

func newFake() *fake { return &fake{work: stepWork, onStep: func(*fake) {}} }

func (f *fake) Plan() strategy.Plan { return f.plan }

func (f *fake) Step() int64 {
	f.steps.Add(1)
	f.onStep(f)
	return f.work
}

func alone(f *fake) []*account { return []*account{newAccount(plainShare, f)} }

// newScheduler has an empty board as its incumbent, and ends after so many steps.
func newScheduler(steps int64, p portfolio) *scheduler {
	run := model.NewRun(model.Problem{Width: 2, Height: 2}, model.Limits{Iterations: steps}, nil)
	run.Offer(life.NewBoard(2, 2))
	return &scheduler{run: run, portfolio: p, patience: unlimited}
}

func wantRatio(t *testing.T, a, b *fake, want float64) {
	t.Helper()
	if got := float64(a.steps.Load()) / float64(b.steps.Load()); math.Abs(got/want-1) > 0.1 {
		t.Errorf("%d steps against %d, want the ratio %g", a.steps.Load(), b.steps.Load(), want)
	}
}

func TestWorkGoesByShares(t *testing.T) {
	plain, tailored := newFake(), newFake()
	newScheduler(1700, portfolio{searchers: []*account{newAccount(plainShare, plain), newAccount(tailoredShare, tailored)}}).schedule()
	wantRatio(t, tailored, plain, tailoredShare)
}

func TestAProverThatNeverFinishesStarvesNoOther(t *testing.T) {
	searcher, endless, other := newFake(), newFake(), newFake()
	s := newScheduler(10_000, portfolio{searchers: alone(searcher), provers: []*account{newAccount(tailoredShare, endless), newAccount(plainShare, other)}})
	s.favourProof = true
	s.schedule()
	wantRatio(t, endless, other, tailoredShare)
	wantRatio(t, other, searcher, 2)
}

func TestTheProversAllowance(t *testing.T) {
	for name, c := range map[string]struct {
		favourProof bool
		steps       int64
		ratio       float64
	}{"favoured": {true, 1000, 4}, "while a proof is cheap": {false, 400, 1.17}, "in a long run": {false, 50_000, 0.13}} {
		t.Run(name, func(t *testing.T) {
			searcher, prover := newFake(), newFake()
			s := newScheduler(c.steps, portfolio{searchers: alone(searcher), provers: alone(prover)})
			s.favourProof = c.favourProof
			s.schedule()
			wantRatio(t, prover, searcher, c.ratio)
		})
	}
}

func TestALongStepWaitsUntilItIsPaidFor(t *testing.T) {
	searcher, prover := newFake(), newFake()
	prover.plan.Work = 405e6
	var searchedBefore int64
	prover.onStep = func(f *fake) { searchedBefore, f.plan.Finished = searcher.steps.Load(), true }
	s := newScheduler(200, portfolio{searchers: alone(searcher), provers: alone(prover)})
	s.favourProof = true
	if s.schedule(); searchedBefore != 100 || prover.steps.Load() != 1 {
		t.Errorf("%d steps of the prover, after %d of the searcher", prover.steps.Load(), searchedBefore)
	}
}

func TestAStrategyWithNothingToDoYieldsItsTurn(t *testing.T) {
	idle, busy := newFake(), newFake()
	idle.work = 0
	if newScheduler(50, portfolio{searchers: append(alone(idle), alone(busy)...)}).schedule(); busy.steps.Load() != 50 {
		t.Errorf("%d of 50 steps were of use", busy.steps.Load())
	}
}

func TestAnUrgentStepGoesFirst(t *testing.T) {
	urgent, other := newFake(), newFake()
	urgent.plan.Urgent = true
	if newScheduler(50, portfolio{searchers: append(alone(urgent), alone(other)...)}).schedule(); other.steps.Load() != 0 {
		t.Errorf("the other has had %d steps", other.steps.Load())
	}
}

func TestAFirstBoardComesBeforeAProof(t *testing.T) {
	searcher, prover := newFake(), newFake()
	searcher.work = firstBoardWork / 5
	s := newScheduler(0, portfolio{searchers: alone(searcher), provers: alone(prover)})
	s.run = model.NewRun(s.run.Problem, model.Limits{Iterations: 6}, nil)
	if s.schedule(); searcher.steps.Load() != 5 || prover.steps.Load() != 1 {
		t.Errorf("%d steps of the searcher, and %d of the prover", searcher.steps.Load(), prover.steps.Load())
	}
}

func TestABoardThatIsGoodEnoughGetsOnlyACheapProof(t *testing.T) {
	searcher, prover, finisher := newFake(), newFake(), newFake()
	prover.plan.Work = 2 * cheapProof
	s := newScheduler(10_000, portfolio{alone(searcher), alone(prover), alone(finisher)})
	s.enough = new(int)
	s.schedule()
	if s.run.Alive() || searcher.steps.Load() != 0 || prover.steps.Load() != 0 || finisher.steps.Load() != cheapProof/stepWork+1 {
		t.Errorf("%d, %d and %d steps", searcher.steps.Load(), prover.steps.Load(), finisher.steps.Load())
	}
}

func TestItGivesUpOnlyWhenNoProverIsLeft(t *testing.T) {
	for name, finished := range map[string]bool{"a finisher may yet prove": false, "all have finished": true} {
		t.Run(name, func(t *testing.T) {
			searcher, prover, finisher := newFake(), newFake(), newFake()
			prover.plan.Finished, finisher.plan.Finished = true, finished
			s := newScheduler(100, portfolio{alone(searcher), alone(prover), alone(finisher)})
			s.patience = 10 * stepWork
			if s.schedule(); s.run.State().OutOfMemory != finished || (searcher.steps.Load() == 11) != finished {
				t.Errorf("out of memory: %t, after %d steps", s.run.State().OutOfMemory, searcher.steps.Load())
			}
		})
	}
}

func TestAStepOnAllCoresRunsAlone(t *testing.T) {
	var running atomic.Int64
	searchers, prover := []*fake{newFake(), newFake(), newFake()}, newFake()
	for _, searcher := range searchers {
		searcher.onStep = func(*fake) {
			running.Add(1)
			runtime.Gosched()
			running.Add(-1)
		}
	}
	s := newScheduler(0, portfolio{searchers: []*account{newAccount(plainShare, searchers...)}, provers: alone(prover)})
	prover.plan.AllCores = true
	prover.onStep = func(f *fake) {
		if running.Load() != 0 {
			t.Error("a searcher is running beside it")
		}
		if f.steps.Load() >= 200 && searchers[1].steps.Load() > 0 && searchers[2].steps.Load() > 0 {
			s.run.Stop()
		}
	}
	s.schedule()
}
