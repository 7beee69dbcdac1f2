package engine

import (
	"math"
	"sync/atomic"
	"testing"

	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// A fake takes steps of a turn each, and does nothing in them.
type fake struct {
	*model.Meter
	task    *model.Task
	account *account
	plan    strategy.Plan
	steps   atomic.Int64
	onStep  func()
}

func (f *fake) Plan() strategy.Plan { return f.plan }

func (f *fake) Step() {
	f.steps.Add(1)
	f.onStep()
	f.Charge(turnWork)
}

// newScheduler has the empty board of 100 x 100 as its incumbent, and ends after so many steps.
func newScheduler(t *testing.T, steps int64) *scheduler {
	task, _ := model.NewTask(model.NewRun(model.Problem{Width: 100, Height: 100}, model.Limits{Iterations: steps}, nil))
	task.Run.Offer(life.NewBoard(100, 100))
	task.ProveLowerBound(0)
	t.Cleanup(task.Run.Stop)
	return &scheduler{task: task}
}

func (s *scheduler) addFake(stake stake, plan strategy.Plan) *fake {
	p := portfolio{task: s.task}
	f := &fake{Meter: s.task.Run.NewMeter(0), plan: plan, onStep: func() {}}
	f.account, f.task = p.open(stake)
	f.account.add(f.task, f.Meter, f)
	s.accounts = append(s.accounts, f.account)
	return f
}

// leave has a prover bring its own bound to so many cells from the empty board.
func (f *fake) leave(cells int) { f.task.ProveLowerBound(f.task.Cost(cells)) }

var searching, proving = strategy.Plan{}, strategy.Plan{Proves: true}

func wantRatio(t *testing.T, a, b *fake, want float64) {
	t.Helper()
	if got := float64(a.steps.Load()) / float64(b.steps.Load()); math.Abs(got/want-1) > 0.15 {
		t.Errorf("%d steps against %d, want the ratio %g", a.steps.Load(), b.steps.Load(), want)
	}
}

func TestWithoutGainsWorkGoesByStakes(t *testing.T) {
	s := newScheduler(t, 2000)
	small, large := s.addFake(stake{plain: 1}, searching), s.addFake(stake{plain: 8}, searching)
	s.schedule(1)
	wantRatio(t, large, small, (8+leastShare)/(1+leastShare))
}

func TestAProverGetsMoreAsTheGapCloses(t *testing.T) {
	for _, cells := range []int{1, 12} {
		s := newScheduler(t, 3000)
		searcher, prover := s.addFake(windowStake, searching), s.addFake(stake{closing: 24}, proving)
		prover.onStep = func() { prover.leave(cells) }
		s.schedule(1)
		wantRatio(t, prover, searcher, (24/float64(cells)+leastShare)/(1+leastShare))
	}
}

func TestAProverThatLagsFarBehindIsSlowedButNotStarved(t *testing.T) {
	s := newScheduler(t, 5000)
	level, behind := s.addFake(stake{plain: 4}, proving), s.addFake(stake{plain: 4}, proving)
	level.onStep, behind.onStep = func() { level.leave(2) }, func() { behind.leave(50) }
	s.schedule(1)
	wantRatio(t, level, behind, (4+leastShare)/leastShare)
}

func TestWorkFollowsGainsAndLeavesWhenTheyEnd(t *testing.T) {
	const gains = 30
	s := newScheduler(t, 3000)
	gaining, stuck := s.addFake(stake{plain: 1}, proving), s.addFake(stake{plain: 1}, searching)
	var stuckMeanwhile int64
	gaining.onStep = func() {
		if step := gaining.steps.Load(); step <= gains {
			gaining.leave(int(5000 * math.Pow(0.8, float64(step))))
			stuckMeanwhile = stuck.steps.Load()
		}
	}
	if s.schedule(1); stuckMeanwhile > gains/3 {
		t.Errorf("it has had %d steps while the other gained in %d", stuckMeanwhile, gains)
	}
	wantRatio(t, gaining, stuck, 1)
}

func TestALongStepIsSuspendedForTheOthersAndEndedWithTheRun(t *testing.T) {
	s := newScheduler(t, 0)
	endless, other := s.addFake(windowStake, searching), s.addFake(windowStake, searching)
	endless.onStep = func() {
		for {
			endless.Charge(1000)
		}
	}
	other.onStep = func() {
		if other.steps.Load() == 50 {
			s.task.Run.Stop()
		}
	}
	if s.schedule(1); endless.steps.Load() != 1 || endless.Work() < 40*turnWork || endless.Work() > 60*turnWork {
		t.Errorf("%d steps have taken %d turns", endless.steps.Load(), endless.Work()/turnWork)
	}
}

func TestAnIdleStrategyTakesNoIterations(t *testing.T) {
	s := newScheduler(t, 50)
	idle, busy := s.addFake(joinStake, strategy.Plan{Idle: true}), s.addFake(windowStake, searching)
	if s.schedule(1); idle.steps.Load() != 0 || busy.steps.Load() != 50 {
		t.Errorf("%d and %d of 50 steps", idle.steps.Load(), busy.steps.Load())
	}
}

func TestAStrategyThatRunsOutOfMemoryEndsAlone(t *testing.T) {
	s := newScheduler(t, 50)
	greedy, other := s.addFake(tailoredStake, proving), s.addFake(windowStake, searching)
	greedy.onStep = func() { greedy.Take(1) }
	if s.schedule(1); greedy.steps.Load() != 1 || other.steps.Load() != 49 {
		t.Errorf("%d and %d of 50 steps", greedy.steps.Load(), other.steps.Load())
	}
}

func TestABoardThatIsGoodEnoughGetsOnlyACheapProof(t *testing.T) {
	s := newScheduler(t, 10_000)
	s.task.Enough = new(0)
	prover := s.addFake(generalStake, proving)
	if s.schedule(1); s.task.Run.Alive() || math.Abs(float64(prover.Work())/cheapProof-1) > 0.01 {
		t.Errorf("the prover has had the work %d", prover.Work())
	}
}

func TestItGivesUpOnlyWhenNoProverIsLeft(t *testing.T) {
	for name, plan := range map[string]strategy.Plan{"one may yet prove": proving, "all have finished": {Finished: true}} {
		t.Run(name, func(t *testing.T) {
			s := newScheduler(t, 100)
			s.patience = 10 * turnWork
			searcher := s.addFake(windowStake, searching)
			s.addFake(generalStake, plan)
			if s.schedule(1); s.task.Run.State().OutOfMemory != plan.Finished || (searcher.steps.Load() < 15) != plan.Finished {
				t.Errorf("out of memory: %t, after %d steps", s.task.Run.State().OutOfMemory, searcher.steps.Load())
			}
		})
	}
}
