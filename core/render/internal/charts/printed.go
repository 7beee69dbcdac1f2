package charts

import (
	"bytes"
	"cmp"
	"fmt"
	"html"
	"image"
	"math"
	"unicode"

	"github.com/wcharczuk/go-chart/v2"

	"stilllife/core/render/internal/paint"
)

// Printed is a chart at the size at which it is exported.
type Printed struct {
	chart Chart
	// size is in units. millimetres is the width, or 0 for a chart that is meant for a screen.
	size        image.Point
	millimetres float64
}

const (
	screenWidth, screenHeight = 800, 450
	// pageWidth is that of the text on a usual page, in millimetres.
	pageWidth   = 170
	pointLength = 25.4 / 72
	// vectorScale is the number of go-chart's whole coordinates to a unit.
	vectorScale = 8
)

// Printed lays the chart out for a width in millimetres, or for a screen if that is 0. A narrow
// figure has fewer units across, so that its text does not shrink, and as much height as its legend needs.
func (c Chart) Printed(millimetres float64) Printed {
	if millimetres == 0 {
		return Printed{chart: c, size: image.Pt(screenWidth, screenHeight)}
	}
	const leastWidth, leastRowHeight, axisLabels = 300, 32, 64
	points := min(max(7+millimetres/85, 8), 9)
	width := min(max(millimetres/pointLength*fontSize/points, leastWidth), screenWidth)
	s := rasterSheet(1, 1, 1, c.theme) // only to measure text
	s.size = image.Pt(int(width), 0)
	plot := 130 + 0.3*width + 70*float64(max(len(c.panels)-1, 0))
	plot = max(plot, axisLabels+float64(c.rows)*max(min(leastRowHeight, width/float64(c.rows+4)), lineHeight))
	if c.tiles != nil {
		columns := max(int(width)/leastTileWidth, 1)
		plot = float64((len(c.tiles) + columns - 1) / columns * printedTileHeight)
	}
	return Printed{c, image.Pt(int(width), s.drawLegend(c.legend, s.drawTitle(c.title))+int(plot)), millimetres}
}

func (p Printed) height() float64 { return p.millimetres * float64(p.size.Y) / float64(p.size.X) }

// Preview is as large as fits some pixels.
func (p Printed) Preview(width, height int) *image.RGBA {
	return p.image(min(width, height*p.size.X/p.size.Y))
}

func (p Printed) image(width int) *image.RGBA {
	return p.chart.Image(width, width*p.size.Y/p.size.X, float64(width)/float64(p.size.X))
}

func (p Printed) PNG() ([]byte, error) {
	const dotsToAnInch, mostPixels = 600, 5000
	pixels := cmp.Or(min(int(math.Round(p.millimetres/25.4*dotsToAnInch)), mostPixels), 2*screenWidth)
	file, err := paint.EncodePNG(p.image(pixels))
	if err = cmp.Or(p.checkTitle(), err); err != nil || p.millimetres == 0 {
		return file, err
	}
	return paint.WithResolution(file, p.millimetres/float64(pixels)), nil
}

// checkTitle refuses a title that would be drawn with boxes in place of some of its letters.
func (p Printed) checkTitle() error {
	for _, letter := range p.chart.title {
		if !unicode.IsSpace(letter) && chartFont.Index(letter) == 0 {
			return fmt.Errorf("the font of the charts has no %q for the title; an SVG takes any script", letter)
		}
	}
	return nil
}

func (p Printed) SVG() ([]byte, error) {
	size := p.size.Mul(vectorScale)
	r := paint.Must(chart.SVG(size.X, size.Y))
	p.chart.draw(newSheet(escaping{r}, size, vectorScale, p.chart.theme))
	var out bytes.Buffer
	err := r.Save(&out)
	opening := fmt.Appendf(nil, `<svg width="%d" height="%d" `, p.size.X, p.size.Y)
	if p.millimetres > 0 {
		opening = fmt.Appendf(nil, `<svg width="%.6gmm" height="%.2fmm" `, p.millimetres, p.height())
	}
	return bytes.Replace(out.Bytes(), []byte("<svg "), opening, 1), err
}

// escaping keeps text as text, which go-chart's SVG renderer does not.
type escaping struct{ chart.Renderer }

func (e escaping) Text(body string, x, y int) { e.Renderer.Text(html.EscapeString(body), x, y) }

// MeasureText leaves room for a viewer that lacks the font and takes a wider one.
func (e escaping) MeasureText(body string) chart.Box {
	box := e.Renderer.MeasureText(body)
	box.Right += box.Right / 8
	return box
}

func (p Printed) PDF() ([]byte, error) {
	if p.millimetres == 0 {
		p = p.chart.Printed(pageWidth)
	}
	if err := p.checkTitle(); err != nil {
		return nil, err
	}
	size := p.size.Mul(vectorScale)
	r := newPDFRenderer(p.millimetres, p.height(), p.millimetres/float64(size.X))
	p.chart.draw(newSheet(r, size, vectorScale, p.chart.theme))
	var out bytes.Buffer
	err := r.Save(&out)
	return out.Bytes(), err
}
