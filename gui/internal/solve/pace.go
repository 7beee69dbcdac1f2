package solve

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"stilllife/gui/internal/document"
	"stilllife/gui/internal/pacer"
	"stilllife/gui/internal/ui"
)

// paces are the notches of the slider.
var paces = []pacer.Pace{1, 2, 3, 5, 10, 20, 50, 100, 300, 1000, pacer.FullSpeed}

func paceWords(pace pacer.Pace) string {
	switch pace {
	case pacer.FullSpeed:
		return "Full speed"
	case 1:
		return "1 step/s"
	}
	return fmt.Sprintf("%d steps/s", pace)
}

func newPaceSlider(doc *document.Document, help *ui.HelpBox) fyne.CanvasObject {
	slider, value := ui.NewSlider(float64(len(paces)-1)), &widget.Label{Alignment: fyne.TextAlignTrailing}
	slider.OnChanged = func(notch float64) { doc.SetPace(paces[int(notch)]) }
	help.Explain("Pace: Slow the run down to watch its steps. The time that it waits does not count against its limit.", slider)
	refresh := func(document.Change) {
		if words := paceWords(doc.Pace()); words != value.Text {
			slider.Set(float64(slices.Index(paces, doc.Pace())))
			value.SetText(words)
		}
	}
	doc.Listen(refresh)
	refresh(document.Viewed)
	widest := widget.NewLabel(paceWords(1000)).MinSize().Width
	return container.NewBorder(nil, nil, widget.NewLabel("Pace"), ui.AtLeast(widest, 0, value), slider)
}
