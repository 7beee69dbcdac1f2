package sketch

import (
	"bytes"
	"cmp"
	"image"
	"image/color"
	"image/gif"
	"maps"
	"slices"
	"time"
)

// A Film is a GIF in the making, whose frames all have one size. The zero Film is ready for use.
type Film struct{ gif gif.GIF }

// Add appends a frame that stays for some time.
func (f *Film) Add(frame *image.RGBA, stay time.Duration) {
	const hundredth = 10 * time.Millisecond
	f.gif.Image, f.gif.Delay = append(f.gif.Image, paletted(frame)), append(f.gif.Delay, int(stay/hundredth))
}

// Bytes returns the finished file.
func (f *Film) Bytes() ([]byte, error) {
	var out bytes.Buffer
	err := gif.EncodeAll(&out, &f.gif)
	return out.Bytes(), err
}

// paletted reduces an image to its 256 commonest colours. Those of a diagram's
// flat areas are among them, so only the soft edges of text and lines change.
func paletted(img *image.RGBA) *image.Paletted {
	counts := map[color.RGBA]int{}
	forEachRun(img, func(c color.RGBA, from, to int) { counts[c] += to - from })
	commonest := slices.SortedFunc(maps.Keys(counts), func(a, b color.RGBA) int {
		return cmp.Or(counts[b]-counts[a], cmp.Compare(a.R, b.R), cmp.Compare(a.G, b.G), cmp.Compare(a.B, b.B))
	})
	out := image.NewPaletted(img.Rect, nil)
	for _, c := range commonest[:min(len(commonest), 256)] {
		out.Palette = append(out.Palette, c)
	}
	nearest := map[color.RGBA]uint8{}
	for _, c := range commonest {
		nearest[c] = uint8(out.Palette.Index(c))
	}
	forEachRun(img, func(c color.RGBA, from, to int) {
		index := nearest[c]
		for i := from; i < to; i++ {
			out.Pix[i] = index
		}
	})
	return out
}

// forEachRun visits each run of pixels of one colour, which it gives by their positions in reading order.
func forEachRun(img *image.RGBA, visit func(c color.RGBA, from, to int)) {
	at := func(i int) color.RGBA { return color.RGBA{img.Pix[4*i], img.Pix[4*i+1], img.Pix[4*i+2], 255} }
	for from, to, pixels := 0, 1, len(img.Pix)/4; from < pixels; from, to = to, to+1 {
		for to < pixels && at(to) == at(from) {
			to++
		}
		visit(at(from), from, to)
	}
}
