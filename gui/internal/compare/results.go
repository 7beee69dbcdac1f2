package compare

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/core/study"
	"stilllife/gui/internal/chooser"
	"stilllife/gui/internal/ui"
)

// resultsPanel shows a study's report as it fills in.
type resultsPanel struct {
	shell   *ui.Shell
	content fyne.CanvasObject
	report  study.Report
	rows    [][]string // of the table, headings first

	charts             *container.AppTabs
	boxes, convergence *ui.ChartView
	size               *ui.Choice
	sizePicked         bool // or else size follows the results as they come
	table              *ui.Table
	headline, tests    *widget.Label
	chosen             string // names the group picked in the table; "" for the winner
	use, export        *ui.Button
	useNote            *widget.Label
}

const tableKey = "Unstable: runs that found no still life. Distance: extra dead cells over the optimum. Hits: runs that reached it."

var columnWidths = []float32{52, 190, 48, 72, 58, 72, 72, 46, 108, 190}

// A study with the paper's figures varies no parameter, so its method column can make room for them.
const methodColumn, papersColumn, shortMethodWidth = 1, 9, 110

func newResultsPanel(s *ui.Shell, onUse func(core.Record)) *resultsPanel {
	p := &resultsPanel{shell: s, boxes: ui.NewChartView(s), convergence: ui.NewChartView(s), tests: ui.Paragraph(""), headline: ui.Paragraph(""), useNote: ui.OneLine("")}
	p.size = ui.NewChoice(nil, func(int) {
		p.sizePicked = true
		p.refreshCharts()
	})
	atSize := container.NewHBox(widget.NewLabel("At size"), ui.AtLeast(100, 0, p.size), layout.NewSpacer(), p.convergence.TimeScale)
	p.charts = container.NewAppTabs(
		container.NewTabItem("Box plots", p.boxes),
		container.NewTabItem("Convergence", container.NewBorder(atSize, nil, nil, nil, p.convergence)),
		container.NewTabItem("Which is better?", container.NewVScroll(p.tests)))
	p.rows = p.report.Table()
	p.buildTable()
	p.use = ui.NewButton("Use these settings", nil, func() { onUse(p.report.Groups[p.chosenGroup()].Records[0]) })
	p.export = ui.NewButton("Export…", nil, p.showExport)

	split := container.NewVSplit(p.charts, ui.AtLeast(0, 110, container.NewBorder(nil, ui.NewHint(tableKey).RichText, nil, nil, p.table)))
	split.Offset = 0.62
	p.content = container.NewBorder(p.headline, container.NewBorder(nil, nil, p.use, p.export, p.useNote), nil, nil, split)
	p.show(study.Report{})
	return p
}

func (p *resultsPanel) buildTable() {
	fill := func(o fyne.CanvasObject, row, column int) {
		if label, ok := o.(*widget.Label); ok && row < len(p.rows) && column < len(p.rows[row]) {
			label.Alignment = fyne.TextAlignTrailing
			if column <= methodColumn || column == papersColumn {
				label.Alignment = fyne.TextAlignLeading
			}
			label.SetText(p.rows[row][column])
		}
	}
	p.table = ui.NewTable()
	p.table.Length = func() (int, int) { return len(p.report.Groups), len(p.rows[0]) }
	p.table.CreateCell = func() fyne.CanvasObject { return ui.OneLine("") }
	p.table.UpdateCell = func(id widget.TableCellID, o fyne.CanvasObject) { fill(o, id.Row+1, id.Col) }
	p.table.ShowHeaderRow = true
	p.table.CreateHeader = func() fyne.CanvasObject { return ui.Heading("") }
	p.table.UpdateHeader = func(id widget.TableCellID, o fyne.CanvasObject) { fill(o, 0, id.Col) }
	p.table.OnSelected = func(id widget.TableCellID) {
		if id.Row >= 0 {
			p.chosen = groupName(p.report.Groups[id.Row])
			p.refreshChoice()
		}
	}
	for column, width := range columnWidths {
		p.table.SetColumnWidth(column, width)
	}
}

func groupName(g study.Group) string {
	return fmt.Sprintf("%s at size %s", g.Label, study.Size{Width: g.Size, Height: g.Height})
}

