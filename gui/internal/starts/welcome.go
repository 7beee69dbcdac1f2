package starts

import (
	"bytes"
	"embed"
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"stilllife/core/export"
	"stilllife/core/pattern"
	"stilllife/core/render"
	"stilllife/gui/internal/ui"
)

// pictures are results of this program, which only illustrate the starts. Each start searches afresh.
//
//go:embed pictures
var pictures embed.FS

// Actions are what the starts need of the window.
type Actions struct {
	// Run poses an example, and searches at once.
	Run func(Example)
	// AskForName and AskForPhoto lead the user to give one.
	AskForName, AskForPhoto func()
}

// NewWelcome says what a still life is, and offers a few pictured starts.
func NewWelcome(act Actions) fyne.CanvasObject {
	run := func(e Example) func() { return func() { act.Run(e) } }
	return container.NewVScroll(container.NewPadded(container.NewVBox(
		ui.Paragraph("A still life is a pattern in Conway's Game of Life that never changes. Press Run to find the densest one, or start here."),
		newTile("densest", "The densest 20 × 20", "Find it, and prove it best.", run(Plain())),
		newTile("paper", "Watch the paper's algorithm", "A population breeds, step by step.", run(Lessons()[0])),
		newTile("heart", "A heart", "Filled with one maze.", run(Problems()[0])),
		newTile("name", "A name", "Type it, and fill its letters.", act.AskForName),
		newTile("photo", "A photo", "Match its shades with live cells.", act.AskForPhoto),
	)))
}

func newTile(picture, title, detail string, onTap func()) fyne.CanvasObject {
	subject := subjectOf(picture)
	thumbnail := canvas.NewRaster(func(width, _ int) image.Image {
		theme := ui.PictureTheme()
		theme.Dark = theme.Dark && !subject.Shaded()                                                  // A photo would be a negative.
		return subject.Picture(render.Style{Palette: theme.Palette()}).Thumbnail(max(width, 1), true) // It is shown whole, however small.
	})
	thumbnail.ScaleMode = canvas.ImageScalePixels
	thumbnail.SetMinSize(fyne.NewSquareSize(60))
	heading, hint := ui.Heading(title), ui.NewHint(detail)
	heading.Truncation, hint.Wrapping, hint.Truncation = fyne.TextTruncateEllipsis, fyne.TextWrapOff, fyne.TextTruncateEllipsis
	words := container.NewVBox(layout.NewSpacer(), ui.Squeezed(10, heading, hint.RichText), layout.NewSpacer())
	face := container.NewBorder(nil, nil, container.NewCenter(thumbnail), nil, words)
	return container.NewStack(ui.NewButton("", nil, onTap), container.NewPadded(face))
}

// subjectOf panics if an embedded picture is broken.
func subjectOf(name string) export.Subject {
	text, err := pictures.ReadFile("pictures/" + name + ".rle")
	if err != nil {
		panic(err)
	}
	p, err := pattern.Read(bytes.NewReader(text))
	if err != nil {
		panic(err)
	}
	return export.OfPattern(p)
}
