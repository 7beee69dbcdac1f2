package charts

import (
	"io"

	"codeberg.org/go-pdf/fpdf"
	"github.com/wcharczuk/go-chart/v2"
	"github.com/wcharczuk/go-chart/v2/drawing"
	"github.com/wcharczuk/go-chart/v2/roboto"

	"stilllife/core/render/internal/paint"
)

// A pdfRenderer has go-chart draw straight lines, dots and text on a page of a PDF, which go-chart has no renderer for.
type pdfRenderer struct {
	// The embedded renderer keeps the resolution, and stands in for what our charts never call. Nothing is drawn on it.
	chart.Renderer
	pdf *fpdf.Fpdf
	// pixel is the length of one of go-chart's coordinates, in millimetres.
	pixel float64

	style chart.Style
	// path holds the calls that make the present path. A PDF needs the colours before the path, and go-chart may give them after it.
	path []func()
}

func newPDFRenderer(width, height, pixel float64) *pdfRenderer {
	pdf := fpdf.NewCustom(&fpdf.InitType{UnitStr: "mm", Size: fpdf.SizeType{Wd: width, Ht: height}})
	pdf.SetCreator("Still Life", false)
	pdf.SetAutoPageBreak(false, 0)
	pdf.AddUTF8FontFromBytes("Roboto", "", roboto.Roboto)
	pdf.AddPage()
	pdf.SetLineJoinStyle("round")
	return &pdfRenderer{Renderer: paint.Must(chart.PNG(1, 1)), pdf: pdf, pixel: pixel}
}

func (r *pdfRenderer) length(pixels int) float64 { return float64(pixels) * r.pixel }

func (r *pdfRenderer) ResetStyle()                         { r.style = chart.Style{} }
func (r *pdfRenderer) SetStrokeColor(c drawing.Color)      { r.style.StrokeColor = c }
func (r *pdfRenderer) SetFillColor(c drawing.Color)        { r.style.FillColor = c }
func (r *pdfRenderer) SetFontColor(c drawing.Color)        { r.style.FontColor = c }
func (r *pdfRenderer) SetStrokeWidth(width float64)        { r.style.StrokeWidth = width }
func (r *pdfRenderer) SetStrokeDashArray(dashes []float64) { r.style.StrokeDashArray = dashes }

func (r *pdfRenderer) SetFontSize(size float64) {
	r.pdf.SetFont("Roboto", "", drawing.PointsToPixels(r.GetDPI(), size)*r.pixel/pointLength)
}

// MeasureText gives only the width, which is all that our charts ask for.
func (r *pdfRenderer) MeasureText(body string) chart.Box {
	return chart.Box{Right: int(r.pdf.GetStringWidth(body) / r.pixel)}
}

func (r *pdfRenderer) MoveTo(x, y int) {
	r.path = append(r.path, func() { r.pdf.MoveTo(r.length(x), r.length(y)) })
}

func (r *pdfRenderer) LineTo(x, y int) {
	r.path = append(r.path, func() { r.pdf.LineTo(r.length(x), r.length(y)) })
}

func (r *pdfRenderer) Circle(radius float64, x, y int) {
	r.path = append(r.path, func() {
		r.pdf.MoveTo(r.length(x)+radius*r.pixel, r.length(y))
		r.pdf.ArcTo(r.length(x), r.length(y), radius*r.pixel, radius*r.pixel, 0, 0, 360)
	})
}

func (r *pdfRenderer) Close()      { r.path = append(r.path, r.pdf.ClosePath) }
func (r *pdfRenderer) Stroke()     { r.paint(false, true) }
func (r *pdfRenderer) Fill()       { r.paint(true, false) }
func (r *pdfRenderer) FillStroke() { r.paint(true, true) }

// paint draws the present path, and starts a new one.
func (r *pdfRenderer) paint(fill, stroke bool) {
	trace := func(colour drawing.Color, operator string) {
		r.pdf.SetAlpha(float64(colour.A)/255, "Normal")
		for _, segment := range r.path {
			segment()
		}
		r.pdf.DrawPath(operator)
	}
	if c := r.style.FillColor; fill && c.A > 0 {
		r.pdf.SetFillColor(int(c.R), int(c.G), int(c.B))
		trace(c, "F")
	}
	if c := r.style.StrokeColor; stroke && c.A > 0 {
		var dashes []float64
		for _, dash := range r.style.StrokeDashArray {
			dashes = append(dashes, dash*r.pixel)
		}
		r.pdf.SetDrawColor(int(c.R), int(c.G), int(c.B))
		r.pdf.SetLineWidth(r.style.StrokeWidth * r.pixel)
		r.pdf.SetDashPattern(dashes, 0)
		trace(c, "D")
	}
	r.path = nil
}

func (r *pdfRenderer) Text(body string, x, y int) {
	c := r.style.FontColor
	r.pdf.SetAlpha(1, "Normal")
	r.pdf.SetFillColor(int(c.R), int(c.G), int(c.B))
	r.pdf.SetTextColor(int(c.R), int(c.G), int(c.B))
	r.pdf.Text(r.length(x), r.length(y), body)
}

func (r *pdfRenderer) Save(w io.Writer) error { return r.pdf.Output(w) }
