package engine

import (
	"fmt"
	"sync"
	"sync/atomic"

	"github.com/dustin/go-humanize"

	"stilllife/core/internal/engine/ring"
	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// rings puts a ring search at the service of the run. A nil one has nothing to do.
type rings struct {
	*engine
	search    func() *ring.Search // made when it is first needed
	share     int64               // of work, for each state of the searchers
	work      atomic.Int64
	polished  atomic.Int64 // the searchers' work on the rings' boards
	proofWork int64        // since the board was good enough
}

const (
	// ringShare is the share of a board without pins, where the rings find the better boards.
	ringShare = 16
	// firstBoardStates, for each cell, are the most that the rings wait for the searchers to fill a board.
	firstBoardStates = 3000
)

// ringsApply leaves out the goal "fewest" and other rules, whose cost need not lie
// along the border, and boards so thin that the waste of their middle is forced too.
func ringsApply(p *model.Task) bool {
	return !p.Fewest && !p.WastesInside() && min(p.Width, p.Height) > sweep.MaxStrip
}

// ringsSuffice leaves out pins, which force waste that a ring does not see coming.
func ringsSuffice(p *model.Task) bool {
	return ring.BoardOf(p).ReachesCentre() && !p.Pins.Any()
}

func newRings(e *engine, memory int) *rings {
	r := &rings{engine: e, share: 1}
	r.search = sync.OnceValue(func() *ring.Search { return ring.NewSearch(e.run, ring.BoardOf(e.Task), memory) })
	if !e.Pins.Any() {
		r.share = ringShare
	}
	return r
}

func (r *rings) spent() int64 {
	if r == nil {
		return 0
	}
	return r.work.Load()
}

// due lets a searcher go first, until it has a board to show.
func (r *rings) due(t thread) bool {
	if r == nil || t.Filling() && t.Work() < firstBoardStates*int64(r.Width*r.Height) {
		return false
	}
	return r.work.Load() < r.share*(r.climbed()-r.polished.Load())
}

func (r *rings) stuck() bool { return r == nil || r.search().Stuck() }

func (r *rings) mayProveCheaply() bool { return !r.stuck() && r.proofWork < cheapProof }

// step reports false if the rings have no work for the thread just now.
func (r *rings) step(t thread, proofOnly bool) bool {
	s := r.search()
	r.ProveLowerBound(s.LowerBound())
	state := r.run.State()
	goal := ring.Goal{Aim: r.Cost(*state.Bound), CostStep: r.CostStep(), Cutoff: r.Cutoff(), ProofOnly: proofOnly}
	cells := humanize.Comma(int64(*state.Bound))
	goal.OnTighten = func(depth int) {
		r.tell(life.Board{}, "Testing whether any board has %s cells: every border, %d deep", cells, depth)
	}
	goal.OnDive = func(board life.Board, depth int) {
		r.tell(board, "Building a board of %s cells from the border in: %d deep", cells, depth)
	}
	out := s.Step(goal, t.rng)
	r.work.Add(out.Work)
	if proofOnly {
		r.proofWork += out.Work
	}
	r.ProveLowerBound(s.LowerBound())
	if !out.Board.IsZero() {
		before := t.Work()
		t.Polish(out.Board, out.Work)
		r.polished.Add(t.Work() - before)
	}
	return out.Work > 0
}

// tell shows what the rings are at, and a board unless that is zero.
func (r *rings) tell(board life.Board, format, cells string, depth int) {
	if !r.run.ViewWanted() {
		return
	}
	stage, board := fmt.Sprintf(format, cells, depth), board.Clone()
	r.run.Show(func(v *model.View) {
		v.Stage, v.Progress = stage, 0
		if !board.IsZero() {
			v.Current, v.Region = board, r.Rect.Inset(depth)
		}
	})
}
