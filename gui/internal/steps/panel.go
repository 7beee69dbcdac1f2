// Package steps shows the steps of the paper's algorithms in the Solve tab: a figure, a sentence, and a row of tools.
package steps

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/gui/internal/document"
	"stilllife/gui/internal/figure"
	"stilllife/gui/internal/ui"
)

// Panel shows the document's step, in whichever view of steps is chosen.
type Panel struct {
	Content, Tools fyne.CanvasObject
	Figure         *FigureView

	doc      *document.Document
	sentence *widget.Label
	// shown tells whether the figure is still right, since a step is too large to compare.
	shown shownStep

	earlier, later, nextChild *ui.Button
	place                     *widget.Label
	entrances                 map[document.View]*ui.Button
}

type shownStep struct {
	view            document.View
	title, sentence string
}

// introductions say what a view will show, while it has no step.
var introductions = map[document.View]string{
	document.Elimination: "Bucket elimination works from the last row up. For each pair of rows it notes the best that the rows below them can do. " +
		"The best board is then read off those tables from the top down.",
	document.TabuSearch: "Tabu search always makes the best flip of one cell, even if that is for the worse. " +
		"A flipped cell is then tabu for some moves, so that the search cannot fall straight back.",
	document.Population: "The population is a set of different boards. Each new child is made from some of the fitter ones, and takes the place of the worst.",
	document.Recombination: "Recombination makes a child from its parents. MABE finds the best still life that their lines can make; " +
		"the other methods join four quadrants blindly.",
}

func NewPanel(s *ui.Shell, doc *document.Document) *Panel {
	const sentenceHeight = 66 // It holds three lines.
	p := &Panel{doc: doc, Figure: newFigureView(s), sentence: ui.Paragraph(""), place: &widget.Label{SizeName: theme.SizeNameCaptionText}}
	button := func(label string, icon fyne.Resource, act func()) *ui.Button {
		return ui.Quiet(ui.NewButton(label, icon, act))
	}
	p.earlier = button("Back", theme.NavigateBackIcon(), func() { doc.Browse(-1) })
	p.later = button("Forward", theme.NavigateNextIcon(), func() { doc.Browse(+1) })
	p.nextChild = button("Next child", theme.MediaSkipNextIcon(), doc.NextChild)
	p.entrances = map[document.View]*ui.Button{
		document.Elimination: button("Its elimination", nil, func() { doc.Enter(document.Elimination) }),
		document.TabuSearch:  button("Its tabu search", nil, func() { doc.Enter(document.TabuSearch) }),
	}
	row := container.NewHBox(p.earlier, p.later, p.nextChild, p.entrances[document.Elimination], p.entrances[document.TabuSearch], layout.NewSpacer(), p.place)
	p.Tools = container.NewVBox(ui.FixedHeight(sentenceHeight, container.NewVScroll(p.sentence)), row)
	p.Content = container.NewBorder(nil, p.Tools, nil, nil, p.Figure)
	doc.Listen(func(document.Change) { p.refresh() })
	return p
}

func (p *Panel) refresh() {
	view := p.doc.View()
	if !view.ShowsSteps() {
		p.shown = shownStep{}
		return
	}
	steps, index := p.doc.Steps()
	f := figure.Placeholder(introductions[view])
	f.Sentence = "Press Step to see the first step, or slow the pace down and press Run."
	if p.doc.Search() != nil {
		f.Sentence = "The run has not come to such a step yet. Step goes on to the next one."
	}
	if record, _ := p.doc.Shown(); index >= 0 {
		f = figure.Of(steps[index], record.Settings.Method)
	}
	if now := (shownStep{view, f.Title, f.Sentence}); now != p.shown {
		if view != p.shown.view {
			p.Figure.Fit()
		}
		p.shown = now
		p.Figure.show(f)
		p.sentence.SetText(f.Sentence)
	}
	p.refreshTools(len(steps), index)
}

func (p *Panel) refreshTools(steps, index int) {
	view, method := p.doc.View(), p.doc.Settings().Method
	ui.SetEnabled(index > 0, p.earlier)
	ui.SetEnabled(index < steps-1, p.later)
	ui.SetEnabled(p.doc.Search() != nil, p.nextChild)
	ui.SetVisible(view != document.Recombination && method.IterationName() != "", p.nextChild)
	if p.doc.Offers(document.Population) {
		p.nextChild.Set("Next child", p.nextChild.Icon)
	} else {
		p.nextChild.Set("Next restart", p.nextChild.Icon)
	}
	for target, button := range p.entrances {
		ui.SetVisible(view == document.Recombination && p.doc.Offers(target), button)
		ui.SetEnabled(p.doc.CanEnter(target), button)
	}
	place := ""
	if index < steps-1 {
		place = fmt.Sprintf("%d back", steps-1-index)
	}
	if place != p.place.Text {
		p.place.SetText(place)
	}
}
