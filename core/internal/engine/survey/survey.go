// Package survey counts the best boards, and finds others as good as a given one.
package survey

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"

	"stilllife/core/internal/engine/diagram"
	"stilllife/core/internal/engine/lns"
	"stilllife/core/internal/engine/paths"
	"stilllife/core/internal/engine/ring"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// Request starts from a still life that meets the instance.
type Request struct {
	lns.Config
	Best    life.Board
	Optimal bool
	Boards  int // that are wanted, Best included
	Memory  int
	Seed    uint64
}

// Findings are what there was time for.
type Findings struct {
	Count    *big.Int // nil if unfinished
	Boards   []life.Board
	Complete bool // there are no others, but for copies
}

// Take goes through the set of all best boards if it can hold that, and else walks among ties.
func Take(run *model.Run, in model.Problem, r Request) Findings {
	p, _ := model.Presolve(in)
	c := collection{Request: r, run: run, trimmed: in.Fewest, seen: map[string]bool{}}
	c.add(r.Best)
	if set, ok := allBest(run, p, r); ok {
		c.found.Count = set.Count()
		c.draw(set)
	} else {
		c.walk(lns.NewHidden(run, p, r.Config, r.Seed, r.Memory/4))
	}
	return c.found
}

func allBest(run *model.Run, p *model.Presolved, r Request) (paths.Set, bool) {
	if !r.Optimal {
		return paths.Set{}, false
	}
	lowest, board := p.Cost(r.Best.Population()), ring.BoardOf(p)
	if !p.Fewest && !p.WastesInside() && min(p.Width, p.Height) >= 2*ring.MinSide && board.ReachesCentre() {
		if set, ok := ring.NewSearch(run, board, r.Memory*3/4).All(lowest); ok {
			return set, true
		}
	}
	return diagram.NewSearch(run, p, r.Memory*3/4).All(lowest)
}

type collection struct {
	Request
	run     *model.Run
	trimmed bool // a board that is only moved is a copy too
	seen    map[string]bool
	found   Findings
}

func (c *collection) wanting() bool { return len(c.found.Boards) < c.Boards && c.run.Alive() }

// add reports false for a copy.
func (c *collection) add(board life.Board) bool {
	shape := board
	if c.trimmed {
		shape = board.Trim()
	}
	var views []string
	for o := range life.Orientation(8) {
		views = append(views, strings.Join(shape.Orient(o).Rows(), "/"))
	}
	key := slices.Min(views)
	if c.seen[key] {
		return false
	}
	c.seen[key], c.found.Boards = true, append(c.found.Boards, board)
	return true
}

// draw strides through the numbers so that it meets each once, and unlike boards first.
func (c *collection) draw(set paths.Set) {
	count, one := c.found.Count, big.NewInt(1)
	stride := new(big.Int).Mul(count, big.NewInt(618_034))
	for stride.Div(stride, big.NewInt(1_000_000)); new(big.Int).GCD(nil, nil, stride, count).Cmp(one) != 0; {
		stride.Add(stride, one)
	}
	number, left := new(big.Int).SetUint64(rand.New(rand.NewPCG(c.Seed, 0)).Uint64()), new(big.Int).Set(count)
	for ; left.Sign() > 0 && c.wanting(); left.Sub(left, one) {
		c.add(set.Board(number.Mod(number.Add(number, stride), count)))
	}
	c.found.Complete = left.Sign() == 0
}

// walk gives up after so many windows in a row without a new board.
func (c *collection) walk(searcher *lns.Searcher) {
	const patience = 300
	for board, idle := c.Best, 0; idle < patience && c.wanting(); idle++ {
		if next := searcher.Vary(board); next.Population() == board.Population() && !next.Equal(board) {
			board = next
			if c.add(board) {
				idle = 0
			}
		}
	}
}
