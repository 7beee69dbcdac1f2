package solve

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"stilllife/core/render"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// ChartPanel shows a run's convergence, or the state of its population.
type ChartPanel struct {
	Views *ui.Views[chartKind]
	View  *ui.ChartView

	doc       *document.Document
	content   fyne.CanvasObject
	frame     render.Frame // zero but for a run that was watched
	snapshots int
	fit, swap *ui.Button
}

type chartKind string

const (
	convergence chartKind = "Convergence"
	population  chartKind = "Population"
)

// chartSnapshots is how many snapshots of a search go to one drawing of its chart.
const chartSnapshots = 3

func newChartPanel(s *ui.Shell, doc *document.Document, onSwap func()) *ChartPanel {
	p := &ChartPanel{doc: doc, View: ui.NewChartView(s), swap: ui.Quiet(ui.NewButton("", nil, onSwap))}
	p.Views = ui.NewViews(convergence, p.refresh)
	p.fit = ui.Quiet(ui.NewButton("Fit", nil, p.refit))
	top := container.NewHBox(p.Views.Content, layout.NewSpacer(), p.View.TimeScale, p.fit, p.swap)
	p.content = container.NewPadded(container.NewBorder(top, nil, nil, nil, p.View))
	doc.Listen(p.onChange)
	p.refresh()
	return p
}

func (p *ChartPanel) setLarge(large bool) {
	if large {
		p.swap.Set("Shrink", theme.ViewRestoreIcon())
	} else {
		p.swap.Set("Enlarge", theme.ViewFullScreenIcon())
	}
}

func (p *ChartPanel) onChange(change document.Change) {
	switch change {
	case document.Started:
		p.snapshots = 0
		p.refit()
	case document.Progressed:
		if p.snapshots++; p.snapshots%chartSnapshots == 0 || p.doc.Search().Snapshot.Paused {
			p.follow()
		}
	case document.Ended:
		p.follow()
	case document.Edited, document.Replaced, document.Listed:
		p.refit()
	}
}

func (p *ChartPanel) follow() {
	p.frame = p.frame.Follow(p.doc.Curves())
	p.refresh()
}

func (p *ChartPanel) refit() {
	p.frame = render.Frame{}
	p.refresh()
}

func (p *ChartPanel) refresh() {
	offered := []chartKind{convergence}
	if p.doc.ShownUses("population") {
		offered = append(offered, population)
	}
	p.Views.Offer(offered...)
	ui.SetEnabled(p.doc.Search() == nil && p.frame != render.Frame{}, p.fit)
	frame, curves := p.frame, p.doc.Curves()
	if record, _ := p.doc.Shown(); p.Views.Chosen() == population {
		p.View.Plot(func(t render.Theme) render.Chart { return frame.Population(record, t) })
	} else {
		p.View.Plot(func(t render.Theme) render.Chart { return frame.Convergence(curves, t) })
	}
}
