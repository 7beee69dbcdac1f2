package sketch

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"github.com/srwiley/rasterx"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
)

// Raster is a Sheet of pixels.
type Raster struct {
	Image *image.RGBA
	// scale is the number of pixels to a unit, and origin the point at the image's top left corner.
	scale  float64
	origin Point
	faces  map[faceKey]font.Face
}

type faceKey struct {
	size float64
	bold bool
}

// NewRaster has scale pixels to a unit, and shows a drawing from the point origin on.
func NewRaster(width, height int, scale float64, origin Point) *Raster {
	return &Raster{image.NewRGBA(image.Rect(0, 0, width, height)), scale, origin, map[faceKey]font.Face{}}
}

func (r *Raster) place(p Point) Point {
	return Point{(p.X - r.origin.X) * r.scale, (p.Y - r.origin.Y) * r.scale}
}

// pixels rounds a box to whole pixels, so that its edges are sharp. No box that has an area vanishes.
func (r *Raster) pixels(b Box) image.Rectangle {
	if b.W <= 0 || b.H <= 0 {
		return image.Rectangle{}
	}
	from, to := r.place(Point{b.X, b.Y}), r.place(Point{b.Right(), b.Bottom()})
	x, y := int(math.Round(from.X)), int(math.Round(from.Y))
	return image.Rect(x, y, max(int(math.Round(to.X)), x+1), max(int(math.Round(to.Y)), y+1))
}

func (r *Raster) Shows(length float64) bool { return length*r.scale >= 1 }

func (r *Raster) Fill(b Box, colour color.NRGBA) {
	draw.Draw(r.Image, r.pixels(b), image.NewUniform(colour), image.Point{}, draw.Over)
}

func (r *Raster) Cells(b Box, columns, rows int, colourAt func(x, y int) color.NRGBA) {
	whole := r.pixels(b)
	visible := whole.Intersect(r.Image.Rect)
	// Each pixel takes the cell under its middle.
	cellOf := func(pixel, first, pixels, cells int) int { return (2*(pixel-first) + 1) * cells / (2 * pixels) }
	for py, lastY := visible.Min.Y, -1; py < visible.Max.Y; py++ {
		line := r.Image.Pix[r.Image.PixOffset(visible.Min.X, py):][:4*visible.Dx()]
		y := cellOf(py, whole.Min.Y, whole.Dy(), rows)
		if y == lastY {
			copy(line, r.Image.Pix[r.Image.PixOffset(visible.Min.X, py-1):])
			continue
		}
		lastY = y
		var colour color.NRGBA
		for i, lastX := 0, -1; i < visible.Dx(); i++ {
			if x := cellOf(visible.Min.X+i, whole.Min.X, whole.Dx(), columns); x != lastX {
				lastX, colour = x, colourAt(x, y)
			}
			line[4*i], line[4*i+1], line[4*i+2], line[4*i+3] = colour.R, colour.G, colour.B, 255
		}
	}
}

// Line works only on the pixels around its points, since a figure may have thousands of short lines.
func (r *Raster) Line(pen Pen, points ...Point) {
	var bounds image.Rectangle
	for _, p := range points {
		bounds = bounds.Union(r.pixels(Box{p.X, p.Y, 0, 0}.Inset(-pen.Width - 1)))
	}
	if bounds = bounds.Intersect(r.Image.Rect); bounds.Empty() {
		return
	}
	var dashes []float64
	if pen.Dash > 0 {
		dashes = []float64{pen.Dash * r.scale, pen.Dash * r.scale / 2}
	}
	scanner := rasterx.NewScannerGV(bounds.Dx(), bounds.Dy(), r.Image.SubImage(bounds).(*image.RGBA), bounds)
	stroker := rasterx.NewDasher(bounds.Dx(), bounds.Dy(), scanner)
	stroker.SetStroke(fixed.Int26_6(64*pen.Width*r.scale), 0, rasterx.ButtCap, nil, rasterx.FlatGap, rasterx.Bevel, dashes, 0)
	stroker.SetColor(pen.Colour)
	add := stroker.Start
	for _, p := range points {
		p = r.place(p)
		add(rasterx.ToFixedP(p.X-float64(bounds.Min.X), p.Y-float64(bounds.Min.Y)))
		add = stroker.Line
	}
	stroker.Stop(false)
	stroker.Draw()
}

func (r *Raster) Text(text string, at Point, style Style) {
	width := style.Width(text)
	start := Point{at.X - float64(style.Align)*width, at.Y + baselineDrop*style.Size}
	if !r.pixels(Box{start.X, at.Y - style.Size, width, 2 * style.Size}).Overlaps(r.Image.Rect) {
		return
	}
	key := faceKey{style.Size, style.Bold}
	if r.faces[key] == nil {
		r.faces[key], _ = opentype.NewFace(style.font(), &opentype.FaceOptions{Size: style.Size, DPI: 72 * r.scale}) // It has no errors.
	}
	start = r.place(start)
	writer := font.Drawer{Dst: r.Image, Src: image.NewUniform(style.Colour), Face: r.faces[key], Dot: rasterx.ToFixedP(math.Round(start.X), math.Round(start.Y))}
	writer.DrawString(text)
}
