package chooser

import (
	"os"
	"path/filepath"
	"runtime"

	"stilllife/gui/internal/ui"
)

var fonts = Filter{Title: "Fonts", Extensions: []string{".ttf", ".otf", ".ttc", ".woff"}}

// FontField chooses the file of a font, starting among the system's. That folder is not one to export to next.
func FontField(s *ui.Shell, edit func(path string) error) *ui.Field {
	folder := map[string]string{"windows": filepath.Join(os.Getenv("WINDIR"), "Fonts"), "darwin": "/Library/Fonts", "linux": "/usr/share/fonts"}[runtime.GOOS]
	if !isFolder(folder) {
		folder = ""
	}
	return ui.FileField("Font", "Standard", func(chosen func(string)) {
		Choose(s, Request{Title: "Choose a font", Suggestion: folder, Filters: []Filter{fonts, AllFiles}, aside: true}, chosen)
	}, edit)
}
