package solve

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/gui/internal/budget"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// methodForm edits the settings. It shows only what the chosen method uses, and folds away all but the basics.
type methodForm struct {
	doc     *document.Document
	help    *ui.HelpBox
	section *ui.Section
	// tuning has the method's own parameters, which should be in sight without scrolling.
	tuning *fyne.Container
	// tuneRow stands under them, and is hidden if there are none. The Tune tab also serves the folded ones.
	tuneRow fyne.CanvasObject

	method                *ui.Choice
	fields                []parameterField
	freshSeed             *ui.Check
	fold                  *ui.Button
	folded                *fyne.Container
	defaults, paper, tune *ui.Button
}

type parameterField struct {
	*ui.Field
	core.Parameter
}

func newMethodForm(doc *document.Document, help *ui.HelpBox, onTune func()) *methodForm {
	f := &methodForm{doc: doc, help: help, freshSeed: ui.NewCheck("New each run", nil)}
	var titles []string
	for _, m := range core.Methods() {
		titles = append(titles, m.Title())
	}
	f.method = ui.NewChoice(titles, func(i int) { doc.SetMethod(core.Methods()[i]) })
	f.freshSeed.Set(true)
	f.defaults = ui.NewButton("Reset to defaults", nil, func() { f.replace(core.Defaults(doc.Settings().Method)) })
	f.paper = ui.NewButton("Paper settings", nil, func() { f.replace(core.PaperSettings(doc.Settings())) })
	f.fold = ui.Quiet(ui.NewButton("", nil, func() { f.unfold(!f.folded.Visible()) }))
	f.fold.Alignment = widget.ButtonAlignLeading
	for _, p := range core.Parameters() {
		f.fields = append(f.fields, parameterField{f.newField(p), p})
		help.Serve(f.fields[len(f.fields)-1].Field)
	}
	f.folded = container.NewVBox(f.column(false, false), f.column(false, true), ui.Indented(container.NewHBox(f.defaults, f.paper)))
	f.folded.Hide()
	f.tune = ui.NewButton("Tune…", nil, onTune)
	help.Explain("Tune: Search for better values of these parameters on this problem, in about two minutes.", f.tune)
	f.tuning = f.column(true, false)
	f.tuneRow = ui.Indented(container.NewHBox(layout.NewSpacer(), f.tune))
	f.section = ui.NewSection("Method", f.method, ui.Column(f.tuning, f.tuneRow, f.column(true, true), f.fold, f.folded))
	doc.Listen(f.onChange)
	f.onChange(document.Replaced)
	return f
}

func (f *methodForm) column(basic, limit bool) *fyne.Container {
	column := ui.Column()
	for _, field := range f.fields {
		if field.Basic == basic && field.Limit == limit {
			column.Add(field.Content)
		}
	}
	return column
}

func (f *methodForm) newField(p core.Parameter) (field *ui.Field) {
	edit := func(text string) error { return f.doc.SetParameter(p, text) }
	switch {
	case p.Choices != nil:
		return ui.ChoiceField(p.Label, p.Help, p.Choices, ui.Titles(p.Choices), edit)
	case p.Scale != core.Scale{}:
		field = ui.SliderField(p.Label, p.Help, p.Scale, edit)
	case p.Name == "work":
		field = budget.NewField(p.Label, edit)
	case p.Name == "seed":
		field = ui.ShortField(p.Label, p.Help, func(text string) error {
			f.freshSeed.Set(false)
			return edit(text)
		})
		field.Beside(f.freshSeed)
	default:
		field = ui.TextField(p.Label, p.Help, edit)
	}
	field.Entry.Yields = func(shortcut fyne.Shortcut) bool { return meantForBoard(field.Entry, shortcut) }
	return field
}

// replace also drops what the user has typed in vain.
func (f *methodForm) replace(s core.Settings) {
	f.doc.SetSettings(s)
	f.onChange(document.Replaced)
}

func (f *methodForm) onChange(change document.Change) {
	switch change {
	case document.Replaced:
		for _, field := range f.fields {
			field.Reset(field.Get(f.doc.Settings()))
		}
		f.refresh()
	case document.Retuned, document.Started, document.Ended:
		f.refresh()
	}
}

// refresh leaves open during a search only what may change mid-run.
func (f *methodForm) refresh() {
	s, idle := f.doc.Settings(), f.doc.Search() == nil
	f.method.Set(slices.Index(core.Methods(), s.Method))
	ui.SetEnabled(idle, f.method, f.freshSeed, f.defaults, f.paper)
	inPaper, changed := false, 0
	for _, field := range f.fields {
		used := field.AppliesTo(s.Method)
		field.Field.Set(field.Get(s))
		field.Enable(idle || field.Live)
		ui.SetVisible(used, field.Content)
		inPaper = inPaper || used && field.Live
		if used && !field.Basic && field.Get(s) != field.Get(core.Defaults(s.Method)) {
			changed++
		}
	}
	ui.SetVisible(inPaper, f.paper)
	ui.SetVisible(slices.ContainsFunc(f.tuning.Objects, fyne.CanvasObject.Visible), f.tuneRow)
	label, icon := "More settings", theme.MenuExpandIcon()
	if changed > 0 {
		label += fmt.Sprintf(" (%d changed)", changed)
	}
	if f.folded.Visible() {
		icon = theme.MenuDropDownIcon()
	}
	f.fold.Set(label, icon)
	f.help.SetResting(s.Method.Title() + ": " + s.Method.Summary())
	f.section.Content.Refresh()
}

func (f *methodForm) unfold(open bool) {
	ui.SetVisible(open, f.folded)
	f.refresh()
}

// check unfolds the form if that is where the trouble lies.
func (f *methodForm) check() error {
	for _, field := range f.fields {
		if err := ui.FirstInvalid(field.Field); err != nil {
			f.section.SetOpen(true)
			f.unfold(f.folded.Visible() || !field.Basic)
			return err
		}
	}
	return nil
}

// drawSeed readies the settings for a run.
func (f *methodForm) drawSeed() {
	if s := f.doc.Settings(); f.freshSeed.Checked {
		s.Seed = core.RandomSeed()
		f.doc.SetSettings(s)
	}
}
