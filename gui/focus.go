package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
)

// Fyne lets Tab reach a control that is scrolled out of sight, and leaves it there.

func (e *entry) FocusGained()      { e.Entry.FocusGained(); reveal(e) }
func (b *button) FocusGained()     { b.Button.FocusGained(); reveal(b) }
func (c *menuChoice) FocusGained() { c.Select.FocusGained(); reveal(c) }
func (c *check) FocusGained()      { c.Check.FocusGained(); reveal(c) }
func (s *slider) FocusGained()     { s.Slider.FocusGained(); reveal(s) }

func reveal(control fyne.CanvasObject) {
	if c := fyne.CurrentApp().Driver().CanvasForObject(control); c != nil {
		scrollTo(control, c.Content())
	}
}

// scrollTo scrolls whatever lies between a control and its ancestor, and
// returns how far down the ancestor the control then is.
func scrollTo(control, ancestor fyne.CanvasObject) (y float32, found bool) {
	switch a := ancestor.(type) {
	case *container.AppTabs:
		return scrollTo(control, a.Selected().Content)
	case *container.Scroll:
		y, found = scrollTo(control, a.Content)
		if found && (y < a.Offset.Y || y+control.Size().Height > a.Offset.Y+a.Size().Height) {
			a.ScrollToOffset(fyne.NewPos(0, max(y-a.Size().Height/2, 0)))
		}
		return y - a.Offset.Y, found
	case *fyne.Container:
		for _, child := range a.Objects {
			if y, found := scrollTo(control, child); found {
				return y + child.Position().Y, true
			}
		}
	}
	return 0, ancestor == control
}

// passKey hands Escape and the function keys to the window, which a focused
// widget would otherwise swallow. It reports whether it did.
func passKey(from fyne.CanvasObject, event *fyne.KeyEvent) bool {
	if event.Name != fyne.KeyEscape && event.Name != fyne.KeyF1 && event.Name != fyne.KeyF5 {
		return false
	}
	if c := fyne.CurrentApp().Driver().CanvasForObject(from); c != nil && c.OnTypedKey() != nil {
		c.OnTypedKey()(event)
	}
	return true
}
