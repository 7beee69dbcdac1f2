package exporter

import (
	"bytes"
	"errors"
	"fmt"
	"image/png"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/core/safefile"
	"stilllife/core/workspace"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/figure"
	"stilllife/gui/internal/ui"
)

var stepFormats = []export.Format{
	{Title: "PNG of this step", Extensions: []string{".png"}},
	{Title: "SVG of this step", Extensions: []string{".svg"}},
	{Title: "GIF of a stretch of steps", Extensions: []string{".gif"}},
}

func isFilm(f export.Format) bool { return f.Extensions[0] == ".gif" }

// stepsForm has the steps that the view had kept when the dialog opened, and chooses a stretch of them for a film.
type stepsForm struct {
	content, stretch fyne.CanvasObject
	dark             *ui.Check
	name             string
	figures          []figure.Figure
	// These are indices of figures. touched is the end of the stretch that was moved last.
	shown, first, last, touched int
	each                        time.Duration
	fields                      []*ui.Field
}

func newStepsForm(doc *document.Document, onEdit func()) *stepsForm {
	const usualLength = 60
	steps, shown := doc.Steps()
	record, _ := doc.Shown()
	f := &stepsForm{
		name:  strings.ReplaceAll(strings.ToLower(string(doc.View())), " ", "-"),
		shown: shown, first: max(shown+1-usualLength, 0), last: shown, touched: shown, each: time.Second,
	}
	for _, step := range steps {
		f.figures = append(f.figures, figure.Of(step, record.Settings.Method))
	}
	end := func(label string, index *int) *ui.Field {
		field := ui.SliderField(label, "", core.Scale{Min: 1, Max: float64(max(len(steps), 2)), Step: 1}, func(text string) error {
			number, err := strconv.Atoi(strings.TrimSpace(text))
			if err != nil || number < 1 || number > len(steps) {
				return fmt.Errorf("must be a whole number from 1 to %d, not %q", len(steps), text)
			}
			*index, f.touched = number-1, number-1
			onEdit()
			return nil
		}).Eager()
		field.Reset(strconv.Itoa(*index + 1))
		return field
	}
	seconds := ui.SliderField("Seconds each", "", core.Scale{Min: 0.1, Max: 5, Step: 0.1}, func(text string) error {
		value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		if err != nil || !(value >= 0.02 && value <= 60) {
			return fmt.Errorf("must be a number from 0.02 to 60, not %q", text)
		}
		f.each = time.Duration(value * float64(time.Second))
		return nil
	})
	seconds.Reset("1")
	f.fields = []*ui.Field{end("First step", &f.first), end("Last step", &f.last), seconds}
	f.stretch, f.dark = ui.Column(f.fields[0].Content, f.fields[1].Content, seconds.Content), ui.NewCheck("Dark background", func(bool) { onEdit() })
	f.content = ui.Column(f.stretch, f.dark)
	return f
}

// offer is nil if the view has no steps.
func (f *stepsForm) offer() *offering {
	if len(f.figures) == 0 {
		return nil
	}
	jobs := func(path string, format export.Format) []job {
		encode := f.encoder(format)
		return []job{{path: path, write: func() error { return writeEncoded(path, encode) }}}
	}
	return &offering{title: "The steps in view", name: f.name, formats: stepFormats, form: f, jobs: jobs}
}

func (f *stepsForm) parts() (above, below, beside fyne.CanvasObject) { return nil, f.content, nil }
func (f *stepsForm) remember(*workspace.Preferences)                 {}

func (f *stepsForm) check(format export.Format) error {
	switch {
	case !isFilm(format):
		return nil
	case f.first > f.last:
		return errors.New("the first step comes after the last one")
	}
	return ui.FirstInvalid(f.fields...)
}

func (f *stepsForm) theme() render.Theme { return render.Theme{Dark: f.dark.Checked} }

func (f *stepsForm) show(_ *offering, format export.Format) (ui.Painter, string, error) {
	ui.SetVisible(isFilm(format), f.stretch)
	previewed := f.shown
	if isFilm(format) {
		previewed = f.touched
	}
	return slidePreview(f.figures[previewed], f.theme()), f.describe(format), nil
}

func (f *stepsForm) describe(format export.Format) string {
	switch {
	case !isFilm(format):
		return fmt.Sprintf("A slide with the legend and the sentence. A PNG is %d pixels wide.", figure.PNGWidth)
	case len(f.figures) == 1:
		return "Only one step is kept. Slow the run down, or press Step, to collect more."
	}
	return fmt.Sprintf("%d of the %d steps that are kept, from “%s” to “%s”.", max(f.last+1-f.first, 0), len(f.figures), f.figures[f.first].Title, f.figures[f.last].Title)
}

// encoder takes the form's choices as they are now, so what it returns may be called on another thread.
func (f *stepsForm) encoder(format export.Format) func() ([]byte, error) {
	shown, stretch, each, theme := f.figures[f.shown], f.figures[min(f.first, f.last):f.last+1], f.each, f.theme()
	return func() ([]byte, error) {
		switch format.Extensions[0] {
		case ".gif":
			return figure.GIF(stretch, each, theme)
		case ".svg":
			return shown.SVG(theme), nil
		}
		var file bytes.Buffer
		err := png.Encode(&file, shown.Slide(figure.PNGWidth, theme))
		return file.Bytes(), err
	}
}

func writeEncoded(path string, encode func() ([]byte, error)) error {
	data, err := encode()
	if err != nil {
		return err
	}
	return safefile.Write(path, data)
}
