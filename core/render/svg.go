package render

import (
	"bytes"
	"encoding/base64"
	"errors"
	"fmt"
	"html"
	"image"
	"image/color"
	"math"
	"strconv"
	"strings"
)

// SVG encodes the picture as vectors, with a path for each island. It has the size of its PNG, or of that on the page.
func (p Picture) SVG() ([]byte, error) {
	if p.Style.Purpose == Cutter {
		return p.cutSVG()
	}
	l, err := p.layout()
	if err != nil {
		return nil, err
	}
	svg := &svgPainter{cell: l.cell}
	width, height := strconv.Itoa(l.size.X), strconv.Itoa(l.size.Y)
	if l.pixelLength > 0 {
		width, height = fmt.Sprintf("%.2fmm", float64(l.size.X)*l.pixelLength), fmt.Sprintf("%.2fmm", float64(l.size.Y)*l.pixelLength)
	}
	fmt.Fprintf(svg, `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="%s" height="%s" viewBox="0 0 %d %d">`+"\n", width, height, l.size.X, l.size.Y)
	if !p.Style.Transparent {
		fmt.Fprintf(svg, `<rect width="%d" height="%d" fill="%s"/>`+"\n", l.size.X, l.size.Y, hex(p.Style.Palette.Dead))
	}
	fmt.Fprintf(svg, `<g transform="translate(%d %d) scale(%.6g)">`+"\n", l.board.Min.X, l.board.Min.Y, float64(l.board.Dx())/float64(p.Board.Width()))
	p.scene().paint(svg, p.Board.Rect())
	svg.closePath()
	svg.WriteString("</g>\n")
	if c := l.caption; c.text != "" {
		// The text itself is not drawn, but can be searched for and read aloud.
		fmt.Fprintf(svg, `<path fill="%s" d="%s"/>`+"\n"+`<text x="%d" y="%g" font-size="%.1f" text-anchor="middle" fill-opacity="0">%s</text>`+"\n",
			hex(p.Style.Palette.Live), svgPath(c.ink), l.size.X/2, c.baseline, c.size, html.EscapeString(c.text))
	}
	svg.WriteString("</svg>\n")
	return svg.Bytes(), svg.err
}

type svgPainter struct {
	bytes.Buffer
	err   error
	cell  int
	open  color.NRGBA // of the path of stamps being written; zero if there is none
	start int         // of the element being written
}

// libxml2 gives up once it holds 10 MB, and lets go of a long element only while it reads
// text. So one of over longElement bytes is followed by more blank text than it reads at once.
const longElement, blankText = 50_000, 8192

func (p *svgPainter) begin(format string, args ...any) {
	p.closePath()
	p.start = p.Len()
	fmt.Fprintf(p, format, args...)
}

// end closes the last attribute, and the element.
func (p *svgPainter) end() {
	p.WriteString("\"/>\n")
	if p.Len()-p.start > longElement {
		p.WriteString(strings.Repeat(" ", blankText) + "\n")
	}
}

// stamp joins stamps of one colour in a path, so that no seams show between cells.
func (p *svgPainter) stamp(b brush, cell image.Point) {
	if b.colour != p.open || p.Len()-p.start > 20*longElement {
		p.begin(`<path fill="%s" d="`, hex(b.colour))
		p.open = b.colour
	}
	p.writeContour(b.at(cell))
}

func (p *svgPainter) closePath() {
	if p.open.A != 0 {
		p.open = color.NRGBA{}
		p.end()
	}
}

// ink shows the photo's colours through the islands, if there are any.
func (p *svgPainter) ink(s Scene, visible image.Rectangle) {
	group := "g"
	if s.Photo != nil {
		group = "clipPath"
	}
	p.begin(`<%s id="cells" fill="%s">`+"\n", group, hex(s.Palette.Live))
	for island := range s.nib().islands(visible, s.Board.At) {
		p.begin(`<path d="`)
		for _, c := range island {
			p.writeContour(c)
		}
		p.end()
	}
	fmt.Fprintf(p, "</%s>\n", group)
	if s.Photo != nil {
		p.embed(imageOf(s.inkAt, visible.Inset(-1)), ` clip-path="url(#cells)"`)
	}
}

func (p *svgPainter) lay(cells *image.RGBA) { p.embed(cells, "") }

func (p *svgPainter) embed(cells *image.RGBA, attributes string) {
	data, err := encodeJPEG(cells)
	p.err = errors.Join(p.err, err)
	p.begin(`<image x="%d" y="%d" width="%d" height="%d"%s xlink:href="data:image/jpeg;base64,%s`,
		cells.Rect.Min.X, cells.Rect.Min.Y, cells.Rect.Dx(), cells.Rect.Dy(), attributes, base64.StdEncoding.EncodeToString(data))
	p.end()
}

// writeContour gives each point from the one before, which is far shorter.
func (p *svgPainter) writeContour(c contour) {
	out := appendNumbers(append(p.AvailableBuffer(), 'M'), c[0].to.x, c[0].to.y)
	for i, e := range c[1:] {
		switch dx, dy := e.to.x-c[i].to.x, e.to.y-c[i].to.y; {
		case e.curved:
			radius := e.radius(c[i].to)
			out = appendNumbers(append(out, 'a'), math.Abs(radius), math.Abs(radius), 0, 0, max(math.Copysign(1, radius), 0), dx, dy)
		case math.Abs(dy) < precision:
			out = appendNumbers(append(out, 'h'), dx)
		case math.Abs(dx) < precision:
			out = appendNumbers(append(out, 'v'), dy)
		default:
			out = appendNumbers(append(out, 'l'), dx, dy)
		}
	}
	p.Write(append(out, 'z'))
}

// precision is in cells. Every length of a contour is a multiple of it, so no error adds up.
const precision = 0.001

// appendNumbers parts them by spaces, as SVG and PDF both do.
func appendNumbers(out []byte, numbers ...float64) []byte {
	for i, number := range numbers {
		if i > 0 {
			out = append(out, ' ')
		}
		steps := int64(math.Round(number / precision))
		if steps < 0 {
			out, steps = append(out, '-'), -steps
		}
		if steps >= 1000 || steps == 0 {
			out = strconv.AppendInt(out, steps/1000, 10)
		}
		steps %= 1000
		if steps > 0 {
			out = bytes.TrimRight(append(out, '.', byte('0'+steps/100), byte('0'+steps/10%10), byte('0'+steps%10)), "0")
		}
	}
	return out
}

func (p *svgPainter) rule(lines []image.Rectangle, colour color.NRGBA) {
	if p.cell < minGridCell {
		return
	}
	width := float64(gridWidth(p.cell)) / float64(p.cell)
	shift := float64(gridWidth(p.cell)%2) / float64(2*p.cell) // onto whole pixels
	p.begin(`<path stroke="%s" stroke-width="%.4g" stroke-linecap="square" transform="translate(%.4g %.4[3]g)" d="`, hex(colour), width, shift)
	for _, line := range lines {
		fmt.Fprintf(p, "M%d %dl%d %d", line.Min.X, line.Min.Y, line.Dx(), line.Dy())
	}
	p.end()
}
