package sketch

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"html"
	"image"
	"image/color"
	"image/png"
	"strings"
)

// SVG is a Sheet of vectors.
type SVG struct{ out bytes.Buffer }

func NewSVG(width, height int) *SVG {
	s := new(SVG)
	fmt.Fprintf(&s.out, `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" font-family="%s">`+"\n",
		width, height, fontFamily)
	return s
}

// Bytes returns the finished file.
func (s *SVG) Bytes() []byte { return []byte(s.out.String() + "</svg>\n") }

// Shows allows for a reader who enlarges the drawing somewhat.
func (s *SVG) Shows(length float64) bool { return length >= 0.4 }

func hex(c color.NRGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

func (s *SVG) Fill(b Box, colour color.NRGBA) {
	fmt.Fprintf(&s.out, `<rect x="%.2f" y="%.2f" width="%.2f" height="%.2f" fill="%s"/>`+"\n", b.X, b.Y, b.W, b.H, hex(colour))
}

func (s *SVG) Line(pen Pen, points ...Point) {
	fmt.Fprintf(&s.out, `<polyline fill="none" stroke="%s" stroke-width="%.2f" stroke-linejoin="bevel"`, hex(pen.Colour), pen.Width)
	if pen.Dash > 0 {
		fmt.Fprintf(&s.out, ` stroke-dasharray="%.2f %.2f"`, pen.Dash, pen.Dash/2)
	}
	s.out.WriteString(` points="`)
	for _, p := range points {
		fmt.Fprintf(&s.out, "%.2f,%.2f ", p.X, p.Y)
	}
	s.out.WriteString("\"/>\n")
}

var anchors = map[Alignment]string{Left: "start", Centre: "middle", Right: "end"}

func (s *SVG) Text(text string, at Point, style Style) {
	weight := "normal"
	if style.Bold {
		weight = "bold"
	}
	fmt.Fprintf(&s.out, `<text x="%.2f" y="%.2f" font-size="%.2f" font-weight="%s" text-anchor="%s" fill="%s">%s</text>`+"\n",
		at.X, at.Y+baselineDrop*style.Size, style.Size, weight, anchors[style.Align], hex(style.Colour), html.EscapeString(text))
}

// Cells writes one path for each colour. Cells of under a unit go in as an image, since
// a large population has millions of them, which would make a file that no viewer opens.
func (s *SVG) Cells(b Box, columns, rows int, colourAt func(x, y int) color.NRGBA) {
	if b.W < float64(columns) {
		s.embed(b, columns, rows, colourAt)
		return
	}
	var colours []color.NRGBA
	paths := map[color.NRGBA]*strings.Builder{}
	for y := range rows {
		for x, end := 0, 1; x < columns; x, end = end, end+1 {
			colour := colourAt(x, y)
			for end < columns && colourAt(end, y) == colour {
				end++
			}
			if paths[colour] == nil {
				colours, paths[colour] = append(colours, colour), new(strings.Builder)
			}
			fmt.Fprintf(paths[colour], "M%d %dh%dv1h-%[3]dz", x, y, end-x)
		}
	}
	fmt.Fprintf(&s.out, `<g transform="translate(%.2f %.2f) scale(%.4f %.4f)" shape-rendering="crispEdges">`, b.X, b.Y, b.W/float64(columns), b.H/float64(rows))
	for _, colour := range colours {
		fmt.Fprintf(&s.out, `<path fill="%s" d="%s"/>`, hex(colour), paths[colour])
	}
	s.out.WriteString("</g>\n")
}

func (s *SVG) embed(b Box, columns, rows int, colourAt func(x, y int) color.NRGBA) {
	cells := image.NewNRGBA(image.Rect(0, 0, columns, rows))
	for i := range columns * rows {
		cells.SetNRGBA(i%columns, i/columns, colourAt(i%columns, i/columns))
	}
	var file bytes.Buffer
	_ = png.Encode(&file, cells) // A buffer takes whatever is written to it.
	fmt.Fprintf(&s.out, `<image x="%.2f" y="%.2f" width="%.2f" height="%.2f" image-rendering="optimizeSpeed" xlink:href="data:image/png;base64,%s"/>`+"\n",
		b.X, b.Y, b.W, b.H, base64.StdEncoding.EncodeToString(file.Bytes()))
}
