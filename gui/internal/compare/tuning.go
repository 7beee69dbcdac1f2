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
			f.edited()
		})
		f.buttons = append(f.buttons, b)
		row.Add(b)
	}
	f.content.Add(ui.Heading("Other settings"))
	f.content.Add(ui.Indented(row))
	f.content.Add(f.tuning.RichText)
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
