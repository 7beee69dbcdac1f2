package render

import (
	"fmt"
	"image"
	"image/color"
	"slices"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/render/internal/charts"
)

// Family draws a recombination: the parents, and beside or below them the
// child, each of its rows in the colour of the parent that it came from.
func Family(f *core.Family, width, height int, scale float64, t Theme) *image.RGBA {
	if f == nil {
		return charts.Empty("Waiting for a first recombination", charts.Theme(t)).Image(width, height, scale)
	}
	s := charts.NewCanvas(width, height, scale, charts.Theme(t))
	img := s.Image()
	fill(img, img.Rect, t.Background())
	place := func(title string, board life.Board, colours []color.NRGBA, room image.Rectangle) Viewport {
		room = room.Inset(s.Pixels(5))
		room.Min.Y += s.Pixels(charts.LineHeight)
		v := Viewport{Cell: max(min(room.Dx()/board.Width(), room.Dy()/board.Height()), 1)}
		v.Origin = room.Min.Add(room.Size().Sub(board.Rect().Max.Mul(v.Cell)).Div(2))
		s.Label(title, v.Origin.Sub(image.Pt(0, s.Pixels(charts.LineHeight/2+2))), 0.9)
		outline(img, v.Pixels(board.Rect()).Inset(-1), 1, s.Grey(0.3))
		Scene{Board: board, RowColour: colours, Palette: t.Palette(), Grid: true}.rasterise(img, v)
		return v
	}

	parents, child := image.Rect(0, 0, width*2/5, height), image.Rect(width*2/5, 0, width, height)
	if 2*width < 3*height {
		parents, child = image.Rect(0, 0, width, height*3/10), image.Rect(0, height*3/10, width, height)
	}
	for i, slot := range slots(parents, len(f.Parents), s.Pixels(charts.LineHeight)) {
		title := "Parent " + charts.Letter(i)
		if s.TextWidth(title)+s.Pixels(12) > slot.Dx() {
			title = charts.Letter(i)
		}
		place(title, f.Parents[i], slices.Repeat([]color.NRGBA{t.Series(i)}, f.Child.Height()), slot)
	}
	child.Max = child.Max.Sub(image.Pt(s.Pixels(64), s.Pixels(charts.LineHeight)))

	var colours []color.NRGBA
	for _, origin := range f.Origins {
		colours = append(colours, t.Series(origin.Parent))
	}
	v := place(fmt.Sprintf("Child: %d live", f.Child.Population()), f.Child, colours, child)
	s.Label("Source of each row; m: mirrored", image.Pt(width, height-s.Pixels(charts.LineHeight/2+2)), 0.7)
	for y, free := 0, 0; y < len(f.Origins); y++ {
		if at := v.Origin.Add(image.Pt(f.Child.Width()*v.Cell+s.Pixels(5), y*v.Cell+v.Cell/2)); at.Y >= free {
			s.Label(originName(f.Origins[y]), at, 0.8)
			free = at.Y + s.Pixels(10)
		}
	}
	return img
}

// slots cuts an area into the grid of n that leaves the largest square under a title.
func slots(area image.Rectangle, n, title int) []image.Rectangle {
	var size image.Point
	columns := 1
	for c := 1; c <= n; c++ {
		if next := image.Pt(area.Dx()/c, area.Dy()/((n+c-1)/c)); min(next.X, next.Y-title) > min(size.X, size.Y-title) {
			size, columns = next, c
		}
	}
	cells := make([]image.Rectangle, n)
	for i := range cells {
		cells[i] = image.Rectangle{Max: size}.Add(area.Min).Add(image.Pt(i%columns*size.X, i/columns*size.Y))
	}
	return cells
}

func originName(o core.Origin) string {
	kind, mirrored := "row", ""
	if o.Column {
		kind = "col"
	}
	if o.Mirrored {
		mirrored = " m"
	}
	return fmt.Sprintf("%s %s %d%s", charts.Letter(o.Parent), kind, o.Line+1, mirrored)
}
