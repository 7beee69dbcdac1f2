package solve

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"stilllife/core/render"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/exporter"
	"stilllife/gui/internal/ui"
)

// ChartPanel shows a run's convergence, the state of its population, or the tones that it is to match.
type ChartPanel struct {
	Views *ui.Views[chartKind]
	View  *ui.ChartView

	doc       *document.Document
	content   fyne.CanvasObject
	preview   *cropView
	frame     render.Frame // zero but for a run that was watched
	followed  time.Time    // when the chart last caught up with a search
	large     bool
	fit, swap *ui.Button
}

type chartKind string

const (
	convergence chartKind = "Convergence"
	byWork      chartKind = "Against work"
	population  chartKind = "Diversity"
	preview     chartKind = "Preview"
)

// chartInterval is the least time between two drawings of the chart of a search that is not paused.
const chartInterval = 350 * time.Millisecond

func newChartPanel(s *ui.Shell, doc *document.Document, onSwap func()) *ChartPanel {
	p := &ChartPanel{doc: doc, View: ui.NewChartView(s), preview: newCropView(s, doc), swap: ui.Quiet(ui.NewButton("", nil, onSwap))}
	p.Views = ui.NewViews(convergence, 124, p.refresh)
	p.View.OnPick = func(at ui.Moment) {
		if _, shown := doc.Shown(); !shown {
			s.Tell("Select a run to look back through its boards.")
		} else if at.Work > 0 && !doc.LookBackToWork(at.Work) || at.Work == 0 && !doc.LookBack(at.Time) {
			s.Tell("This run has no earlier boards to show.")
		}
	}
	p.fit = ui.Quiet(ui.NewButton("Fit", nil, p.refit))
	top := container.NewHBox(p.Views.Content, layout.NewSpacer(), p.View.TimeScale, p.fit, p.swap)
	p.content = container.NewPadded(container.NewBorder(top, nil, nil, nil, p.View, p.preview))
	doc.Listen(p.onChange)
	p.refresh()
	return p
}

// InSight names the chart on show, for an export.
func (p *ChartPanel) InSight() exporter.Kind {
	switch p.Views.Chosen() {
	case byWork:
		return exporter.ConvergenceByWork
	case population:
		return exporter.Diversity
	}
	return exporter.Convergence
}

func (p *ChartPanel) setLarge(large bool) {
	p.large = large
	defer p.refresh()
	if large {
		p.swap.Set("Shrink", theme.ViewRestoreIcon())
	} else {
		p.swap.Set("Enlarge", theme.ViewFullScreenIcon())
	}
}

func (p *ChartPanel) onChange(change document.Change) {
	switch change {
	case document.Started:
		p.followed = time.Now()
		p.refit()
		if p.Views.Chosen() == preview {
			p.Views.Choose(convergence)
		}
	case document.Progressed:
		if time.Since(p.followed) >= chartInterval || p.doc.Search().Pacing.Paused {
			p.follow()
		}
	case document.Ended:
		p.follow()
	case document.Edited, document.Replaced:
		p.refit()
		if p.doc.ShownIndex() < 0 {
			p.Views.Choose(preview)
		}
	case document.Listed:
		p.refit()
	case document.Viewed, document.Played:
		p.refresh()
	}
}

func (p *ChartPanel) follow() {
	p.frame, p.followed = p.frame.Follow(p.doc.Curves()), time.Now()
	p.refresh()
}

func (p *ChartPanel) refit() {
	p.frame = render.Frame{}
	p.refresh()
}

func (p *ChartPanel) refresh() {
	offered := []chartKind{convergence}
	if len(p.doc.Curves()) > 0 {
		offered = append(offered, byWork)
	}
	if p.doc.ShownUses("population") {
		offered = append(offered, population)
	}
	if problem := p.doc.Draft().Problem; problem.Goal.Shaded() && problem.Tone != nil {
		offered = append(offered, preview)
		p.preview.show(problem.Tone)
	}
	p.Views.Offer(offered...)
	ui.SetVisible(p.Views.Chosen() == preview, p.preview)
	ui.SetVisible(p.Views.Chosen() != preview, p.View)
	// Beside a picture or a figure the chart is narrow, and its buttons wait until it is enlarged.
	narrow := !p.large && (p.doc.Draft().Problem.Goal.Shaded() || p.doc.WatchesSteps())
	ui.SetVisible(p.Views.Chosen() != preview && !narrow, p.View.TimeScale, p.fit)
	p.View.Mark(nil)
	if past := p.doc.Past(); past != nil {
		p.View.Mark(&ui.Moment{Time: past.At, Work: past.Work})
	}
	ui.SetEnabled(p.doc.Search() == nil && p.frame != render.Frame{}, p.fit)
	frame, curves := p.frame, p.doc.Curves()
	if p.Views.Chosen() == byWork {
		frame = frame.AgainstWork()
	}
	if record, _ := p.doc.Shown(); p.Views.Chosen() == population {
		p.View.Plot(func(t render.Theme) render.Chart { return frame.Population(record, t) })
	} else {
		p.View.Plot(func(t render.Theme) render.Chart { return frame.Convergence(curves, t) })
	}
}
