package branch

import (
	"image"
	"slices"

	"stilllife/core/life"
)

// cases is a heap: the lowest lower bound first, then the narrowest beam, then the deepest.
type cases []*proofCase

func (c cases) Len() int      { return len(c) }
func (c cases) Swap(i, j int) { c[i], c[j] = c[j], c[i] }
func (c cases) Less(i, j int) bool {
	a, b := c[i], c[j]
	return slices.Compare([]int{a.lowerBound, a.beam, -a.depth}, []int{b.lowerBound, b.beam, -b.depth}) < 0
}
func (c *cases) Push(x any) { *c = append(*c, x.(*proofCase)) }
func (c *cases) Pop() any {
	last := (*c)[len(*c)-1]
	*c = (*c)[:len(*c)-1]
	return last
}

// A proofCase is the problem with some more cells decided.
type proofCase struct {
	parent     *proofCase
	cell       image.Point
	live       bool
	depth      int
	lowerBound int
	beam       int
}

// with decides one more cell.
func (c *proofCase) with(cell image.Point, live bool) *proofCase {
	return &proofCase{c, cell, live, c.depth + 1, c.lowerBound, c.beam}
}

func (p *Prover) pinsOf(c *proofCase) life.Pins {
	pins := p.Pins.Clone()
	for ; c.parent != nil; c = c.parent {
		for _, twin := range p.Symmetry.Orbit(c.cell, p.Size()) {
			pins.Set(twin.X, twin.Y, life.PinTo(c.live))
		}
	}
	return pins
}
