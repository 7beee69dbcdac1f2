package gui

import (
	"context"
	"slices"
	"strings"
	"sync"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core/workspace"
)

// shell is what every panel needs of the window: background work, dialogs, the
// message line and the preferences.
type shell struct {
	app    fyne.App
	window fyne.Window

	ctx     context.Context // ends when the window closes
	cancel  context.CancelFunc
	workers sync.WaitGroup
	toUI    func(func())

	home        workspace.Home
	preferences workspace.Preferences
	message     *widget.Label
	dialogs     []dialog.Dialog // the open ones, the topmost last
}

func newShell(app fyne.App, window fyne.Window, home workspace.Home, post func(func())) *shell {
	s := &shell{app: app, window: window, home: home, toUI: post, message: oneLine("")}
	s.ctx, s.cancel = context.WithCancel(context.Background())
	var err error
	if s.preferences, err = home.Preferences(); err != nil {
		s.warn("Preferences are not kept: " + err.Error())
	}
	return s
}

// post runs update on the interface's thread, unless the window has closed.
func (s *shell) post(update func()) {
	if s.ctx.Err() != nil {
		return
	}
	s.toUI(func() {
		if s.ctx.Err() == nil {
			update()
		}
	})
}

// after posts update later. A chain of these never has two updates pending.
func (s *shell) after(delay time.Duration, update func()) {
	time.AfterFunc(delay, func() { s.post(update) })
}

// background does work off the interface's thread, and then what it returns on it.
func (s *shell) background(work func() (update func())) {
	s.workers.Go(func() { s.post(work()) })
}

func (s *shell) tell(text string) { setLabel(s.message, text, widget.MediumImportance) }

func (s *shell) warn(text string) { setLabel(s.message, "Warning: "+text, widget.WarningImportance) }

// longTask is how long something takes before its end is worth a notification.
const longTask = 15 * time.Second

func (s *shell) notify(title, text string) {
	go s.app.SendNotification(fyne.NewNotification(title, text)) // it may wait on the desktop
}

func (s *shell) prefer(change func(*workspace.Preferences)) {
	change(&s.preferences)
	if err := s.home.Prefer(change); err != nil {
		s.warn("Preferences are not kept: " + err.Error())
	}
}

// open shows a modal dialog, no larger than the window, above its buttons.
func (s *shell) open(title string, content fyne.CanvasObject, size fyne.Size, buttons func(dismiss func()) []fyne.CanvasObject) {
	d := dialog.NewCustomWithoutButtons(title, content, s.window)
	row := buttons(d.Hide)
	d.SetButtons(row)
	d.SetOnClosed(func() {
		s.dialogs = slices.DeleteFunc(s.dialogs, func(other dialog.Dialog) bool { return other == d })
	})
	s.dialogs = append(s.dialogs, d)
	d.Show()
	for range 2 { // wrapped text knows its height only once it has a width
		d.Resize(size.Min(s.window.Canvas().Size()))
	}
	if first, ok := row[0].(fyne.Focusable); ok {
		s.window.Canvas().Focus(first)
	}
}

var noticeSize = fyne.NewSize(480, 0)

func (s *shell) inform(title string, content fyne.CanvasObject, size fyne.Size) {
	s.open(title, content, size, func(dismiss func()) []fyne.CanvasObject {
		return []fyne.CanvasObject{newButton("Close", nil, dismiss)}
	})
}

func (s *shell) fail(title string, err error) {
	s.inform(title, container.NewBorder(nil, nil, widget.NewIcon(theme.NewErrorThemedResource(theme.ErrorIcon())), nil, paragraph(err.Error())), noticeSize)
}

// confirm puts the focus on Cancel, as what it asks about cannot be undone.
func (s *shell) confirm(title, question, verb string, proceed func()) {
	s.open(title, paragraph(question), noticeSize, func(dismiss func()) []fyne.CanvasObject {
		yes := newButton(verb, nil, func() {
			dismiss()
			proceed()
		})
		yes.Importance = widget.DangerImportance
		return []fyne.CanvasObject{newButton("Cancel", nil, dismiss), yes}
	})
}

func sentence(text string) string {
	if text == "" {
		return ""
	}
	return strings.ToUpper(text[:1]) + strings.TrimSuffix(text[1:], ".") + "."
}
