package gui

import (
	"fyne.io/fyne/v2/container"

	"stilllife/core"
	"stilllife/core/render"
)

// chartPanel shows a run's convergence, and the state of its population.
type chartPanel struct {
	content                 *container.AppTabs
	convergenceView, census *imageView
	convergence, population func(render.Theme) render.Chart
}

func newChartPanel(s *shell) *chartPanel {
	p := &chartPanel{convergenceView: newImageView(s), census: newImageView(s)}
	p.content = container.NewAppTabs(container.NewTabItem("Convergence", p.convergenceView), container.NewTabItem("Population", p.census))
	return p
}

// show charts the curves, and the population of a record, which may be nil.
func (p *chartPanel) show(record *core.Record, curves []render.Curve) {
	if record == nil {
		record = &core.Record{}
	}
	p.convergence = func(t render.Theme) render.Chart { return render.Convergence(curves, t) }
	p.population = func(t render.Theme) render.Chart { return render.Population(*record, t) }
	p.convergenceView.show(chartPainter(p.convergence))
	p.census.show(chartPainter(p.population))
}
