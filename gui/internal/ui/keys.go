package ui

import (
	"runtime"

	"fyne.io/fyne/v2"
)

// Fyne gives a key to the focused widget alone, so every widget that can take
// the focus has to hand the window's keys on.

func (c *Choice) TypedKey(event *fyne.KeyEvent) { passOr(c, event, c.Select.TypedKey) }
func (c *Check) TypedKey(event *fyne.KeyEvent)  { passOr(c, event, c.Check.TypedKey) }
func (s *Slider) TypedKey(event *fyne.KeyEvent) { passOr(s, event, s.Slider.TypedKey) }

// TypedKey keeps Enter if there may be several lines.
func (e *Entry) TypedKey(event *fyne.KeyEvent) {
	if e.MultiLine && IsEnter(event) || !PassKey(e, event) {
		e.Entry.TypedKey(event)
	}
}

// AcceptsTab leaves Tab to move the focus.
func (e *Entry) AcceptsTab() bool { return false }

// TypedKey answers Enter as well as Space.
func (b *Button) TypedKey(event *fyne.KeyEvent) {
	if IsEnter(event) {
		b.Tapped(nil)
	} else {
		passOr(b, event, b.Button.TypedKey)
	}
}

func (l *List) TypedKey(event *fyne.KeyEvent)  { passOr(l, event, selecting(l.List.TypedKey)) }
func (t *Table) TypedKey(event *fyne.KeyEvent) { passOr(t, event, selecting(t.Table.TypedKey)) }

// selecting makes the selection follow the arrows, where Fyne waits for Space.
func selecting(typed func(*fyne.KeyEvent)) func(*fyne.KeyEvent) {
	return func(event *fyne.KeyEvent) {
		typed(event)
		if event.Name == fyne.KeyUp || event.Name == fyne.KeyDown {
			typed(&fyne.KeyEvent{Name: fyne.KeySpace})
		}
	}
}

func IsEnter(event *fyne.KeyEvent) bool {
	return event.Name == fyne.KeyReturn || event.Name == fyne.KeyEnter
}

func passOr(from fyne.CanvasObject, event *fyne.KeyEvent, typed func(*fyne.KeyEvent)) {
	if !PassKey(from, event) {
		typed(event)
	}
}

// PassKey hands Enter, Escape and the function keys to the window, and reports whether it did.
func PassKey(from fyne.CanvasObject, event *fyne.KeyEvent) bool {
	if !IsEnter(event) && event.Name != fyne.KeyEscape && event.Name != fyne.KeyF1 && event.Name != fyne.KeyF5 {
		return false
	}
	if c := windowCanvas(from); c != nil && c.OnTypedKey() != nil {
		c.OnTypedKey()(event)
	}
	return true
}

func (e *Entry) TypedShortcut(shortcut fyne.Shortcut) {
	if window, ok := canvasOf(e).(fyne.Shortcutable); ok && e.Yields != nil && e.Yields(shortcut) {
		window.TypedShortcut(shortcut)
	} else {
		e.Entry.TypedShortcut(shortcut)
	}
}

func canvasOf(o fyne.CanvasObject) fyne.Canvas { return fyne.CurrentApp().Driver().CanvasForObject(o) }

// windowCanvas is canvasOf, also for an object that has not been drawn yet, and so has no canvas of its own.
func windowCanvas(o fyne.CanvasObject) fyne.Canvas {
	if windows := fyne.CurrentApp().Driver().AllWindows(); canvasOf(o) == nil && len(windows) > 0 {
		return windows[0].Canvas()
	}
	return canvasOf(o)
}

// Notches is the length of a scroll, which may be a fraction since a trackpad sends many short ones.
func Notches(event *fyne.ScrollEvent) float64 {
	const most = 3 // Fyne multiplies a fast flick a hundredfold.
	notch := 25.0  // These are Fyne's units.
	if runtime.GOOS == "darwin" {
		notch = 10
	}
	return min(max(float64(event.Scrolled.DY)/notch, -most), most)
}
