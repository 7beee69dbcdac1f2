package exporter

import (
	"fmt"
	"image"
	"strings"

	"fyne.io/fyne/v2"

	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/core/workspace"
	"stilllife/gui/internal/ui"
)

// A Chart is one that can be exported. Name is the suggestion for its file, without an extension.
type Chart struct {
	Title, Name string
	Plot        ui.Plot
}

var chartFormats = []export.Format{
	{Title: "PNG picture", Extensions: []string{".png"}},
	{Title: "SVG picture", Extensions: []string{".svg"}},
	{Title: "PDF, for an article", Extensions: []string{".pdf"}},
}

// widthPreference is the key under which the preferences keep the width of a chart.
const widthPreference = "chart-width"

// chartForm sets a chart up for an article: its width, its title and the scales of its axes.
type chartForm struct {
	content     fyne.CanvasObject
	width, x, y *ui.Field
	dark        *ui.Check
	// figure has all but the chart.
	figure render.Figure
	plots  map[*offering]ui.Plot
}

func newChartForm(d *dialog) *chartForm {
	f := &chartForm{plots: map[*offering]ui.Plot{}, dark: ui.NewCheck("Dark background", func(bool) { d.refresh() })}
	f.width = ui.TextField("Width", "As in 85mm for a column, or 170mm for a page.", func(text string) error {
		err := f.setWidth(text)
		d.refresh()
		return err
	})
	f.width.Entry.PlaceHolder = "for a screen"
	if remembered := d.shell.Preferences().Export[widthPreference]; f.setWidth(remembered) == nil {
		f.width.Reset(remembered)
	}
	title := ui.TextField("Title", "", func(text string) error {
		f.figure.Title = text
		d.refresh()
		return nil
	})
	title.Entry.PlaceHolder = "none"
	axis := func(label string, spacing *render.Spacing) *ui.Field {
		spacings, titles := []render.Spacing{"", render.Linear, render.Logarithmic}, []string{"As in the window", "Linear", "Logarithmic"}
		field := ui.ChoiceField(label, "", spacings, titles, func(chosen render.Spacing) error {
			*spacing = chosen
			d.refresh()
			return nil
		})
		field.Reset("")
		return field
	}
	f.x, f.y = axis("Bottom axis", &f.figure.X), axis("Side axis", &f.figure.Y)
	f.content = ui.Column(f.width.Content, title.Content, f.x.Content, f.y.Content, f.dark)
	return f
}

func (f *chartForm) setWidth(text string) (err error) {
	if f.figure.Width = 0; strings.TrimSpace(text) != "" {
		f.figure.Width, err = render.ParseWidth(text)
	}
	return err
}

func (f *chartForm) offer(c Chart) *offering {
	o := &offering{title: c.Title, name: c.Name, formats: chartFormats, form: f}
	o.jobs = func(path string, format export.Format) []job {
		figure := f.figureOf(o, format)
		return []job{{path: path, write: func() error { return export.Figure(path, figure) }}}
	}
	f.plots[o] = c.Plot
	return o
}

func (f *chartForm) figureOf(o *offering, format export.Format) render.Figure {
	const pageWidth = 170
	figure := f.figure
	figure.Chart = f.plots[o](render.Theme{Dark: f.dark.Checked})
	if figure.Width == 0 && format.Extensions[0] == ".pdf" {
		figure.Width = pageWidth
	}
	return figure
}

func (f *chartForm) parts() (above, below, beside fyne.CanvasObject) { return nil, f.content, nil }

func (f *chartForm) show(o *offering, format export.Format) (ui.Painter, string, error) {
	figure := f.figureOf(o, format)
	x, y := figure.Chart.Respaceable()
	ui.SetVisible(x, f.x.Content)
	ui.SetVisible(y, f.y.Content)
	note := "For a screen. A PNG is 1600 × 900 pixels."
	if figure.Width > 0 {
		note = fmt.Sprintf("%.4g mm wide, with text in the size of a caption. Its lines differ in their dashes too, so it can be printed in grey.", figure.Width)
	}
	return func(width, height int, scale float64, _ render.Theme) *image.RGBA {
		return mounted(figure.Preview(max(width-4, 1), max(height-4, 1)), width, height, scale)
	}, note, nil
}

func (f *chartForm) check(export.Format) error { return ui.FirstInvalid(f.width) }

func (f *chartForm) remember(p *workspace.Preferences) {
	if p.Export == nil {
		p.Export = map[string]string{}
	}
	p.Export[widthPreference] = f.width.Entry.Text
}
