package compare

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/core/render"
	"stilllife/core/study"
	"stilllife/gui/internal/exporter"
	"stilllife/gui/internal/ui"
)

// resultsPanel shows a study's report as it fills in.
type resultsPanel struct {
	shell   *ui.Shell
	content fyne.CanvasObject
	// report has the window's labels.
	report study.Report

	headline         *widget.Label
	views            *ui.Views[string]
	summary          *fyne.Container
	table            *groupTable
	chart, mainChart *ui.ChartView

	size, effort *ui.Choice
	sizePicked   bool // or else size follows the results as they come
	target       *ui.Entry
	targetRow    fyne.CanvasObject

	chosen         string // names the group picked in the table; "" for the winner
	use, exporting *ui.Button
	useNote        *widget.Label
}

const summaryView = "Table"

var chartTitles = map[study.ChartKind]string{
	study.BoxesChart: "Box plots", study.SweepChart: "By value", study.HeatChart: "Heat map",
	study.ConvergenceChart: "Convergence", study.TargetChart: "Reaching a target", study.PairsChart: "All pairs",
}

const byTime, byWork = 0, 1

func newResultsPanel(s *ui.Shell, onUse func(core.Record)) *resultsPanel {
	const headlineHeight = 66 // It holds three lines.
	p := &resultsPanel{shell: s, chart: ui.NewChartView(s), mainChart: ui.NewChartView(s), headline: ui.Paragraph(""), useNote: ui.OneLine("")}
	p.views = ui.NewViews(summaryView, 156, p.refresh)
	p.size = ui.NewChoice(nil, func(int) {
		p.sizePicked = true
		p.refresh()
	})
	p.effort = ui.NewChoice([]string{byTime: "By time", byWork: "By work"}, func(int) { p.refresh() })
	p.target = ui.NewEntry(func(string) { p.refresh() })
	p.targetRow = container.NewHBox(widget.NewLabel("Target"), ui.AtLeast(64, 0, p.target))
	p.table = newGroupTable(func(group int) {
		p.chosen = groupName(p.report.Groups[group])
		p.refreshChoice()
	})
	p.use = ui.NewButton("Use these settings", nil, func() { onUse(p.report.Groups[p.chosenGroup()].Records[0]) })
	p.exporting = ui.NewButton("Export…", nil, p.export)

	p.summary = container.New(summaryLayout{p.table}, p.table.Table, ui.NewHint(p.report.TableNote()).RichText, p.mainChart)
	tools := container.NewHBox(p.views.Content, p.size, p.effort, p.targetRow, layout.NewSpacer(), p.chart.TimeScale)
	p.size.PlaceHolder, p.effort.PlaceHolder = "Size 200x200", "By work" // A choice is as wide as its placeholder.
	top := container.NewVBox(ui.FixedHeight(headlineHeight, container.NewVScroll(p.headline)), tools)
	p.content = container.NewPadded(container.NewBorder(top, container.NewBorder(nil, nil, p.use, p.exporting, p.useNote), nil, nil, p.summary, p.chart))
	p.show(study.Report{})
	return p
}

func sizeOf(g study.Group) study.Size { return study.Size{Width: g.Size, Height: g.Height} }

func groupName(g study.Group) string { return fmt.Sprintf("%s at size %s", g.Label, sizeOf(g)) }

// begin shows another study, in the way that suits it.
func (p *resultsPanel) begin(report study.Report) {
	p.sizePicked, p.chosen = false, ""
	p.table.UnselectAll()
	if p.effort.Set(byTime); report.Plan.Settings.Work > 0 {
		p.effort.Set(byWork)
	}
	p.show(report)
	if report.Plan.ChartKinds()[0] == study.HeatChart && p.views.Chosen() == summaryView {
		p.views.Choose(chartTitles[study.HeatChart])
	}
}

func (p *resultsPanel) show(report study.Report) {
	p.report = report.Plain()
	p.size.Options = nil
	for _, size := range report.Plan.Sizes {
		p.size.Options = append(p.size.Options, "Size "+size.String())
	}
	if last := len(report.Groups) - 1; !p.sizePicked || p.size.SelectedIndex() < 0 {
		index := 0
		if last >= 0 {
			index = slices.Index(report.Plan.Sizes, sizeOf(report.Groups[last]))
		}
		p.size.Set(min(index, len(p.size.Options)-1))
	}
	views := []string{summaryView}
	for _, kind := range p.kinds() {
		views = append(views, chartTitles[kind])
	}
	p.views.Offer(views...)
	p.table.show(p.report.Table())
	p.summary.Refresh()
	p.refresh()
}

// kinds is empty until there is a study.
func (p *resultsPanel) kinds() []study.ChartKind {
	if p.report.Total == 0 {
		return nil
	}
	return p.report.Plan.ChartKinds()
}

