// Package paint has the little that boards and charts share.
package paint

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/png"
	"math"
	"slices"
	"strings"
	"unicode"
)

var White = RGB(0xffffff)

func RGB(hex uint32) color.NRGBA {
	return color.NRGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 255}
}

// Mix goes from a to b as t goes from 0 to 1.
func Mix(a, b color.NRGBA, t float64) color.NRGBA {
	channel := func(a, b uint8) uint8 { return uint8(float64(a)*(1-t) + float64(b)*t + 0.5) }
	return color.NRGBA{channel(a.R, b.R), channel(a.G, b.G), channel(a.B, b.B), 255}
}

// Printable puts text on one line, without the characters that XML forbids.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp) || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text)
}

// Must is for errors that only a broken embedded font could cause.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func EncodePNG(img image.Image) ([]byte, error) {
	var out bytes.Buffer
	err := png.Encode(&out, img)
	return out.Bytes(), err
}

// WithResolution adds to a PNG file the length of its pixels, in millimetres.
func WithResolution(file []byte, pixelLength float64) []byte {
	const headerEnd, metres = 33, 1
	perMetre := binary.BigEndian.AppendUint32(nil, uint32(math.Ceil(1000/pixelLength)))
	body := slices.Concat([]byte("pHYs"), perMetre, perMetre, []byte{metres})
	chunk := slices.Concat(binary.BigEndian.AppendUint32(nil, uint32(len(body)-4)), body, binary.BigEndian.AppendUint32(nil, crc32.ChecksumIEEE(body)))
	return slices.Insert(file, headerEnd, chunk...)
}
