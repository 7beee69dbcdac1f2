package tune

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/core/study"
	"stilllife/gui/internal/budget"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// planForm edits which parameters are free, their ranges, and the budgets.
type planForm struct {
	content *fyne.Container
	plan    study.TuningPlan
	onEdit  func()

	problem          *widget.Label
	method           *ui.Choice
	rows             []*rangeRow
	work, runs, seed *ui.Field
}

// A rangeRow has a tick for one parameter, and an entry for each end of its range, or one for its choices.
type rangeRow struct {
	core.Parameter
	content fyne.CanvasObject
	free    *ui.Check
	entries []*ui.Entry
}

func newPlanForm(help *ui.HelpBox, onMethod func(core.Method), onEdit func()) *planForm {
	f := &planForm{onEdit: onEdit, problem: ui.OneLine("")}
	var titles []string
	for _, m := range core.Methods() {
		titles = append(titles, m.Title())
	}
	f.method = ui.NewChoice(titles, func(i int) { onMethod(core.Methods()[i]) })
	f.content = ui.Column(container.NewBorder(nil, nil, ui.Heading("Problem"), nil, f.problem), ui.Indented(f.method), ui.Heading("Free parameters, and their ranges"))
	for _, p := range slices.DeleteFunc(core.Parameters(), func(p core.Parameter) bool { return p.Limit }) {
		row := newRangeRow(p, help, f.onRanges)
		f.rows = append(f.rows, row)
		f.content.Add(row.content)
	}
	f.work = budget.NewField("Work of a run", f.editor("work"))
	f.runs = ui.TextField("Runs in all", "The budget of the whole tuning. About an eighth is kept back for the final comparison.", func(text string) error {
		runs, err := strconv.Atoi(strings.TrimSpace(text))
		if err != nil {
			return fmt.Errorf("must be a whole number, not %q", text)
		}
		f.plan.Runs = runs
		onEdit()
		return nil
	})
	f.seed = ui.TextField("Seed", "The same seed repeats the tuning, and another gives a second opinion.", f.editor("seed"))
	help.Serve(f.work, f.runs, f.seed)
	f.content.Objects = append(f.content.Objects, ui.Indented(widget.NewSeparator()), f.work.Content, f.runs.Content, f.seed.Content)
	return f
}

func (f *planForm) editor(name string) func(string) error {
	parameter, _ := core.ParameterNamed(name)
	return func(text string) error {
		err := parameter.Set(&f.plan.Settings, text)
		if err == nil {
			f.onEdit()
		}
		return err
	}
}

func newRangeRow(p core.Parameter, help *ui.HelpBox, onEdit func()) *rangeRow {
	const endWidth, choicesWidth = 66, 162
	row := &rangeRow{Parameter: p, free: ui.NewCheck(p.Label, func(bool) { onEdit() })}
	entry := func(width float32) fyne.CanvasObject {
		e := ui.NewEntry(func(string) { onEdit() })
		row.entries = append(row.entries, e)
		help.Explain(p.Label+": "+p.Help+" Narrow its range here.", e)
		return ui.AtLeast(width, 0, e)
	}
	var ends fyne.CanvasObject
	if p.Choices != nil {
		ends = entry(choicesWidth)
	} else {
		ends = container.NewHBox(entry(endWidth), widget.NewLabel("to"), entry(endWidth))
	}
	help.Explain(p.Label+": "+p.Help+" Untick it to keep your own value.", row.free)
	row.content = container.New(layout.NewCustomPaddedLayout(0, 3, 0, 0), container.NewBorder(nil, nil, row.free, ends))
	return row
}

func (row *rangeRow) show(r study.Axis, free bool) {
	row.free.Set(free)
	texts := r.Values
	if row.Choices != nil {
		texts = []string{strings.Join(r.Values, ", ")}
	}
	for i, e := range row.entries {
		e.Set(texts[i])
	}
}

func (row *rangeRow) axis() study.Axis {
	if row.Choices != nil {
		return study.Axis{Name: row.Name, Values: study.SplitList(strings.ToLower(row.entries[0].Text))}
	}
	return study.Axis{Name: row.Name, Values: []string{strings.TrimSpace(row.entries[0].Text), strings.TrimSpace(row.entries[1].Text)}}
}

// onRanges takes whatever is typed, since the plan itself says what is wrong with a range.
func (f *planForm) onRanges() {
	f.plan.Ranges = nil
	for _, row := range f.rows {
		if row.AppliesTo(f.plan.Settings.Method) && row.free.Checked {
			f.plan.Ranges = append(f.plan.Ranges, row.axis())
		}
	}
	f.onEdit()
}

func (f *planForm) show(plan study.TuningPlan) {
	f.plan = plan
	f.problem.SetText(document.Summary(plan.Problem))
	f.method.Set(slices.Index(core.Methods(), plan.Settings.Method))
	for _, row := range f.rows {
		isThis := func(a study.Axis) bool { return a.Name == row.Name }
		ranges := slices.Concat(plan.Ranges, study.FullRanges(plan.Settings.Method))
		i := slices.IndexFunc(ranges, isThis)
		if ui.SetVisible(i >= 0, row.content); i >= 0 {
			row.show(ranges[i], i < len(plan.Ranges))
		}
	}
	f.work.Reset(budget.Text(plan.Settings.Work))
	f.runs.Reset(strconv.Itoa(plan.Runs))
	f.seed.Reset(strconv.FormatUint(plan.Settings.Seed, 10))
	f.content.Refresh()
}

func (f *planForm) validate() error {
	return cmp.Or(ui.FirstInvalid(f.work, f.runs, f.seed), f.plan.ValidateIn(core.PlainWords))
}

func (f *planForm) enable(on bool) {
	ui.SetEnabled(on, f.method)
	for _, row := range f.rows {
		ui.SetEnabled(on, row.free)
		for _, e := range row.entries {
			ui.SetEnabled(on && row.free.Checked, e)
		}
	}
	for _, field := range []*ui.Field{f.work, f.runs, f.seed} {
		field.Enable(on)
	}
}
