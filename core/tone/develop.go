package tone

import (
	"image"
	"math"

	"golang.org/x/image/draw"

	"stilllife/core/internal/blur"
)

// pixelsPerCell crops a picture to fill a size, and fits a text inside it.
func (s *Source) pixelsPerCell(size image.Point, settings Settings) float64 {
	across, down := float64(s.size.X)/float64(size.X), float64(s.size.Y)/float64(size.Y)
	if s.text != "" {
		return max(across, down) / settings.Zoom
	}
	return min(across, down) / settings.Zoom
}

// crop returns a grey from 0 to 1 for each cell.
func (s *Source) crop(size image.Point, settings Settings) blur.Plane {
	scale := s.pixelsPerCell(size, settings)
	fromX, toX := overlap(s.size.X, size.X, scale, settings.X)
	fromY, toY := overlap(s.size.Y, size.Y, scale, settings.Y)
	whole := s.grey()
	part := &image.Gray{Pix: whole.Pix[fromY[0]*whole.Stride+fromX[0]:], Stride: whole.Stride, Rect: image.Rect(0, 0, fromX[1]-fromX[0], fromY[1]-fromY[0])}
	part = shrink(part, int(scale/2))

	cells := image.NewRGBA(image.Rectangle{Max: size})
	draw.Draw(cells, cells.Rect, image.White, image.Point{}, draw.Src)
	draw.CatmullRom.Scale(cells, image.Rect(toX[0], toY[0], toX[1], toY[1]), part, part.Rect, draw.Src, nil)
	plane := blur.NewPlane(size)
	for i := range plane.Values {
		plane.Values[i] = float32(cells.Pix[4*i]) / 255
	}
	return plane
}

// overlap gives, along one axis, the range of pixels that is used and the range of cells that it covers.
func overlap(pixels, cells int, scale, position float64) (from, to [2]int) {
	place := func(length float64, room int) [2]int {
		used := min(max(int(math.Round(length)), 1), room)
		start := int(math.Round(position * float64(room-used)))
		return [2]int{start, start + used}
	}
	return place(float64(cells)*scale, pixels), place(float64(pixels)/scale, cells)
}

const (
	// edgeSigma is about the blur of the eye, in cells, which sharpening makes up for.
	edgeSigma = 2.5
	// AutoLevels sharpens so much, and adds so much contrast between neighbouring shapes.
	autoSharpen, autoClarity = 0.9, 0.35
	// shapesAcross is how many of those shapes span a picture.
	shapesAcross = 24
)

// develop applies the settings after the crop.
func develop(p blur.Plane, s Settings) *image.Gray {
	if s.Levels == AutoLevels {
		spreadGreys(p.Values)
		unsharp(p, float64(max(p.Size.X, p.Size.Y))/shapesAcross, autoClarity)
		s.Sharpen += autoSharpen
	}
	if s.Sharpen > 0 {
		unsharp(p, edgeSigma, float32(s.Sharpen))
	}
	var curve [256]uint8
	for i := range curve {
		grey := math.Pow(float64(i)/255, math.Pow(3, -s.Brightness))
		curve[i] = level(float32(0.5 + (grey-0.5)*math.Pow(4, s.Contrast)))
		if s.Invert {
			curve[i] = 255 - curve[i]
		}
	}
	out := image.NewGray(image.Rectangle{Max: p.Size})
	for i, grey := range p.Values {
		out.Pix[i] = curve[level(grey)]
	}
	return out
}

func level(grey float32) uint8 { return uint8(min(max(grey, 0), 1)*255 + 0.5) }

func unsharp(p blur.Plane, sigma float64, amount float32) {
	for i, soft := range p.Softened(sigma).Values {
		p.Values[i] += amount * (p.Values[i] - soft)
	}
}

// spreadGreys equalises the histogram between its first and last percentiles. No
// grey gets more than a few shares of the range, so that flat areas stay flat.
func spreadGreys(greys []float32) {
	const mostShares, evenPart, leastRange = 2, 0.5, 16
	var counts [256]int
	for _, grey := range greys {
		counts[level(grey)]++
	}
	dark, light := 0, 255
	for below := counts[0]; below <= len(greys)/100; below += counts[dark] {
		dark++
	}
	for above := counts[255]; above <= len(greys)/100; above += counts[light] {
		light--
	}
	if light-dark < leastRange {
		return
	}
	var rank [256]float32
	share := float32(len(greys)) / float32(light-dark)
	for i := dark + 1; i < len(rank); i++ {
		rank[i] = rank[i-1]
		if i <= light {
			rank[i] += evenPart*share + min(float32(counts[i]), mostShares*share)
		}
	}
	for i, grey := range greys {
		greys[i] = rank[level(grey)] / rank[light]
	}
}
