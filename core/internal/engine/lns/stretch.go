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

// The sides of those small boards.
const leastSample, mostSample = 12, 26

// stretching gives that half of the work where it applies. Life has rings instead.
func (c *Searcher) stretching() bool {
	return c.WastesInside() && !c.Fewest && 2*c.stretchWork < c.Work() &&
		min(c.Width, c.Height) > mostSample && len(c.Symmetry.Group()) == 1 && !c.Pins.Any()
}

// stretchSample replaces the searcher's board if it makes a better one.
func (c *Searcher) stretchSample() {
	before, side := c.Work(), func() int { return leastSample + c.rng.IntN(mostSample-leastSample+1) }
	w := window{rect: image.Rect(0, 0, min(side(), side()), side())}
	w.sector = sweep.Sector{Group: life.NoSymmetry.Group(), Size: c.Size()}
	sub := c.subproblem(w, c.PinsOnly, sweep.Everywhere(c.Costs))
	effort := sweep.Effort{Beam: max(c.config.Beam<<c.rng.IntN(4)/2, 1), Strips: sweep.Even(min(c.config.Strip, 6))}
	rows := c.Sweep(c.Compile(sub), cost.Unreachable, effort).Rows
	c.stretchWork += c.Work() - before + 1
	if rows == nil {
		return
	}
	sample := sub.Write(sub.Board, rows, w.sector.Group).Crop(w.rect)
	board := stretch(stretch(sample, c.Height).Orient(life.Transpose), c.Width).Orient(life.Transpose)
	c.run.Offer(board)
	c.current.mu.Lock()
	defer c.current.mu.Unlock()
	if c.alone && c.Cost(board.Population()) < c.current.record {
		c.current.restart(board, c.Symmetry, c.Objective)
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
	ways := map[[2]string]*way{dead: {}} // by their last two rows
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
	board, _ := life.ParseBoard(chosen[:height]...) // they are a board's own rows
	return board
}
