package outline

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/png"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

// saved keeps the mask of a word too, so that it does not depend on a font.
type saved struct {
	Shape Shape            `json:"shape"`
	View  life.Orientation `json:"orientation,omitempty"`
	Text  string           `json:"text,omitempty"`
	PNG   []byte           `json:"png,omitempty"`
}

// MarshalJSON writes the shape, and for a word or a picture its mask as a PNG of two colours.
func (o *Outline) MarshalJSON() ([]byte, error) {
	s := saved{Shape: o.shape, View: o.view, Text: o.text}
	if o.Proportioned() {
		img := image.NewPaletted(o.mask.Rect(), color.Palette{color.White, color.Black})
		for pixel := range grid.Points(img.Rect) {
			if o.mask.At(pixel.X, pixel.Y) {
				img.SetColorIndex(pixel.X, pixel.Y, 1)
			}
		}
		var out bytes.Buffer
		if err := png.Encode(&out, img); err != nil {
			return nil, err
		}
		s.PNG = out.Bytes()
	}
	return json.Marshal(s)
}

// UnmarshalJSON reads what MarshalJSON writes.
func (o *Outline) UnmarshalJSON(data []byte) (err error) {
	var s saved
	if err := json.Unmarshal(data, &s); err != nil {
		return err
	}
	o.shape, o.view, o.text = s.Shape, s.View, s.Text
	switch {
	case s.View > life.TransposeAcross:
		err = fmt.Errorf("there is no orientation %d", s.View)
	case s.Shape == Word || s.Shape == Picture:
		o.mask, err = decodeMask(s.PNG)
	case Of(s.Shape) == nil:
		err = fmt.Errorf("there is no outline %q", s.Shape)
	}
	return err
}

func decodeMask(data []byte) (life.Board, error) {
	if config, err := png.DecodeConfig(bytes.NewReader(data)); err == nil && max(config.Width, config.Height) > maskSide {
		return life.Board{}, errors.New("the outline's picture is too large")
	}
	img, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		return life.Board{}, fmt.Errorf("the outline's picture: %w", err)
	}
	mask := life.NewBoard(img.Bounds().Dx(), img.Bounds().Dy())
	for pixel := range grid.Points(mask.Rect()) {
		red, _, _, _ := img.At(pixel.X, pixel.Y).RGBA()
		mask.Set(pixel.X, pixel.Y, red == 0)
	}
	return mask, nil
}
