package render

import (
	"bytes"
	"image"
	"image/jpeg"

	"stilllife/core/render/internal/paint"
)

// PNG encodes the picture, with its resolution if it has a page.
func (p Picture) PNG() ([]byte, error) {
	l, err := p.layout()
	if err != nil {
		return nil, err
	}
	data, err := paint.EncodePNG(p.draw(l, p.scene()))
	if err != nil || l.pixelLength == 0 {
		return data, err
	}
	return paint.WithResolution(data, l.pixelLength), nil
}

// encodeJPEG is for the photo's colours within a drawing.
func encodeJPEG(img image.Image) ([]byte, error) {
	var out bytes.Buffer
	err := jpeg.Encode(&out, img, &jpeg.Options{Quality: 90})
	return out.Bytes(), err
}
