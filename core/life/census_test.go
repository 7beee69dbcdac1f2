package life_test

import (
	"image"
	"slices"
	"strings"
	"testing"

	"stilllife/core/internal/testkit/reference"
	"stilllife/core/life"
)

// A census lists every still life of up to so many cells in which each is within two of another.
// It decides one cell at a time, round the live ones, and the first in reading order is at the centre.
type census struct {
	most    int
	decided [censusSide][censusSide]life.Pin
	live    []image.Point
	kinds   map[string]life.Kind
}

const censusSide = 50

// neighbours counts the live and the undecided ones.
func (c *census) neighbours(cell image.Point) (live, open int) {
	for i := range 9 {
		if pin := c.decided[cell.Y+i/3-1][cell.X+i%3-1]; i != 4 && pin == life.Live {
			live++
		} else if i != 4 && pin == life.Free {
			open++
		}
	}
	return live, open
}

// judge says whether a cell would change if no more cells lived, and whether it will in any case.
func (c *census) judge(cell image.Point) (unsettled, hopeless bool) {
	live, open := c.neighbours(cell)
	more := min(open, c.most-len(c.live))
	if c.decided[cell.Y][cell.X] == life.Live {
		return live < 2, live > 3 || live+more < 2
	}
	return live == 3, live == 3 && more == 0 && (c.decided[cell.Y][cell.X] == life.Dead || len(c.live) == c.most)
}

// next picks a cell that could settle another, or else any within two of a live one.
func (c *census) next() (cell image.Point, found, still, hopeless bool) {
	pick := func(centre image.Point, reach int) {
		for i := 0; i < (2*reach+1)*(2*reach+1) && !found; i++ {
			cell = centre.Add(image.Pt(i%(2*reach+1)-reach, i/(2*reach+1)-reach))
			found = c.decided[cell.Y][cell.X] == life.Free
		}
	}
	still = true
	for _, live := range c.live {
		for i := range 9 {
			near := live.Add(image.Pt(i%3-1, i/3-1))
			if unsettled, lost := c.judge(near); lost {
				return cell, false, false, true
			} else if unsettled {
				still = false
				pick(near, 1)
			}
		}
	}
	for i := 0; still && len(c.live) < c.most && i < len(c.live); i++ {
		pick(c.live[i], 2)
	}
	return cell, found, still, false
}

func (c *census) grow() {
	cell, found, still, hopeless := c.next()
	switch {
	case hopeless:
	case found:
		c.decided[cell.Y][cell.X] = life.Dead
		c.grow()
		if len(c.live) < c.most {
			c.decided[cell.Y][cell.X], c.live = life.Live, append(c.live, cell)
			c.grow()
			c.live = c.live[:len(c.live)-1]
		}
		c.decided[cell.Y][cell.X] = life.Free
	case still:
		c.record()
	}
}

func (c *census) record() {
	b := life.NewBoard(censusSide, censusSide)
	for _, cell := range c.live {
		b.Set(cell.X, cell.Y, true)
	}
	var views []string
	for o := range life.Orientation(8) {
		views = append(views, strings.Join(b.Trim().Orient(o).Rows(), "/"))
	}
	c.kinds[slices.Min(views)] = life.Rule{}.Kind(b.Trim())
}

func TestKindsAreAsManyAsTheEncyclopediaSays(t *testing.T) {
	const centre = censusSide / 2
	c := census{most: 10, live: []image.Point{{centre, centre}}, kinds: map[string]life.Kind{}}
	for i := range centre*censusSide + centre {
		c.decided[i/censusSide][i%censusSide] = life.Dead
	}
	c.decided[centre][centre] = life.Live
	c.grow()
	counts := map[int]map[life.Kind]int{}
	for rows, kind := range c.kinds {
		cells := strings.Count(rows, "O")
		if counts[cells] == nil {
			counts[cells] = map[life.Kind]int{}
		}
		counts[cells][kind]++
	}
	for _, row := range reference.Optima("kinds") {
		for _, kind := range []life.Kind{life.Strict, life.Pseudo, life.Quasi} {
			if cells := row.Int("cells"); cells <= c.most && counts[cells][kind] != row.Int(string(kind)) {
				t.Errorf("%d %s still lifes of %d cells, want %s", counts[cells][kind], kind, cells, row[string(kind)])
			}
		}
	}
}
