package ring

import (
	"fmt"
	"math/rand/v2"

	"github.com/dustin/go-humanize"

	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// A Polisher finishes a board whose middle may not be stable yet, and offers it to the run.
// It goes on for about so much work after its last gain, and returns the work that it took.
type Polisher interface {
	Polish(board life.Board, patience int64) (work int64)
}

// Diver is one thread's part in the search, for boards and bounds alike.
func (s *Search) Diver(polisher Polisher, rng *rand.Rand) strategy.Strategy {
	return diver{s, polisher, rng}
}

// Prover works on the search's lower bound alone.
func (s *Search) Prover(rng *rand.Rand) strategy.Strategy { return prover{s, rng} }

type diver struct {
	search   *Search
	polisher Polisher
	rng      *rand.Rand
}

func (diver) Plan() strategy.Plan { return strategy.Plan{} }

func (d diver) Step() int64 {
	var board life.Board
	work := d.search.step(d.rng, func(w *worker) { board = d.search.advance(w) })
	if !board.IsZero() {
		// A dive from a diagram that is complete counts next to nothing, and would keep the provers waiting.
		const statesPerCell = 100 // So many take as long as drawing and checking one cell.
		work += d.polisher.Polish(board, work) + statesPerCell*int64(board.Width()*board.Height())
	}
	return work
}

type prover struct {
	search *Search
	rng    *rand.Rand
}

func (p prover) Plan() strategy.Plan {
	s := p.search
	s.mu.Lock()
	defer s.mu.Unlock()
	return strategy.Plan{Finished: s.begun && s.neediest(s.mayTighten) == nil}
}

func (p prover) Step() int64 {
	return p.search.step(p.rng, func(w *worker) {
		if board := p.search.tighten(w); !board.IsZero() {
			p.search.Run.Offer(board)
		}
	})
}

// show tells onlookers how deep the rings are, with the board of a dive unless that is zero.
func (w *worker) show(board life.Board, depth int) {
	if !w.Run.ViewWanted() {
		return
	}
	board = board.Clone()
	w.Run.Show(func(v *model.View) {
		cells := humanize.Comma(int64(w.aimedLive))
		v.Stage, v.Progress = fmt.Sprintf("Checking whether %s cells can fit: %d rows in from the edge", cells, depth), 0
		if !board.IsZero() {
			v.Stage = fmt.Sprintf("Building a board of %s cells: %d rows in from the edge", cells, depth)
			v.Current, v.Region = board, w.Rect.Inset(depth)
		}
	})
}
