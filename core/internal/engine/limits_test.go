package engine

import (
	"fmt"
	"image"
	"math/rand/v2"
	"runtime"
	"runtime/metrics"
	"testing"

	"stilllife/core/internal/engine/lns"
	"stilllife/core/internal/engine/survey"
	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/life"
)

// A watch stops a run after some work, and notes the worst that happens between two checks. A loop that
// forgot to charge would add no work, so it also counts the allocations, which few loops can do without.
type watch struct {
	run                  *model.Run
	memory               int
	work, workAfterStop  int64
	mostWork             int64
	mostObjects, topHeap uint64
	// These are readings of the runtime: at the start, at the last check and at the last collection.
	baseHeap, objects, bytes uint64
}

const watchedWork = 30e6

func read(metric string) uint64 {
	sample := []metrics.Sample{{Name: metric}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}

func liveHeap() uint64 {
	runtime.GC()
	return read("/gc/heap/live:bytes")
}

func newWatch(p model.Problem, memory int) *watch {
	liveHeap() // Interned tables outlive one collection.
	w := &watch{memory: memory, baseHeap: liveHeap(), objects: read("/gc/heap/allocs:objects")}
	w.run = model.NewRun(p, model.Limits{Audit: w.check}, nil)
	return w
}

func (w *watch) check(work int64) {
	if w.work >= watchedWork {
		w.workAfterStop += work
	} else if w.work += work; w.work >= watchedWork {
		w.run.Stop()
	}
	objects := read("/gc/heap/allocs:objects")
	w.mostWork, w.mostObjects, w.objects = max(w.mostWork, work), max(w.mostObjects, objects-w.objects), objects
	if bytes := read("/gc/heap/allocs:bytes"); bytes-w.bytes > uint64(w.memory/4) {
		w.bytes, w.topHeap = bytes, max(w.topHeap, max(liveHeap(), w.baseHeap)-w.baseHeap)
	}
}

func (w *watch) judge(t *testing.T) {
	t.Helper()
	// One go over the board may be charged at once. On the largest that takes some tens of milliseconds.
	mostWork := int64(8*model.CheckWork + 5*w.run.Problem.Width*w.run.Problem.Height)
	if w.mostWork > mostWork || w.workAfterStop > mostWork || w.mostObjects > uint64(mostWork/4) || w.topHeap > uint64(w.memory) {
		t.Errorf("between two checks, the work %d and %d allocations; after the end, the work %d; a heap of %d MiB",
			w.mostWork, w.mostObjects, w.workAfterStop, w.topHeap>>20)
	}
	if fault := w.run.State().Contradiction; fault != nil {
		t.Error(fault)
	}
}

// hostile has the tests for a cell being pinned dead, by a spacing.
var hostile = map[string]func(c image.Point, spacing int, rng *rand.Rand) bool{
	"holes":  func(c image.Point, spacing int, _ *rand.Rand) bool { return c.X%spacing == 3 && c.Y%spacing == 3 },
	"parts":  func(c image.Point, spacing int, _ *rand.Rand) bool { return c.X%spacing == 0 || c.Y%spacing == 0 },
	"comb":   func(c image.Point, spacing int, _ *rand.Rand) bool { return c.X%spacing < 2 && c.Y > spacing },
	"specks": func(_ image.Point, spacing int, rng *rand.Rand) bool { return rng.IntN(3*spacing) == 0 },
}

func hostileProblem(kind string, size image.Point, rng *rand.Rand) model.Problem {
	p, spacing := model.Problem{Width: size.X, Height: size.Y, Pins: life.NewPins(size.X, size.Y)}, 5+rng.IntN(12)
	for c := range grid.Points(p.Pins.Rect()) {
		if hostile[kind](c, spacing, rng) {
			p.Pins.Set(c.X, c.Y, life.Dead)
		}
	}
	return p
}

func windowsWithin(memory int) lns.Config {
	return lns.Config{Beam: 4000, Strip: 7, Window: 40, Threads: 1, Memory: memory, Seed: 1}
}

func TestASearchKeepsToItsLimitsOnHostileBoards(t *testing.T) {
	trial.Sequential(t)
	highLife, _ := life.ParseRule("B36/S23")
	variants := []func(*model.Problem){
		func(*model.Problem) {},
		func(p *model.Problem) { p.Connected = true },
		func(p *model.Problem) { p.Rule = highLife },
		func(p *model.Problem) { p.Symmetry = life.Rotate180 },
		func(p *model.Problem) {
			p.Fewest, p.Connected = true, p.Width < 100
			for x := 2; x < p.Width; x += 19 {
				p.Pins.Set(x, 2, life.Live)
			}
		},
	}
	sizes := []image.Point{{500, 500}, {60, 60}, {500, 11}, {150, 130}}
	for i := range 20 {
		rng := rand.New(rand.NewPCG(uint64(i), 0))
		kind, memory := []string{"holes", "parts", "comb", "specks"}[(i+i/4)%4], 32<<20<<rng.IntN(2)
		p := hostileProblem(kind, sizes[i%len(sizes)], rng)
		variants[i%len(variants)](&p)
		t.Run(fmt.Sprint(i, kind, p.Size()), func(t *testing.T) {
			w := newWatch(p, memory)
			Solve(w.run, Config{Config: windowsWithin(memory)})
			if w.judge(t); w.run.State().Bound == nil && !w.run.State().Infeasible {
				t.Error("there is no bound")
			}
		})
	}
}

// A poor board is passed off as optimal, which leaves the count far more slack than any real one would.
func TestACountKeepsToItsLimitsUnderMuchSlack(t *testing.T) {
	trial.Sequential(t)
	const memory = 32 << 20
	for i, kind := range []string{"holes", "parts", "comb", "specks", "parts", "comb"} {
		side := []int{14, 30, 120}[i%3]
		p := hostileProblem(kind, image.Pt(side, side), rand.New(rand.NewPCG(uint64(i), 1)))
		p.Connected = i >= 3
		block := life.NewBoard(side, side)
		for c := range grid.Points(image.Rect(2, 1, 4, 3)) {
			block.Set(c.X, c.Y, true)
			p.Pins.Set(c.X, c.Y, life.Free)
		}
		t.Run(fmt.Sprint(i, kind), func(t *testing.T) {
			w := newWatch(p, memory)
			if _, err := survey.Take(w.run, survey.Request{Config: windowsWithin(memory), Best: block, Optimal: true, Boards: 1}); err != nil {
				t.Error(err)
			}
			w.judge(t)
		})
	}
}

func TestAWalledInBlockIsCountedWithoutTheCellsBeyondItsWall(t *testing.T) {
	const memory = 64 << 20
	p := model.Problem{Width: 30, Height: 30, Connected: true, Pins: life.NewPins(30, 30)}
	for c := range grid.Points(p.Pins.Rect().Inset(4)) {
		p.Pins.Set(c.X, c.Y, life.PinTo(c.In(p.Pins.Rect().Inset(14))))
	}
	w := newWatch(p, memory)
	found, err := survey.Take(w.run, survey.Request{Config: windowsWithin(memory), Best: p.Pins.Emptiest(), Optimal: true, Boards: 2})
	if w.judge(t); err != nil || found.Count == nil || found.Count.Int64() != 1 {
		t.Errorf("the count is %v: %v", found.Count, err)
	}
}

func TestARunThatEndsDuringItsSetUpStillHasABound(t *testing.T) {
	p := hostileProblem("parts", image.Pt(500, 500), rand.New(rand.NewPCG(1, 1)))
	run := model.NewRun(p, model.Limits{}, nil)
	run.Stop()
	Solve(run, Config{Config: windowsWithin(64 << 20)})
	if s := run.State(); s.Bound == nil || *s.Bound > 502*502/2 || s.States > 2*model.CheckWork {
		t.Errorf("the bound is %v, after the work %d", s.Bound, s.States)
	}
}
