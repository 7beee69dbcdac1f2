package outline

import (
	"image"
	"slices"
	"sync"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
	"stilllife/core/tone"
)

// maskSide is the longer side of a mask: two pixels for each cell of the largest board.
const maskSide = 1000

// A tracing finds the mask of each part of a picture, when that is first needed.
type tracing struct {
	source   *tone.Source
	darkness func() []float32
	figure   func() (mask life.Board, plainGround bool)
	masks    map[Part]func() life.Board
}

func newTracing(source *tone.Source) *tracing {
	size := source.Fit(maskSide)
	t := &tracing{source: source, darkness: sync.OnceValue(func() []float32 { return darknessOf(source, size) })}
	t.figure = sync.OnceValues(func() (life.Board, bool) {
		figure, plainGround := source.Figure()
		return darkPart(darknessOf(figure, size), size), plainGround
	})
	figure := func() life.Board {
		mask, _ := t.figure()
		return mask
	}
	shade := func(dark bool) life.Board {
		mask, transparent := darkPart(t.darkness(), size), source.Transparent()
		for pixel := range grid.Points(mask.Rect()) {
			mask.Set(pixel.X, pixel.Y, mask.At(pixel.X, pixel.Y) == dark && (!transparent || figure().At(pixel.X, pixel.Y)))
		}
		return mask
	}
	t.masks = map[Part]func() life.Board{
		Dark:     sync.OnceValue(func() life.Board { return shade(true) }),
		Light:    sync.OnceValue(func() life.Board { return shade(false) }),
		Figure:   figure,
		Enclosed: sync.OnceValue(func() life.Board { return filled(figure()) }),
	}
	return t
}

func plainSettings() tone.Settings {
	settings := tone.Defaults()
	settings.Levels, settings.Density = tone.NoLevels, 1
	return settings
}

func darknessOf(source *tone.Source, size image.Point) []float32 {
	return source.Map(size, plainSettings()).Tones()
}

func darkPart(darkness []float32, size image.Point) life.Board {
	mask, threshold := life.NewBoard(size.X, size.Y), thresholdOf(darkness)
	for i, dark := range darkness {
		mask.Set(i%size.X, i/size.X, dark > threshold)
	}
	return mask
}

func flat(darkness []float32) bool {
	const leastContrast = 0.1
	return slices.Max(darkness)-slices.Min(darkness) < leastContrast
}

// thresholdOf lies halfway between the mean of the dark part and that of the rest. A flat picture is parted at middle grey.
func thresholdOf(darkness []float32) float32 {
	const rounds = 8
	if flat(darkness) {
		return 0.5
	}
	threshold := float64(slices.Min(darkness)+slices.Max(darkness)) / 2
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

// filled adds to a mask all that cannot be reached from the border. A line that runs from corner to corner is a wall too.
func filled(mask life.Board) life.Board {
	enclosed := life.NewBoard(mask.Width(), mask.Height())
	for pixel := range grid.Points(mask.Rect()) {
		enclosed.Set(pixel.X, pixel.Y, true)
	}
	for open := slices.Collect(grid.Border(mask.Rect())); len(open) > 0; open = open[1:] {
		if x, y := open[0].X, open[0].Y; enclosed.At(x, y) && !mask.At(x, y) {
			enclosed.Set(x, y, false)
			open = append(open, image.Pt(x-1, y), image.Pt(x+1, y), image.Pt(x, y-1), image.Pt(x, y+1))
		}
	}
	return enclosed
}
