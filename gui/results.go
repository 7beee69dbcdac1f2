package gui

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/core/study"
)

// resultsPanel shows a study's report as it fills in.
type resultsPanel struct {
	*shell
	content fyne.CanvasObject
	report  study.Report
	rows    [][]string // of the table, headings first

	charts             *container.AppTabs
	boxes, convergence *imageView
	size               *menuChoice
	table              *widget.Table
	tests              *widget.Label
	chosen             string // names the group picked in the table; "" for the winner
	use, export        *button
	useNote            *widget.Label
}

var columnWidths = []float32{52, 160, 48, 72, 58, 72, 72, 46, 108}

func newResultsPanel(s *shell, onUse func(core.Record)) *resultsPanel {
	p := &resultsPanel{shell: s, boxes: newImageView(s), convergence: newImageView(s), tests: paragraph(""), useNote: oneLine("")}
	p.size = newChoice(nil, func(int) { p.refreshCharts() })
	p.charts = container.NewAppTabs(
		container.NewTabItem("Box plots", p.boxes),
		container.NewTabItem("Convergence", container.NewBorder(container.NewHBox(widget.NewLabel("At size"), atLeast(100, 0, p.size)), nil, nil, nil, p.convergence)),
		container.NewTabItem("Tests", container.NewVScroll(p.tests)))
	p.buildTable()
	p.use = newButton("Use these settings", nil, func() { onUse(p.report.Groups[p.chosenGroup()].Records[0]) })
	p.export = newButton("Export…", nil, p.showExport)

	split := container.NewVSplit(p.charts, atLeast(0, 110, p.table))
	split.Offset = 0.62
	p.content = container.NewBorder(nil, container.NewBorder(nil, nil, p.use, p.export, p.useNote), nil, nil, split)
	p.show(study.Report{})
	return p
}

func (p *resultsPanel) buildTable() {
	fill := func(o fyne.CanvasObject, row, column int) {
		if label, ok := o.(*widget.Label); ok && row < len(p.rows) {
			label.Alignment = fyne.TextAlignTrailing
			if column < 2 {
				label.Alignment = fyne.TextAlignLeading
			}
			label.SetText(p.rows[row][column])
		}
	}
	p.table = widget.NewTable(
		func() (int, int) { return len(p.report.Groups), len(columnWidths) },
		func() fyne.CanvasObject { return oneLine("") },
		func(id widget.TableCellID, o fyne.CanvasObject) { fill(o, id.Row+1, id.Col) })
	p.table.ShowHeaderRow = true
	p.table.CreateHeader = func() fyne.CanvasObject { return heading("") }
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
	p.report, p.rows = report, report.Table()
	p.size.Options = nil
	for _, size := range report.Plan.Sizes {
		p.size.Options = append(p.size.Options, size.String())
	}
	if p.size.SelectedIndex() < 0 {
		p.size.set(len(p.size.Options) - 1)
	}
	p.tests.SetText(cmp.Or(strings.Join(report.Verdicts(), "\n"), "Tests need two methods or values at one size.") + "\n\n" + study.TestNote)
	p.table.Refresh()
	p.refreshCharts()
	p.refreshChoice()
}

func (p *resultsPanel) refreshCharts() {
	p.boxes.show(chartPainter(p.report.BoxPlot))
	p.convergence.show(chartPainter(p.convergenceChart()))
}

func (p *resultsPanel) convergenceChart() func(render.Theme) render.Chart {
	report, size := p.report, study.Size{}
	if i := p.size.SelectedIndex(); i >= 0 {
		size = report.Plan.Sizes[i]
	}
	return func(t render.Theme) render.Chart { return report.Convergence(size, t) }
}

func (p *resultsPanel) refreshChoice() {
	i := p.chosenGroup()
	setEnabled(i >= 0, p.use, p.export)
	switch {
	case i < 0:
		p.useNote.SetText("Press Start; the results fill in as they come.")
	case i == p.report.Winner():
		p.useNote.SetText(groupName(p.report.Groups[i]) + ", the best there; or pick a row")
	default:
		p.useNote.SetText(groupName(p.report.Groups[i]))
	}
}

func (p *resultsPanel) showExport() {
	report, convergence := p.report, p.convergenceChart()
	writeConvergence := func(path string) error { return export.Chart(path, convergence(render.Theme{})) }

	choices := container.NewVBox()
	p.open("Export the study", choices, fyne.NewSize(360, 0), func(dismiss func()) []fyne.CanvasObject {
		add := func(title, name string, write func(path string) error) {
			choices.Add(newButton(title, nil, func() {
				dismiss()
				p.saveFile(title, name, write)
			}))
		}
		add("The whole report, as HTML", "study.html", report.Write)
		add("Every run, as CSV", "study.csv", report.Write)
		add("Box plots, as PNG", "box-plots.png", report.Write)
		add("Box plots, as SVG", "box-plots.svg", report.Write)
		add("Convergence, as PNG", "convergence.png", writeConvergence)
		add("Convergence, as SVG", "convergence.svg", writeConvergence)
		return []fyne.CanvasObject{newButton("Cancel", nil, dismiss)}
	})
}

// saveFile asks where, and writes in the background. A name without an
// extension gets that of the suggestion.
func (s *shell) saveFile(title, suggestion string, write func(path string) error) {
	s.pick(title, "Export", suggestion, false, func(path string) {
		if filepath.Ext(path) == "" {
			path += filepath.Ext(suggestion)
		}
		s.ifFree([]string{path}, func() {
			s.background(func() func() {
				if err := write(path); err != nil {
					return func() { s.fail("Cannot export", err) }
				}
				return func() { s.tell("Exported " + path) }
			})
		})
	})
}
