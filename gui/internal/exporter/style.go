package exporter

import (
	"image/color"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"stilllife/core/render"
	"stilllife/gui/internal/ui"
)

// styleForm edits how a picture of a board looks.
type styleForm struct {
	shell   *ui.Shell
	content *fyne.Container
	style   render.Style
	onEdit  func()
	fields  []*ui.Field
	shows   []func() // bring a control in line with style
}

// newStyleForm starts from the options of the last export, as far as they are valid.
func newStyleForm(s *ui.Shell, onEdit func()) *styleForm {
	f := &styleForm{shell: s, style: render.DefaultStyle(), onEdit: onEdit, content: ui.Column()}
	switches := container.NewHBox()
	for _, o := range render.Options() {
		if text, ok := s.Preferences().Export[o.Name]; ok {
			_ = o.Set(&f.style, text) // the default stays if that fails
		}
		if o.Switch {
			check := ui.NewCheck(o.Label, func(on bool) { _ = f.edit(o, strconv.FormatBool(on)) })
			check.Set(o.Get(f.style) == "true")
			switches.Add(check)
			continue
		}
		field := f.newField(o)
		f.fields, f.shows = append(f.fields, field), append(f.shows, func() { field.Set(f.text(o)) })
		f.content.Add(field.Content)
	}
	f.content.Add(switches)
	f.show()
	return f
}

func (f *styleForm) edit(o render.Option, text string) error {
	err := o.Set(&f.style, text)
	if err == nil {
		f.show() // a palette changes both colours
		f.onEdit()
	}
	return err
}

func (f *styleForm) show() {
	for _, show := range f.shows {
		show()
	}
}

// text leaves a zero with a meaning of its own to the placeholder.
func (f *styleForm) text(o render.Option) string {
	if text := o.Get(f.style); o.Zero == "" || text != "0" {
		return text
	}
	return ""
}

func (f *styleForm) newField(o render.Option) *ui.Field {
	edit := func(text string) error { return f.edit(o, text) }
	switch {
	case o.Choices != nil:
		return ui.ChoiceField(o.Label, "", o.Choices, o.Choices, edit)
	case o.Colour:
		field := ui.ShortField(o.Label, "", edit)
		swatch := newSwatch(f.shell, o.Label, func(c color.Color) {
			_ = edit(hexOf(c)) // any colour will do
		})
		f.shows = append(f.shows, func() { swatch.set(colourOf(o.Get(f.style))) })
		field.Beside(swatch)
		return field
	case o.Zero != "":
		field := ui.TextField(o.Label+" (px)", "", edit)
		field.Entry.PlaceHolder = o.Zero
		return field
	}
	return ui.TextField(o.Label, "", edit)
}

// preferences leaves the caption out, which belongs to one picture.
func (f *styleForm) preferences() map[string]string {
	saved := map[string]string{}
	for _, o := range render.Options() {
		saved[o.Name] = o.Get(f.style)
	}
	delete(saved, "caption")
	return saved
}
