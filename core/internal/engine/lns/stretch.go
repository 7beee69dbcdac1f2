package lns

import (
	"image"
	"slices"
	"strings"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// Under many rules the densest boards are one crystal. Windows cannot make that,
// as each has to end in what is there already. So small boards are solved too,
// and stretched to the full size by repeating their rows and columns.

// The sides of those small boards hold a few periods of a crystal, and are solved well in one sweep.
const leastSample, mostSample = 12, 26

// stretching reports whether it is the turn of a small board. They get half of the work where they apply.
// Life has rings instead.
func (s *Searcher) stretching() bool {
	return s.WastesInside() && !s.Fewest && 2*s.stretchWork < s.Work() &&
		min(s.Width, s.Height) > mostSample && !s.Symmetric() && !s.Pins.Any()
}

// stretchSample replaces the searcher's board if it makes a better one.
func (s *Searcher) stretchSample() {
	before, side := s.Work(), func() int { return leastSample + s.rng.IntN(mostSample-leastSample+1) }
	w := window{rect: image.Rect(0, 0, min(side(), side()), side())}
	w.sector = sweep.Sector{Group: life.NoSymmetry.Group(), Size: s.Size()}
	sub := s.subproblem(w, s.PinsOnly, sweep.Everywhere(s.Costs))
	effort := sweep.Effort{Beam: max(s.config.Beam<<s.rng.IntN(4)/2, 1), Strips: sweep.Even(min(s.config.Strip, 6))}
	rows := s.Sweep(s.Compile(sub), cost.Unreachable, effort).Rows
	s.stretchWork += s.Work() - before
	if rows == nil {
		return
	}
	sample := sub.Write(sub.Board, rows).Crop(w.rect)
	board := stretch(stretch(sample, s.Height).Orient(life.Transpose), s.Width).Orient(life.Transpose)
	s.Run.Offer(board)
	s.current.mu.Lock()
	defer s.current.mu.Unlock()
	if s.alone && s.Cost(board.Population()) < s.current.record {
		s.current.restart(board, s.Symmetry, s.Objective)
	}
}

// stretch returns the densest board of a height in which every three rows in
// turn also occur in a still life. So it is one too.
func stretch(sample life.Board, height int) life.Board {
	type way struct {
		live   int
		row    string
		before *way
	}
	rows := sample.Crop(image.Rect(0, -3, sample.Width(), sample.Height()+2)).Rows()
	dead := [2]string{rows[0], rows[0]}
	ways := map[[2]string]*way{dead: {}} // The key is their last two rows.
	for y := range height + 2 {
		next := map[[2]string]*way{}
		for i, row := range rows[2:] {
			from, to := ways[[2]string(rows[i:])], [2]string(rows[i+1:])
			if from == nil || y >= height && row != dead[0] {
				continue
			}
			if live := from.live + strings.Count(row, "O"); next[to] == nil || live > next[to].live {
				next[to] = &way{live, row, from}
			}
		}
		ways = next
	}
	var chosen []string
	for w := ways[dead]; w.before != nil; w = w.before {
		chosen = append(chosen, w.row)
	}
	slices.Reverse(chosen)
	board, _ := life.ParseBoard(chosen[:height]...) // They are a board's own rows.
	return board
}
