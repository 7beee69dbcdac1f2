package tone

import (
	"image"
	"image/draw"

	"stilllife/core/life"
)

// colourSide bounds what is kept of a picture's colours. The eye needs less of them than of its greys.
const colourSide = 1400

// channels are the red, green and blue of a picture, each as a source of its own.
type channels [3]*Source

// channelsOf lays a picture on its backdrop. Of a large one it reads only a row for each that it keeps.
func channelsOf(img image.Image, backdrop uint8) (c channels) {
	bounds := img.Bounds()
	factor := (max(bounds.Dx(), bounds.Dy()) + colourSide - 1) / colourSide
	size, row := shrunkSize(bounds.Size(), factor), image.NewRGBA(image.Rect(0, 0, bounds.Dx(), 1))
	var planes [len(c)]*image.Gray
	for i := range planes {
		planes[i] = image.NewGray(image.Rectangle{Max: size})
		c[i] = fromGrey(planes[i])
	}
	for y := range size.Y {
		draw.Draw(row, row.Rect, img, bounds.Min.Add(image.Pt(0, min(y*factor+factor/2, bounds.Dy()-1))), draw.Src)
		for x := range size.X {
			pixels := row.Pix[4*x*factor : 4*min((x+1)*factor, bounds.Dx())]
			for i, plane := range planes {
				sum := 0
				for at := 0; at < len(pixels); at += 4 {
					sum += over(int(pixels[at+i]), pixels[at+3], backdrop)
				}
				plane.Pix[y*plane.Stride+x] = uint8(sum * 4 / len(pixels))
			}
		}
	}
	return c
}

func (c channels) oriented(o life.Orientation) channels {
	for i, channel := range c {
		c[i] = channel.oriented(o)
	}
	return c
}

// Colours has a pixel for each cell: the source's own colour there, cropped as the greys are. It must not be changed.
func (m *Map) Colours() *image.RGBA { return m.colours() }

func (s *Source) coloursAt(size image.Point, settings Settings) *image.RGBA {
	c := channels{s, s, s}
	if s.channels != nil {
		c = s.channels()
	}
	img := image.NewRGBA(image.Rectangle{Max: size})
	for i, channel := range c {
		for at, value := range channel.crop(size, settings).Values {
			img.Pix[4*at+i], img.Pix[4*at+3] = level(value), 255
		}
	}
	return img
}