// kindInSight is the index among the kinds of the chart on show. Under the table that is the first.
func (p *resultsPanel) kindInSight() int {
	return max(slices.IndexFunc(p.kinds(), func(k study.ChartKind) bool { return chartTitles[k] == p.views.Chosen() }), 0)
}

func (p *resultsPanel) sizeInSight() study.Size {
	if i := p.size.SelectedIndex(); i >= 0 {
		return p.report.Plan.Sizes[i]
	}
	return study.Size{}
}

func (p *resultsPanel) plotOf(kind study.ChartKind) ui.Plot {
	report, request := p.report, study.ChartRequest{Kind: kind, Size: p.sizeInSight()}
	request.AgainstWork = p.effort.SelectedIndex() == byWork && report.HasWork()
	if target, err := strconv.Atoi(strings.TrimSpace(p.target.Text)); err == nil {
		request.Target = &target
	}
	return func(t render.Theme) render.Chart { return report.Chart(request, t) }
}

func (p *resultsPanel) refresh() {
	view := p.views.Chosen()
	course := view == chartTitles[study.ConvergenceChart] || view == chartTitles[study.TargetChart]
	ui.SetVisible(view == summaryView, p.summary)
	ui.SetVisible(view != summaryView, p.chart)
	ui.SetVisible(len(p.report.Plan.Sizes) > 1, p.size)
	ui.SetVisible(course && p.report.HasWork(), p.effort)
	ui.SetVisible(course, p.chart.TimeScale)
	ui.SetVisible(view == chartTitles[study.TargetChart], p.targetRow)
	p.target.SetPlaceHolder(strconv.Itoa(p.report.UsualTarget(p.sizeInSight())))
	p.mainChart.Plot(p.plotOf(""))
	if kinds := p.kinds(); kinds != nil {
		p.chart.Plot(p.plotOf(kinds[p.kindInSight()]))
	}
	p.headline.SetText(p.verdict())
	p.refreshChoice()
}

// verdict says what the results show at the size in sight.
func (p *resultsPanel) verdict() string {
	r := p.report
	if len(r.Groups) == 0 {
		return "Press Start; the results fill in as they come."
	}
	var sentences []string
	if warning := r.Warning(); warning != "" {
		sentences = append(sentences, "Warning: "+warning)
	}
	if r.Finished < r.Total {
		sentences = append(sentences, fmt.Sprintf("%d of %d runs are done.", r.Finished, r.Total))
	}
	standing, compared := r.StandingAt(p.sizeInSight())
	if !compared {
		return strings.Join(append(sentences, "It takes two methods or values at one size to compare."), " ")
	}
	return strings.TrimSpace(strings.Join(append(sentences, standing.Words(), r.Headline()), " "))
}

// chosenGroup is the index of the group that the user has picked, or else of the winner at the size in sight. It is -1 if there is neither.
func (p *resultsPanel) chosenGroup() int {
	if i := slices.IndexFunc(p.report.Groups, func(g study.Group) bool { return groupName(g) == p.chosen }); i >= 0 {
		return i
	}
	standing, _ := p.report.StandingAt(p.sizeInSight())
	return slices.IndexFunc(p.report.Groups, func(g study.Group) bool { return sizeOf(g) == p.sizeInSight() && g.Label == standing.Winner })
}

func (p *resultsPanel) refreshChoice() {
	i := p.chosenGroup()
	ui.SetEnabled(i >= 0, p.use)
	ui.SetEnabled(len(p.report.Groups) > 0, p.exporting)
	switch {
	case len(p.report.Groups) == 0:
		p.useNote.SetText("")
	case i < 0:
		p.useNote.SetText("Pick a row of the table")
	case groupName(p.report.Groups[i]) == p.chosen:
		p.useNote.SetText(p.chosen)
	default:
		p.useNote.SetText(groupName(p.report.Groups[i]) + ", the winner; or pick a row")
	}
}

func (p *resultsPanel) export() {
	report := p.report
	if len(report.Groups) == 0 {
		p.shell.Tell("There are no results to export yet.")
		return
	}
	var charts []exporter.Chart
	for _, kind := range p.kinds() {
		charts = append(charts, exporter.Chart{Title: "Chart: " + chartTitles[kind], Name: string(kind), Plot: p.chart.Scaled(p.plotOf(kind))})
	}
	exporter.ShowResults(p.shell, charts, p.kindInSight(),
		exporter.File{Title: "The table", Name: "table.csv", Write: report.WriteTable, Note: "A row for each group, with its mean, its quartiles, its share of unstable runs and its rank."},
		exporter.File{Title: "The whole report", Name: "study.html", Write: report.Write, Note: "One web page with the table, the charts and every test."},
		exporter.File{Title: "Every run", Name: "runs.csv", Write: report.Write, Note: "A row for each run, with the command that repeats it."},
		exporter.TraceOf(report.Curves()))
}
