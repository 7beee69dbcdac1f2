package pattern

import (
	"image"
	"strconv"
	"strings"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

const (
	leafLevel = 3
	maxLevel  = strconv.IntSize - 2
)

// A node is a square of side 2^level: a leaf of 8 x 8 cells, or four nodes.
type node struct {
	level    int
	cells    uint64
	children [4]int
	box      image.Rectangle // around the live cells
}

type quadtree []node

// readMacrocell measures each node as it comes, since a few lines can describe
// more cells than any memory holds.
func readMacrocell(p *Pattern, lines []line) error {
	tree := quadtree{{}}
	for _, l := range lines[1:] {
		var n node
		var err error
		switch {
		case strings.HasPrefix(l.Text, "#R"):
			_, err = p.readRule(l, strings.TrimSpace(l.Text[2:]))
		case !l.Content():
		case strings.ContainsAny(l.Text[:1], ".*$"):
			n, err = readLeaf(l)
		default:
			n, err = tree.readBranch(l)
		}
		if err != nil {
			return err
		}
		if n.level > 0 {
			tree = append(tree, n)
		}
	}
	root := len(tree) - 1
	box := tree[root].box
	p.Board = life.NewBoard(box.Dx(), box.Dy())
	tree.paint(p.Board, root, box.Min.Mul(-1))
	return nil
}

func readLeaf(l line) (node, error) {
	n := node{level: leafLevel}
	var at image.Point
	for _, tag := range l.Text {
		switch {
		case tag == '$':
			at = image.Pt(-1, at.Y+1)
		case tag != '.' && tag != '*' || at.X > 7 || at.Y > 7:
			return n, errorAt(l, "a leaf is at most 8 x 8 cells of . and *")
		case tag == '*':
			n.cells |= 1 << (8*at.Y + at.X)
			n.box = n.box.Union(grid.Cell(at))
		}
		at.X++
	}
	return n, nil
}

func (t quadtree) readBranch(l line) (node, error) {
	var n node
	fields := strings.Fields(l.Text)
	if len(fields) != 5 {
		return n, errorAt(l, "expected a level and four node numbers, not %q", clip(l.Text))
	}
	n.level, _ = strconv.Atoi(fields[0])
	switch {
	case n.level == 1:
		return n, errorAt(l, "this macrocell has more than two states; save it as RLE instead")
	case n.level <= leafLevel || n.level > maxLevel:
		return n, errorAt(l, "the level must be from %d to the limit of %d, not %q", leafLevel+1, maxLevel, clip(fields[0]))
	}
	for i, field := range fields[1:] {
		child, err := strconv.Atoi(field)
		if err != nil || child < 0 || child >= len(t) || child > 0 && t[child].level != n.level-1 {
			return n, errorAt(l, "%q is not an earlier node of level %d", clip(field), n.level-1)
		}
		n.children[i] = child
		n.box = n.box.Union(t[child].box.Add(n.corner(i)))
	}
	return n, checkSize(l, n.box)
}

func (n node) corner(child int) image.Point {
	return image.Pt(child%2, child/2).Mul(1 << (n.level - 1))
}

func (t quadtree) paint(board life.Board, index int, at image.Point) {
	switch n := t[index]; {
	case n.box.Empty():
	case n.level == leafLevel:
		for i := range 64 {
			board.Set(at.X+i%8, at.Y+i/8, n.cells>>i&1 == 1)
		}
	default:
		for i, child := range n.children {
			t.paint(board, child, at.Add(n.corner(i)))
		}
	}
}
