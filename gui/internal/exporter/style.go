package exporter

import (
	"cmp"
	"errors"
	"image/color"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/gui/internal/chooser"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// styleForm edits how a picture of a board looks. Each control shows the value that is in effect.
type styleForm struct {
	choices
	shell       *ui.Shell
	subject     export.Subject
	onEdit      func()
	content     *fyne.Container
	more        *fyne.Container
	fold, reset *ui.Button
	rows        []*styleRow
}

type styleRow struct {
	render.Option
	*ui.Field
	swatch *swatch // nil unless it is a colour
}

// leading are the options in sight, in their order. The others are under More.
var leading = []string{pageOption, paletteOption, photoOption, captionOption}

func newStyleForm(s *ui.Shell, doc *document.Document, onEdit func()) *styleForm {
	f := &styleForm{choices: recall(s.Preferences().Export), shell: s, subject: doc.Subject(), onEdit: onEdit, content: ui.Column(), more: ui.Column()}
	f.set(photoOption, strconv.FormatBool(doc.PhotoColours()))
	f.set(fontOption, doc.Font())
	f.content.Objects = make([]fyne.CanvasObject, len(leading))
	for _, o := range slices.DeleteFunc(render.Options(), func(o render.Option) bool { return o.Name == purposeOption }) {
		row := f.newRow(o)
		f.rows = append(f.rows, row)
		if place := slices.Index(leading, o.Name); place >= 0 {
			f.content.Objects[place] = row.Content
		} else {
			f.more.Add(row.Content)
		}
	}
	f.more.Hide()
	f.fold = ui.Quiet(ui.NewButton("More", theme.MenuExpandIcon(), func() {
		ui.SetVisible(!f.more.Visible(), f.more)
		onEdit()
	}))
	f.fold.Alignment = widget.ButtonAlignLeading
	f.reset = ui.Quiet(ui.NewButton("Reset the look", theme.ContentUndoIcon(), func() {
		f.forget()
		f.setPurpose(f.purpose)
		onEdit()
	}))
	f.content.Objects = append(f.content.Objects, container.NewBorder(nil, nil, nil, f.reset, f.fold), f.more)
	return f
}

// setPurpose drops whatever has been typed in vain.
func (f *styleForm) setPurpose(purpose render.Purpose) {
	f.purpose = purpose
	for _, row := range f.rows {
		row.Reset("")
	}
}

func (f *styleForm) newRow(o render.Option) *styleRow {
	row, edit := &styleRow{Option: o}, func(text string) error { return f.edit(o, text) }
	switch {
	case o.Name == fontOption:
		row.Field = chooser.FontField(f.shell, edit)
	case o.Switch:
		row.Field = ui.CheckField(o.Label, edit)
	case o.Choices != nil:
		words := slices.DeleteFunc(o.Choices, func(word string) bool { return word == string(render.AutoWeight) })
		row.Field = ui.ChoiceField(o.Label, "", words, ui.Titles(words), edit)
	case o.Colour:
		row.Field = ui.ShortField(o.Label, "", edit)
		row.swatch = newSwatch(f.shell, o.Label, func(c color.Color) { row.Submit(hexOf(c), edit) })
		row.Beside(row.swatch)
	case o.Zero != "":
		row.Field = ui.TextField(o.Label+" (px)", "", edit)
	default:
		row.Field = ui.TextField(o.Label, "", edit)
	}
	return row
}

// edit refuses a value that would not take effect.
func (f *styleForm) edit(o render.Option, text string) error {
	style := f.styleOf(f.subject)
	if f.subject.Shaded() {
		style.Palette = style.Palette.Positive()
	}
	if err := o.Set(&style, text); err != nil {
		return err
	}
	switch overruled := o.Get(f.subject.Picture(style).Style) != o.Get(style); {
	case overruled && o.Colour:
		return errors.New("the live cells of a picture have to be the darker colour")
	case overruled && text != "" && f.purpose == render.Cutter:
		return errors.New("with that, the cells would not hold together or fit the file")
	}
	for _, row := range f.rows {
		if row.Colour && o.Colour { // The other colour stays as it is shown.
			f.set(row.Name, row.Get(style))
		}
	}
	f.set(o.Name, text)
	f.onEdit()
	return nil
}

// showFor brings the controls in line with the picture that a format would draw, and returns that.
func (f *styleForm) showFor(format export.Format) render.Picture {
	picture := f.subject.Picture(format.Styled(f.styleOf(f.subject)))
	inEffect := picture.InEffect()
	for _, row := range f.rows {
		ui.SetVisible(f.matters(row.Name, picture, format), row.Content)
		text := row.Get(inEffect)
		switch {
		case row.Zero != "" && row.Get(picture.Style) == "0":
			row.Entry.SetPlaceHolder(text + " (" + row.Zero + ")")
			text = ""
		case row.Name == paletteOption && !slices.ContainsFunc(render.Palettes(), func(p render.Palette) bool { return p == inEffect.Palette || p.Positive() == inEffect.Palette }):
			text = ""
		case row.Name == pageOption:
			row.Field.Note(cmp.Or(ui.Sentence(row.Option.Note(f.texts[keyOf(f.purpose, pageOption)])), "As in A3, Letter, 50x70cm or 8.5x11in."))
		case row.Colour:
			row.swatch.set(colourOf(text))
		}
		row.Field.Set(text)
	}
	f.fold.Set("More", map[bool]fyne.Resource{false: theme.MenuExpandIcon(), true: theme.MenuDropDownIcon()}[f.more.Visible()])
	ui.SetVisible(f.changed(), f.reset)
	f.content.Refresh()
	return picture
}

// matters reports whether an option has any effect on a picture in a format.
func (f *styleForm) matters(option string, p render.Picture, format export.Format) bool {
	if f.purpose == render.Cutter {
		return slices.Contains([]string{pageOption, "page-margin", "shape", "weight", "live-colour"}, option)
	}
	paged, inPixels := p.Style.Page != render.Page{}, format.Styled(render.Style{}).Page == render.Page{}
	switch option {
	case photoOption:
		return f.subject.HasPhoto() && format.Styled(render.Style{PhotoColours: true}).PhotoColours
	case pageOption:
		return paged || f.purpose == render.Paper && format.Styled(render.Style{Page: render.DefaultPage()}).Page != render.Page{}
	case "page-margin":
		return paged
	case "cell-size":
		return inPixels || p.Style.CellSize > 0
	case "image-size":
		return p.Style.CellSize == 0 && (inPixels || p.Style.ImageSize > 0)
	case fontOption:
		return p.Style.Caption != ""
	case "live-colour":
		return p.Photo == nil || p.Style.Caption != ""
	case "show-pins":
		return p.Pins.Any()
	case "grid":
		p.Style.Grid = true
		return p.InEffect().Grid
	}
	return true
}

func (f *styleForm) check() error {
	var fields []*ui.Field
	for _, row := range f.rows {
		fields = append(fields, row.Field)
	}
	return ui.FirstInvalid(fields...)
}
