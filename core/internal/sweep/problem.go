package sweep

import (
	"image"
	"sync"

	"stilllife/core/internal/search"
	"stilllife/core/life"
)

// problem is an instance with its pins spread over the symmetry and followed to
// their plain consequences. It does not change during a run.
type problem struct {
	search.Instance
	objective
	rect     image.Rectangle
	pinsOnly life.Board // the emptiest board that meets the pins; it need not be stable

	mu           sync.Mutex
	sectorBounds map[sectorKey]image.Rectangle
}

type sectorKey struct {
	symmetry life.Symmetry
	facing   life.Orientation
	quadrant bool
}

// newProblem returns the cells to blame instead, if the pins are plainly impossible.
func newProblem(in search.Instance) (*problem, []image.Point) {
	p := &problem{Instance: in, objective: newObjective(in.Size(), in.Fewest), rect: image.Rectangle{Max: in.Size()}}
	p.Pins = in.Pins.Crop(p.rect)
	if trouble := p.spreadPins(); trouble != nil {
		return nil, trouble
	}
	if trouble := p.propagate(); trouble != nil {
		return nil, trouble
	}
	p.pinsOnly = p.Pins.Emptiest()
	p.sectorBounds = map[sectorKey]image.Rectangle{}
	return p, nil
}

func (p *problem) spreadPins() (trouble []image.Point) {
	given := p.Pins.Clone()
	for cell := range points(p.rect) {
		pin := given.At(cell.X, cell.Y)
		if pin == life.Free {
			continue
		}
		clash := false
		for _, twin := range p.Symmetry.Orbit(cell, p.Size()) {
			clash = clash || !given.At(twin.X, twin.Y).Allows(pin == life.Live)
			p.Pins.Set(twin.X, twin.Y, pin)
		}
		if clash {
			trouble = append(trouble, cell)
		}
	}
	return trouble
}

// propagate pins each cell that some block leaves only one state. It returns
// the blocks that nothing fits: all of them if the given pins are to blame,
// else the first that the consequences reach.
func (p *problem) propagate() (trouble []image.Point) {
	var queue []image.Point
	for centre := range points(p.rect.Inset(-1)) {
		live, dead := p.pinnedAround(centre)
		if _, _, ok := consequences(live, dead, block.stable); !ok {
			trouble = append(trouble, centre)
		}
		if live != 0 {
			queue = append(queue, centre)
		}
	}
	for ; trouble == nil && len(queue) > 0; queue = queue[1:] {
		centre := queue[0]
		live, dead := p.pinnedAround(centre)
		mustLive, mustDie, ok := consequences(live, dead, func(b block) bool { return p.costs[b] != forbidden })
		if !ok {
			return []image.Point{centre}
		}
		for i := range 9 {
			if (mustLive&^live|mustDie&^dead)>>i&1 == 0 {
				continue
			}
			for _, twin := range p.Symmetry.Orbit(centre.Add(image.Pt(i%3-1, i/3-1)), p.Size()) {
				p.Pins.Set(twin.X, twin.Y, life.PinTo(mustLive>>i&1 == 1))
				for near := range points(cellRect(twin).Inset(-1)) {
					queue = append(queue, near)
				}
			}
		}
	}
	return trouble
}

func (p *problem) pinnedAround(centre image.Point) (live, dead block) {
	for i := range 9 {
		cell := centre.Add(image.Pt(i%3-1, i/3-1))
		if pin := p.Pins.At(cell.X, cell.Y); pin == life.Live {
			live |= 1 << i
		} else if pin == life.Dead || !cell.In(p.rect) {
			dead |= 1 << i
		}
	}
	return live, dead
}

// consequences finds the cells on which all allowed completions of a block agree.
func consequences(live, dead block, allowed func(block) bool) (mustLive, mustDie block, ok bool) {
	const all = blockCount - 1
	mustLive, mustDie = all, all
	open := all &^ (live | dead)
	for extra := block(0); ; {
		if b := live | extra; allowed(b) {
			mustLive, mustDie, ok = mustLive&b, mustDie&^b, true
		}
		extra = (extra - open) & open
		if extra == 0 || mustLive == live && mustDie == dead {
			return mustLive, mustDie, ok
		}
	}
}

func (p *problem) unpinned(cell image.Point) bool { return p.Pins.At(cell.X, cell.Y) == life.Free }

// firstBoard is the start board, made to meet the pins and the symmetry.
func (p *problem) firstBoard() life.Board {
	board := p.Start.Crop(p.rect)
	s, _ := p.sector(sectorKey{symmetry: p.Symmetry})
	for cell := range points(p.rect) {
		if len(s.group) > 1 && s.contains(cell) {
			for _, twin := range p.Symmetry.Orbit(cell, p.Size()) {
				board.Set(twin.X, twin.Y, board.At(cell.X, cell.Y))
			}
		}
	}
	return p.Pins.Impose(board)
}

func (p *problem) sector(key sectorKey) (sector, image.Rectangle) {
	s := sector{key.symmetry.Group(), p.Size(), key.facing, key.quadrant}
	p.mu.Lock()
	defer p.mu.Unlock()
	if _, ok := p.sectorBounds[key]; !ok {
		p.sectorBounds[key] = s.bounds()
	}
	return s, p.sectorBounds[key]
}

// relaxation is a scene that prices the given blocks alone and ignores the
// symmetry, so that it costs no more than those blocks do in any solution.
func (p *problem) relaxation(counted image.Rectangle, view life.Orientation) scene {
	plain, _ := p.sector(sectorKey{symmetry: life.NoSymmetry})
	return scene{
		region:  newRegion(counted.Inset(-1).Intersect(p.rect), view, func(cell, _ image.Point) bool { return p.unpinned(cell) }),
		sector:  plain,
		board:   p.pinsOnly,
		counted: counted,
		costs:   everywhere(p.costs),
	}
}

func everywhere(costs *blockCosts) func(image.Point) *blockCosts {
	return func(image.Point) *blockCosts { return costs }
}
