package study

import (
	"context"
	"maps"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"stilllife/core"
	"stilllife/core/study/internal/tuner"
)

func smallTuning() TuningPlan {
	s := core.Defaults(core.MA)
	s.Time, s.Work, s.Target = 0, 20_000, core.TargetNone
	return TuningPlan{Problem: core.Problem{Width: 8, Height: 8}, Settings: s, Ranges: FullRanges(core.MA), Runs: 60}
}

// tuneMadeUp plays a tuning in memory, in which each run ends with the live cells that an objective gives. -1 stands for an unstable board.
func tuneMadeUp(t *testing.T, seed uint64, stages []int, objective func(core.Settings, *rand.Rand) int) TuningReport {
	t.Helper()
	plan := smallTuning()
	plan.Settings.Seed, plan.Runs = seed, stages[0]
	free, err := plan.space(core.FlagWords)
	if err != nil {
		t.Fatal(err)
	}
	tuning := &Tuning{plan: plan, stages: stages, free: free}
	err = tuning.play(func(_ string, round Plan) (*Study, error) {
		s := &Study{plan: round, finished: map[slot]core.Record{}}
		missing, _ := s.missing(Shard{})
		for _, place := range missing {
			record := s.record(place)
			record.Result = core.Result{Status: core.Stable, Live: objective(record.Settings, rand.New(rand.NewPCG(record.Settings.Seed, 0)))}
			if record.Result.Live < 0 {
				record.Result.Status = core.Unstable
			}
			s.finished[place] = record
		}
		return s, nil
	}, func(*Study) error { return nil })
	if err != nil {
		t.Fatal(err)
	}
	return tuning.Report()
}

func TestParametersWithoutEffectAreSeldomCalledBetter(t *testing.T) {
	if testing.Short() {
		t.Skip("it has no threads to race")
	}
	better, mattering := 0, 0
	for seed := range uint64(trials) {
		r := tuneMadeUp(t, seed, []int{60, 40}, func(_ core.Settings, rng *rand.Rand) int { return []int{-1, 20, 21, 22, 22, 22, 23, 25}[rng.IntN(8)] })
		if mattering += len(r.Matter); r.Improved {
			better++
		} else if !maps.Equal(r.Settings, r.Start) || !strings.HasPrefix(r.Verdict(), "Nothing clearly better") {
			t.Fatalf("got %v: %s", r.Settings, r.Verdict())
		}
	}
	if t.Logf("of %d tunings that went on once, %d say Better, and %d parameters seem to matter", trials, better, mattering); better > trials/20 || mattering > 5*trials/20 {
		t.Fail()
	}
}

func TestATuningFindsAHumpAndNamesWhatMatters(t *testing.T) {
	r := tuneMadeUp(t, 1, []int{UsualTuningRuns}, func(s core.Settings, rng *rand.Rand) int {
		if s.Tenure > 2.5 {
			return -1
		}
		return int(200 - 4*math.Abs(math.Log2(float64(s.Population)/12)) + 2*rng.NormFloat64())
	})
	if tuned := r.Tuned(); !r.Improved || tuned.Population < 9 || tuned.Population > 16 || r.Matter[0] != "population" || slices.Contains(r.Matter, "crossover") || r.Done != UsualTuningRuns {
		t.Errorf("after %d runs: %s", r.Done, r.Text())
	}
	for _, c := range r.Final.Curves() {
		if slices.ContainsFunc(r.Runs, func(run core.Record) bool { return run.Settings.Seed == c.Record.Settings.Seed }) {
			t.Fatalf("the seed %d of the final has played a part in the choice", c.Record.Settings.Seed)
		}
	}
}

func TestEveryBudgetIsSpentExactly(t *testing.T) {
	for runs := tuner.LeastRuns; runs < 1200; runs++ {
		b := tuner.Split(runs)
		spent := 2*b.Final + int(math.Log2(float64(b.Entrants)))*b.HeatRuns
		for _, size := range b.Generations {
			spent += size
		}
		if spent != runs || slices.Min(b.Generations) < 8 || leastP(b.Final) >= significance || b.Entrants > 1 && b.HeatRuns < b.Entrants {
			t.Fatalf("%d runs are split as %+v", runs, b)
		}
	}
}

func runTuning(ctx context.Context, t *testing.T, dir string, plan TuningPlan, cores int, report func(Progress)) TuningReport {
	t.Helper()
	tuning, err := BeginTuning(dir, plan)
	if err == nil {
		err = tuning.Run(ctx, Capacity{Runs: cores}, report)
	}
	if err != nil {
		t.Fatal(err)
	}
	return tuning.Report()
}

func TestATuningEndsTheSameHoweverItIsStoppedOrSpread(t *testing.T) {
	straight, dir := runTuning(t.Context(), t, t.TempDir(), smallTuning(), 2, func(Progress) {}), t.TempDir()
	var r TuningReport
	for stops := 0; !r.Finished; stops++ {
		ctx, cancel := context.WithCancel(t.Context())
		before := r.Done
		r = runTuning(ctx, t, dir, smallTuning(), 1, func(p Progress) {
			if p.Done >= before+17 {
				cancel()
			}
		})
		if cancel(); r.Done <= before && !r.Finished || r.Improved && !r.Finished {
			t.Fatalf("after %d stops: %s", stops, r.Text())
		}
	}
	if r.Text() != straight.Text() || r.Done != 60 {
		t.Errorf("stopped:\n%s\nstraight:\n%s", r.Text(), straight.Text())
	}
	more := smallTuning()
	more.Runs += 30
	if r = runTuning(t.Context(), t, dir, more, 2, func(Progress) {}); r.Done != 90 || !r.Finished {
		t.Errorf("going on has led to %d runs", r.Done)
	}
	more.Settings.Tenure = 2
	if _, err := BeginTuning(dir, more); err == nil || !strings.Contains(err.Error(), "differs in tenure") {
		t.Errorf("got %v", err)
	}
}

func TestAVersion1TuningOpensAndResumes(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "tuning")
	if err := os.CopyFS(dir, os.DirFS("testdata/tuning-v1")); err != nil {
		t.Fatal(err)
	}
	opened, err := OpenTuning(dir)
	if err != nil {
		t.Fatal(err)
	}
	if before, after := opened.Report(), runTuning(t.Context(), t, dir, opened.Plan(), 0, func(Progress) {}); before.Done != 2 || before.Finished || after.Done != 24 {
		t.Errorf("it went from %d runs to %d", before.Done, after.Done)
	}
}
