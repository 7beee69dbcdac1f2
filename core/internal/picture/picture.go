// Package picture makes a still life that looks like a picture. It solves small
// windows again and keeps what lowers the error, so every board on the way is stable.
//
//	tone      the share of live cells that is wanted at a cell
//	residual  a cell less its tone
//	energy    the sum over all pairs of cells of their residuals times their coupling
//	field     at a cell, the sum of all residuals times their couplings to it
//
// Cells are coupled by the blur of the eye, and by lying in the same tile.
package picture

import (
	"math/rand/v2"
	"sync"

	"stilllife/core/internal/engine/lns"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// Solve matches the tones, given row by row, until the run ends. An iteration is one window.
// The config tunes the windows that make live pins stable, and its beam also caps ours.
func Solve(run *model.Run, tones func() []float32, config lns.Config) {
	first, ok := firstBoard(run, config)
	var c *canvas
	if !ok || !run.Await(func() { c = newCanvas(first, run.Problem.Pins, tones()) }) {
		return
	}
	run.OfferMatch(c.snapshot())
	next := successorsOf(run.Problem.Rule)
	var threads sync.WaitGroup
	for i := range config.Threads {
		threads.Go(func() {
			paint(run, c, &beam{successors: next}, rand.New(rand.NewPCG(config.Seed, uint64(i))), config.Beam)
		})
	}
	threads.Wait()
	run.OfferMatch(c.snapshot())
}

// firstBoard is a still life that meets the pins. It reports false if the run ends first.
func firstBoard(run *model.Run, config lns.Config) (life.Board, bool) {
	board := run.Problem.FirstBoard()
	if run.Problem.Check(board).Accepted() {
		return board, true
	}
	task, ok := model.NewTask(run)
	if !ok {
		return board, false
	}
	m, still := run.NewMeter(config.Memory/4), false
	m.Do(func() { board, still = lns.NewHidden(task, m, config).Mend(task.FirstBoard(), run.NextIteration) })
	return board, still
}

// leastWindowWork is charged even for a blank window, so that a limit of work ends the run on a blank picture too.
const leastWindowWork = 100

func paint(run *model.Run, c *canvas, b *beam, rng *rand.Rand, widestBeam int) {
	var w window
	m := run.NewMeter(0)
	for run.NextIteration() {
		passes := c.open(&w, rng)
		states := 0
		rows := w.rows
		if !w.blank() {
			rows, states = b.solve(&w, min(beamAfter(passes), widestBeam))
		}
		m.Afford(max(states, leastWindowWork)) // The next iteration is refused if the run cannot.
		m.Report()
		if due := c.close(&w, &rows, states); due {
			run.OfferMatch(c.snapshot())
		}
	}
}

// beamAfter starts narrow, so that the picture shows at once.
func beamAfter(passes float64) int {
	const first, perPass = 14, 3
	return int(min(first+perPass*passes, maxBeam))
}
