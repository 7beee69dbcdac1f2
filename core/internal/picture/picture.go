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

// Config tunes the search. Its windows are those that make live pins stable; its beam also caps ours.
type Config struct {
	lns.Config
	Threads int
	Memory  int
	Seed    uint64
}

// Solve matches the tones, given row by row, until the run ends. An iteration is one window.
func Solve(run *model.Run, in model.Problem, tones []float32, config Config) {
	first, ok := firstBoard(run, in, config)
	if !ok {
		return
	}
	c := newCanvas(first, in.Pins, tones)
	run.OfferMatch(c.snapshot())
	next := successorsOf(in.Rule)
	var threads sync.WaitGroup
	for i := range config.Threads {
		threads.Go(func() {
			paint(run, c, &beam{successors: next}, rand.New(rand.NewPCG(config.Seed, uint64(i))), config.Beam)
		})
	}
	threads.Wait()
	run.OfferMatch(c.snapshot())
}

// firstBoard is a still life that meets the pins.
func firstBoard(run *model.Run, in model.Problem, config Config) (life.Board, bool) {
	board := in.Pins.Impose(in.Start.Centred(in.Width, in.Height))
	if in.Rule.Still(board) {
		return board, true
	}
	p, trouble := model.Presolve(in)
	if p == nil {
		run.Refute(trouble)
		return board, false
	}
	return lns.Stabilise(run, p, config.Config, config.Seed, config.Memory/4)
}

func paint(run *model.Run, c *canvas, b *beam, rng *rand.Rand, widestBeam int) {
	var w window
	for run.NextIteration() {
		passes := c.open(&w, rng)
		states := 0
		rows := w.rows
		if !w.blank() {
			rows, states = b.solve(&w, min(beamAfter(passes), widestBeam))
		}
		run.CountStates(states)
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
