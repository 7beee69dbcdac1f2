package life

import (
	"context"
	"image"
	"slices"
)

// Islands counts the groups of live cells that touch, at corners too.
func (b Board) Islands() (islands int) {
	_, groups := label(context.Background(), b)
	return groups.count
}

// A partition sorts numbers, from 0 up, into classes.
type partition struct {
	parents []int32
	count   int
}

func (p *partition) add() int32 {
	p.parents, p.count = append(p.parents, int32(len(p.parents))), p.count+1
	return int32(len(p.parents) - 1)
}

// class is the number that stands for a member's class.
func (p *partition) class(member int32) int32 {
	for p.parents[member] != member {
		p.parents[member] = p.parents[p.parents[member]]
		member = p.parents[member]
	}
	return member
}

func (p *partition) join(a, b int32) {
	if a, b = p.class(a), p.class(b); a != b {
		p.parents[b], p.count = a, p.count-1
	}
}

func (p *partition) clone() *partition { return &partition{slices.Clone(p.parents), p.count} }

// label gives each live cell one more than a number, such that the numbers of an
// island are one class. It leaves the last rows out if the context ends.
func label(ctx context.Context, b Board) (labels grid[int32], islands *partition) {
	labels, islands = newGrid[int32](b.width, b.height), new(partition)
	for y := 0; y < b.height && ctx.Err() == nil; y++ {
		for x := range b.width {
			if !b.At(x, y) {
				continue
			}
			var own int32
			for _, before := range [...]image.Point{{-1, 0}, {-1, -1}, {0, -1}, {1, -1}} {
				if other := labels.At(x+before.X, y+before.Y); own == 0 {
					own = other
				} else if other != 0 {
					islands.join(own-1, other-1)
				}
			}
			if own == 0 {
				own = 1 + islands.add()
			}
			labels.Set(x, y, own)
		}
	}
	return labels, islands
}
