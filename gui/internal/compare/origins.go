package compare

import (
	"cmp"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"stilllife/core"
	"stilllife/core/study"
	"stilllife/gui/internal/budget"
	"stilllife/gui/internal/ui"
)

// originForm chooses what the form starts from: a new plan, or a past study.
type originForm struct {
	tab         *Tab
	content     fyne.CanvasObject
	fresh, past *ui.Choice
	studies     []shelved
}

func newOriginForm(t *Tab) *originForm {
	f := &originForm{tab: t}
	plans := []func() study.Plan{newPlan, func() study.Plan { return planOf(t.solveSetup()) }, study.QuickPlan, study.PaperPlan}
	f.fresh = ui.NewChoice([]string{"Two methods, at equal work", "From the Solve tab", "The paper in two minutes", "The paper's full protocol"}, func(i int) {
		f.fresh.Set(-1)
		t.startFrom(plans[i]())
	})
	f.past = ui.NewChoice(nil, func(i int) { t.Open(f.studies[i].dir) })
	f.fresh.PlaceHolder, f.past.PlaceHolder = "New study…", "Past studies…"
	f.content = container.New(layout.NewCustomPaddedLayout(4, 6, 6, 0), container.NewGridWithColumns(2, f.fresh, f.past))
	return f
}

// newPlan gives each run about one second's work.
func newPlan() study.Plan {
	plan := study.DefaultPlan()
	plan.Sizes, plan.Methods = []study.Size{{Width: 20, Height: 20}}, []core.Method{core.MA, core.MABE}
	plan.Settings.Time, plan.Settings.Work = 0, budget.WorkIn(time.Second)
	return plan
}

// planOf repeats a run of the Solve tab. Its limit of time gives way to one of work, unless it has that already.
func planOf(problem core.Problem, settings core.Settings) study.Plan {
	plan := newPlan().WithProblem(problem)
	settings.Time, settings.Work, settings.Seed = 0, cmp.Or(settings.Work, plan.Settings.Work), plan.Settings.Seed
	plan.Methods, plan.Settings = []core.Method{settings.Method}, settings
	return plan
}

// list reads the past studies afresh.
func (f *originForm) list() {
	f.studies, f.past.Options = shelf(f.tab.shell), nil
	for _, s := range f.studies {
		title := s.changed.Format("2 Jan 2006, 15:04") + "  " + s.plan.Title()
		for slices.Contains(f.past.Options, title) {
			title += " " // A choice is known by its text.
		}
		f.past.Options = append(f.past.Options, title)
	}
	f.refresh(f.tab.running == nil)
}

func (f *originForm) refresh(idle bool) {
	f.past.Set(slices.IndexFunc(f.studies, func(s shelved) bool { return f.tab.shown != nil && s.dir == f.tab.shown.dir }))
	ui.SetEnabled(idle, f.fresh)
	ui.SetEnabled(idle && len(f.studies) > 0, f.past)
}
