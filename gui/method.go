package gui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"stilllife/core"
)

// methodForm edits the settings, and shows only what the chosen method uses.
type methodForm struct {
	content  *fyne.Container
	settings core.Settings
	onEdit   func()
	onTune   func(name, value string) // a Live parameter has changed

	method          *menuChoice
	summary         *hint
	fields          []*field // by core.Parameters
	freshSeed       *check
	defaults, paper *button
}

func newMethodForm(onEdit func(), onTune func(name, value string)) *methodForm {
	f := &methodForm{onEdit: onEdit, onTune: onTune, summary: newHint("")}
	var titles []string
	for _, m := range core.Methods() {
		titles = append(titles, m.Title())
	}
	f.method = newChoice(titles, func(i int) { f.onMethod(core.Methods()[i]) })
	f.freshSeed = newCheck("A new seed for each run", nil)
	f.freshSeed.set(true)
	f.defaults = newButton("Reset to defaults", nil, func() { f.replace(core.Defaults(f.settings.Method)) })
	f.paper = newButton("Paper settings", nil, func() { f.replace(core.PaperSettings(f.settings)) })

	tuning, limits := fieldColumn(), fieldColumn()
	for _, p := range core.Parameters() {
		field := parameterField(p, func(text string) error { return f.onParameter(p, text) })
		f.fields = append(f.fields, field)
		if !p.Limit {
			tuning.Add(field.content)
			continue
		}
		limits.Add(field.content)
		if p.Name == "seed" {
			limits.Add(f.freshSeed)
		}
	}
	f.content = container.NewVBox(heading("Method"), container.New(squeezed{2}, f.method, f.summary.RichText),
		tuning, container.NewHBox(f.defaults, f.paper), heading("Limits"), limits)
	f.show(core.Defaults(core.Auto))
	return f
}

// onMethod keeps what the user has tuned, and moves the rest to the new method's defaults.
func (f *methodForm) onMethod(m core.Method) {
	s, before, after := f.settings, core.Defaults(f.settings.Method), core.Defaults(m)
	s.Method = m
	for _, p := range core.Parameters() {
		if p.Get(s) == p.Get(before) {
			_ = p.Set(&s, p.Get(after)) // a default is valid
		}
	}
	f.replace(s)
}

func (f *methodForm) onParameter(p core.Parameter, text string) error {
	if err := p.Set(&f.settings, text); err != nil {
		return err
	}
	if p.Name == "seed" {
		f.freshSeed.set(false)
	}
	if p.Live {
		f.onTune(p.Name, text)
	}
	f.onEdit()
	return nil
}

func (f *methodForm) replace(s core.Settings) {
	f.show(s)
	f.onEdit()
}

func (f *methodForm) show(s core.Settings) {
	f.settings = s
	f.method.set(slices.Index(core.Methods(), s.Method))
	f.summary.setHelp(s.Method.Summary())
	inPaper := false
	for i, p := range core.Parameters() {
		f.fields[i].set(p.Get(s))
		setVisible(p.AppliesTo(s.Method), f.fields[i].content)
		inPaper = inPaper || p.Live && p.AppliesTo(s.Method)
	}
	setVisible(inPaper, f.paper)
	f.content.Refresh()
}

// forRun returns the settings of a run about to start.
func (f *methodForm) forRun() core.Settings {
	if s := f.settings; f.freshSeed.Checked {
		s.Seed = core.RandomSeed()
		f.show(s)
	}
	return f.settings
}

// setRunning leaves open only what may change mid-run.
func (f *methodForm) setRunning(running bool) {
	setEnabled(!running, f.method, f.freshSeed, f.defaults, f.paper)
	for i, p := range core.Parameters() {
		setEnabled(!running || p.Live, f.fields[i].controls...)
	}
}
