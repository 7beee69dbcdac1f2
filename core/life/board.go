package life

import (
	"encoding/json"
	"image"
)

// Board is a rectangle of live (true) and dead cells on an otherwise dead
// plane. The zero Board means "no board". Copies share cells: Clone before Set.
type Board struct{ grid[bool] }

// NewBoard returns an all-dead board.
func NewBoard(width, height int) Board { return Board{newGrid[bool](width, height)} }

// ParseBoard reads rows of equal length made of O (live) and . (dead).
func ParseBoard(rows ...string) (Board, error) {
	g, err := parseGrid(rows, map[rune]bool{'O': true, '.': false})
	return Board{g}, err
}

// Rows is the inverse of ParseBoard.
func (b Board) Rows() []string {
	return b.rows(func(live bool) byte {
		if live {
			return 'O'
		}
		return '.'
	})
}

// Population counts the live cells.
func (b Board) Population() int { return b.count(true) }

// Clone returns a board with cells of its own.
func (b Board) Clone() Board { return Board{b.clone()} }

// Equal reports whether size and cells agree.
func (b Board) Equal(other Board) bool { return b.equal(other.grid) }

// Orient returns a rotated or mirrored copy.
func (b Board) Orient(o Orientation) Board { return Board{b.orient(o)} }

// Crop copies the cells in r, which may reach beyond the edges.
func (b Board) Crop(r image.Rectangle) Board { return Board{b.crop(r)} }

// Centred returns a copy of another size with the same middle.
func (b Board) Centred(width, height int) Board { return Board{b.centred(width, height)} }

// LiveRect is the bounding box of the live cells; empty if there are none.
func (b Board) LiveRect() image.Rectangle {
	var box image.Rectangle
	for i, live := range b.cells {
		if live {
			x, y := i%b.width, i/b.width
			box = box.Union(image.Rect(x, y, x+1, y+1))
		}
	}
	return box
}

// Trim crops the board to its live cells.
func (b Board) Trim() Board { return b.Crop(b.LiveRect()) }

// MarshalJSON writes the board as its Rows.
func (b Board) MarshalJSON() ([]byte, error) { return json.Marshal(b.Rows()) }

// UnmarshalJSON reads what MarshalJSON writes.
func (b *Board) UnmarshalJSON(data []byte) (err error) {
	var rows []string
	if err = json.Unmarshal(data, &rows); err == nil {
		*b, err = ParseBoard(rows...)
	}
	return err
}
