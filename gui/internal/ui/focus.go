package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
)

// Fyne lets Tab reach a control that is scrolled out of sight, and leaves it there.

func (e *Entry) FocusGained()  { e.Entry.FocusGained(); reveal(e); e.focus(true) }
func (b *Button) FocusGained() { b.Button.FocusGained(); reveal(b); b.focus(true) }
func (c *Choice) FocusGained() { c.Select.FocusGained(); reveal(c); c.focus(true) }
func (c *Check) FocusGained()  { c.Check.FocusGained(); reveal(c); c.focus(true) }
func (s *Slider) FocusGained() { s.Slider.FocusGained(); reveal(s); s.focus(true) }

func reveal(control fyne.CanvasObject) {
	if c := canvasOf(control); c != nil {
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

// Focus gives a widget the keyboard, if it is on show.
func Focus[W interface {
	fyne.CanvasObject
	fyne.Focusable
}](w W) {
	if c := canvasOf(w); c != nil {
		c.Focus(w)
	}
}

// Unfocus takes the keyboard from any control within an object. Fyne would leave it with one that is hidden or removed.
func Unfocus(o fyne.CanvasObject) {
	c := canvasOf(o)
	if c == nil {
		return
	}
	if focused, ok := c.Focused().(fyne.CanvasObject); ok && holds(o, focused) {
		c.Unfocus()
	}
}

func holds(o, control fyne.CanvasObject) bool {
	if c, ok := o.(*fyne.Container); ok {
		return slices.ContainsFunc(c.Objects, func(child fyne.CanvasObject) bool { return holds(child, control) })
	}
	return o == control
}

// FocusAll lets the user replace an entry's text just by typing. Unlike Focus,
// it works before the entry's first drawing.
func (s *Shell) FocusAll(e *Entry) {
	s.Window.Canvas().Focus(e)
	e.TypedShortcut(&fyne.ShortcutSelectAll{})
}
