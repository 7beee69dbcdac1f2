package gui

import (
	"image"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/core/workspace"
)

// harness is a window on Fyne's test driver, with the test as its interface thread.
type harness struct {
	*Window
	t       *testing.T
	updates chan func()
}

func newHarness(t *testing.T) *harness { return reopen(t, workspace.Home(t.TempDir())) }

func reopen(t *testing.T, home workspace.Home) *harness {
	h, app := &harness{t: t, updates: make(chan func(), 1000)}, test.NewTempApp(t)
	h.Window = New(app, app.NewWindow(""), home, func(update func()) { h.updates <- update })
	t.Cleanup(h.Shutdown)
	return h
}

// until runs the interface's updates until something holds.
func (h *harness) until(what string, holds func() bool) {
	h.t.Helper()
	for hung := time.After(2 * time.Minute); !holds(); {
		select {
		case update := <-h.updates:
			update()
		case <-hung:
			h.t.Fatalf("waited in vain until %s", what)
		}
	}
}

func (h *harness) finishRun() core.Record {
	h.t.Helper()
	if h.solve.search == nil {
		h.t.Fatalf("no run started: %s", h.message.Text)
	}
	h.until("the run ends", func() bool { return h.solve.search == nil })
	return *h.solve.shownRecord()
}

func (h *harness) solveSize(size string) core.Record {
	h.t.Helper()
	h.solve.instance.size.entry.SetText(size)
	test.Tap(h.solve.runButton)
	return h.finishRun()
}

func (h *harness) parameter(name string) *field {
	for i, p := range core.Parameters() {
		if p.Name == name {
			return h.solve.method.fields[i]
		}
	}
	h.t.Fatalf("no parameter %s", name)
	return nil
}

func (h *harness) chooseMethod(m core.Method) { h.solve.method.method.SetSelected(m.Title()) }

// drag strokes the board from cell to cell.
func (h *harness) drag(cells ...image.Point) {
	b := h.solve.editor.board
	b.generate(int(b.Size().Width), int(b.Size().Height))
	for i, cell := range cells {
		pixel := b.view.Pixels(image.Rectangle{cell, cell}).Min.Add(image.Pt(2, 2))
		event := &desktop.MouseEvent{Button: desktop.MouseButtonPrimary}
		event.Position = fyne.NewPos(float32(pixel.X), float32(pixel.Y))
		if i == 0 {
			b.MouseDown(event)
		} else {
			b.MouseMoved(event)
		}
	}
	b.MouseUp(nil)
}

func (h *harness) wantPins(want string) {
	h.t.Helper()
	if got := strings.Join(h.solve.doc.problem.Pins.Rows(), "/"); got != want {
		h.t.Errorf("the pins are %s, not %s", got, want)
	}
}

// inDialog returns the topmost dialog's text, and its buttons by label.
func (h *harness) inDialog() (text string, buttons map[string]*button) {
	buttons = map[string]*button{}
	if top := h.window.Canvas().Overlays().Top(); top != nil {
		for _, o := range test.LaidOutObjects(top) {
			switch o := o.(type) {
			case *widget.RichText:
				text += o.String() + "\n"
			case *button:
				buttons[o.Text] = o
			}
		}
	}
	return text, buttons
}

func (h *harness) press(label string) {
	h.t.Helper()
	text, buttons := h.inDialog()
	if buttons[label] == nil {
		h.t.Fatalf("no button %s in the dialog:\n%s", label, text)
	}
	test.Tap(buttons[label])
}

// submit types into the focused entry, and presses Enter.
func (h *harness) submit(text string) {
	h.t.Helper()
	e, ok := h.window.Canvas().Focused().(*entry)
	if !ok {
		h.t.Fatal("no entry has the focus")
	}
	e.SetText(text)
	e.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
}

func (h *harness) wantText(got, want string) {
	h.t.Helper()
	if !strings.Contains(got, want) {
		h.t.Errorf("no %q in %q", want, got)
	}
}
