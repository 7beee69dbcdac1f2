package typeset

import (
	"image"
	"image/color"
	"image/draw"
	"math"
	"slices"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"golang.org/x/image/vector"
)

// A Path is closed contours, to be filled by their winding.
type Path []font.Segment

// Placed returns the path at some size of an em, with its origin at a point.
func (p Path) Placed(em, x, y float64) Path { return p.mapped(em, em, x, y) }

func (p Path) mapped(across, down, x, y float64) Path {
	p = slices.Clone(p)
	for i := range p {
		for j, point := range p[i].ArgsSlice() {
			p[i].Args[j] = font.SegmentPoint{X: float32(x + across*float64(point.X)), Y: float32(y + down*float64(point.Y))}
		}
	}
	return p
}

// A Box holds all the ink of a path.
type Box struct{ Left, Top, Right, Bottom float64 }

// Box is zero for an empty path.
func (p Path) Box() Box {
	if len(p) == 0 {
		return Box{}
	}
	b := Box{math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)}
	for _, segment := range p {
		for _, point := range segment.ArgsSlice() {
			x, y := float64(point.X), float64(point.Y)
			b = Box{min(b.Left, x), min(b.Top, y), max(b.Right, x), max(b.Bottom, y)}
		}
	}
	return b
}

// Pixels are all those that the box touches.
func (b Box) Pixels() image.Rectangle {
	return image.Rect(int(math.Floor(b.Left)), int(math.Floor(b.Top)), int(math.Ceil(b.Right)), int(math.Ceil(b.Bottom)))
}

// A Pen follows a path. A *vector.Rasterizer is one.
type Pen interface {
	MoveTo(x, y float32)
	LineTo(x, y float32)
	CubeTo(ax, ay, bx, by, x, y float32)
	ClosePath()
}

// Trace gives every curve as a cubic one, since PDF knows no other.
func (p Path) Trace(pen Pen) {
	var at font.SegmentPoint
	for i, segment := range p {
		switch a, b, c := segment.Args[0], segment.Args[1], segment.Args[2]; segment.Op {
		case opentype.SegmentOpMoveTo:
			pen.MoveTo(a.X, a.Y)
		case opentype.SegmentOpLineTo:
			pen.LineTo(a.X, a.Y)
		case opentype.SegmentOpQuadTo:
			pen.CubeTo((at.X+2*a.X)/3, (at.Y+2*a.Y)/3, (b.X+2*a.X)/3, (b.Y+2*a.Y)/3, b.X, b.Y)
		case opentype.SegmentOpCubeTo:
			pen.CubeTo(a.X, a.Y, b.X, b.Y, c.X, c.Y)
		}
		at = segment.Args[len(segment.ArgsSlice())-1]
		if i+1 == len(p) || p[i+1].Op == opentype.SegmentOpMoveTo {
			pen.ClosePath()
		}
	}
}

// Fill draws a path that is measured in the image's pixels.
func (p Path) Fill(dst draw.Image, ink color.Color) {
	area := p.Box().Pixels().Intersect(dst.Bounds())
	if area.Empty() {
		return
	}
	z := vector.NewRasterizer(area.Dx(), area.Dy())
	p.Placed(1, -float64(area.Min.X), -float64(area.Min.Y)).Trace(z)
	z.Draw(dst, area, image.NewUniform(ink), image.Point{})
}
