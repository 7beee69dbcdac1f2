package outline

import (
	"errors"
	"image"
	"math"
	"slices"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
	"stilllife/core/tone"
)

// maskSide is the longer side of a mask: two pixels for each cell of the largest board.
const maskSide = 1000

// FromSource is the dark part of a picture, or the letters of a text without their margin.
func FromSource(source *tone.Source) (*Outline, error) {
	settings, size := tone.Defaults(), source.Fit(maskSide)
	settings.Levels, settings.Density = tone.NoLevels, 1
	darkness := source.Map(size, settings).Tones()
	o, threshold := &Outline{shape: Picture, mask: life.NewBoard(size.X, size.Y), text: source.Text()}, thresholdOf(darkness)
	for i, dark := range darkness {
		o.mask.Set(i%size.X, i/size.X, dark > threshold)
	}
	if o.mask.Population() == 0 {
		return nil, errors.New("the picture has no dark part to fill")
	}
	if o.text != "" {
		o.shape, o.mask = Word, o.mask.Trim()
	}
	return o, nil
}

// thresholdOf lies halfway between the mean of the dark part and that of the rest. A flat picture is parted at middle grey.
func thresholdOf(darkness []float32) float32 {
	const leastContrast, rounds = 0.1, 8
	lightest, darkest := slices.Min(darkness), slices.Max(darkness)
	if darkest-lightest < leastContrast {
		return 0.5
	}
	threshold := float64(lightest+darkest) / 2
	for range rounds {
		var sums, counts [2]float64
		for _, dark := range darkness {
			part := 0
			if float64(dark) > threshold {
				part = 1
			}
			sums[part], counts[part] = sums[part]+float64(dark), counts[part]+1
		}
		threshold = (sums[0]/counts[0] + sums[1]/counts[1]) / 2
	}
	return float32(threshold)
}

// covers reports whether the mask, fitted into the middle of a board, covers at least half of a cell.
func (o *Outline) covers(cell, size image.Point) bool {
	pixels := o.mask.Rect().Max
	used := scaled(pixels, size.X, pixels.X)
	if used.Y > size.Y {
		used = scaled(pixels, size.Y, pixels.Y)
	}
	cell = cell.Sub(size.Sub(used).Div(2))
	if !cell.In(image.Rectangle{Max: used}) {
		return false
	}
	corner := func(c image.Point) image.Point { return image.Pt(c.X*pixels.X/used.X, c.Y*pixels.Y/used.Y) }
	area, dark := image.Rectangle{corner(cell), corner(cell.Add(image.Pt(1, 1)))}.Union(grid.Cell(corner(cell))), 0
	for pixel := range grid.Points(area) {
		if o.mask.At(pixel.X, pixel.Y) {
			dark++
		}
	}
	return 2*dark >= area.Dx()*area.Dy()
}

// Legible is the longer side at which a word or a picture is clear. Its strokes are then about ten cells
// wide, if that takes no more than a limit. For any other outline it is 60.
func (o *Outline) Legible(limit int) int {
	const least, strokeCells = 60, 9
	if !o.Proportioned() {
		return least
	}
	edge := 0
	for pixel := range grid.Points(o.mask.Rect().Inset(-1)) {
		for _, next := range []image.Point{{pixel.X + 1, pixel.Y}, {pixel.X, pixel.Y + 1}} {
			if o.mask.At(pixel.X, pixel.Y) != o.mask.At(next.X, next.Y) {
				edge++
			}
		}
	}
	stroke := 2 * float64(o.mask.Population()) / float64(edge)
	return min(max(int(math.Round(strokeCells*float64(max(o.mask.Width(), o.mask.Height()))/stroke)), least), limit)
}
