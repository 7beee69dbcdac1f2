package exporter

import (
	"image/color"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"stilllife/core/export"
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
	rows    map[string]fyne.CanvasObject // by the name of the option
	shows   []func()                     // bring a control in line with style
}

const photoOption = "photo-colours"

// newStyleForm starts from the options of the last export, as far as they are valid.
func newStyleForm(s *ui.Shell, photoColours bool, onEdit func()) *styleForm {
	f := &styleForm{shell: s, style: render.DefaultStyle(), onEdit: onEdit, content: ui.Column(), rows: map[string]fyne.CanvasObject{}}
	f.style.PhotoColours = photoColours
	switches := container.NewHBox()
	for _, o := range render.Options() {
		if text, ok := s.Preferences().Export[o.Name]; ok {
			_ = o.Set(&f.style, text) // the default stays if that fails
		}
		if o.Switch {
			check := ui.NewCheck(o.Label, func(on bool) { _ = f.edit(o, strconv.FormatBool(on)) })
			check.Set(o.Get(f.style) == "true")
			f.rows[o.Name] = check
			if o.Name == photoOption {
				f.content.Objects = slices.Insert(f.content.Objects, 0, fyne.CanvasObject(check))
			} else {
				switches.Add(check)
			}
			continue
		}
		field := f.newField(o)
		f.fields, f.shows = append(f.fields, field), append(f.shows, func() { field.Set(f.text(o)) })
		f.rows[o.Name] = field.Content
		f.content.Add(field.Content)
	}
	f.content.Add(switches)
	f.show()
	return f
}

// offerFor shows only the options that have an effect on a subject in a format.
func (f *styleForm) offerFor(subject export.Subject, format export.Format) {
	all := format.Styled(render.Style{PhotoColours: true, Page: render.DefaultPage()})
	ui.SetVisible(all.PhotoColours && subject.HasPhoto(), f.rows[photoOption])
	ui.SetVisible(all.Page != render.Page{}, f.rows["page"])
	ui.SetVisible(format.Styled(f.style).Page != render.Page{}, f.rows["page-margin"])
	onPaper := format.Styled(render.Style{}).Page != render.Page{}
	ui.SetVisible(!onPaper || f.style.CellSize > 0, f.rows["cell-size"])
	ui.SetVisible(!onPaper || f.style.ImageSize > 0, f.rows["image-size"])
	f.content.Refresh()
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
		return ui.ChoiceField(o.Label, "", o.Choices, ui.Titles(o.Choices), edit)
	case o.Colour:
		field := ui.ShortField(o.Label, "", edit)
		swatch := newSwatch(f.shell, o.Label, func(c color.Color) {
			_ = edit(hexOf(c)) // any colour will do
		})
		f.shows = append(f.shows, func() { swatch.set(colourOf(o.Get(f.style))) })
		field.Beside(swatch)
		return field
	case o.Name == "page":
		field := ui.TextField(o.Label, "A4, A3, Letter, or millimetres as in 300x400.", edit)
		field.Entry.PlaceHolder = "none"
		return field
	case o.Zero != "":
		field := ui.TextField(o.Label+" (px)", "", edit)
		field.Entry.PlaceHolder = o.Zero
		return field
	}
	return ui.TextField(o.Label, "", edit)
}

// preferences leaves out the caption and the photo's colours, which belong to one picture.
func (f *styleForm) preferences() map[string]string {
	saved := map[string]string{}
	for _, o := range render.Options() {
		saved[o.Name] = o.Get(f.style)
	}
	delete(saved, "caption")
	delete(saved, photoOption)
	return saved
}
