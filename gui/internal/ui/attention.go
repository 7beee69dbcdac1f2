package ui

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// Attended is a control that can tell when it has the user's attention: the pointer or the focus.
type Attended interface{ attend(attention) }

// attention is embedded in each control. Its functions may be nil.
type attention struct{ onPointer, onFocus func(has bool) }

func (a *attention) attend(to attention) { *a = to }

func (a *attention) pointer(has bool) {
	if a.onPointer != nil {
		a.onPointer(has)
	}
}

func (a *attention) focus(has bool) {
	if a.onFocus != nil {
		a.onFocus(has)
	}
}

func (e *Entry) FocusLost()  { e.Entry.FocusLost(); e.focus(false) }
func (b *Button) FocusLost() { b.Button.FocusLost(); b.focus(false) }
func (c *Choice) FocusLost() { c.Select.FocusLost(); c.focus(false) }
func (c *Check) FocusLost()  { c.Check.FocusLost(); c.focus(false) }
func (s *Slider) FocusLost() { s.Slider.FocusLost(); s.focus(false) }

func (b *Button) MouseIn(e *desktop.MouseEvent) { b.Button.MouseIn(e); b.pointer(true) }
func (c *Choice) MouseIn(e *desktop.MouseEvent) { c.Select.MouseIn(e); c.pointer(true) }
func (c *Check) MouseIn(e *desktop.MouseEvent)  { c.Check.MouseIn(e); c.pointer(true) }
func (s *Slider) MouseIn(e *desktop.MouseEvent) { s.Slider.MouseIn(e); s.pointer(true) }

func (b *Button) MouseOut() { b.Button.MouseOut(); b.pointer(false) }
func (c *Choice) MouseOut() { c.Select.MouseOut(); c.pointer(false) }
func (c *Check) MouseOut()  { c.Check.MouseOut(); c.pointer(false) }
func (s *Slider) MouseOut() { s.Slider.MouseOut(); s.pointer(false) }

// A backdrop lies behind a field, and notices the pointer over those parts that do not notice it themselves.
type backdrop struct {
	widget.BaseWidget
	attention
}

func newBackdrop() *backdrop {
	b := new(backdrop)
	b.ExtendBaseWidget(b)
	return b
}

func (b *backdrop) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(canvas.NewRectangle(color.Transparent))
}

var _ desktop.Hoverable = (*backdrop)(nil)

func (b *backdrop) MouseIn(*desktop.MouseEvent)    { b.pointer(true) }
func (b *backdrop) MouseMoved(*desktop.MouseEvent) {}
func (b *backdrop) MouseOut()                      { b.pointer(false) }
