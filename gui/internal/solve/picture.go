package solve

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"stilllife/core"
	"stilllife/core/tone"
	"stilllife/gui/internal/chooser"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// pictureForm chooses a photograph or a text, and its tone. It shows only for that goal.
type pictureForm struct {
	doc        *document.Document
	content    *fyne.Container
	open       *ui.Button
	text, font *ui.Field
	colours    *ui.Check
	colouring  *fyne.Container
	options    []*ui.Field // as tone.Options has them
	toning     *fyne.Container
}

func newPictureForm(s *ui.Shell, doc *document.Document, help *ui.HelpBox, onOpen func()) *pictureForm {
	f := &pictureForm{doc: doc, open: ui.NewButton("Open a photo…", theme.FileImageIcon(), onOpen), toning: ui.Column()}
	f.text = ui.LinesField("Text", "Or type a word", func(text string) error {
		if strings.TrimSpace(text) == "" && f.sourceText() == "" {
			return nil
		}
		return doc.SetText(text)
	})
	f.font = chooser.FontField(s, doc.SetFont)
	for _, o := range tone.Options() {
		f.options = append(f.options, newToneField(o, func(text string) error { return doc.SetToneOption(o, text) }))
		f.toning.Add(f.options[len(f.options)-1].Content)
	}
	f.colours = ui.NewCheck("Colours from the photo", doc.SetPhotoColours)
	f.colouring = ui.Squeezed(7, f.colours, ui.NewHint("The export then shows the photo.").RichText)
	help.Serve(append([]*ui.Field{f.text, f.font}, f.options...)...)
	f.content = ui.Column(ui.Indented(f.open), f.text.Content, f.font.Content, f.colouring, f.toning)
	doc.Listen(f.onChange)
	f.onChange(document.Replaced)
	return f
}

func newToneField(o tone.Option, edit func(string) error) *ui.Field {
	switch {
	case o.Switch:
		return ui.SwitchField(o.Label, o.Help, edit)
	case o.Choices != nil:
		return ui.ChoiceField(o.Label, o.Help, o.Choices, ui.Titles(o.Choices), edit)
	}
	return ui.SliderField(o.Label, o.Help, core.Scale{Min: o.Min, Max: o.Max, Step: 0.01}, edit).Eager()
}

func (f *pictureForm) sourceText() string {
	if m := f.doc.Draft().Problem.Tone; m != nil {
		return m.Source().Text()
	}
	return ""
}

func (f *pictureForm) onChange(change document.Change) {
	if change == document.Progressed {
		return
	}
	p, idle := f.doc.Draft().Problem, f.doc.Search() == nil
	ui.SetVisible(p.Goal.Shaded(), f.content)
	ui.SetVisible(p.Tone != nil, f.toning)
	ui.SetVisible(f.doc.HasPhoto(), f.colouring)
	f.colours.Set(f.doc.PhotoColours())
	ui.SetEnabled(idle, f.open)
	follow(f.text, f.sourceText(), change, idle)
	follow(f.font, f.doc.Font(), change, idle)
	ui.SetVisible(!f.doc.HasPhoto(), f.font.Content)
	if p.Tone != nil {
		for i, o := range tone.Options() {
			follow(f.options[i], o.Get(p.Tone.Settings()), change, idle)
		}
	}
}

func (f *pictureForm) check() error {
	if !f.content.Visible() {
		return nil
	}
	return ui.FirstInvalid(append([]*ui.Field{f.text}, f.options...)...)
}
