// Package carrier puts some bytes, a stamp, into a PNG, GIF or SVG picture where viewers ignore them, and gets them out again.
package carrier

import (
	"bytes"
	"errors"
	"io"
)

// ErrNone is for a picture without a stamp.
var ErrNone = errors.New("there is no stamp")

// Embed tells the kind of picture from its content.
func Embed(picture, stamp []byte) ([]byte, error) {
	switch {
	case isPNG(picture) && len(picture) > pngHeaderEnd:
		return stampPNG(picture, stamp), nil
	case isGIF(picture):
		return stampGIF(picture, stamp), nil
	}
	return stampSVG(picture, stamp)
}

// Extract takes any picture of pixels.
func Extract(picture []byte) (stamp []byte, err error) {
	switch {
	case isPNG(picture):
		return fromPNG(picture)
	case isGIF(picture):
		return fromGIF(picture)
	}
	return nil, ErrNone
}

// WithoutDrawing cuts a large picture, of which head has been read, down to one that holds its stamp
// alone, or a little over so many bytes of that. Any other content comes back as it is.
func WithoutDrawing(head []byte, rest io.Reader, limit int) []byte {
	switch {
	case isPNG(head):
		return pngWithoutDrawing(head)
	case isGIF(head):
		return head[:gifHeadEnd(head)]
	case bytes.HasPrefix(head, []byte("<svg ")):
		return svgWithoutDrawing(head, rest, limit)
	}
	return head
}
