package tone

import (
	"image"
	"image/draw"
	"slices"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

// Transparent reports whether enough of the picture is clear to give the rest a shape.
func (s *Source) Transparent() bool { return s.opacity != nil && s.opacity() != nil }

// A picture with less than leastContrast is a map of labels, in which every level counts.
const leastContrast = 32

// Figure is black where the picture stands out from its ground, and white elsewhere. That is what is opaque, or
// else all that differs from the usual colour of the border. It reports whether the ground is clear or plain.
func (s *Source) Figure() (figure *Source, plainGround bool) {
	if s.Transparent() {
		return s.opacity(), true
	}
	const (
		// A plain ground has at least plainShare of the border within plainSpread levels of one colour.
		plainShare, plainSpread = 0.6, 16
		// The figure lies beyond noiseSpreads times that spread, and beyond the ringing of a JPEG.
		noiseSpreads, ringing = 4, 14
	)
	distances := s.distancesFromGround()
	border := borderOf(distances)
	spread := int(border[int(plainShare*float64(len(border)))])
	ground := noiseSpreads * min(spread, plainSpread)
	if slices.Max(distances.Pix) >= leastContrast {
		ground = max(ground, ringing)
	}
	dropHalo(distances)
	return fromGrey(inkBeyond(distances, uint8(ground))), spread <= plainSpread
}

// opacityOf is black where a picture is opaque. It is nil if only a few stray pixels are clear.
func opacityOf(img image.Image, factor int) *Source {
	const strayPerMille = 5
	if o, ok := img.(interface{ Opaque() bool }); ok && o.Opaque() {
		return nil
	}
	alpha := image.NewAlpha(image.Rectangle{Max: img.Bounds().Size()})
	draw.Draw(alpha, alpha.Rect, img, img.Bounds().Min, draw.Src)
	half, cleared := slices.Max(alpha.Pix)/2, 0
	for i, opacity := range alpha.Pix {
		if alpha.Pix[i] = 255 - opacity; opacity <= half {
			cleared++
		}
	}
	if 1000*cleared < strayPerMille*len(alpha.Pix) {
		return nil
	}
	return fromGrey(shrink((*image.Gray)(alpha), factor))
}

// figureSide bounds the size at which a figure is looked for. No outline is finer.
const figureSide = 1000

// distancesFromGround has for each pixel the most by which its grey or a colour differs from the median of the border.
func (s *Source) distancesFromGround() *image.Gray {
	size, planes := s.Fit(min(max(s.size.X, s.size.Y), figureSide)), []*Source{s}
	if s.channels != nil {
		colours := s.channels()
		planes = append(planes, colours[:]...)
	}
	distances, levels := image.NewGray(image.Rectangle{Max: size}), image.NewGray(image.Rectangle{Max: size})
	for _, plane := range planes {
		for i, value := range plane.crop(size, Defaults()).Values {
			levels.Pix[i] = level(value)
		}
		border := borderOf(levels)
		ground := border[len(border)/2]
		for i, value := range levels.Pix {
			distances.Pix[i] = max(distances.Pix[i], max(value, ground)-min(value, ground))
		}
	}
	return distances
}

// borderOf lists the levels of the outermost pixels, in order.
func borderOf(img *image.Gray) (levels []uint8) {
	for pixel := range grid.Border(img.Rect) {
		levels = append(levels, img.GrayAt(pixel.X, pixel.Y).Y)
	}
	slices.Sort(levels)
	return levels
}

// dropHalo counts to the ground what is faint beside a strong edge, where a JPEG bleeds its colours.
func dropHalo(distances *image.Gray) {
	const reach, faint = 16, 4 // A JPEG has one block of colour for 16 pixels.
	strongest := distances
	for range 2 { // along the rows, and then along the columns
		spread := image.NewGray(strongest.Rect)
		for y := range spread.Rect.Dy() {
			row := strongest.Pix[y*strongest.Stride:][:spread.Rect.Dx()]
			for x := range row {
				spread.Pix[y*spread.Stride+x] = slices.Max(row[max(x-reach, 0):min(x+reach+1, len(row))])
			}
		}
		strongest = orient(spread, life.Transpose)
	}
	for i, distance := range distances.Pix {
		if strongest.Pix[i] >= leastContrast && distance < strongest.Pix[i]/faint {
			distances.Pix[i] = 0
		}
	}
}

// inkBeyond is black where the distance is more than the ground's. A pixel beside the ground is a blend
// of that and the figure, and is as dark as it has of the figure, whatever the colour is there.
func inkBeyond(distances *image.Gray, ground uint8) *image.Gray {
	ink := image.NewGray(distances.Rect)
	for pixel := range grid.Points(ink.Rect) {
		at := ink.PixOffset(pixel.X, pixel.Y)
		own := distances.Pix[at]
		if own <= ground {
			ink.Pix[at] = 255
			continue
		}
		nearest, furthest := own, own
		for beside := range grid.Points(grid.Cell(pixel).Inset(-1).Intersect(ink.Rect)) {
			distance := distances.Pix[ink.PixOffset(beside.X, beside.Y)]
			nearest, furthest = min(nearest, distance), max(furthest, distance)
		}
		if nearest <= ground {
			ink.Pix[at] = uint8(255 - 255*int(own)/int(furthest))
		}
	}
	return ink
}