func (p *resultsPanel) chosenGroup() int {
	if i := slices.IndexFunc(p.report.Groups, func(g study.Group) bool { return groupName(g) == p.chosen }); i >= 0 {
		return i
	}
	return p.report.Winner()
}

func (p *resultsPanel) show(report study.Report) {
	report = report.Plain()
	p.report, p.rows = report, report.Table()
	p.headline.SetText(report.Headline())
	ui.SetVisible(p.headline.Text != "", p.headline)
	p.size.Options = nil
	for _, size := range report.Plan.Sizes {
		p.size.Options = append(p.size.Options, size.String())
	}
	if last := len(report.Groups) - 1; !p.sizePicked || p.size.SelectedIndex() < 0 {
		index := 0
		if last >= 0 {
			index = slices.Index(report.Plan.Sizes, study.Size{Width: report.Groups[last].Size, Height: report.Groups[last].Height})
		}
		p.size.Set(min(index, len(p.size.Options)-1))
	}
	p.tests.SetText(cmp.Or(strings.Join(report.Verdicts(), "\n"), "That takes two methods or values at one size.") + "\n\n" + study.TestNote)
	width := columnWidths[methodColumn]
	if len(p.rows[0]) > papersColumn {
		width = shortMethodWidth
	}
	p.table.SetColumnWidth(methodColumn, width)
	p.table.Refresh()
	p.refreshCharts()
	p.refreshChoice()
}

func (p *resultsPanel) refreshCharts() {
	p.boxes.Plot(p.report.BoxPlot)
	p.convergence.Plot(p.convergenceChart())
}

func (p *resultsPanel) convergenceChart() ui.Plot {
	report, size := p.report, study.Size{}
	if i := p.size.SelectedIndex(); i >= 0 {
		size = report.Plan.Sizes[i]
	}
	return func(t render.Theme) render.Chart { return report.Convergence(size, t) }
}

func (p *resultsPanel) refreshChoice() {
	i := p.chosenGroup()
	ui.SetEnabled(i >= 0, p.use, p.export)
	switch {
	case i < 0:
		p.useNote.SetText("Press Start; the results fill in as they come.")
	case i == p.report.Winner():
		p.useNote.SetText(groupName(p.report.Groups[i]) + ", the best there; or pick a row")
	default:
		p.useNote.SetText(groupName(p.report.Groups[i]))
	}
}

func (p *resultsPanel) nextChart() {
	p.charts.SelectIndex((p.charts.SelectedIndex() + 1) % len(p.charts.Items))
}

func (p *resultsPanel) showExport() {
	report, convergence := p.report, p.convergence.Scaled(p.convergenceChart())
	writeConvergence := func(path string) error { return export.Chart(path, convergence(render.Theme{})) }
	modal, choices := p.shell.NewModal(), container.NewVBox()
	add := func(title, name string, write func(path string) error) {
		choices.Add(modal.Button(title, func() { p.saveFile(title, name, write) }))
	}
	add("The whole report, as HTML", "study.html", report.Write)
	add("Every run, as CSV", "study.csv", report.Write)
	add("Box plots, as PNG", "box-plots.png", report.Write)
	add("Box plots, as SVG", "box-plots.svg", report.Write)
	add("Convergence, as PNG", "convergence.png", writeConvergence)
	add("Convergence, as SVG", "convergence.svg", writeConvergence)
	modal.Show("Export the study", choices, fyne.NewSize(360, 0), modal.Button("Cancel", nil))
}

// saveFile asks where, and writes in the background.
func (p *resultsPanel) saveFile(title, name string, write func(path string) error) {
	kind := chooser.Filter{Title: strings.ToUpper(filepath.Ext(name)[1:]) + " files", Extensions: []string{filepath.Ext(name)}}
	chooser.Choose(p.shell, chooser.Request{Mode: chooser.Save, Title: title, Suggestion: name, Filters: []chooser.Filter{kind}}, func(path string) {
		p.shell.Background(func() func() {
			if err := write(path); err != nil {
				return func() { p.shell.Fail("Cannot export", err) }
			}
			return func() { p.shell.Tell("Exported " + path) }
		})
	})
}
