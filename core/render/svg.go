package render

import (
	"bytes"
	"fmt"
	"html"
	"image"
	"image/color"
)

// SVG encodes the picture as vectors, at the size of its PNG.
func (p Picture) SVG() ([]byte, error) {
	l, err := p.layout()
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	fmt.Fprintf(&out, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d">`+"\n", l.size.X, l.size.Y)
	if !p.Style.Transparent {
		fmt.Fprintf(&out, `<rect width="%d" height="%d" fill="%s"/>`+"\n", l.size.X, l.size.Y, hex(p.Style.Palette.Dead))
	}
	fmt.Fprintf(&out, `<g transform="translate(%d %d) scale(%.6g)">`+"\n", l.board.Min.X, l.board.Min.Y, float64(l.board.Dx())/float64(p.Board.Width()))
	painter := svgPainter{out: &out, cell: l.cell, paths: map[glyph]string{}}
	p.scene().paint(&painter, p.Board.Rect())
	painter.closePath()
	out.WriteString("</g>\n")
	if text, size, baseline := p.caption(l); text != "" {
		fmt.Fprintf(&out, `<text x="%d" y="%d" font-size="%.1f" font-family="Roboto,sans-serif" text-anchor="middle" fill="%s">%s</text>`+"\n",
			l.size.X/2, baseline, size, hex(p.Style.Palette.Live), html.EscapeString(text))
	}
	out.WriteString("</svg>\n")
	return out.Bytes(), nil
}

// svgPainter joins stamps of one colour in a path, so that no seams show between cells.
type svgPainter struct {
	out   *bytes.Buffer
	cell  int
	paths map[glyph]string
	open  color.NRGBA // of the path being written; zero if there is none
	start int         // of that path in out
}

// maxPathBytes keeps an attribute well under what XML libraries accept.
const maxPathBytes = 1 << 20

func (p *svgPainter) stamp(b brush, x, y int) {
	if b.colour != p.open || p.out.Len()-p.start > maxPathBytes {
		p.closePath()
		p.open, p.start = b.colour, p.out.Len()
		fmt.Fprintf(p.out, `<path fill="%s" d="`, hex(b.colour))
	}
	if p.paths[b.glyph] == "" {
		p.paths[b.glyph] = b.path()
	}
	fmt.Fprintf(p.out, "M%d %d%s", x, y, p.paths[b.glyph])
}

func (p *svgPainter) closePath() {
	if p.open.A != 0 {
		p.out.WriteString("\"/>\n")
	}
	p.open = color.NRGBA{}
}

func (p *svgPainter) rule(lines []image.Rectangle, colour color.NRGBA) {
	if p.cell < minGridCell {
		return
	}
	p.closePath()
	width := float64(gridWidth(p.cell)) / float64(p.cell)
	shift := float64(gridWidth(p.cell)%2) / float64(2*p.cell) // onto whole pixels
	fmt.Fprintf(p.out, `<path stroke="%s" stroke-width="%.4g" stroke-linecap="square" transform="translate(%.4g %.4[3]g)" d="`, hex(colour), width, shift)
	for _, line := range lines {
		fmt.Fprintf(p.out, "M%d %dl%d %d", line.Min.X, line.Min.Y, line.Dx(), line.Dy())
	}
	p.out.WriteString("\"/>\n")
}
