package tone

import (
	"image"
	"image/draw"
)

// backdropOf is the grey that goes behind a picture's transparent parts. It is white
// paper unless that would hide much of the rim of a shape, as of a white logo.
func backdropOf(img image.Image) uint8 {
	const white, black, grey, alike = 255, 0, 128, 24
	if o, ok := img.(interface{ Opaque() bool }); ok && o.Opaque() {
		return white
	}
	rim := rimGreys(img)
	for _, backdrop := range []int{white, black} {
		var hidden, all int64
		for ink, length := range rim {
			all += length
			if max(ink-backdrop, backdrop-ink) < alike {
				hidden += length
			}
		}
		if hidden <= all/5 {
			return uint8(backdrop)
		}
	}
	return grey
}

// rimGreys sums the steps in opacity between neighbouring pixels, by the grey on their more opaque side.
func rimGreys(img image.Image) (rim [256]int64) {
	add := func(p, q []uint8) {
		if p[3] < q[3] {
			p, q = q, p
		}
		if p[3] > q[3] {
			rim[min(luma(p)*255/int(p[3]), 255)] += int64(p[3] - q[3])
		}
	}
	bounds := img.Bounds()
	row, above := image.NewRGBA(image.Rect(0, 0, bounds.Dx(), 1)), image.NewRGBA(image.Rect(0, 0, bounds.Dx(), 1))
	for y := range bounds.Dy() {
		row, above = above, row
		draw.Draw(row, row.Rect, img, bounds.Min.Add(image.Pt(0, y)), draw.Src)
		for at := 0; at < len(row.Pix); at += 4 {
			add(row.Pix[at:], row.Pix[max(at-4, 0):])
			if y > 0 {
				add(row.Pix[at:], above.Pix[at:])
			}
		}
	}
	return rim
}

func luma(rgb []uint8) int { return (299*int(rgb[0]) + 587*int(rgb[1]) + 114*int(rgb[2]) + 500) / 1000 }

// over lays a premultiplied value on the backdrop.
func over(value int, alpha, backdrop uint8) int {
	return min(value+int(255-alpha)*int(backdrop)/255, 255)
}
