package life

import (
	"encoding/json"
	"image"
)

// Pin says what a cell has to be.
type Pin uint8

// The three states of a pin, written ?, O and . in a grid.
const (
	Free Pin = iota
	Live
	Dead
)

// PinTo returns the pin that holds a cell in the given state.
func PinTo(live bool) Pin {
	if live {
		return Live
	}
	return Dead
}

// Allows reports whether a cell in the given state meets the pin.
func (p Pin) Allows(live bool) bool { return p == Free || p == PinTo(live) }

// Pins is a rectangle of pins. The zero Pins leaves every cell of any board
// free. Copies share cells: Clone before Set.
type Pins struct{ grid[Pin] }

// NewPins returns an all-free grid.
func NewPins(width, height int) Pins { return Pins{newGrid[Pin](width, height)} }

// ParsePins reads rows of equal length made of O (live), . (dead) and ? (free).
func ParsePins(rows ...string) (Pins, error) {
	g, err := parseGrid(rows, map[rune]Pin{'O': Live, '.': Dead, '?': Free})
	return Pins{g}, err
}

// PinLive pins the live cells of b and leaves the others free.
func PinLive(b Board) Pins {
	pins := NewPins(b.width, b.height)
	for i, live := range b.cells {
		if live {
			pins.cells[i] = Live
		}
	}
	return pins
}

// Rows is the inverse of ParsePins.
func (p Pins) Rows() []string { return p.rows(func(pin Pin) byte { return "?O."[pin] }) }

// Count returns how many cells carry the pin.
func (p Pins) Count(pin Pin) int { return p.count(pin) }

// Any reports whether some cell is pinned.
func (p Pins) Any() bool { return p.count(Free) < len(p.cells) }

// Clone returns pins with cells of their own.
func (p Pins) Clone() Pins { return Pins{p.clone()} }

// Equal reports whether size and cells agree.
func (p Pins) Equal(other Pins) bool { return p.equal(other.grid) }

// Orient returns a rotated or mirrored copy.
func (p Pins) Orient(o Orientation) Pins { return Pins{p.orient(o)} }

// Crop copies the pins in r, which may reach beyond the edges.
func (p Pins) Crop(r image.Rectangle) Pins { return Pins{p.crop(r)} }

// Centred returns a copy of another size with the same middle.
func (p Pins) Centred(width, height int) Pins { return Pins{p.centred(width, height)} }

// Within returns a copy of the size of a board, with dead pins wherever that is dead. For the zero board it returns p.
func (p Pins) Within(inside Board) Pins {
	if inside.IsZero() {
		return p
	}
	out := p.Crop(inside.Rect())
	for i, in := range inside.cells {
		if !in {
			out.cells[i] = Dead
		}
	}
	return out
}

// Impose returns a copy of b with every pinned cell set as pinned.
func (p Pins) Impose(b Board) Board {
	out := b.Clone()
	for _, cell := range p.Broken(b) {
		out.Set(cell.X, cell.Y, !b.At(cell.X, cell.Y))
	}
	return out
}

// Broken lists the cells of b that go against their pin.
func (p Pins) Broken(b Board) []image.Point {
	var broken []image.Point
	for i, pin := range p.cells {
		if pin == Free {
			continue
		}
		if x, y := i%p.width, i/p.width; !pin.Allows(b.At(x, y)) {
			broken = append(broken, image.Pt(x, y))
		}
	}
	return broken
}

// Faults assumes the rule of Life.
//
// Deprecated: use [Rule.Faults], which says which rule it means.
func (p Pins) Faults(b Board) []image.Point { return Rule{}.Faults(b, p) }

// Emptiest is the board of the pins' size on which only the cells pinned live are.
func (p Pins) Emptiest() Board { return p.Impose(NewBoard(p.width, p.height)) }

// MarshalJSON writes the pins as their Rows.
func (p Pins) MarshalJSON() ([]byte, error) { return json.Marshal(p.Rows()) }

// UnmarshalJSON reads what MarshalJSON writes.
func (p *Pins) UnmarshalJSON(data []byte) (err error) {
	var rows []string
	if err = json.Unmarshal(data, &rows); err == nil {
		*p, err = ParsePins(rows...)
	}
	return err
}
