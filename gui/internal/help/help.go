// Package help is the dialogs of the Help menu.
package help

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/gui/internal/ui"
	"stilllife/resources"
)

func markdown(text string) *widget.RichText {
	rich := widget.NewRichTextFromMarkdown(text)
	rich.Wrapping = fyne.TextWrapWord
	return rich
}

func ShowHelp(s *ui.Shell) {
	text := resources.Help + "\n"
	for _, m := range core.Methods() {
		text += fmt.Sprintf("- **%s**: %s\n", m.Title(), m.Summary())
	}
	s.Inform("Help", container.NewVScroll(markdown(text)), fyne.NewSize(720, 600))
}

const about = `## Still Life %s

Finds the densest still lifes of Conway's Game of Life.

Its memetic methods are those of José E. Gallardo, Carlos Cotta and Antonio J. Fernández, *A Memetic Algorithm with Bucket Elimination for the Still Life Problem*.

Its fast engine counts waste instead of cells, an idea of Chu and Stuckey, to whom the published optima are also due.`

func ShowAbout(s *ui.Shell) {
	icon := canvas.NewImageFromResource(fyne.NewStaticResource("about.png", resources.Icon))
	icon.SetMinSize(fyne.NewSquareSize(88))
	content, m := container.NewBorder(nil, nil, container.NewVBox(icon), nil, markdown(fmt.Sprintf(about, s.App.Metadata().Version))), s.NewModal()
	m.Show("About", content, fyne.NewSize(560, 0), ui.Primary(m.Button("Close", nil)), m.Button("Third-party notices", func() { showNotices(s) }))
}

// showNotices is a list, which lays out only the lines in sight.
func showNotices(s *ui.Shell) {
	lines := strings.Split(resources.Notices, "\n")
	list := ui.NewList(func() int { return len(lines) },
		func() *canvas.Text {
			return &canvas.Text{Text: " ", TextSize: theme.CaptionTextSize(), TextStyle: fyne.TextStyle{Monospace: true}}
		},
		func(i int, row *canvas.Text) {
			row.Text, row.Color = lines[i], theme.Color(theme.ColorNameForeground)
			row.Refresh()
		})
	list.HideSeparators = true
	s.Inform("Third-party notices", list, fyne.NewSize(760, 600))
}
