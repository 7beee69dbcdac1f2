package compare

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/core/study"
	"stilllife/gui/internal/budget"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// planForm edits the plan of a study.
type planForm struct {
	content *fyne.Container
	help    *ui.HelpBox
	plan    study.Plan
	onEdit  func()

	methods  []*ui.Check // by core.Methods
	bindings []planBinding
	// problem has the fields of a plain problem, and oneProblem names one that they cannot describe. variation is hidden for candidates.
	problem          []fyne.CanvasObject
	variation        fyne.CanvasObject
	oneProblem       *widget.Label
	axes             []axisFields
	timeStep, domain *ui.Field
	tuning           *ui.Hint
	buttons          []fyne.Disableable
}

// A planBinding is a field, and how to read its text off a plan.
type planBinding struct {
	*ui.Field
	text func(study.Plan) string
}

// newPlanForm can borrow the settings that solveSettings returns.
func newPlanForm(help *ui.HelpBox, solveSettings func() core.Settings, onEdit func()) *planForm {
	f := &planForm{help: help, onEdit: onEdit, tuning: ui.NewHint(""), oneProblem: ui.Paragraph("")}
	columns := []*fyne.Container{ui.Squeezed(5), ui.Squeezed(5)}
	for i, m := range core.Methods() {
		f.methods = append(f.methods, ui.NewCheck(core.PlainWords.Method(m), func(bool) { f.onMethods() }))
		columns[2*i/len(core.Methods())].Add(f.methods[i])
	}
	checks := container.NewGridWithColumns(2, columns[0], columns[1])
	name := ui.TextField("Name", "The title of the study in the list, and in its report.", f.editor(func(p *study.Plan, text string) error {
		p.Name = strings.TrimSpace(text)
		return nil
	}))
	name.Entry.PlaceHolder = "automatic"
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
	f.problem = []fyne.CanvasObject{sizes, rule, onePiece}
	f.variation = ui.Column(checks, f.addAxis("Vary", "Its values"), f.addAxis("And vary", "With values"))
	f.content = ui.Column(sizes, f.oneProblem, f.variation)
	f.addBudget()
	f.content.Objects = append(f.content.Objects, rule, onePiece, f.bind(name, func(p study.Plan) string { return p.Name }))
	f.addTuning(solveSettings)
	return f
}

func (f *planForm) bind(field *ui.Field, text func(study.Plan) string) fyne.CanvasObject {
	f.bindings = append(f.bindings, planBinding{field, text})
	f.help.Serve(field)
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

func (f *planForm) addBudget() {
	runs := ui.TextField("Runs of each", "The more groups there are, the more runs it takes to tell them apart. More can be added later.", f.editor(func(p *study.Plan, text string) (err error) {
		if p.Runs, err = strconv.Atoi(strings.TrimSpace(text)); err != nil {
			return &core.InputError{Field: "runs", Reason: fmt.Sprintf("must be a whole number, not %q", text)}
		}
		return nil
	}))
	f.content.Add(f.bind(runs, func(p study.Plan) string { return strconv.Itoa(p.Runs) }))
	f.addParameter("work")
	f.addTimeStep(f.addParameter("time"))
	f.addParameter("iterations")
	f.addParameter("seed")
}

func (f *planForm) addParameter(name string) core.Parameter {
	parameter, _ := core.ParameterNamed(name)
	edit := f.editor(func(p *study.Plan, text string) error { return parameter.Set(&p.Settings, text) })
	field := ui.TextField(parameter.Label, parameter.Help, edit)
	if name == "work" {
		field = budget.NewField(parameter.Label, edit)
	}
	f.content.Add(f.bind(field, func(p study.Plan) string { return parameter.Get(p.Settings) }))
	return parameter
}

// addTimeStep borrows the text of the time limit.
func (f *planForm) addTimeStep(limit core.Parameter) {
	f.timeStep = ui.TextField("Extra per size", "Time added for each size above the smallest.", f.editor(func(p *study.Plan, text string) error {
		var step core.Settings
		err := limit.Set(&step, text)
		p.TimeStep = step.Time
		return err
	}))
	f.content.Add(f.bind(f.timeStep, func(p study.Plan) string { return limit.Get(core.Settings{Time: p.TimeStep}) }))
}

func (f *planForm) show(plan study.Plan) {
	f.plan = plan
	for _, b := range f.bindings {
		b.Reset(b.text(plan))
	}
	for i, m := range core.Methods() {
		f.methods[i].Set(slices.Contains(plan.Methods, m))
	}
	f.refresh()
}

func (f *planForm) refresh() {
	ui.SetVisible(f.plan.Problem == nil, f.problem...)
	ui.SetVisible(f.plan.Problem != nil, f.oneProblem)
	if f.plan.Problem != nil {
		f.oneProblem.SetText("One problem: " + document.Summary(*f.plan.Problem))
	}
	ui.SetVisible(f.plan.Candidates == nil, f.variation)
	ui.SetVisible(f.plan.Settings.Time > 0, f.timeStep.Content)
	f.refreshAxes()
	var words []string
	for _, p := range core.Parameters() {
		inUse := !p.Limit && !varies(f.plan, p.Name) && slices.ContainsFunc(f.plan.Methods, p.AppliesTo)
		if p.Name == "domain" {
			ui.SetVisible(inUse, f.domain.Content)
		} else if inUse {
			words = append(words, core.PlainWords.Setting(p.Name, p.Get(f.plan.Settings)))
		}
	}
	f.tuning.SetHelp(strings.Join(words, ", "))
	f.help.Refresh()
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
	ui.SetEnabled(on, f.buttons...)
	for _, check := range f.methods {
		ui.SetEnabled(on, check)
	}
	for _, b := range f.bindings {
		b.Enable(on)
	}
}
