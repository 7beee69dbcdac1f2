package render

import (
	"image"
	"image/color"
)

// fill takes an opaque colour. It is several times faster than draw.Draw on a cell.
func fill(dst *image.RGBA, area image.Rectangle, c color.NRGBA) {
	area = area.Intersect(dst.Rect)
	if area.Empty() {
		return
	}
	first := dst.Pix[dst.PixOffset(area.Min.X, area.Min.Y):][:4*area.Dx()]
	for i := 0; i < len(first); i += 4 {
		first[i], first[i+1], first[i+2], first[i+3] = c.R, c.G, c.B, c.A
	}
	for y := area.Min.Y + 1; y < area.Max.Y; y++ {
		copy(dst.Pix[dst.PixOffset(area.Min.X, y):], first)
	}
}

func outline(dst *image.RGBA, r image.Rectangle, width int, c color.NRGBA) {
	fill(dst, image.Rect(r.Min.X, r.Min.Y, r.Max.X, r.Min.Y+width), c)
	fill(dst, image.Rect(r.Min.X, r.Max.Y-width, r.Max.X, r.Max.Y), c)
	fill(dst, image.Rect(r.Min.X, r.Min.Y, r.Min.X+width, r.Max.Y), c)
	fill(dst, image.Rect(r.Max.X-width, r.Min.Y, r.Max.X, r.Max.Y), c)
}

// blend lays an opaque colour over an area, through a mask of that size.
func blend(dst *image.RGBA, area image.Rectangle, c color.NRGBA, mask *image.Alpha) {
	shown := area.Intersect(dst.Rect)
	for y := shown.Min.Y; y < shown.Max.Y; y++ {
		row := dst.Pix[dst.PixOffset(shown.Min.X, y):]
		for i, alpha := range mask.Pix[mask.PixOffset(shown.Min.X-area.Min.X, y-area.Min.Y):][:shown.Dx()] {
			cover(row[4*i:], c, uint32(alpha))
		}
	}
}

// cover lays so many 255ths of an opaque colour over a pixel.
func cover(pixel []uint8, c color.NRGBA, alpha uint32) {
	for i, channel := range [4]uint8{c.R, c.G, c.B, 255} {
		pixel[i] = uint8((uint32(pixel[i])*(255-alpha) + uint32(channel)*alpha + 127) / 255)
	}
}
