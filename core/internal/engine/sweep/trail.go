package sweep

import "slices"

// trail is the way back: a tree of finished rows in which each node comes after
// its parent. Node 0 is the root, above the first row.
type trail struct {
	rows    []uint64
	parents []uint32
	moved   []uint32
}

const trailNodeBytes = 16

func (t *trail) reset() { t.rows, t.parents = append(t.rows[:0], 0), append(t.parents[:0], 0) }

// finishRow records each state's row and readies it for the next. States that
// now agree merge.
func (t *trail) finishRow(l layer, width int, tie int32) layer {
	n := l.size()
	t.rows, t.parents = slices.Grow(t.rows, n), slices.Grow(t.parents, n)
	for i, piece := range l {
		kept := 0
		for _, s := range piece {
			s = s.nextRow(width)
			if kept == 0 || piece[kept-1].upper != s.upper || piece[kept-1].lower != s.lower {
				piece[kept] = t.extend(s)
				kept++
			} else if last := &piece[kept-1]; s.estimate < last.estimate+tie {
				last.estimate, t.parents[last.trail] = s.estimate, s.trail
			}
		}
		l[i] = piece[:kept]
	}
	return l
}

// nextRow readies a state that has finished a row for the next.
func (s state) nextRow(width int) state {
	s.upper, s.lower = s.lower&lowBits(width), s.upper<<2
	return s
}

// extend records the row that a state has just finished.
func (t *trail) extend(s state) state {
	t.rows, t.parents = append(t.rows, s.upper), append(t.parents, s.trail)
	s.trail = uint32(len(t.rows) - 1)
	return s
}

// prune drops the nodes that no state of the layer descends from.
func (t *trail) prune(l layer) {
	t.moved = slices.Grow(t.moved[:0], len(t.rows))[:len(t.rows)]
	clear(t.moved)
	for _, piece := range l {
		for i := range piece {
			t.moved[piece[i].trail] = 1
		}
	}
	for node := len(t.rows) - 1; node > 0; node-- {
		t.moved[t.parents[node]] |= t.moved[node]
	}
	t.moved[0] = 0
	kept := uint32(1)
	for node := 1; node < len(t.rows); node++ {
		if t.moved[node] != 0 {
			t.rows[kept], t.parents[kept] = t.rows[node], t.moved[t.parents[node]]
			t.moved[node] = kept
			kept++
		}
	}
	t.rows, t.parents = t.rows[:kept], t.parents[:kept]
	for _, piece := range l {
		for i := range piece {
			piece[i].trail = t.moved[piece[i].trail]
		}
	}
}

// path returns the rows that lead to a node at the given depth.
func (t *trail) path(node uint32, depth int) []uint64 {
	rows := make([]uint64, depth)
	for y := depth - 1; y >= 0; y-- {
		rows[y], node = t.rows[node], t.parents[node]
	}
	return rows
}
