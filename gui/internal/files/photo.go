package files

import (
	"errors"
	"path/filepath"

	"stilllife/core/outline"
	"stilllife/core/pattern"
	"stilllife/core/tone"
	"stilllife/gui/internal/chooser"
)

var photos = chooser.Filter{Title: "Photos", Extensions: []string{".png", ".jpg", ".jpeg", ".gif", ".webp", ".bmp", ".tif", ".tiff"}}

// ChoosePhoto matches even a picture that carries a pattern.
func (f *Files) ChoosePhoto() {
	chooser.Choose(f.shell, chooser.Request{Title: "Open a photo to match", Filters: []chooser.Filter{photos, chooser.AllFiles}}, f.readPhoto)
}

// isPhoto judges a file that could not be read as a pattern. A picture whose pattern is damaged is none.
func isPhoto(path string, err error) bool {
	switch tone.FormatOf(path) {
	case "", "SVG":
		return false
	case "PNG", "GIF":
		return errors.Is(err, pattern.ErrPlainPNG) || errors.Is(err, pattern.ErrPlainGIF)
	}
	return true
}

// ChooseOutline asks for a picture of the shape to fill.
func (f *Files) ChooseOutline() {
	request := chooser.Request{Title: "Open a picture of the shape to fill", Filters: []chooser.Filter{photos, chooser.AllFiles}}
	chooser.Choose(f.shell, request, func(path string) {
		f.readPicture(path, "Press Run to fill the outline shown.", func(source *tone.Source) (func(), error) {
			o, err := outline.Likeliest(source)
			return func() { f.doc.SetOutline(o) }, err
		})
	})
}

func (f *Files) readPhoto(path string) {
	f.readPicture(path, "Press Run to make a still life of it.", func(source *tone.Source) (func(), error) {
		return func() { f.doc.SetSource(source) }, nil
	})
}

// readPicture reads and prepares in the background, as a phone's photo takes seconds.
func (f *Files) readPicture(path, advice string, prepare func(*tone.Source) (edit func(), err error)) {
	name := filepath.Base(path)
	f.shell.Tell("Reading " + name + "…")
	f.shell.Background(func() func() {
		var edit func()
		source, err := tone.ReadFile(path)
		if err == nil {
			edit, err = prepare(source)
		}
		return func() {
			f.shell.ClearMessage()
			if err != nil {
				f.shell.Fail("Cannot open "+name, err)
				return
			}
			f.WhenIdle("open "+name, func() {
				edit()
				f.shell.Tell("Read " + name + ". " + advice)
			})
		}
	})
}
