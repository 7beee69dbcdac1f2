//go:build linux

package main

import (
	"image"
	"log"
	"runtime"
	"sync"
	"time"

	"stilllife/core"
	"stilllife/core/internal/engine/lns"
	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
)

// searchAlone gives the large-neighbourhood search two seconds on every core, for the most
// cells in Life, and returns its live cells. The whole engine should not fall behind that.
func searchAlone(o outcome) int {
	problem := model.Problem{Width: o.Width, Height: o.Height, Symmetry: life.Symmetry(o.Symmetry), Connected: o.Connected, Pins: life.NewPins(o.Width, o.Height)}
	if o.Pins != nil {
		var err error
		if problem.Pins, err = life.ParsePins(o.Pins...); err != nil {
			log.Fatal(err)
		}
	}
	for c := range grid.Points(image.Rectangle{Max: problem.Size()}) {
		if o.Inside != nil && !verify.Alive(o.Inside, c.X, c.Y) {
			problem.Pins.Set(c.X, c.Y, life.Dead)
		}
	}
	run := model.NewRun(problem, model.Limits{}, nil)
	time.AfterFunc(2*time.Second, run.Stop)
	task, ok := model.NewTask(run)
	if !ok {
		return 0
	}
	s := core.Defaults(core.Auto)
	config := lns.Config{Beam: s.Beam, Strip: s.Strip, Window: s.Window, Threads: runtime.NumCPU(), Memory: int(s.Memory / 8), Seed: 1}
	meters := make([]*model.Meter, config.Threads)
	for i := range meters {
		meters[i] = run.NewMeter(config.Memory / config.Threads)
	}
	var threads sync.WaitGroup
	for _, searcher := range lns.NewTeam(task, meters, config, sweep.NewCache(config.Memory)) {
		threads.Go(func() {
			searcher.Do(func() {
				for {
					searcher.Step()
				}
			})
		})
	}
	threads.Wait()
	return run.State().Live
}
