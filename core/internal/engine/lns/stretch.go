package lns

import (
	"image"
	"slices"
	"strings"

	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// Under many rules the densest boards are one crystal. Windows cannot make that,
// as each has to end in what is there already. So small boards are solved too,
// and stretched to the full size by repeating their rows and columns.

// The sides of those small boards hold a few periods of a crystal, and are solved well in one sweep.
const leastSample, mostSample = 12, 26

// Stretches reports whether a board can be made that way. Life has rings instead.
func Stretches(t *model.Task) bool {
	return t.WastesInside() && !t.Fewest && min(t.Width, t.Height) > mostSample && !t.Symmetric() && !t.Pins.Any()
}

// Stretcher takes the searcher for its own, and offers one stretched board at each step.
func (s *Searcher) Stretcher() strategy.Strategy { return stretcher{s} }

type stretcher struct{ *Searcher }

func (s stretcher) Step() {
	side := func() int { return leastSample + s.rng.IntN(mostSample-leastSample+1) }
	w := window{rect: image.Rect(0, 0, min(side(), side()), side())}
	w.sector = sweep.Sector{Group: life.NoSymmetry.Group(), Size: s.Size()}
	sub := s.subproblem(w, s.PinsOnly, sweep.Everywhere(s.Costs))
	effort := sweep.Effort{Beam: max(s.config.Beam<<s.rng.IntN(4)/2, 1), Strips: sweep.Even(min(s.config.Strip, 6))}
	rows := s.within(func() sweep.Outcome { return s.Sweep(s.Compile(sub), cost.Unreachable, effort) }).Rows
	if rows == nil {
		return
	}
	sample := sub.Write(sub.Board, rows).Crop(w.rect)
	s.offer(stretch(stretch(sample, s.Height).Orient(life.Transpose), s.Width).Orient(life.Transpose))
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
