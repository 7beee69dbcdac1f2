package tune

import (
	"cmp"
	"fmt"
	"image"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/study"
	"stilllife/gui/internal/exporter"
	"stilllife/gui/internal/ui"
)

// resultsPanel shows a tuning as it goes: its runs, its leader, and in the end its verdict.
type resultsPanel struct {
	shell   *ui.Shell
	act     Actions
	content fyne.CanvasObject
	report  study.TuningReport

	headline, details, leader *widget.Label
	plots, final              *ui.ChartView
	use, more, compare, saver *ui.Button
}

func newResultsPanel(s *ui.Shell, act Actions, goOn func()) *resultsPanel {
	const detailsHeight, sideWidth = 66, 216
	p := &resultsPanel{
		shell: s, act: act, headline: ui.OneLine(""), details: ui.Paragraph(""), leader: widget.NewLabel(""),
		plots: ui.NewChartView(s), final: ui.NewChartView(s),
	}
	p.headline.TextStyle.Bold, p.headline.SizeName = true, theme.SizeNameSubHeadingText
	p.plots.OnRun = func(run int) { p.showRun(p.report.Runs[min(run, len(p.report.Runs)-1)]) }
	p.use = ui.NewButton("Use these settings", nil, func() { act.Use(p.report.Tuned()) })
	p.more = ui.NewButton("Two minutes more", nil, goOn)
	p.compare = ui.NewButton("Open in Compare", nil, func() { act.Compare(p.report.FinalDir) })
	p.saver = ui.NewButton("Export…", nil, p.export)

	top := ui.Squeezed(8, p.headline, ui.FixedHeight(detailsHeight, container.NewVScroll(p.details)))
	side := container.NewBorder(ui.Squeezed(10, ui.Heading("Leading settings"), p.leader), nil, widget.NewSeparator(), nil, p.final)
	buttons := container.NewHBox(p.use, p.more, p.compare, layout.NewSpacer(), p.saver)
	p.content = container.NewPadded(container.NewBorder(top, buttons, nil, ui.AtLeast(sideWidth, 0, side), p.plots))
	p.show(study.TuningReport{}, false)
	return p
}

func (p *resultsPanel) runsLeft() int {
	if p.report.Finished {
		return 0
	}
	return max(p.report.Total-p.report.Done, 1)
}

func (p *resultsPanel) offerMore(on bool) { ui.SetEnabled(on, p.more) }

func (p *resultsPanel) show(r study.TuningReport, running bool) {
	p.report = r
	headline, details := wordsFor(r, running)
	p.headline.SetText(headline)
	p.details.SetText(details)
	p.leader.SetText(leaderWords(r))
	p.plots.Plot(r.Plots)
	ui.SetVisible(r.Final != nil, p.final)
	if r.Final != nil {
		p.final.Plot(r.Final.BoxPlot)
	}
	p.use.Importance = widget.MediumImportance
	if r.Improved {
		ui.Primary(p.use)
	}
	ui.SetEnabled(r.Improved, p.use)
	ui.SetEnabled(r.Final != nil && !running, p.compare)
	ui.SetEnabled(r.Done > 0, p.saver)
}

// wordsFor puts the verdict's first sentence in the headline.
func wordsFor(r study.TuningReport, running bool) (headline, details string) {
	influence := r.Influence(core.PlainWords) + " Click a point to see its run."
	switch {
	case r.Finished:
		headline, details, _ = strings.Cut(r.Verdict(), ". ")
		return headline, strings.TrimSpace(details + " " + influence)
	case running:
		return "Searching; nothing is confirmed until the final comparison", influence
	case r.Done > 0:
		return fmt.Sprintf("Stopped after %d of %d runs; Start resumes", r.Done, r.Total), influence
	}
	return "Find better parameters for this problem",
		"One run says little, since its result is mostly chance. Press Start to try hundreds of settings, and to see which parameters matter."
}

// leaderWords has a line for each free parameter. It gives the confirmed settings once there are some, which a later leader may not have beaten.
func leaderWords(r study.TuningReport) string {
	leader := r.Leader
	if r.Improved && r.Finished {
		leader = r.Settings
	}
	var lines []string
	for _, p := range r.Method.Parameters() {
		if value, free := leader[p.Name]; free && value == r.Start[p.Name] {
			lines = append(lines, fmt.Sprintf("%s %s, as yours", p.Label, value))
		} else if free {
			lines = append(lines, fmt.Sprintf("%s %s (yours %s)", p.Label, value, r.Start[p.Name]))
		}
	}
	return cmp.Or(strings.Join(lines, "\n"), "None yet")
}

// showRun opens a dialog with the board and the settings of a run.
func (p *resultsPanel) showRun(run core.Record) {
	lines := []string{run.Headline(), ""}
	for _, parameter := range run.Settings.Method.Parameters() {
		if !parameter.Limit || parameter.Name == "seed" {
			lines = append(lines, core.PlainWords.Setting(parameter.Name, parameter.Get(run.Settings)))
		}
	}
	board := canvas.NewRaster(func(width, height int) image.Image {
		return ui.Thumbnail(export.OfRun(run), min(width, height), ui.PictureTheme())
	})
	board.ScaleMode = canvas.ImageScalePixels
	board.SetMinSize(fyne.NewSquareSize(300))
	m := p.shell.NewModal()
	m.Show("One run of the tuning", container.NewHBox(container.NewCenter(board), widget.NewLabel(strings.Join(lines, "\n"))), fyne.Size{},
		ui.Primary(m.Button("Close", nil)), m.Button("Show in Solve", func() { p.act.Show(run) }))
}

func (p *resultsPanel) export() {
	r := p.report
	if r.Done == 0 {
		p.shell.Tell("There are no runs to export yet.")
		return
	}
	charts := []exporter.Chart{{Title: "The plots of the runs", Name: "tuning", Plot: r.Plots}}
	if r.Final != nil {
		charts = append(charts, exporter.Chart{Title: "The final comparison", Name: "final", Plot: r.Final.BoxPlot})
	}
	exporter.ShowResults(p.shell, charts, 0)
}
