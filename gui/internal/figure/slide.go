package figure

import (
	"image"
	"time"

	"stilllife/core/render"
	"stilllife/gui/internal/sketch"
)

// A slide is a figure with its sentence under it, in the proportions of a lecture's slides. Its size is in units.
const slideWidth, slideHeight = 704, 396

// The widths of the exported images, in pixels.
const PNGWidth, GIFWidth = 1600, 1200

func (f Figure) drawSlide(sheet sketch.Sheet, theme render.Theme) {
	c := canvas{Sheet: sheet, colours: coloursOf(theme)}
	area := sketch.Box{W: slideWidth, H: slideHeight}
	c.Fill(area, c.background)
	area = area.Inset(10)
	foot := area.CutBottom(46).Inset(4)
	f.Draw(sheet, area, theme, nil)
	c.paragraph(&foot, f.Sentence, sketch.Style{Size: 13, Colour: c.text})
}

// Slide draws the figure and its sentence at some width in pixels, 16 by 9.
func (f Figure) Slide(width int, theme render.Theme) *image.RGBA {
	sheet := sketch.NewRaster(width, width*slideHeight/slideWidth, float64(width)/slideWidth, sketch.Point{})
	f.drawSlide(sheet, theme)
	return sheet.Image
}

// SVG is the Slide as vectors.
func (f Figure) SVG(theme render.Theme) []byte {
	sheet := sketch.NewSVG(slideWidth, slideHeight)
	f.drawSlide(sheet, theme)
	return sheet.Bytes()
}

// GIF shows the slides of some figures in turn, each for the same time, and rests on the last.
func GIF(figures []Figure, each time.Duration, theme render.Theme) ([]byte, error) {
	var film sketch.Film
	for i, f := range figures {
		if i == len(figures)-1 {
			each = max(each, 3*time.Second)
		}
		film.Add(f.Slide(GIFWidth, theme), each)
	}
	return film.Bytes()
}
