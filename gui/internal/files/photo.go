package files

import (
	"errors"
	"path/filepath"

	"stilllife/core/pattern"
	"stilllife/core/tone"
	"stilllife/gui/internal/chooser"
)

var photos = chooser.Filter{Title: "Photos", Extensions: []string{".png", ".jpg", ".jpeg", ".gif", ".webp", ".bmp", ".tif", ".tiff"}}

// ChoosePhoto matches even a picture that carries a pattern.
func (f *Files) ChoosePhoto() {
	if f.doc.Idle() {
		chooser.Choose(f.shell, chooser.Request{Title: "Open a photo to match", Filters: []chooser.Filter{photos, chooser.AllFiles}}, f.readPhoto)
	}
}

// isPhoto judges a file that could not be read as a pattern. A picture whose pattern is damaged is none.
func isPhoto(path string, err error) bool {
	switch tone.FormatOf(path) {
	case "":
		return false
	case "PNG", "GIF":
		return errors.Is(err, pattern.ErrPlainPNG) || errors.Is(err, pattern.ErrPlainGIF)
	}
	return true
}

// readPhoto works in the background, as a phone's photo takes seconds.
func (f *Files) readPhoto(path string) {
	name := filepath.Base(path)
	f.shell.Tell("Reading " + name + "…")
	f.shell.Background(func() func() {
		source, err := tone.ReadFile(path)
		return func() {
			f.shell.ClearMessage()
			if err != nil {
				f.shell.Fail("Cannot open "+name, err)
			} else if f.doc.Idle() {
				f.doc.SetSource(source)
				f.shell.Tell("Read " + name + ". Press Run to make a still life of it.")
			}
		}
	})
}
