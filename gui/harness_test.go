package gui

import (
	"image"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/workspace"
	"stilllife/gui/internal/screen"
	"stilllife/gui/internal/ui"
)

// harness is a window on Fyne's test driver, with the test as its interface
// thread. It finds controls by what they say.
type harness struct {
	*Window
	t       *testing.T
	canvas  fyne.Canvas
	updates chan func()
}

// newHarness skips the race detector's pass, which is the one with -short, and in which a window takes seconds to open.
func newHarness(t *testing.T) *harness {
	if testing.Short() {
		t.Skip("too slow under the race detector")
	}
	return newRacedHarness(t)
}

// newRacedHarness is for a test of some kind of work in the background.
func newRacedHarness(t *testing.T) *harness { return reopen(t, workspace.Home(t.TempDir())) }

func reopen(t *testing.T, home workspace.Home) *harness {
	h, app := &harness{t: t, updates: make(chan func(), 1000)}, test.NewTempApp(t)
	window := app.NewWindow("")
	h.Window, h.canvas = New(app, window, home, func(update func()) { h.updates <- update }), window.Canvas()
	window.Resize(fyne.NewSize(1400, 1300))
	t.Cleanup(h.Shutdown)
	return h
}

// screen lays the window out first, as the real driver does before it draws.
func (h *harness) screen() screen.Screen {
	var settle func(o fyne.CanvasObject)
	settle = func(o fyne.CanvasObject) {
		var children []fyne.CanvasObject
		switch o := o.(type) {
		case *fyne.Container:
			children = o.Objects
			if o.Layout != nil {
				o.Layout.Layout(children, o.Size())
			}
		case fyne.Widget:
			test.WidgetRenderer(o).Layout(o.Size())
			children = test.WidgetRenderer(o).Objects()
		}
		for _, child := range children {
			if child.Visible() {
				settle(child)
			}
		}
	}
	if h.canvas.Overlays().Top() == nil {
		settle(h.canvas.Content())
	}
	return screen.Read(h.canvas)
}

// until runs the interface's updates until something holds.
func (h *harness) until(what string, holds func() bool) {
	h.t.Helper()
	for hung := time.After(2 * time.Minute); !holds(); {
		select {
		case update := <-h.updates:
			update()
		case <-hung:
			h.t.Fatalf("waited in vain until %s, at: %s", what, h.screen())
		}
	}
}

func (h *harness) see(texts ...string) {
	h.t.Helper()
	for _, text := range texts {
		if s := h.screen(); !s.Has(text) {
			h.t.Fatalf("no %q in: %s", text, s)
		}
	}
}

func (h *harness) miss(texts ...string) {
	h.t.Helper()
	for _, text := range texts {
		if s := h.screen(); s.Has(text) {
			h.t.Fatalf("%q is in: %s", text, s)
		}
	}
}

func (h *harness) find(text string) fyne.Position {
	h.t.Helper()
	s := h.screen()
	item, ok := s.Find(text)
	if !ok {
		h.t.Fatalf("no %q in: %s", text, s)
	}
	return item.Middle
}

func (h *harness) click(texts ...string) {
	h.t.Helper()
	for _, text := range texts {
		test.TapCanvas(h.canvas, h.find(text))
	}
}

// menu picks an item, at any depth, by its label.
func (h *harness) menu(label string) {
	h.t.Helper()
	for open := h.shell.Window.MainMenu().Items; len(open) > 0; open = open[1:] {
		for _, item := range open[0].Items {
			if item.Label == label && item.Action != nil {
				item.Action()
				return
			} else if item.ChildMenu != nil {
				open = append(open[:len(open):len(open)], item.ChildMenu)
			}
		}
	}
	h.t.Fatalf("no menu has %q", label)
}

// entry moves the focus with Tab to the entry in the row of a label.
func (h *harness) entry(label string) *ui.Entry {
	h.t.Helper()
	for range 200 {
		h.canvas.FocusNext()
		if e, ok := h.canvas.Focused().(*ui.Entry); ok {
			top := h.shell.App.Driver().AbsolutePositionForObject(e).Y
			if item, ok := screen.Read(h.canvas).Find(label); ok && item.Middle.Y > top && item.Middle.Y < top+e.Size().Height {
				return e
			}
		}
	}
	h.t.Fatalf("no entry beside %q in: %s", label, h.screen())
	return nil
}

func (h *harness) fill(label, text string) {
	h.t.Helper()
	h.screen()
	h.entry(label).SetText(text)
}

func (h *harness) key(name fyne.KeyName) {
	if focused := h.canvas.Focused(); focused != nil {
		focused.TypedKey(&fyne.KeyEvent{Name: name})
	} else {
		h.canvas.OnTypedKey()(&fyne.KeyEvent{Name: name})
	}
}

// submit types into the focused entry, and presses Enter.
func (h *harness) submit(text string) {
	h.t.Helper()
	e, ok := h.canvas.Focused().(*ui.Entry)
	if !ok {
		h.t.Fatal("no entry has the focus")
	}
	e.SetText(text)
	h.key(fyne.KeyReturn)
}

func (h *harness) chooseMethod(m core.Method) {
	h.t.Helper()
	h.click(h.doc.Settings().Method.Title(), m.Title())
}

func (h *harness) finishRun() core.Record {
	h.t.Helper()
	if h.doc.Search() == nil {
		h.t.Fatalf("no run started: %s", h.shell.Message.Text)
	}
	h.until("the run ends", func() bool { return h.doc.Search() == nil })
	record, _ := h.doc.Shown()
	return record
}

func (h *harness) finishStudy() {
	h.t.Helper()
	h.until("the study ends", func() bool { return strings.HasPrefix(h.shell.Message.Text, "The study is complete") })
}

func (h *harness) solveSize(size string) core.Record {
	h.t.Helper()
	h.fill("Size", size)
	h.click("Run")
	return h.finishRun()
}

func (h *harness) pin(cells ...image.Point) { h.doc.Pin(cells, life.Live) }
