package board

import (
	"image"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core/life"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// A Tool is what a stroke on the board does. Its value is its name in a menu.
type Tool string

const (
	PinLive Tool = "Pin live"
	PinDead Tool = "Pin dead"
	Free    Tool = "Free"
	Flip    Tool = "Flip a cell"
	Pan     Tool = "Pan"
)

var AllTools = []Tool{PinLive, PinDead, Free, Flip, Pan}

// Tools are the two rows under the board: one pins cells, and one plays Life.
type Tools struct {
	shell   *ui.Shell
	doc     *document.Document
	content fyne.CanvasObject
	playRow fyne.CanvasObject
	onPans  func(bool)

	tool      Tool
	strokePin life.Pin
	plays     int // counts the times that play began, so that an old timer lapses

	toggles                map[Tool]*ui.Toggle
	step, animate, restore *ui.Button
}

const playInterval = 120 * time.Millisecond

func newTools(s *ui.Shell, doc *document.Document, onPans func(bool)) *Tools {
	t := &Tools{shell: s, doc: doc, onPans: onPans, toggles: map[Tool]*ui.Toggle{}}
	toggle := func(tool Tool, label string, icon fyne.Resource) fyne.CanvasObject {
		t.toggles[tool] = ui.NewToggle(label, icon, func() { t.Choose(tool) })
		return t.toggles[tool]
	}
	t.step = ui.Quiet(ui.NewButton("Step", ui.StepIcon, t.Step))
	t.animate = ui.Quiet(ui.NewButton("Animate", ui.GliderIcon, t.ToggleAnimation))
	t.restore = ui.Quiet(ui.NewButton("Restore", theme.MediaReplayIcon(), doc.Restore))
	t.playRow = container.NewVBox(widget.NewSeparator(),
		group("Play", toggle(Flip, "Flip", ui.FlipIcon), t.step, ui.AtLeast(t.animate.MinSize().Width, 0, t.animate), t.restore))
	t.content = container.NewVBox(
		group("Pin", toggle(PinLive, "Live", ui.PinLiveIcon), toggle(PinDead, "Dead", ui.PinDeadIcon), toggle(Free, "Free", ui.FreeIcon),
			widget.NewSeparator(), toggle(Pan, "Pan", ui.PanIcon)),
		t.playRow)
	t.Choose(PinLive)
	doc.Listen(func(document.Change) { t.refresh() })
	t.refresh()
	return t
}

func group(title string, controls ...fyne.CanvasObject) fyne.CanvasObject {
	return container.NewBorder(nil, nil, ui.AtLeast(40, 0, widget.NewLabel(title)), nil, container.NewHBox(controls...))
}

func (t *Tools) Choose(chosen Tool) {
	t.tool = chosen
	t.onPans(chosen == Pan)
	for tool, toggle := range t.toggles {
		toggle.Set(tool == chosen)
	}
}

func (t *Tools) refresh() {
	sandbox := t.doc.Sandbox()
	ui.SetEnabled(t.doc.Search() == nil, t.step, t.animate)
	ui.SetEnabled(sandbox != nil, t.restore)
	// A picture needs the room, and the Run menu still plays it.
	ui.SetVisible(sandbox != nil || !t.doc.Draft().Problem.Goal.Shaded(), t.playRow)
	if sandbox != nil && sandbox.Playing {
		t.animate.Set("Hold", theme.MediaPauseIcon())
	} else {
		t.animate.Set("Animate", ui.GliderIcon)
	}
}

// stroke pins cells. A stroke that starts on the tool's own pin frees them instead.
func (t *Tools) stroke(cells []image.Point, begins, secondary bool) {
	switch t.tool {
	case Pan:
	case Flip:
		t.doc.Play(func(s *document.Sandbox) { s.Flip(cells) })
	default:
		if begins {
			t.doc.BeginStroke()
			t.strokePin = map[Tool]life.Pin{PinLive: life.Live, PinDead: life.Dead}[t.tool]
			if secondary || t.doc.Draft().Problem.Pins.At(cells[0].X, cells[0].Y) == t.strokePin {
				t.strokePin = life.Free
			}
		}
		t.doc.Pin(cells, t.strokePin)
	}
}

// Step plays one generation of Life.
func (t *Tools) Step() {
	t.doc.Play(func(s *document.Sandbox) {
		s.Playing = false
		s.Step()
	})
}

// ToggleAnimation plays Life, or holds it.
func (t *Tools) ToggleAnimation() {
	t.doc.Play(func(s *document.Sandbox) {
		s.Playing = !s.Playing
		t.plays++
		t.keepPlaying(s, t.plays)
	})
}

func (t *Tools) keepPlaying(s *document.Sandbox, play int) {
	t.shell.After(playInterval, func() {
		if t.doc.Sandbox() == s && s.Playing && t.plays == play {
			t.doc.Play((*document.Sandbox).Step)
			t.keepPlaying(s, play)
		}
	})
}
