package render

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/gif"

	"stilllife/core/life"
	"stilllife/core/render/internal/paint"
)

// maxFilmPixels bounds all the frames of a GIF together.
const maxFilmPixels = 400_000_000

// GIF animates the earlier boards in turn, and rests on the picture's own.
func (p Picture) GIF(earlier []life.Board) ([]byte, error) {
	l, err := p.layout()
	if err != nil {
		return nil, err
	}
	boards := append(earlier[:len(earlier):len(earlier)], p.Board)
	if err := l.checkFilm(len(boards)); err != nil {
		return nil, err
	}
	var film gif.GIF
	for _, p.Board = range boards {
		p.addFrame(&film, l, p.scene(), min(max(600/len(boards), 12), 50))
	}
	return encodeFilm(&film)
}

func (l layout) checkFilm(frames int) error {
	if frames*l.size.X*l.size.Y > maxFilmPixels {
		return fmt.Errorf("%d frames of %d x %d pixels are past the limit of %d million pixels in a GIF",
			frames, l.size.X, l.size.Y, maxFilmPixels/1_000_000)
	}
	return nil
}

// addFrame takes its delay in hundredths of a second.
func (p Picture) addFrame(film *gif.GIF, l layout, scene Scene, delay int) {
	film.Image = append(film.Image, quantise(p.draw(l, scene), p.Style.gifPalette()))
	film.Delay = append(film.Delay, delay)
	film.Disposal = append(film.Disposal, gif.DisposalBackground)
}

// encodeFilm rests on the last frame.
func encodeFilm(film *gif.GIF) ([]byte, error) {
	film.Delay[len(film.Delay)-1] = 300
	var out bytes.Buffer
	err := gif.EncodeAll(&out, film)
	return out.Bytes(), err
}

// gifPalette holds the blends that edges are made of.
func (s Style) gifPalette() color.Palette {
	live, dead := s.Palette.Live, s.Palette.Dead
	palette := color.Palette{dead}
	if s.Transparent {
		palette[0] = color.Transparent
	}
	for _, ends := range [][2]color.NRGBA{{dead, live}, {dead, alarmColour}, {paint.White, alarmColour}, {live, regionColour}} {
		for step := range 51 {
			palette = append(palette, paint.Mix(ends[0], ends[1], float64(step)/50))
		}
	}
	return palette
}

func quantise(img *image.RGBA, palette color.Palette) *image.Paletted {
	out := image.NewPaletted(img.Rect, palette)
	nearest := map[color.RGBA]uint8{}
	var last color.RGBA
	var index uint8
	for i := range out.Pix {
		if c := (color.RGBA{img.Pix[4*i], img.Pix[4*i+1], img.Pix[4*i+2], img.Pix[4*i+3]}); c != last {
			var known bool
			if index, known = nearest[c]; !known {
				index = uint8(palette.Index(c))
				nearest[c] = index
			}
			last = c
		}
		out.Pix[i] = index
	}
	return out
}
