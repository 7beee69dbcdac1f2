package model

import (
	"image"
	"math/bits"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// statesPerBlock take as long as reading the pins of a block.
const statesPerBlock = 4

// propagate pins each cell that some block leaves only one state. It returns
// the blocks that nothing fits: all of them if the given pins are to blame,
// else the first that the consequences reach.
func (t *Task) propagate(m *Meter) (trouble []image.Point) {
	var queue []image.Point
	waiting := grid.NewNumbers(t.Rect.Inset(-1))
	enqueue := func(centre image.Point) {
		if waiting.At(centre) == grid.Unset {
			waiting.Set(centre, 0)
			queue = append(queue, centre)
		}
	}
	for centre := range m.Points(t.Rect.Inset(-1), statesPerBlock) {
		known, live := t.PinnedAround(centre)
		offBoard := cost.BlockAt(centre, func(x, y int) bool { return !image.Pt(x, y).In(t.Rect) })
		if centre != t.Size().Div(2) && live == 0 && (known == offBoard || known == cost.AllCells) {
			continue // It may be all dead, which is stable under any rule, and no dead pin hems a free cell in.
		}
		enqueue(centre)
		if _, _, ok := consequences(m, known, live, func(b cost.Block) bool { return b.Stable(t.Rule) }); !ok {
			trouble = append(trouble, centre)
		}
	}
	seen := map[surroundings]forcing{}
	for ; trouble == nil && len(queue) > 0; queue = queue[1:] {
		centre := queue[0]
		waiting.Set(centre, grid.Unset)
		forced := t.forcedAt(m, centre, seen)
		if !forced.possible {
			return []image.Point{centre}
		}
		for i := range 9 {
			if forced.cells>>i&1 == 0 {
				continue
			}
			for _, twin := range t.Symmetry.Orbit(centre.Add(cost.Offset(i)), t.Size()) {
				t.Pins.Set(twin.X, twin.Y, life.PinTo(forced.live>>i&1 == 1))
				for near := range grid.Points(grid.Cell(twin).Inset(-1)) {
					enqueue(near)
				}
			}
		}
	}
	return trouble
}

// A forcing has the free cells of a block that have only one state left, and those of them that are live.
type forcing struct {
	cells, live cost.Block
	possible    bool
}

// surroundings are the 5 x 5 pins that a forcing depends on, as four blocks that overlap.
type surroundings [4]struct{ known, live cost.Block }

// forcedAt remembers what it has seen, as the edges of an outline are much alike.
func (t *Task) forcedAt(m *Meter, centre image.Point, seen map[surroundings]forcing) forcing {
	const mostSeen = 1 << 14
	var around surroundings
	for i, corner := range []image.Point{{-1, -1}, {1, -1}, {-1, 1}, {1, 1}} {
		around[i].known, around[i].live = t.PinnedAround(centre.Add(corner))
	}
	m.Charge(len(around) * statesPerBlock)
	// The frame, the bans in the corners and the symmetry in the middle make their places unlike any other.
	ordinary := centre.In(t.Rect.Inset(3)) && centre != t.Size().Div(2)
	if f, ok := seen[around]; ok && ordinary {
		return f
	}
	known, live := t.PinnedAround(centre)
	mustLive, mustDie, ok := consequences(m, known, live, func(b cost.Block) bool {
		return t.CostsAt(centre)[b] != cost.Forbidden && t.keepsSymmetry(b, centre) && (!hemmedIn(known, live) || t.suitsNeighbours(m, b, centre))
	})
	f := forcing{(mustLive | mustDie) &^ known, mustLive, ok}
	if ordinary && len(seen) < mostSeen {
		seen[around] = f
	}
	return f
}

// hemmedIn reports whether dead pins leave a block few free cells, as in a thin part of an outline.
func hemmedIn(known, live cost.Block) bool {
	return live == 0 && known != cost.AllCells && bits.OnesCount16(uint16(known)) >= 5
}

// suitsNeighbours reports whether a block leaves each of the eight round it some way to be.
func (t *Task) suitsNeighbours(m *Meter, b cost.Block, centre image.Point) bool {
	block := grid.Cell(centre).Inset(-1)
	for other := range m.Points(block.Intersect(t.Rect.Inset(-1)), statesPerBlock) {
		known, live := t.PinnedAround(other)
		known |= cost.BlockAt(other, func(x, y int) bool { return image.Pt(x, y).In(block) })
		live |= cost.BlockAt(other, func(x, y int) bool { return image.Pt(x, y).In(block) && b>>(3*(y-block.Min.Y)+x-block.Min.X)&1 == 1 })
		if _, _, ok := consequences(m, known, live, func(c cost.Block) bool { return t.CostsAt(other)[c] != cost.Forbidden }); !ok {
			return false
		}
	}
	return true
}

// keepsSymmetry reports whether the block in the middle of the board has its symmetry.
// That keeps the centre dead under a quarter turn, for one.
func (t *Task) keepsSymmetry(b cost.Block, centre image.Point) bool {
	if centre != t.Size().Div(2) {
		return true
	}
	for _, o := range t.Symmetry.Group() {
		for i := range 9 {
			twin := o.Apply(centre.Add(cost.Offset(i)), t.Size()).Sub(centre).Add(image.Pt(1, 1))
			if twin.In(image.Rect(0, 0, 3, 3)) && b>>i&1 != b>>(3*twin.Y+twin.X)&1 {
				return false
			}
		}
	}
	return true
}

// consequences finds the cells on which all allowed completions of a block agree.
func consequences(m *Meter, known, live cost.Block, allowed func(cost.Block) bool) (mustLive, mustDie cost.Block, ok bool) {
	const all = cost.AllCells
	mustLive, mustDie = all, all
	open := all &^ known
	for extra := cost.Block(0); ; {
		m.Charge(1)
		if b := live | extra; allowed(b) {
			mustLive, mustDie, ok = mustLive&b, mustDie&^b, true
		}
		extra = (extra - open) & open
		if extra == 0 || mustLive|mustDie == known {
			return mustLive, mustDie, ok
		}
	}
}
