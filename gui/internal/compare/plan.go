package compare

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"stilllife/core"
	"stilllife/core/study"
	"stilllife/gui/internal/ui"
)

// planForm edits the plan of a study.
type planForm struct {
	content *fyne.Container
	plan    study.Plan
	onEdit  func()

	preset         *ui.Choice
	methods        []*ui.Check // by core.Methods
	bindings       []planBinding
	values, domain *ui.Field
	tuning         *ui.Hint
	buttons        []fyne.Disableable
}

// A planBinding is a field, and how to read its text off a plan.
type planBinding struct {
	*ui.Field
	text func(study.Plan) string
}

var presets = []func() study.Plan{study.QuickPlan, study.PaperPlan}

// newPlanForm can borrow the settings that solveSettings returns.
func newPlanForm(solveSettings func() core.Settings, onEdit func()) *planForm {
	f := &planForm{onEdit: onEdit, tuning: ui.NewHint("")}
	f.preset = ui.NewChoice([]string{"The paper in two minutes", "The paper's full protocol"}, func(i int) {
		f.show(presets[i]())
		f.preset.Set(i)
		onEdit()
	})
	f.preset.PlaceHolder = "Your own study"
	checks := container.NewGridWithColumns(2)
	for _, m := range core.Methods() {
		f.methods = append(f.methods, ui.NewCheck(core.PlainWords.Method(m), func(bool) { f.onMethods() }))
		checks.Add(f.methods[len(f.methods)-1])
	}
	sizes := f.bind(ui.TextField("Sizes", "As in 12-20 or 12,16,30x20.", f.editor(func(p *study.Plan, text string) (err error) {
		p.Sizes, err = study.ParseSizes(text)
		return err
	})), func(p study.Plan) string { return study.FormatSizes(p.Sizes) })
	rule := f.bind(ui.TextField("Rule", "A name such as HighLife, or as in B36/S23.", f.editor(func(p *study.Plan, text string) (err error) {
		p.Rule, err = core.ParseRule(text)
		return err
	})), func(p study.Plan) string { return p.Rule.String() })
	onePiece := f.bind(ui.SwitchField("One piece", "", f.editor(func(p *study.Plan, text string) (err error) {
		p.Connected, err = strconv.ParseBool(text)
		return err
	})), func(p study.Plan) string { return strconv.FormatBool(p.Connected) })
	f.content = ui.Column(ui.Heading("Study"), ui.Indented(f.preset), sizes, rule, onePiece, checks)
	f.addVariation()
	f.addBudget()
	f.addTuning(solveSettings)
	f.show(presets[0]())
	f.preset.Set(0)
	return f
}

func (f *planForm) bind(field *ui.Field, text func(study.Plan) string) fyne.CanvasObject {
	f.bindings = append(f.bindings, planBinding{field, text})
	return field.Content
}

// editor applies a change to the plan only if it succeeds.
func (f *planForm) editor(change func(*study.Plan, string) error) func(string) error {
	return func(text string) error {
		plan := f.plan
		err := change(&plan, text)
		if err == nil {
			f.plan = plan
			f.edited()
		}
		return err
	}
}

func (f *planForm) edited() {
	f.preset.Set(-1)
	f.refresh()
	f.onEdit()
}

func (f *planForm) onMethods() {
	f.plan.Methods = nil
	for i, m := range core.Methods() {
		if f.methods[i].Checked {
			f.plan.Methods = append(f.plan.Methods, m)
		}
	}
	f.edited()
}

func (f *planForm) addVariation() {
	names, titles := []string{""}, []string{"Nothing"}
	for _, p := range slices.DeleteFunc(core.Parameters(), func(p core.Parameter) bool { return !study.Variable(p) }) {
		names, titles = append(names, p.Name), append(titles, p.Label)
	}
	f.values = ui.TextField("Its values", "Between commas, as in 2,4,8.", f.editor(func(p *study.Plan, text string) error {
		p.Values = study.SplitList(text)
		return nil
	}))
	vary := ui.ChoiceField("Vary", "", names, titles, f.editor(func(p *study.Plan, name string) error {
		p.Vary, p.Values = name, nil
		if parameter, ok := core.ParameterNamed(name); ok {
			p.Values = parameter.Choices
			if p.Values == nil {
				p.Values = []string{parameter.Get(p.Settings)}
			}
		}
		f.values.Reset(strings.Join(p.Values, ","))
		return nil
	}))
	f.content.Add(f.bind(vary, func(p study.Plan) string { return p.Vary }))
	f.content.Add(f.bind(f.values, func(p study.Plan) string { return strings.Join(p.Values, ",") }))
}

func (f *planForm) addBudget() {
	runs := ui.TextField("Runs of each", "", f.editor(func(p *study.Plan, text string) (err error) {
		if p.Runs, err = strconv.Atoi(strings.TrimSpace(text)); err != nil {
			return &core.InputError{Field: "runs", Reason: fmt.Sprintf("must be a whole number, not %q", text)}
		}
		return nil
	}))
	f.content.Add(f.bind(runs, func(p study.Plan) string { return strconv.Itoa(p.Runs) }))
	f.addTimeStep(f.addParameter("time"))
	f.addParameter("iterations")
	f.addParameter("seed")
}

func (f *planForm) addParameter(name string) core.Parameter {
	parameter, _ := core.ParameterNamed(name)
	field := ui.TextField(parameter.Label, "", f.editor(func(p *study.Plan, text string) error { return parameter.Set(&p.Settings, text) }))
	f.content.Add(f.bind(field, func(p study.Plan) string { return parameter.Get(p.Settings) }))
	return parameter
}

// addTimeStep borrows the text of the time limit.
func (f *planForm) addTimeStep(limit core.Parameter) {
	field := ui.TextField("Extra per size", "Time added for each size above the smallest.", f.editor(func(p *study.Plan, text string) error {
		var step core.Settings
		err := limit.Set(&step, text)
		p.TimeStep = step.Time
		return err
	}))
	f.content.Add(f.bind(field, func(p study.Plan) string { return limit.Get(core.Settings{Time: p.TimeStep}) }))
}

func (f *planForm) show(plan study.Plan) {
	f.plan = plan
	f.preset.Set(-1)
	for _, b := range f.bindings {
		b.Reset(b.text(plan))
	}
	for i, m := range core.Methods() {
		f.methods[i].Set(slices.Contains(plan.Methods, m))
	}
	f.refresh()
}

func (f *planForm) refresh() {
	ui.SetVisible(f.plan.Vary != "", f.values.Content)
	var words []string
	for _, p := range core.Parameters() {
		inUse := !p.Limit && p.Name != f.plan.Vary && slices.ContainsFunc(f.plan.Methods, p.AppliesTo)
		if p.Name == "domain" {
			ui.SetVisible(inUse, f.domain.Content)
		} else if inUse {
			words = append(words, core.PlainWords.Setting(p.Name, p.Get(f.plan.Settings)))
		}
	}
	f.tuning.SetHelp(strings.Join(words, ", "))
	f.content.Refresh()
}

func (f *planForm) validate() error {
	for _, b := range f.bindings {
		if err := ui.FirstInvalid(b.Field); err != nil {
			return err
		}
	}
	return f.plan.ValidateIn(core.PlainWords)
}

func (f *planForm) enable(on bool) {
	ui.SetEnabled(on, f.preset)
	ui.SetEnabled(on, f.buttons...)
	for _, check := range f.methods {
		ui.SetEnabled(on, check)
	}
	for _, b := range f.bindings {
		b.Enable(on)
	}
}
