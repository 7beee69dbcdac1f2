package exporter

import (
	"cmp"
	"fmt"
	"image"
	"image/color"

	"golang.org/x/image/draw"

	"stilllife/core/export"
	"stilllife/core/life"
	"stilllife/core/render"
	"stilllife/gui/internal/figure"
	"stilllife/gui/internal/ui"
)

// picturePreview shows a picture at its own size if that fits, and else smaller.
func picturePreview(p render.Picture) ui.Painter {
	return func(width, height int, scale float64, _ render.Theme) *image.RGBA {
		room := image.Pt(width, height).Sub(image.Pt(2, 2)) // for the frame
		img, err := coarser(p, max(room.X, room.Y)).Image()
		if err != nil || min(room.X, room.Y) < 1 {
			return image.NewRGBA(image.Rect(0, 0, 1, 1))
		}
		if img.Rect.Dx() > room.X || img.Rect.Dy() > room.Y {
			small := image.NewRGBA(image.Rectangle{Max: render.Fit(img.Rect.Max, image.Rectangle{Max: room}).Size()})
			draw.BiLinear.Scale(small, small.Rect, img, img.Rect, draw.Src, nil)
			img = small
		}
		return mounted(img, width, height, scale)
	}
}

// coarser is a picture with no more pixels than a preview of some side needs. Cells keep enough
// of them to show their shape, unless that would take too long; the board is then shaded.
func coarser(p render.Picture, side int) render.Picture {
	const shapedCell, largest = 5, 2100
	style, span := p.InEffect(), max(p.Board.Width(), p.Board.Height())+2*p.Style.Margin
	if style.CellSize == 0 && style.ImageSize > 0 && style.ImageSize <= side {
		return p
	}
	cell := max(side/max(span, 1)+1, shapedCell)
	style.Page, style.CellSize, style.ImageSize = render.Page{}, min(cmp.Or(style.CellSize, cell), cell), 0
	if style.CellSize*span > largest {
		style.CellSize, style.ImageSize = 0, side
	}
	p.Style = style
	return p
}

func slidePreview(f figure.Figure, theme render.Theme) ui.Painter {
	return func(width, height int, scale float64, _ render.Theme) *image.RGBA {
		return mounted(f.Slide(max(min(width, height*16/9)-4, 16), theme), width, height, scale)
	}
}

// mounted centres an image in a frame, on a chequer that shows its transparency.
func mounted(img *image.RGBA, width, height int, scale float64) *image.RGBA {
	out := image.NewRGBA(image.Rect(0, 0, width, height))
	at := img.Rect.Add(out.Rect.Max.Sub(img.Rect.Max).Div(2))
	draw.Draw(out, at.Inset(-1), image.NewUniform(color.Gray{0x90}), image.Point{}, draw.Src)
	square := max(int(8*scale), 1)
	for y := at.Min.Y; y < at.Max.Y; y += square {
		for x := at.Min.X; x < at.Max.X; x += square {
			grey := color.Gray{uint8(0xd0 + (x/square+y/square)%2*0x20)}
			draw.Draw(out, image.Rect(x, y, x+square, y+square).Intersect(at), image.NewUniform(grey), image.Point{}, draw.Src)
		}
	}
	draw.Draw(out, at, img, image.Point{}, draw.Over)
	return out
}

// describe says what a picture's file will be.
func describe(p render.Picture, format export.Format) (words string) {
	size, _ := p.Size()
	printed := ""
	if dots := p.Resolution(); dots > 0 {
		const inch = 25.4
		printed = fmt.Sprintf("%.0f × %.0f mm on the page %s", inch*float64(size.X)/dots, inch*float64(size.Y)/dots, p.Style.Page)
	}
	switch extension := format.Extensions[0]; {
	case extension == ".gif":
		return "A film of the run's improvements; or of a picture that one flipped cell unravels."
	case extension == ".pdf":
		words = printed + ", sharp at any zoom."
	case printed != "":
		words = fmt.Sprintf("%d × %d pixels, which print as %s. The file can be opened here again.", size.X, size.Y, printed)
	default:
		words = fmt.Sprintf("%d × %d pixels. The file carries the pattern, so it can be opened again.", size.X, size.Y)
	}
	if p.Photo != nil {
		words += " Anyone who has it can see the photo."
	}
	return words
}

// describeCut warns if a search for one piece would leave parts of the outline empty.
func describeCut(cut render.Cut, inside life.Board, joinable bool) string {
	words := "The cut gives " + cut.String() + "."
	if parts := inside.Islands(); parts > 1 && cut.Pieces > 1 && joinable {
		words += fmt.Sprintf(" The outline itself has %d parts, and one piece would fill only one of them.", parts)
	}
	return words
}
