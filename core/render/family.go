package render

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"slices"

	"stilllife/core"
	"stilllife/core/life"
)

// Family draws a recombination: the parents on the left, and on the right the
// child, each of its rows in the colour of the parent that it came from.
func Family(f *core.Family, width, height int, scale float64, t Theme) *image.RGBA {
	if f == nil {
		return Chart{theme: t, empty: "Run a MABE method to see one of its recombinations"}.Image(width, height, scale)
	}
	s := rasterSheet(width, height, scale, t)
	img := s.image()
	fill(img, img.Rect, t.Background())
	place := func(title string, board life.Board, colours []color.NRGBA, room image.Rectangle) Viewport {
		room = room.Inset(s.px(5))
		room.Min.Y += s.px(lineHeight)
		v := Viewport{Cell: max(min(room.Dx()/board.Width(), room.Dy()/board.Height()), 1)}
		v.Origin = room.Min.Add(room.Size().Sub(board.Rect().Max.Mul(v.Cell)).Div(2))
		s.text(title, v.Origin.Sub(image.Pt(0, s.px(lineHeight/2+2))), leftAligned, 0.9)
		outline(img, v.Pixels(board.Rect()).Inset(-1), 1, t.ink(0.3))
		Scene{Board: board, RowColour: colours, Palette: t.Palette(), Grid: true}.rasterise(img, v)
		return v
	}

	columns := int(math.Ceil(math.Sqrt(float64(len(f.Parents)) / 3)))
	rows := (len(f.Parents) + columns - 1) / columns
	slot := image.Pt(width*2/5/columns, min(height/rows, width*2/5/columns+s.px(lineHeight)))
	for i, parent := range f.Parents {
		corner := image.Pt(i%columns*slot.X, i/columns*slot.Y+(height-rows*slot.Y)/2)
		place("Parent "+letter(i), parent, slices.Repeat([]color.NRGBA{t.Series(i)}, parent.Height()), image.Rectangle{Max: slot}.Add(corner))
	}

	var colours []color.NRGBA
	for _, origin := range f.Origins {
		colours = append(colours, t.Series(origin.Parent))
	}
	v := place(fmt.Sprintf("Child: %d live", f.Child.Population()), f.Child, colours, image.Rect(width*2/5, 0, width-s.px(64), height))
	s.text("Each row names its source line; m: mirrored", image.Pt(width, height-s.px(lineHeight/2+2)), rightAligned, 0.7)
	for y, free := 0, 0; y < len(f.Origins); y++ {
		if at := v.Origin.Add(image.Pt(f.Child.Width()*v.Cell+s.px(5), y*v.Cell+v.Cell/2)); at.Y >= free {
			s.text(originName(f.Origins[y]), at, leftAligned, 0.8)
			free = at.Y + s.px(10)
		}
	}
	return img
}

func originName(o core.Origin) string {
	kind, mirrored := "row", ""
	if o.Column {
		kind = "col"
	}
	if o.Mirrored {
		mirrored = " m"
	}
	return fmt.Sprintf("%s %s %d%s", letter(o.Parent), kind, o.Line+1, mirrored)
}
