package memetic

import (
	"iter"
	"math/rand/v2"
	"slices"

	"stilllife/core/internal/model"
	"stilllife/core/internal/paper/bucket"
	"stilllife/core/internal/paper/packed"
)

// recombiner finds the best still life made of its parents' lines (section 3.3).
type recombiner struct {
	bucket.Eliminator
	domain []uint64
	// afford is told the work, and reports whether to go on. charged is what it has been told of the present child.
	afford  func(states int) bool
	charged int
}

func (r *recombiner) prepare(shape packed.Shape, rng *rand.Rand, afford func(states int) bool) {
	r.Eliminator, r.afford = bucket.Eliminator{Shape: shape, Rand: rng, Proceed: r.charge}, afford
}

// child returns nil if the lines admit no still life, or if the work is used up first.
func (r *recombiner) child(parents []packed.Rows, domain Domain) packed.Rows {
	r.domain = r.domain[:0]
	for line := range lines(parents, r.Shape.Width, domain) {
		r.domain = append(r.domain, line)
	}
	r.charged = -gatheringWork(len(r.domain), r.Shape)
	slices.Sort(r.domain)
	r.domain = slices.Compact(r.domain)
	child := r.Best(r.domain)
	if pairs, _ := r.Graph(); !r.charge(pairs, r.Shape.Height) {
		return nil
	}
	return child
}

// lines yields each value of the domain with its origin, the plainest first.
func lines(parents []packed.Rows, width int, domain Domain) iter.Seq2[uint64, model.Origin] {
	return func(yield func(uint64, model.Origin) bool) {
		for _, origin := range []model.Origin{{}, {Column: true}, {Mirrored: true}, {Column: true, Mirrored: true}} {
			if origin.Column && (domain == Rows || width != len(parents[0])) || origin.Mirrored && domain != Mirrors {
				continue
			}
			for origin.Parent = range parents {
				for origin.Line = range parents[origin.Parent] {
					if !yield(lineAt(parents, width, origin), origin) {
						return
					}
				}
			}
		}
	}
}

func lineAt(parents []packed.Rows, width int, origin model.Origin) uint64 {
	line := parents[origin.Parent][origin.Line]
	if origin.Column {
		line = parents[origin.Parent].Column(origin.Line)
	}
	if origin.Mirrored {
		line = packed.Mirror(line, width)
	}
	return line
}

// family traces each row of a child back to a parent. Where several lines would
// do, it prefers the one that continues the row above.
func family(parents []packed.Rows, child packed.Rows, width int, domain Domain) *model.Family {
	f := &model.Family{Child: child.Board(width), Origins: make([]model.Origin, len(child))}
	for _, parent := range parents {
		f.Parents = append(f.Parents, parent.Board(width))
	}
	sources := map[uint64][]model.Origin{}
	for line, origin := range lines(parents, width, domain) {
		sources[line] = append(sources[line], origin)
	}
	var next model.Origin
	for y, row := range child {
		if !slices.Contains(sources[row], next) {
			next = sources[row][0]
		}
		f.Origins[y] = next
		next.Line++
	}
	return f
}
