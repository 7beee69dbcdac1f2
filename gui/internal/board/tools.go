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

// Tools are the row under the board. It pins cells, or plays Life, or moves through the earlier best boards.
type Tools struct {
	shell                    *ui.Shell
	doc                      *document.Document
	content                  fyne.CanvasObject
	pinRow, playRow, pastRow fyne.CanvasObject
	onPans                   func(bool)

	// pin is the tool of a stroke unless Life is being played, when a stroke flips cells. Pan comes before both.
	pin       Tool
	pans      bool
	strokePin life.Pin
	plays     int // counts the times that play began, so that an old timer lapses

	toggles []toolToggle
	animate *ui.Button
}

type toolToggle struct {
	*ui.Toggle
	tool Tool
}

const playInterval = 120 * time.Millisecond

func newTools(s *ui.Shell, doc *document.Document, onPans func(bool)) *Tools {
	t := &Tools{shell: s, doc: doc, onPans: onPans, pin: PinLive}
	toggle := func(tool Tool, label string, icon fyne.Resource) fyne.CanvasObject {
		toggle := ui.NewToggle(label, icon, func() { t.Choose(tool) })
		t.toggles = append(t.toggles, toolToggle{toggle, tool})
		return toggle
	}
	button := func(label string, icon fyne.Resource, act func()) *ui.Button {
		return ui.Quiet(ui.NewButton(label, icon, act))
	}
	t.animate = button("Animate", ui.GliderIcon, t.ToggleAnimation)
	t.pinRow = container.NewHBox(widget.NewLabel("Pin"),
		toggle(PinLive, "Live", ui.PinLiveIcon), toggle(PinDead, "Dead", ui.PinDeadIcon), toggle(Free, "Free", ui.FreeIcon),
		widget.NewSeparator(), toggle(Pan, "Pan", ui.PanIcon))
	t.playRow = container.NewHBox(toggle(Flip, "Flip", ui.FlipIcon), toggle(Pan, "", ui.PanIcon), widget.NewSeparator(),
		button("Next generation", nil, t.NextGeneration), ui.AtLeast(t.animate.MinSize().Width, 0, t.animate), button("Restore", nil, doc.Restore))
	t.pastRow = container.NewHBox(
		button("Earlier", theme.NavigateBackIcon(), func() { doc.LookAround(-1) }), button("Later", theme.NavigateNextIcon(), func() { doc.LookAround(+1) }),
		button("Back to the latest", theme.MediaSkipNextIcon(), doc.ReturnToPresent))
	t.content = container.NewStack(t.pinRow, t.playRow, t.pastRow)
	doc.Listen(func(document.Change) { t.refresh() })
	t.refresh()
	return t
}

// Choose also changes to the view that the tool works in.
func (t *Tools) Choose(tool Tool) {
	t.pans = tool == Pan
	switch tool {
	case Pan:
	case Flip:
		t.doc.Play(func(*document.Sandbox) {})
	default:
		t.pin = tool
		if t.doc.Search() == nil {
			t.doc.SetView(document.BestBoard)
		}
	}
	t.refresh()
}

// inUse is what a stroke does now.
func (t *Tools) inUse() Tool {
	switch {
	case t.pans || t.doc.Past() != nil:
		return Pan
	case t.doc.Sandbox() != nil:
		return Flip
	}
	return t.pin
}

func (t *Tools) refresh() {
	sandbox, lookingBack := t.doc.Sandbox(), t.doc.Past() != nil
	ui.SetVisible(sandbox == nil && !lookingBack, t.pinRow)
	ui.SetVisible(sandbox != nil, t.playRow)
	ui.SetVisible(lookingBack, t.pastRow)
	t.onPans(t.inUse() == Pan)
	for _, toggle := range t.toggles {
		toggle.Set(toggle.tool == t.inUse())
	}
	if sandbox != nil && sandbox.Playing {
		t.animate.Set("Hold", theme.MediaPauseIcon())
	} else {
		t.animate.Set("Animate", ui.GliderIcon)
	}
}

// stroke pins cells. A stroke that starts on the tool's own pin frees them instead.
func (t *Tools) stroke(cells []image.Point, begins, secondary bool) {
	switch t.inUse() {
	case Pan:
	case Flip:
		t.doc.Play(func(s *document.Sandbox) { s.Flip(cells) })
	default:
		if begins {
			t.doc.BeginStroke()
			t.strokePin = map[Tool]life.Pin{PinLive: life.Live, PinDead: life.Dead}[t.pin]
			if secondary || t.doc.Draft().Problem.Pins.At(cells[0].X, cells[0].Y) == t.strokePin {
				t.strokePin = life.Free
			}
		}
		t.doc.Pin(cells, t.strokePin)
	}
}

// NextGeneration plays one generation of Life.
func (t *Tools) NextGeneration() {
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
