package charts

import (
	"image"
	"image/color"
	"math"
	"slices"
	"strings"

	"stilllife/core/render/internal/paint"

	"github.com/wcharczuk/go-chart/v2"
	"github.com/wcharczuk/go-chart/v2/drawing"
)

// A sheet draws what go-chart lacks or draws badly: axes, legends and boxes.
type sheet struct {
	chart.Renderer
	size  image.Point
	scale float64
	theme Theme
}

func newSheet(r chart.Renderer, size image.Point, scale float64, t Theme) sheet {
	r.SetDPI(72 * scale)
	return sheet{r, size, scale, t}
}

func rasterSheet(width, height int, scale float64, t Theme) sheet {
	return newSheet(paint.Must(chart.PNG(max(width, 1), max(height, 1))), image.Pt(width, height), scale, t)
}

// image is the pixels that a rasterSheet draws on.
func (s sheet) image() *image.RGBA {
	var sink chart.ImageWriter
	_ = s.Save(&sink) // only hands the image over
	img, _ := paint.Must(sink.Image()).(*image.RGBA)
	return img
}

func (s sheet) px(units float64) int { return int(math.Round(units * s.scale)) }

func (s sheet) style(p pen) chart.Style {
	style := chart.Style{StrokeColor: drawing.Color(p.colour), StrokeWidth: p.width * s.scale}
	for _, dash := range p.dashes {
		style.StrokeDashArray = append(style.StrokeDashArray, dash*s.scale)
	}
	return style
}

// polygon fills and strokes a path; a zero colour or pen leaves that part out.
func (s sheet) polygon(inside color.NRGBA, p pen, points ...image.Point) {
	s.ResetStyle()
	style := s.style(p)
	style.FillColor = drawing.Color(inside)
	style.WriteDrawingOptionsToRenderer(s)
	s.MoveTo(points[0].X, points[0].Y)
	for _, point := range points[1:] {
		s.LineTo(point.X, point.Y)
	}
	switch {
	case inside.A == 0:
		s.Stroke()
	case p.width == 0:
		s.Close()
		s.Fill()
	default:
		s.Close()
		s.FillStroke()
	}
}

func (s sheet) line(p pen, from, to image.Point) { s.polygon(color.NRGBA{}, p, from, to) }

func (s sheet) rect(r image.Rectangle, inside color.NRGBA, p pen) {
	s.polygon(inside, p, r.Min, image.Pt(r.Max.X, r.Min.Y), r.Max, image.Pt(r.Min.X, r.Max.Y), r.Min)
}

func (s sheet) dot(centre image.Point, radius float64, colour color.NRGBA) {
	s.ResetStyle()
	s.SetFillColor(drawing.Color(colour))
	s.Circle(radius*s.scale, centre.X, centre.Y)
	s.Fill()
}

// fontSize is in units.
const fontSize = 11.5

// An alignment is the share of a text's width that lies left of its anchor.
type alignment float64

const (
	leftAligned  alignment = 0
	centred      alignment = 0.5
	rightAligned alignment = 1
)

func (s sheet) textWidth(text string) int {
	s.ResetStyle()
	s.SetFont(chartFont)
	s.SetFontSize(fontSize)
	return s.MeasureText(paint.Printable(text)).Right
}

// text centres a line vertically on its anchor, and keeps it on the sheet.
func (s sheet) text(text string, anchor image.Point, align alignment, strength float64) {
	if text == "" {
		return
	}
	width := s.textWidth(text)
	s.SetFontColor(drawing.Color(s.theme.ink(strength)))
	s.Text(paint.Printable(text), max(min(anchor.X-int(float64(align)*float64(width)), s.size.X-width-s.px(2)), 0), anchor.Y+s.px(4))
}

