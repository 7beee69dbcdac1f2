package render

import (
	"fmt"
	"image"

	"stilllife/core/internal/typeset"
	"stilllife/core/render/internal/paint"
)

// A caption is measured in the picture's pixels. Every format draws its contours, and so needs no font.
type caption struct {
	text           string
	ink            typeset.Path
	size, baseline float64
}

// setCaption centres the style's caption in a band, and shrinks it until it fits the width.
func (s Style) setCaption(band image.Rectangle) (caption, error) {
	const ofHeight, ofWidth = 0.56, 0.94
	c := caption{text: paint.Printable(s.Caption), baseline: float64(band.Min.Y + band.Dy()*3/5)}
	lines, err := typeset.Set(typeset.Style{File: s.Font}, c.text)
	if err != nil {
		return c, fmt.Errorf("caption: %w", err)
	}
	line, width := lines[0], float64(band.Dx())
	c.size = min(ofHeight*float64(band.Dy()), ofWidth*width/line.Advance)
	c.ink = line.Path.Placed(c.size, (width-c.size*line.Advance)/2, c.baseline)
	return c, nil
}

// A pathWriter spells out a path in SVG, where an operator goes before its numbers, or in PDF, where it follows them.
type pathWriter struct {
	out                    []byte
	move, line, curve, end string
	follows                bool
}

func svgPath(p typeset.Path) []byte {
	w := pathWriter{move: "M", line: "L", curve: "C", end: "z"}
	p.Trace(&w)
	return w.out
}

func pdfPath(p typeset.Path) []byte {
	w := pathWriter{move: " m\n", line: " l\n", curve: " c\n", end: "h\n", follows: true}
	p.Trace(&w)
	return w.out
}

func (w *pathWriter) MoveTo(x, y float32)                 { w.write(w.move, x, y) }
func (w *pathWriter) LineTo(x, y float32)                 { w.write(w.line, x, y) }
func (w *pathWriter) CubeTo(ax, ay, bx, by, x, y float32) { w.write(w.curve, ax, ay, bx, by, x, y) }
func (w *pathWriter) ClosePath()                          { w.write(w.end) }

func (w *pathWriter) write(operator string, coordinates ...float32) {
	var numbers []float64
	for _, c := range coordinates {
		numbers = append(numbers, float64(c))
	}
	if w.follows {
		w.out = append(appendNumbers(w.out, numbers...), operator...)
	} else {
		w.out = appendNumbers(append(w.out, operator...), numbers...)
	}
}
