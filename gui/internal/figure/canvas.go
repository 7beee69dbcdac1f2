package figure

import (
	"image/color"

	"stilllife/core/render"
	"stilllife/core/watch"
	"stilllife/gui/internal/sketch"
)

// A canvas is a sheet with the colours of a theme, and the marks that several figures share.
type canvas struct {
	sketch.Sheet
	colours
	pointer *sketch.Point // It may be nil.
}

type colours struct {
	theme            render.Theme
	background, text color.NRGBA
	live, dead       color.NRGBA
	// accent marks what the step has done, and alarm what is unstable.
	accent, alarm color.NRGBA
}

func coloursOf(theme render.Theme) colours {
	c := colours{
		theme: theme, background: theme.Background(), live: theme.Palette().Live, dead: theme.Palette().Dead,
		text: color.NRGBA{0x1a, 0x1f, 0x26, 0xff}, accent: color.NRGBA{0x00, 0xa8, 0x6b, 0xff}, alarm: color.NRGBA{0xe5, 0x38, 0x3b, 0xff},
	}
	if theme.Dark {
		c.text, c.accent = color.NRGBA{0xe9, 0xed, 0xf2, 0xff}, color.NRGBA{0x2e, 0xd5, 0x73, 0xff}
	}
	return c
}

// grey runs from the background at 0 to the text at 1.
func (c colours) grey(strength float64) color.NRGBA {
	return sketch.Mix(c.background, c.text, strength)
}

func (c colours) plain() sketch.Style { return sketch.Style{Size: 12, Colour: c.text} }
func (c colours) bold() sketch.Style  { return sketch.Style{Size: 12, Colour: c.text, Bold: true} }
func (c colours) small() sketch.Style { return sketch.Style{Size: 10.5, Colour: c.grey(0.8)} }

// leading is the distance between lines of text, as a share of their size.
const leading = 1.35

// label writes one line in a box.
func (c canvas) label(box sketch.Box, text string, style sketch.Style) {
	c.Text(text, sketch.Point{X: box.X + float64(style.Align)*box.W, Y: box.Middle().Y}, style)
}

// caption writes the first of some wordings that fits a box, in its middle. It may write none.
func (c canvas) caption(box sketch.Box, style sketch.Style, wordings ...string) {
	for _, text := range wordings {
		if style.Width(text)+6 <= box.W {
			c.label(box, text, style.Aligned(sketch.Centre))
			return
		}
	}
}

// paragraph wraps a text at the top of an area, and takes its room from that.
func (c canvas) paragraph(area *sketch.Box, text string, style sketch.Style) {
	for _, line := range style.Wrap(text, area.W) {
		if area.H >= style.Size {
			c.label(area.CutTop(leading*style.Size), line, style)
		}
	}
}

func (c canvas) pointsAt(box sketch.Box) bool { return c.pointer != nil && box.Holds(*c.pointer) }

// pointedCell reports false unless the pointer is on the grid.
func (c canvas) pointedCell(g sketch.Grid) (x, y int, ok bool) {
	if c.pointer == nil {
		return 0, 0, false
	}
	return g.CellAt(*c.pointer)
}

// grid draws coloured cells, with lines between them if they are large enough.
func (c canvas) grid(g sketch.Grid, colourAt func(x, y int) color.NRGBA) {
	c.Cells(g.Box, g.Columns, g.Rows, colourAt)
	if g.Side() < 5 {
		return
	}
	const width = 0.6
	colour := sketch.Mix(c.dead, c.live, 0.18)
	for x := 1; x < g.Columns; x++ {
		c.Fill(sketch.Box{X: g.Cell(x, 0).X, Y: g.Y, W: width, H: g.H}, colour)
	}
	for y := 1; y < g.Rows; y++ {
		c.Fill(sketch.Box{X: g.X, Y: g.Cell(0, y).Y, W: g.W, H: width}, colour)
	}
}

// edge draws a thin line around a box.
func (c canvas) edge(box sketch.Box) { sketch.Frame(c, box.Inset(-1), c.grey(0.35), 1) }

func isLive(row uint64, x int) bool { return row>>x&1 == 1 }

func (c colours) cellColour(live bool) color.NRGBA {
	if live {
		return c.live
	}
	return c.dead
}

// tinted is the colour of a cell that belongs to a coloured part of a board.
func (c colours) tinted(live bool, tint color.NRGBA) color.NRGBA {
	if live {
		return tint
	}
	return sketch.Mix(c.dead, tint, 0.16)
}

func fitBoard(area sketch.Box, b watch.Board) sketch.Grid { return area.Fit(b.Width, len(b.Rows)) }

func (c canvas) board(g sketch.Grid, b watch.Board) {
	c.grid(g, func(x, y int) color.NRGBA { return c.cellColour(isLive(b.Rows[y], x)) })
	c.edge(g.Box)
}

// crossUnstable marks the cells that would change in the next generation. Some may lie just outside the grid.
func (c canvas) crossUnstable(g sketch.Grid, m watch.Member) {
	if m.Violations == 0 {
		return
	}
	for _, cell := range m.Unpacked().Violations() {
		c.cross(g.Cell(cell.X, cell.Y))
	}
}

// cross marks an unstable cell. A cell that is too small for a cross is filled.
func (c canvas) cross(cell sketch.Box) {
	if !c.Shows(cell.W / 4) {
		c.Fill(cell, c.alarm)
		return
	}
	sketch.Cross(c, cell.Inset(cell.W/5), sketch.Pen{Colour: c.alarm, Width: max(cell.W/7, 1)})
}

// ring frames what a step has changed, on any ground.
func (c canvas) ring(box sketch.Box, colour color.NRGBA) {
	sketch.Frame(c, box.Inset(-3), c.background, 4)
	sketch.Frame(c, box.Inset(-2), colour, 2)
}

// The keys that several legends have.
var (
	liveKey     = key{"Live", func(c canvas, box sketch.Box) { c.Fill(box, c.live) }}
	unstableKey = key{"Unstable", canvas.cross}
)

func ringKey(label string) key {
	return key{label, func(c canvas, box sketch.Box) { c.ring(box.Inset(2), c.accent) }}
}

func textKey(sample, label string) key {
	return key{label, func(c canvas, box sketch.Box) { c.label(box, sample, c.bold().Aligned(sketch.Centre)) }}
}
