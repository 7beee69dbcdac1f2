package render

import (
	"bytes"
	"cmp"
	"fmt"
	"image"
	"image/color"
	"strings"

	"codeberg.org/go-pdf/fpdf"
	"github.com/wcharczuk/go-chart/v2/roboto"
)

// PDF encodes the picture as vectors, in the middle of its page. That is A4 if the style has none.
func (p Picture) PDF() ([]byte, error) {
	p.Style.Page = cmp.Or(p.Style.Page, DefaultPage())
	l, err := p.layout()
	if err != nil {
		return nil, err
	}
	pdf := fpdf.NewCustom(&fpdf.InitType{UnitStr: "mm", Size: fpdf.SizeType{Wd: l.page.Width, Ht: l.page.Height}})
	pdf.SetCreator("Still Life", false)
	pdf.SetAutoPageBreak(false, 0)
	pdf.AddPage()
	onPage := func(pixel image.Point) point {
		return point{l.page.Width / 2, l.page.Height / 2}.plus(pixel, l.pixelLength).plus(l.size, -l.pixelLength/2)
	}
	painter := &pdfPainter{Fpdf: pdf, origin: onPage(l.board.Min), cell: l.pixelLength * float64(l.board.Dx()) / float64(p.Board.Width()), pixels: l.cell}
	if !p.Style.Transparent {
		painter.fillWith(p.Style.Palette.Dead)
		pdf.Rect(0, 0, l.page.Width, l.page.Height, "F")
	}
	p.scene().paint(painter, p.Board.Rect())
	painter.finishStamps()
	if l.caption.text != "" {
		letters := pdfPainter{Fpdf: pdf, origin: onPage(image.Point{}), cell: l.pixelLength}
		letters.write(l.caption, l.size.X, p.Style.Palette.Live)
	}
	var out bytes.Buffer
	err = pdf.Output(&out)
	return out.Bytes(), err
}

// write takes the painter's cells for pixels. Over the contours lies the text itself, unseen, to be searched for and read aloud.
func (p *pdfPainter) write(c caption, width int, ink color.NRGBA) {
	const unseen = 3
	p.fillWith(ink)
	p.inCells(func() { p.RawWriteStr(string(pdfPath(c.ink)) + "f") })
	text := strings.Map(withinFont, c.text)
	p.AddUTF8FontFromBytes("Roboto", "", roboto.Roboto)
	p.SetFont("Roboto", "", c.size*p.cell*p.GetConversionRatio())
	p.SetTextRenderingMode(unseen)
	p.Text(p.origin.x+(float64(width)*p.cell-p.GetStringWidth(text))/2, p.origin.y+c.baseline*p.cell, text)
}

// withinFont replaces the characters that the library cannot number.
func withinFont(r rune) rune {
	if r > 0xffff {
		return '?'
	}
	return r
}

// A pdfPainter has its origin and its cell in millimetres.
type pdfPainter struct {
	*fpdf.Fpdf
	origin point
	cell   float64
	// pixels is the size of a cell in the PNG, whose grid this one follows.
	pixels int
	// stamps are of one colour, and are filled together so that no seams show between them.
	stamps []contour
	colour color.NRGBA
}

func (p *pdfPainter) fillWith(c color.NRGBA) { p.SetFillColor(int(c.R), int(c.G), int(c.B)) }

// inCells has the paths that draw writes count cells, with y down.
func (p *pdfPainter) inCells(draw func()) {
	_, height := p.GetPageSize()
	k := p.GetConversionRatio()
	p.TransformBegin()
	p.Transform(fpdf.TransformMatrix{A: p.cell * k, D: -p.cell * k, E: p.origin.x * k, F: (height - p.origin.y) * k})
	draw()
	p.TransformEnd()
}

// writePath ends with an operator of PDF. The library's own calls would round to a hundredth of a point, and take far longer.
func (p *pdfPainter) writePath(contours []contour, operator string) {
	var out []byte
	for _, c := range contours {
		out = append(appendNumbers(out, c[0].to.x, c[0].to.y), " m\n"...)
		for i, e := range c[1:] {
			if a, b := e.controls(c[i].to); e.curved {
				out = append(appendNumbers(out, a.x, a.y, b.x, b.y, e.to.x, e.to.y), " c\n"...)
			} else {
				out = append(appendNumbers(out, e.to.x, e.to.y), " l\n"...)
			}
		}
		out = append(out, "h\n"...)
	}
	p.RawWriteStr(string(out) + operator)
}

func (p *pdfPainter) stamp(b brush, cell image.Point) {
	if b.colour != p.colour {
		p.finishStamps()
	}
	p.stamps, p.colour = append(p.stamps, b.at(cell)), b.colour
}

func (p *pdfPainter) finishStamps() {
	if p.stamps != nil {
		p.fillWith(p.colour)
		p.inCells(func() { p.writePath(p.stamps, "f") })
		p.stamps = nil
	}
}

// ink shows the photo's colours through the islands, if there are any.
func (p *pdfPainter) ink(s Scene, visible image.Rectangle) {
	p.finishStamps()
	p.fillWith(s.Palette.Live)
	p.inCells(func() {
		if s.Photo == nil {
			for island := range s.nib().islands(visible, s.Board.At) {
				p.writePath(island, "f")
			}
			return
		}
		p.RawWriteStr("0 0 m h") // An empty board still needs a path to clip by.
		for island := range s.nib().islands(visible, s.Board.At) {
			p.writePath(island, "")
		}
		p.RawWriteStr("W n")
		p.undoCells()
		p.lay(imageOf(s.inkAt, visible.Inset(-1)))
	})
}

// undoCells goes back to the page's own units, but keeps the clip.
func (p *pdfPainter) undoCells() {
	_, height := p.GetPageSize()
	scale := p.cell * p.GetConversionRatio()
	p.Transform(fpdf.TransformMatrix{A: 1 / scale, D: -1 / scale, E: -p.origin.x / p.cell, F: (height - p.origin.y) / p.cell})
}

func (p *pdfPainter) lay(cells *image.RGBA) {
	data, err := encodeJPEG(cells)
	p.SetError(err)
	name, options, corner := fmt.Sprint(cells.Rect), fpdf.ImageOptions{ImageType: "JPEG", AllowNegativePosition: true}, p.origin.plus(cells.Rect.Min, p.cell)
	p.RegisterImageOptionsReader(name, options, bytes.NewReader(data))
	p.ImageOptions(name, corner.x, corner.y, p.cell*float64(cells.Rect.Dx()), p.cell*float64(cells.Rect.Dy()), false, options, 0, "")
}

func (p *pdfPainter) rule(lines []image.Rectangle, colour color.NRGBA) {
	if p.pixels < minGridCell {
		return
	}
	p.finishStamps()
	p.SetDrawColor(int(colour.R), int(colour.G), int(colour.B))
	p.SetLineWidth(p.cell * float64(gridWidth(p.pixels)) / float64(p.pixels))
	p.SetLineCapStyle("square")
	for _, line := range lines {
		from, to := p.origin.plus(line.Min, p.cell), p.origin.plus(line.Max, p.cell)
		p.Line(from.x, from.y, to.x, to.y)
	}
}
