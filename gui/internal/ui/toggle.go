package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Toggle is a button that stays down. A frame shows that, so it neither rests on
// colour alone nor looks like the primary button.
type Toggle struct {
	widget.BaseWidget
	button *Button
	// The frame lies over the button, whose own colour under the pointer would hide it.
	ground, frame canvas.Rectangle
}

func NewToggle(label string, icon fyne.Resource, onTap func()) *Toggle {
	t := &Toggle{button: Quiet(NewButton(label, icon, onTap))}
	t.ground.Hidden, t.frame.Hidden, t.frame.StrokeWidth = true, true, 1.5
	t.ExtendBaseWidget(t)
	return t
}

func (t *Toggle) Set(down bool) {
	if t.frame.Hidden == down {
		t.ground.Hidden, t.frame.Hidden = !down, !down
		t.Refresh()
	}
}

func (t *Toggle) CreateRenderer() fyne.WidgetRenderer {
	return Themed(container.NewStack(&t.ground, t.button, &t.frame), func() {
		t.ground.FillColor, t.frame.StrokeColor = theme.Color(theme.ColorNameButton), theme.Color(theme.ColorNamePrimary)
		t.ground.CornerRadius, t.frame.CornerRadius = theme.InputRadiusSize(), theme.InputRadiusSize()
	})
}

// Themed renders content that has shapes of its own, which recolour keeps in the theme's colours.
func Themed(content fyne.CanvasObject, recolour func()) fyne.WidgetRenderer {
	recolour()
	return themedRenderer{widget.NewSimpleRenderer(content), recolour}
}

type themedRenderer struct {
	fyne.WidgetRenderer
	recolour func()
}

func (r themedRenderer) Refresh() {
	r.recolour()
	r.WidgetRenderer.Refresh()
}
