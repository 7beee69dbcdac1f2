package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Modal is a dialog that the Shell knows of, so that keys go to it alone.
type Modal struct {
	OnHide func() // may be nil

	shell   *Shell
	dialog  dialog.Dialog
	primary *Button // may be nil
}

// NewModal is not on show until Show.
func (s *Shell) NewModal() *Modal { return &Modal{shell: s} }

// Show is no larger than the window. The first button takes the focus.
func (m *Modal) Show(title string, content fyne.CanvasObject, size fyne.Size, buttons ...*Button) {
	d := dialog.NewCustomWithoutButtons(title, content, m.shell.Window)
	var row []fyne.CanvasObject
	for _, b := range buttons {
		row = append(row, b)
		if b.Importance == widget.HighImportance {
			m.primary = b
		}
	}
	d.SetButtons(row)
	m.ShowDialog(d)
	for range 2 { // wrapped text knows its height only once it has a width
		d.Resize(size.Min(m.shell.Window.Canvas().Size()))
	}
	m.shell.Window.Canvas().Focus(buttons[0])
}

// ShowDialog shows one of Fyne's own.
func (m *Modal) ShowDialog(d dialog.Dialog) {
	s := m.shell
	m.dialog, s.modals = d, append(s.modals, m)
	d.SetOnClosed(func() {
		s.modals = slices.DeleteFunc(s.modals, func(other *Modal) bool { return other == m })
		if m.OnHide != nil {
			m.OnHide()
		}
	})
	d.Show()
}

func (m *Modal) Hide() { m.dialog.Hide() }

func (m *Modal) Open() bool { return slices.Contains(m.shell.modals, m) }

// Button is one that closes the dialog, and then acts unless act is nil.
func (m *Modal) Button(label string, act func()) *Button {
	return NewButton(label, nil, func() {
		m.Hide()
		if act != nil {
			act()
		}
	})
}

// InModal reports whether a dialog is open.
func (s *Shell) InModal() bool { return len(s.modals) > 0 }

// ModalKey gives a key to the topmost dialog, and reports false if there is none.
func (s *Shell) ModalKey(event *fyne.KeyEvent) bool {
	if !s.InModal() {
		return false
	}
	if top := s.modals[len(s.modals)-1]; event.Name == fyne.KeyEscape {
		top.Hide()
	} else if IsEnter(event) && top.primary != nil {
		top.primary.Tapped(nil)
	}
	return true
}

// NoticeSize suits a few lines of text.
var NoticeSize = fyne.NewSize(480, 0)

func (s *Shell) Inform(title string, content fyne.CanvasObject, size fyne.Size) {
	m := s.NewModal()
	m.Show(title, content, size, Primary(m.Button("Close", nil)))
}

func (s *Shell) Fail(title string, err error) {
	icon := widget.NewIcon(theme.NewErrorThemedResource(theme.ErrorIcon()))
	s.Inform(title, container.NewBorder(nil, nil, icon, nil, Paragraph(err.Error())), NoticeSize)
}

// Ask offers some ways to go on, beside Cancel. Enter takes the last of them.
func (s *Shell) Ask(title, question string, offers ...Offer) {
	m := s.NewModal()
	buttons := []*Button{m.Button("Cancel", nil)}
	for _, offer := range offers {
		buttons = append(buttons, m.Button(offer.Label, offer.Apply))
	}
	last := Primary(buttons[len(buttons)-1])
	m.Show(title, Paragraph(question), NoticeSize, buttons...)
	s.Window.Canvas().Focus(last)
}

// Confirm puts the focus on Cancel, as what it asks about cannot be undone.
func (s *Shell) Confirm(title, question, verb string, proceed func()) {
	m := s.NewModal()
	yes := m.Button(verb, proceed)
	yes.Importance = widget.DangerImportance
	m.Show(title, Paragraph(question), NoticeSize, m.Button("Cancel", nil), yes)
}
