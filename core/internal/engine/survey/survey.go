// Package survey counts the optimal boards, and finds others as good as a given one.
package survey

import (
	"errors"
	"fmt"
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

// A Request starts from an answer to the run's problem.
type Request struct {
	lns.Config
	Best    life.Board
	Optimal bool
	// Boards is how many are wanted, Best included.
	Boards int
}

// Findings are what there was time for; core.Survey explains the fields.
type Findings struct {
	Count    *big.Int
	Boards   []life.Board
	Complete bool
}

// Take goes through the set of all optimal boards if it can hold that, and else walks among ties.
// An error means that the set contradicts the check, so that no count is given.
func Take(run *model.Run, r Request) (Findings, error) {
	c := collection{Request: r, Meter: run.NewMeter(r.Memory), run: run, seen: map[string]bool{}}
	c.add(r.Best)
	task, ok := model.NewTaskFor(run, r.Best.Population())
	if !ok {
		return c.Findings, nil
	}
	var fault error
	if set, ok := c.allOptimal(task); ok {
		c.Do(func() { fault = c.draw(set) })
	} else {
		c.Meter = run.NewMeter(r.Memory / 2)
		c.Do(func() { c.walk(lns.NewHidden(task, c.Meter, r.Config)) })
	}
	return c.Findings, fault
}

// allOptimal leaves the collection with the meter that the set has been charged to.
func (c *collection) allOptimal(t *model.Task) (set paths.Set, ok bool) {
	if !c.Request.Optimal {
		return set, false
	}
	lowest := t.Cost(c.Request.Best.Population())
	try := func(all func()) bool {
		c.Meter = c.run.NewMeter(c.Request.Memory * 3 / 4)
		return c.Do(all) && ok
	}
	byRings := func() {
		if set, ok = ring.All(t, c.Meter, lowest); ok && t.Connected {
			set, ok = c.sieve(set)
		}
	}
	found := ring.Suits(t) && try(byRings) || try(func() { set, ok = diagram.All(t, c.Meter, lowest) })
	return set, found
}

// sieve goes through a set that knows nothing of islands, and keeps the ties. It reports false if the set is too large.
func (c *collection) sieve(all paths.Set) (paths.Set, bool) {
	const mostBoards = 2_000_000 // They take about a minute.
	count, end := all.Count(), new(paths.Node)
	if count.Cmp(big.NewInt(mostBoards)) > 0 {
		return paths.Set{}, false
	}
	board := func(numbers []uint32) life.Board { return all.Board(big.NewInt(int64(numbers[0]))) }
	for number := uint32(0); int64(number) < count.Int64(); number++ {
		if c.ties(board([]uint32{number})) {
			end.Link(c.Meter, paths.Start(), number)
		}
	}
	return paths.Set{End: end, Spell: board}, true
}

type collection struct {
	Findings
	*model.Meter
	Request Request
	run     *model.Run
	// seen has a key for each board and all its copies.
	seen map[string]bool
}

func (c *collection) wanting() bool { return len(c.Boards) < c.Request.Boards }

// statesPerCell take as long as spelling, checking and comparing one cell of a board.
const statesPerCell = 4

// ties reports whether a board is an answer, and as good as the best.
func (c *collection) ties(board life.Board) bool {
	c.Charge(statesPerCell * board.Width() * board.Height())
	return board.Population() == c.Request.Best.Population() && c.run.Problem.Check(board).Accepted()
}

// add reports false for a turned or mirrored copy. For the fewest cells, a board that is merely moved is a copy too.
func (c *collection) add(board life.Board) bool {
	shape := board
	if c.run.Problem.Fewest {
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
	c.Take(2 * board.Width() * board.Height())
	c.seen[key], c.Boards = true, append(c.Boards, board)
	return true
}

// draw strides through the set by the golden ratio, so that it meets each board once, and unlike ones first.
func (c *collection) draw(set paths.Set) error {
	count, one := set.Count(), big.NewInt(1)
	if count.Sign() == 0 {
		return errors.New("the count has missed the run's own board")
	}
	c.Count = count
	stride := new(big.Int).Mul(count, big.NewInt(618_034))
	for stride.Div(stride, big.NewInt(1_000_000)); new(big.Int).GCD(nil, nil, stride, count).Cmp(one) != 0; {
		stride.Add(stride, one)
	}
	number, left := new(big.Int).SetUint64(rand.New(rand.NewPCG(c.Request.Seed, 0)).Uint64()), new(big.Int).Set(count)
	for ; left.Sign() > 0 && c.wanting(); left.Sub(left, one) {
		board := set.Board(number.Mod(number.Add(number, stride), count))
		if !c.ties(board) {
			c.Count = nil
			return fmt.Errorf("the count includes a board of %d cells that is no optimal still life", board.Population())
		}
		c.add(board)
	}
	c.Complete = left.Sign() == 0
	return nil
}

// walk solves windows again and keeps the ties.
func (c *collection) walk(searcher *lns.Searcher) {
	const patience = 300 // So many windows in a row without a new board take about a second.
	for board, idle := c.Request.Best, 0; idle < patience && c.wanting(); idle++ {
		if next := searcher.Vary(board); !next.Equal(board) && c.ties(next) {
			board = next
			if c.add(board) {
				idle = 0
			}
		}
	}
}