// wrap breaks a text at its spaces into lines of at most some width.
func (s sheet) wrap(text string, width int) (lines []string) {
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && s.textWidth(lines[last]+" "+word) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// labelLines fits a key's label into two lines, so that a legend of long labels leaves room for the plot.
func (s sheet) labelLines(label string, width int) []string {
	const most, ellipsis = 2, "…"
	lines := s.wrap(label, width-s.textWidth(ellipsis))
	if len(lines) > most {
		lines = lines[:most]
		lines[most-1] += ellipsis
	}
	return lines
}

// drawTitle wraps a title across the top, and returns where it ends.
func (s sheet) drawTitle(title string) (bottom int) {
	lines := s.wrap(title, s.size.X-s.px(12))
	for _, line := range lines {
		bottom += s.px(lineHeight)
		s.text(line, image.Pt(s.size.X/2, bottom-s.px(5)), centred, 1)
	}
	return bottom + s.px(4)*min(len(lines), 1)
}

// drawLegend wraps the keys across the sheet from some height on, and returns where they end.
func (s sheet) drawLegend(keys []key, top int) int {
	const sample = 26 // That is long enough to show any pattern of dashes.
	if len(keys) == 0 {
		return top + s.px(2)
	}
	at := image.Pt(s.px(6), top+s.px(lineHeight/2+3))
	for _, k := range keys {
		width := s.px(sample+5) + s.textWidth(k.label)
		if at.X > s.px(6) && at.X+width > s.size.X {
			at = image.Pt(s.px(6), at.Y+s.px(lineHeight))
		}
		if k.mark != nil {
			k.mark(s, at.Add(image.Pt(s.px(sample-4), 0)))
		} else {
			s.line(k.pen, at, at.Add(image.Pt(s.px(sample), 0)))
		}
		for i, line := range s.labelLines(k.label, s.size.X-s.px(6+sample+5+2)) {
			if i > 0 {
				at.Y += s.px(lineHeight)
			}
			s.text(line, at.Add(image.Pt(s.px(sample+5), 0)), leftAligned, 0.9)
		}
		at.X += width + s.px(12)
	}
	return at.Y + s.px(lineHeight/2)
}

// spaced returns the ticks whose labels, of the given extent, touch none before them.
func (a axis) spaced(length int, extent func(label string) int) (kept []chart.Tick) {
	for _, t := range a.ticks {
		if !slices.ContainsFunc(kept, func(other chart.Tick) bool {
			apart := a.offset(t.Value, length) - a.offset(other.Value, length)
			return 2*max(apart, -apart) < extent(t.Label)+extent(other.Label)
		}) {
			kept = append(kept, t)
		}
	}
	return kept
}

func (s sheet) xTicks(x axis, width int) []chart.Tick {
	return x.spaced(width, func(label string) int { return s.textWidth(label) + s.px(10) })
}

func (s sheet) drawXLabels(x axis, area image.Rectangle) {
	for _, t := range s.xTicks(x, area.Dx()) {
		s.text(t.Label, image.Pt(area.Min.X+x.offset(t.Value, area.Dx()), area.Max.Y+s.px(lineHeight/2+3)), centred, 0.7)
	}
	s.text(x.title, image.Pt((area.Min.X+area.Max.X)/2, area.Max.Y+s.px(lineHeight*3/2+2)), centred, 0.7)
}

// A plotter is a sheet with one panel's coordinates.
type plotter struct {
	sheet
	area image.Rectangle
	x, y axis
}

func (p plotter) at(x, y float64) image.Point {
	return image.Pt(p.area.Min.X+p.x.offset(x, p.area.Dx()), p.area.Max.Y-p.y.offset(y, p.area.Dy()))
}

func (p plotter) drawGrid() {
	faint := pen{colour: p.theme.ink(0.1), width: 1}
	for _, t := range p.y.spaced(p.area.Dy(), func(string) int { return p.px(15) }) {
		from := p.at(p.x.min, t.Value)
		if !p.y.categories {
			p.line(faint, from, p.at(p.x.max, t.Value))
		}
		p.text(t.Label, from.Sub(image.Pt(p.px(5), 0)), rightAligned, 0.7)
	}
	for _, t := range p.xTicks(p.x, p.area.Dx()) {
		if !p.x.categories {
			p.line(faint, p.at(t.Value, p.y.min), p.at(t.Value, p.y.max))
		}
	}
	p.line(pen{colour: p.theme.ink(0.4), width: 1}, p.at(p.x.min, p.y.min), p.at(p.x.max, p.y.min))
}
