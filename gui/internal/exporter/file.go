package exporter

import (
	"image"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"

	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/core/workspace"
	"stilllife/gui/internal/figure"
	"stilllife/gui/internal/sketch"
	"stilllife/gui/internal/ui"
)

// A File is something to export that has one format and no options, such as a table.
type File struct {
	// Name has the extension. Note says what the file holds.
	Title, Name, Note string
	// Write is called off the interface's thread.
	Write func(path string) error
}

func (f File) offer() *offering {
	extension := filepath.Ext(f.Name)
	return &offering{
		title: f.Title, name: strings.TrimSuffix(f.Name, extension), form: noOptions{f.Note},
		formats: []export.Format{{Title: strings.ToUpper(extension[1:]) + " file", Extensions: []string{extension}}},
		jobs: func(path string, _ export.Format) []job {
			return []job{{path: path, write: func() error { return f.Write(path) }}}
		},
	}
}

// noOptions is the form of a File. It shows the file's note in place of a preview.
type noOptions struct{ note string }

func (noOptions) parts() (above, below, beside fyne.CanvasObject) { return nil, nil, nil }
func (noOptions) check(export.Format) error                       { return nil }
func (noOptions) remember(*workspace.Preferences)                 {}

func (f noOptions) show(*offering, export.Format) (ui.Painter, string, error) {
	return func(width, height int, scale float64, theme render.Theme) *image.RGBA {
		sheet := sketch.NewRaster(width, height, scale, sketch.Point{})
		figure.Placeholder(f.note).Draw(sheet, sketch.Box{W: float64(width) / scale, H: float64(height) / scale}, theme, nil)
		return sheet.Image
	}, "", nil
}
