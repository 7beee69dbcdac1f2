package sketch

import "math"

// A Box is a rectangle, given by its top left corner, its width and its height.
type Box struct{ X, Y, W, H float64 }

func (b Box) Right() float64  { return b.X + b.W }
func (b Box) Bottom() float64 { return b.Y + b.H }
func (b Box) Middle() Point   { return Point{b.X + b.W/2, b.Y + b.H/2} }

func (b Box) Holds(p Point) bool {
	return p.X >= b.X && p.X < b.Right() && p.Y >= b.Y && p.Y < b.Bottom()
}

// Inset moves every side inwards, or outwards if the margin is negative.
func (b Box) Inset(margin float64) Box {
	return Box{b.X + margin, b.Y + margin, max(b.W-2*margin, 0), max(b.H-2*margin, 0)}
}

// The Cut methods take a strip off one side of the box, and return that strip.

func (b *Box) CutTop(height float64) Box {
	strip := Box{b.X, b.Y, b.W, min(height, b.H)}
	b.Y, b.H = strip.Bottom(), b.H-strip.H
	return strip
}

func (b *Box) CutBottom(height float64) Box {
	height = min(height, b.H)
	b.H -= height
	return Box{b.X, b.Bottom(), b.W, height}
}

func (b *Box) CutLeft(width float64) Box {
	strip := Box{b.X, b.Y, min(width, b.W), b.H}
	b.X, b.W = strip.Right(), b.W-strip.W
	return strip
}

func (b *Box) CutRight(width float64) Box {
	width = min(width, b.W)
	b.W -= width
	return Box{b.Right(), b.Y, width, b.H}
}

// A Grid is a box that is divided into equal cells.
type Grid struct {
	Box
	Columns, Rows int
}

// Fit returns the largest grid of square cells in the middle of a box. Unless its
// cells are tiny they are a whole number of units wide, so that they look even.
func (b Box) Fit(columns, rows int) Grid {
	side := min(b.W/float64(columns), b.H/float64(rows))
	if side >= 4 {
		side = math.Floor(side)
	}
	w, h := side*float64(columns), side*float64(rows)
	return Grid{Box{math.Round(b.X + (b.W-w)/2), math.Round(b.Y + (b.H-h)/2), w, h}, columns, rows}
}

// Side is the width of a cell.
func (g Grid) Side() float64 { return g.W / float64(g.Columns) }

// Cell may also lie outside the grid.
func (g Grid) Cell(x, y int) Box { return g.Span(x, y, 1, 1) }

// Span is the box around a block of cells.
func (g Grid) Span(x, y, columns, rows int) Box {
	w, h := g.Side(), g.H/float64(g.Rows)
	return Box{g.X + float64(x)*w, g.Y + float64(y)*h, float64(columns) * w, float64(rows) * h}
}

// CellAt reports false for a point outside the grid.
func (g Grid) CellAt(p Point) (x, y int, inside bool) {
	if !g.Holds(p) {
		return 0, 0, false
	}
	return min(int((p.X-g.X)/g.Side()), g.Columns-1), min(int((p.Y-g.Y)/g.H*float64(g.Rows)), g.Rows-1), true
}

// Slots divides a box among some pictures, in reading order, so that they are as large as can be.
// Each picture is aspect times as wide as it is high, and its slot has extra height for a label.
func (b Box) Slots(count int, aspect, extra float64) []Box {
	columns, height := 1, 0.0
	for tried := 1; tried <= count; tried++ {
		rows := (count + tried - 1) / tried
		if fits := min(b.W/float64(tried)/aspect, b.H/float64(rows)-extra); fits > height {
			columns, height = tried, fits
		}
	}
	rows := (count + columns - 1) / columns
	grid := Grid{b, columns, rows}
	// A few pictures stay together in the middle, and are not spread over the whole box.
	grid.W, grid.H = min(b.W, float64(columns)*(height*aspect+2*extra)), min(b.H, float64(rows)*(height+extra))
	grid.X, grid.Y = b.X+(b.W-grid.W)/2, b.Y+(b.H-grid.H)/2
	slots := make([]Box, count)
	for i := range slots {
		slots[i] = grid.Cell(i%columns, i/columns)
	}
	return slots
}
