// Package tone turns a photograph or a text into the share of live cells that
// each place on a board should have.
package tone

import (
	"image"
	"image/color"
	"image/draw"
	"sync"

	"stilllife/core/life"
)

// Source is a picture from which maps are made. It is immutable.
type Source struct {
	size     image.Point
	grey     func() *image.Gray // worked out when it is first needed
	channels func() channels    // nil if it has only greys
	opacity  func() *Source     // it, or what it returns, is nil without transparency
	text     string             // that it shows, if any
}

// keptSide bounds what is kept of a large picture: twice the largest board, for cropping.
const keptSide = 4096

// FromImage takes transparency for white paper, or for black or grey behind a logo with white parts.
// The image must not be empty, and must not change afterwards.
func FromImage(img image.Image) *Source {
	size := img.Bounds().Size()
	factor := (max(size.X, size.Y) + keptSide - 1) / keptSide
	backdrop := sync.OnceValue(func() uint8 { return backdropOf(img) })
	s := &Source{size: shrunkSize(size, factor), grey: sync.OnceValue(func() *image.Gray { return shrink(greyOf(img, backdrop()), factor) })}
	if _, grey := img.At(img.Bounds().Min.X, img.Bounds().Min.Y).(color.Gray); !grey {
		s.channels = sync.OnceValue(func() channels { return channelsOf(img, backdrop()) })
		s.opacity = sync.OnceValue(func() *Source { return opacityOf(img, factor) })
	}
	return s
}

// Text is what the source was made from by FromText, and else empty.
func (s *Source) Text() string { return s.text }

// Fit is the size that has the source's proportions and a given longer side.
func (s *Source) Fit(longer int) image.Point {
	own := max(s.size.X, s.size.Y)
	return image.Pt(max((s.size.X*longer+own/2)/own, 1), max((s.size.Y*longer+own/2)/own, 1))
}

func (s *Source) oriented(o life.Orientation) *Source {
	turned := &Source{size: o.Size(s.size), grey: sync.OnceValue(func() *image.Gray { return orient(s.grey(), o) }), text: s.text}
	if s.channels != nil {
		turned.channels = sync.OnceValue(func() channels { return s.channels().oriented(o) })
	}
	if s.opacity != nil {
		turned.opacity = sync.OnceValue(func() *Source {
			if !s.Transparent() {
				return nil
			}
			return s.opacity().oriented(o)
		})
	}
	return turned
}

func orient(src *image.Gray, o life.Orientation) *image.Gray {
	if o == life.Upright {
		return src
	}
	size := src.Rect.Size()
	out := image.NewGray(image.Rectangle{Max: o.Size(size)})
	for y := range size.Y {
		for x, grey := range src.Pix[y*src.Stride:][:size.X] {
			p := o.Apply(image.Pt(x, y), size)
			out.Pix[p.Y*out.Stride+p.X] = grey
		}
	}
	return out
}

func greyOf(img image.Image, backdrop uint8) *image.Gray {
	bounds := img.Bounds()
	if photo, ok := img.(*image.YCbCr); ok {
		return &image.Gray{Pix: photo.Y, Stride: photo.YStride, Rect: image.Rectangle{Max: bounds.Size()}}
	}
	out, row := image.NewGray(image.Rectangle{Max: bounds.Size()}), image.NewRGBA(image.Rect(0, 0, bounds.Dx(), 1))
	for y := range bounds.Dy() {
		draw.Draw(row, row.Rect, img, bounds.Min.Add(image.Pt(0, y)), draw.Src)
		for x := range bounds.Dx() {
			p := row.Pix[4*x:][:4]
			out.Pix[y*out.Stride+x] = uint8(over(luma(p), p[3], backdrop))
		}
	}
	return out
}

func shrunkSize(size image.Point, factor int) image.Point {
	return size.Add(image.Pt(factor-1, factor-1)).Div(factor)
}

// shrink averages squares of pixels, which is far faster than a kernel as wide.
func shrink(src *image.Gray, factor int) *image.Gray {
	if factor <= 1 {
		return src
	}
	size := src.Rect.Size()
	out := image.NewGray(image.Rectangle{Max: shrunkSize(size, factor)})
	columns := make([]int, size.X)
	for y := range out.Rect.Dy() {
		clear(columns)
		rows := min(factor, size.Y-y*factor)
		for row := range rows {
			for x, grey := range src.Pix[(y*factor+row)*src.Stride:][:size.X] {
				columns[x] += int(grey)
			}
		}
		for x := range out.Rect.Dx() {
			square, sum := columns[x*factor:min((x+1)*factor, size.X)], 0
			for _, column := range square {
				sum += column
			}
			pixels := rows * len(square)
			out.Pix[y*out.Stride+x] = uint8((sum + pixels/2) / pixels)
		}
	}
	return out
}
