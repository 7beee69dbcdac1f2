package ring

import (
	"image"
	"math/rand/v2"

	"stilllife/core/internal/engine/ring/relax"
	"stilllife/core/internal/engine/ring/shell"
	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// A worker does one step of one thread, at one border.
type worker struct {
	task     *model.Task
	layout   *shell.Layout
	diagrams *relax.Worker
	rng      *rand.Rand
	// mostArcs is what a dive or a root may hold in one diagram.
	mostArcs int
	// aimedLive is the bound when its step began.
	aimedLive int
}

// show tells onlookers how deep the rings are, with the board of a dive unless that is zero.
func (w *worker) show(board life.Board, depth int) {
	if !w.task.Run.ViewWanted() {
		return
	}
	board = board.Clone()
	w.task.Run.Show(func(v *model.View) {
		v.Activity = model.Activity{Kind: model.CheckingFromEdge, Aim: w.aimedLive, Depth: depth}
		if !board.IsZero() {
			v.Activity.Kind = model.BuildingFromEdge
			v.Current, v.Region = board, w.unfilled(depth)
		}
	})
}

// unfilled is what lies within so many shells, if that is a rectangle. Within an outline it is none, and so is not framed.
func (w *worker) unfilled(shells int) image.Rectangle {
	inner := w.task.Rect.Inset(shells)
	for cell := range grid.Border(inner) {
		if w.task.Depths.At(cell) <= shells {
			return image.Rectangle{}
		}
	}
	return inner
}
