package raster

import (
	"errors"
	"image"
	"image/jpeg"
	"io"

	"github.com/jsummers/gobmp"
	"golang.org/x/image/webp"
)

// decodeJPEG supplies the end marker, which some phones leave off a panorama.
func decodeJPEG(r io.Reader) (image.Image, error) {
	marker := &endMarker{}
	img, err := jpeg.Decode(io.MultiReader(r, marker))
	if _, broken := errors.AsType[jpeg.FormatError](err); broken && marker.reached {
		err = io.ErrUnexpectedEOF
	}
	return img, err
}

type endMarker struct{ reached bool }

func (m *endMarker) Read(p []byte) (int, error) {
	m.reached = true
	return copy(p, "\xff\xd9"), io.EOF
}

// decodeBMP takes an alpha that is zero throughout for padding, as browsers do.
func decodeBMP(r io.Reader) (image.Image, error) {
	img, err := gobmp.Decode(unending{r})
	withAlpha, ok := img.(*image.NRGBA)
	if err != nil || !ok {
		return img, err
	}
	for i := 3; i < len(withAlpha.Pix); i += 4 {
		if withAlpha.Pix[i] != 0 {
			return img, nil
		}
	}
	for i := 3; i < len(withAlpha.Pix); i += 4 {
		withAlpha.Pix[i] = 255
	}
	return img, nil
}

// unending makes the end of a file an error. The BMP decoder would take it for the end of compressed pixels.
type unending struct{ io.Reader }

func (r unending) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	if errors.Is(err, io.EOF) {
		err = io.ErrUnexpectedEOF
	}
	return n, err
}

// decodeWebP stretches the greys of a lossy picture, which run from 16 to 235, to
// the whole range that the package image expects of them.
func decodeWebP(r io.Reader) (image.Image, error) {
	const black, white = 16, 235
	img, err := webp.Decode(r)
	var greys []uint8
	switch lossy := img.(type) {
	case *image.YCbCr:
		greys = lossy.Y
	case *image.NYCbCrA:
		greys = lossy.Y
	}
	for i, grey := range greys {
		greys[i] = uint8(((min(max(int(grey), black), white)-black)*255 + (white-black)/2) / (white - black))
	}
	return img, err
}
