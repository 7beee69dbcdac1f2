package exporter

import (
	"slices"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// Kind is what to export of the Solve tab.
type Kind int

// Only some runs have Steps or Diversity.
const (
	Board Kind = iota
	Steps
	Convergence
	ConvergenceByWork
	Diversity
	Improvements
	Runs
	Claim
)

// Show opens the dialog on the Solve tab. scaled puts a chart on the scale of time that the window uses, and run, if not nil, starts a search.
func Show(s *ui.Shell, doc *document.Document, first Kind, scaled func(ui.Plot) ui.Plot, run func()) {
	d := newDialog(s)
	record, _ := doc.Shown()
	curves, runs := doc.Curves(), doc.AllCurves()
	boards, charts, steps := newBoardForm(d, doc, run), newChartForm(d), newStepsForm(doc, d.refresh)
	chart := func(title, name string, plot ui.Plot) *offering {
		return charts.offer(Chart{title, name, scaled(plot)})
	}
	all := []*offering{
		Board: boards.offerBoard(), Steps: steps.offer(), Runs: boards.offerRuns(slices.Clone(doc.Runs())), Claim: newClaimForm(doc, d.refresh).offer(),
		Convergence: chart("The convergence chart", "convergence", func(t render.Theme) render.Chart { return render.Convergence(curves, t) }),
		ConvergenceByWork: chart("The convergence, against work", "convergence", func(t render.Theme) render.Chart {
			return render.Frame{}.AgainstWork().Convergence(curves, t)
		}),
		Diversity:    chart("The diversity chart", "diversity", func(t render.Theme) render.Chart { return render.Population(record, t) }),
		Improvements: TraceOf(runs).offer(),
	}
	chosen := all[first]
	if !doc.ShownUses("population") {
		all[Diversity] = nil
	}
	d.open(slices.DeleteFunc(all, func(o *offering) bool { return o == nil }), chosen)
}

// ShowFor opens the dialog on some boards, to go into a folder.
func ShowFor(s *ui.Shell, records []core.Record) {
	doc := document.New(nil)
	for _, record := range records {
		doc.AddRun(record)
	}
	doc.ShowRun(0)
	Show(s, doc, Runs, func(plot ui.Plot) ui.Plot { return plot }, nil)
}

// ShowResults opens the dialog on some charts, one of which is chosen, and on some files of data.
func ShowResults(s *ui.Shell, charts []Chart, chosen int, files ...File) {
	d := newDialog(s)
	form := newChartForm(d)
	var offerings []*offering
	for _, c := range charts {
		offerings = append(offerings, form.offer(c))
	}
	for _, f := range files {
		offerings = append(offerings, f.offer())
	}
	d.open(offerings, offerings[chosen])
}

// TraceOf is the file of each improvement of some runs.
func TraceOf(runs []render.Curve) File {
	return File{
		Title: "Each run's improvements", Name: "improvements.csv", Write: func(path string) error { return export.Trace(path, runs) },
		Note: "A long table with a row for each improvement of each run: its work, its seconds and its live cells. pandas, R and IOHanalyzer read it.",
	}
}
