package gui

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/resources"
)

func markdown(text string) *widget.RichText {
	rich := widget.NewRichTextFromMarkdown(text)
	rich.Wrapping = fyne.TextWrapWord
	return rich
}

func (w *Window) showHelp() {
	text := resources.Help + "\n"
	for _, m := range core.Methods() {
		text += fmt.Sprintf("- **%s**: %s\n", m.Title(), m.Summary())
	}
	w.inform("Help", container.NewVScroll(markdown(text)), fyne.NewSize(720, 600))
}

const about = `## Still Life %s

Finds the densest still lifes of Conway's Game of Life.

Its memetic methods are those of José E. Gallardo, Carlos Cotta and Antonio J. Fernández, *A Memetic Algorithm with Bucket Elimination for the Still Life Problem*.

Its fast engine counts waste instead of cells, an idea of Chu and Stuckey, to whom the published optima are also due.`

func (w *Window) showAbout() {
	icon := canvas.NewImageFromResource(fyne.NewStaticResource("about.png", resources.Icon))
	icon.SetMinSize(fyne.NewSquareSize(88))
	w.inform("About", container.NewBorder(nil, nil, container.NewVBox(icon), nil, markdown(fmt.Sprintf(about, w.app.Metadata().Version))), fyne.NewSize(560, 0))
}
