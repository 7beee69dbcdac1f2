package compare

import (
	"fyne.io/fyne/v2/container"

	"stilllife/core"
	"stilllife/core/study"
	"stilllife/gui/internal/ui"
)

func (f *planForm) addTuning(solveSettings func() core.Settings) {
	row := container.NewGridWithColumns(3)
	for _, source := range []struct {
		title    string
		settings func() core.Settings
	}{
		{"Defaults", func() core.Settings { return study.DefaultPlan().Settings }},
		{"Paper's", func() core.Settings { return study.PaperPlan().Settings }},
		{"From Solve", solveSettings},
	} {
		b := ui.NewButton(source.title, nil, func() {
			f.plan.Settings = withTuning(f.plan.Settings, source.settings())
			f.domain.Reset(string(f.plan.Settings.Domain))
			f.edited()
		})
		f.buttons = append(f.buttons, b)
		row.Add(b)
	}
	f.content.Add(ui.Heading("Other settings"))
	f.content.Add(ui.Indented(row))
	f.addDomain()
	f.content.Add(f.tuning.RichText)
}

// addDomain gives this one parameter a field, as it chooses between the two readings of the paper.
func (f *planForm) addDomain() {
	p, _ := core.ParameterNamed("domain")
	f.domain = ui.ChoiceField(p.Label, "", p.Choices, ui.Titles(p.Choices), f.editor(func(plan *study.Plan, text string) error { return p.Set(&plan.Settings, text) }))
	f.content.Add(f.bind(f.domain, func(plan study.Plan) string { return p.Get(plan.Settings) }))
}

// withTuning returns s with the parameters of from that tune a method.
func withTuning(s, from core.Settings) core.Settings {
	for _, p := range core.Parameters() {
		if !p.Limit {
			_ = p.Set(&s, p.Get(from)) // s keeps its own if that is not valid
		}
	}
	return s
}
