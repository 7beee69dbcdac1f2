package life

import (
	"context"
	"image"
	"math/bits"
	"slices"
	"time"
)

// Kind says how the islands of a still life depend on each other.
type Kind string

// The kinds, as Life users name them.
const (
	// Strict cannot be parted into two or more sets of islands that are each still.
	Strict Kind = "strict"
	// Pseudo can be parted, but its live cells and its overcrowded dead ones form one group.
	Pseudo Kind = "pseudo"
	// Quasi is neither, but its parts hang together by dead neighbours that they share.
	Quasi Kind = "quasi"
	// Constellation is any other still life.
	Constellation Kind = "constellation"
	// Undecided stands for a kind that has not been found in time.
	Undecided Kind = "undecided"
)

// kindTime leaves a caller room to answer within a second.
const kindTime = 700 * time.Millisecond

// Kind takes under a second, although the question is NP-complete, and then says
// Undecided. It is empty for a board that is empty or no still life.
func (r Rule) Kind(b Board) Kind {
	ctx, cancel := context.WithTimeout(context.Background(), kindTime)
	defer cancel()
	return r.kindWithin(ctx, b)
}

func (r Rule) kindWithin(ctx context.Context, b Board) Kind {
	if b.Population() == 0 || !r.Still(b) {
		return ""
	}
	if kind := r.kind(ctx, b); ctx.Err() == nil {
		return kind
	}
	return Undecided
}

// kind is of no use if the context ends.
func (r Rule) kind(ctx context.Context, b Board) Kind {
	b = b.Crop(b.Rect().Inset(-1))
	labels, islands := label(ctx, b)
	if islands.count == 1 {
		return Strict
	}
	junctions, crowded := r.survey(ctx, b, labels, islands)
	if !r.canPart(ctx, islands.clone(), junctions) {
		return Strict
	}
	if _, groups := label(ctx, crowded); groups.count == 1 {
		return Pseudo
	}
	for _, j := range junctions {
		for _, s := range j {
			islands.join(j[0].island, s.island)
		}
	}
	if islands.count == 1 {
		return Quasi
	}
	return Constellation
}

// A junction is a dead cell that touches several islands. Only there can parting them cause a birth.
type junction []share

// A share is the neighbours that an island gives a junction, as the bits of a block.
type share struct {
	island int32
	cells  uint16
}

// survey also returns the board with its overcrowded dead cells, which have more neighbours than a birth needs.
func (r Rule) survey(ctx context.Context, b Board, labels grid[int32], islands *partition) (junctions []junction, crowded Board) {
	birth := 8
	for block := range uint16(blocks) {
		if block&centreBit == 0 && r.Next(block) {
			birth = min(birth, bits.OnesCount16(block))
		}
	}
	crowded = b.Clone()
	var neighbours junction
	for i, live := range b.cells {
		cell := image.Pt(i%b.width, i/b.width)
		if cell.X == 0 && ctx.Err() != nil {
			break
		} else if live {
			continue
		}
		neighbours = neighbours[:0]
		for bit := range 9 {
			if label := labels.At(cell.X+bit%3-1, cell.Y+bit/3-1); label != 0 {
				neighbours = append(neighbours, share{label - 1, 1 << bit})
			}
		}
		crowded.cells[i] = len(neighbours) > birth
		if j := neighbours.merged(islands); len(j) > 1 {
			junctions = append(junctions, slices.Clone(j))
		}
	}
	return junctions, crowded
}

// merged has one share for each class. It works in place.
func (j junction) merged(classes *partition) junction {
	kept := j[:0]
	for _, s := range j {
		s.island = classes.class(s.island)
		if at := slices.IndexFunc(kept, func(k share) bool { return k.island == s.island }); at >= 0 {
			kept[at].cells |= s.cells
		} else {
			kept = append(kept, s)
		}
	}
	return kept
}

// canPart reports whether joining some of the classes leaves two or more that are each
// still. A class that would give birth at a junction has to join another class there.
// Mostly there is only one, and else each is tried in turn.
func (r Rule) canPart(ctx context.Context, classes *partition, junctions []junction) bool {
	var choice junction
	for before := 0; before != classes.count && ctx.Err() == nil; {
		var open []junction
		before, choice = classes.count, nil
		for _, j := range junctions {
			var buffer [4]share
			parts := append(junction(buffer[:0]), j...).merged(classes)
			if len(parts) > 1 {
				open = append(open, j)
			}
			switch fertile := slices.IndexFunc(parts, func(s share) bool { return r.Next(s.cells) }); {
			case fertile < 0:
			case len(parts) == 2:
				classes.join(parts[0].island, parts[1].island)
			case choice == nil:
				parts[0], parts[fertile] = parts[fertile], parts[0]
				choice = slices.Clone(parts)
			}
		}
		junctions = open
	}
	if choice == nil || ctx.Err() != nil {
		return classes.count > 1
	}
	return slices.ContainsFunc(choice[1:], func(other share) bool {
		joined := classes.clone()
		joined.join(choice[0].island, other.island)
		return r.canPart(ctx, joined, junctions)
	})
}
