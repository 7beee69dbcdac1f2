package exporter

import (
	"bytes"
	"errors"
	"fmt"
	"image/png"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/core/safefile"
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
	content fyne.CanvasObject
	name    string
	figures []figure.Figure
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
	f.content = ui.Column(f.fields[0].Content, f.fields[1].Content, seconds.Content)
	return f
}

func (f *stepsForm) check() error {
	if err := ui.FirstInvalid(f.fields...); err != nil || f.first <= f.last {
		return err
	}
	return errors.New("the first step comes after the last one")
}

func (f *stepsForm) previewed(format export.Format) figure.Figure {
	if isFilm(format) {
		return f.figures[f.touched]
	}
	return f.figures[f.shown]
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

// A stepsEncoder returns the content of a file with some extension.
type stepsEncoder func(extension string) ([]byte, error)

// encoder takes the form's choices as they are now, so it may be called on another thread.
func (f *stepsForm) encoder(theme render.Theme) stepsEncoder {
	shown, stretch, each := f.figures[f.shown], f.figures[min(f.first, f.last):f.last+1], f.each
	return func(extension string) ([]byte, error) {
		switch extension {
		case ".png":
			var file bytes.Buffer
			err := png.Encode(&file, shown.Slide(figure.PNGWidth, theme))
			return file.Bytes(), err
		case ".svg":
			return shown.SVG(theme), nil
		case ".gif":
			return figure.GIF(stretch, each, theme)
		}
		return nil, fmt.Errorf("steps are written as .png, .svg or .gif, not as %s", extension)
	}
}

func writeSteps(path string, encode stepsEncoder) error {
	data, err := encode(strings.ToLower(filepath.Ext(path)))
	if err != nil {
		return err
	}
	return safefile.Write(path, data)
}
