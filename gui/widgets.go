package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// entry tells onEdit of the user's changes only.
type entry struct {
	widget.Entry
	setting bool
}

func newEntry(onEdit func(string)) *entry {
	e := &entry{}
	e.ExtendBaseWidget(e)
	e.OnChanged = func(text string) {
		if !e.setting {
			onEdit(text)
		}
	}
	return e
}

func (e *entry) set(text string) {
	if text != e.Text {
		e.setting = true
		e.SetText(text)
		e.setting = false
	}
}

func (e *entry) TypedKey(event *fyne.KeyEvent) {
	if !passKey(e, event) {
		e.Entry.TypedKey(event)
	}
}

// button answers Enter as well as Space.
type button struct{ widget.Button }

func newButton(label string, icon fyne.Resource, onTap func()) *button {
	b := &button{widget.Button{Text: label, Icon: icon, OnTapped: onTap}}
	b.ExtendBaseWidget(b)
	return b
}

func primary(b *button) *button {
	b.Importance = widget.HighImportance
	return b
}

func (b *button) TypedKey(event *fyne.KeyEvent) {
	if event.Name == fyne.KeyReturn || event.Name == fyne.KeyEnter {
		b.Tapped(nil)
	} else if !passKey(b, event) {
		b.Button.TypedKey(event)
	}
}

func (b *button) set(label string, icon fyne.Resource) {
	if label != b.Text {
		b.Text = label
		b.SetIcon(icon)
	}
}

// menuChoice tells onPick of the user's choices only, by index.
type menuChoice struct {
	widget.Select
	setting bool
}

func newChoice(options []string, onPick func(int)) *menuChoice {
	c := &menuChoice{Select: widget.Select{Options: options, PlaceHolder: "–"}}
	c.ExtendBaseWidget(c)
	c.OnChanged = func(string) {
		if !c.setting {
			onPick(c.SelectedIndex())
		}
	}
	return c
}

func (c *menuChoice) set(index int) {
	if index != c.SelectedIndex() {
		c.setting = true
		c.SetSelectedIndex(index)
		if index < 0 {
			c.ClearSelected()
		}
		c.setting = false
	}
}

func (c *menuChoice) TypedKey(event *fyne.KeyEvent) {
	if !passKey(c, event) {
		c.Select.TypedKey(event)
	}
}

type check struct{ widget.Check }

func newCheck(label string, onToggle func(bool)) *check {
	c := &check{widget.Check{Text: label, OnChanged: onToggle}}
	c.ExtendBaseWidget(c)
	return c
}

// set does not call onToggle.
func (c *check) set(on bool) {
	if c.Checked != on {
		c.Checked = on
		c.Refresh()
	}
}

func (c *check) TypedKey(event *fyne.KeyEvent) { passKey(c, event) }

// slider runs from 0 to 1.
type slider struct{ widget.Slider }

func newSlider() *slider {
	s := &slider{widget.Slider{Max: 1}}
	s.ExtendBaseWidget(s)
	return s
}

func (s *slider) TypedKey(event *fyne.KeyEvent) {
	if !passKey(s, event) {
		s.Slider.TypedKey(event)
	}
}

func setEnabled(on bool, widgets ...fyne.Disableable) {
	for _, w := range widgets {
		if on && w.Disabled() {
			w.Enable()
		} else if !on && !w.Disabled() {
			w.Disable()
		}
	}
}

func setVisible(on bool, objects ...fyne.CanvasObject) {
	for _, o := range objects {
		if on && !o.Visible() {
			o.Show()
		} else if !on && o.Visible() {
			o.Hide()
		}
	}
}

func setLabel(l *widget.Label, text string, importance widget.Importance) {
	if text != l.Text || importance != l.Importance {
		l.Importance = importance
		l.SetText(text)
	}
}

func oneLine(text string) *widget.Label {
	return &widget.Label{Text: text, Truncation: fyne.TextTruncateEllipsis}
}

func paragraph(text string) *widget.Label {
	return &widget.Label{Text: text, Wrapping: fyne.TextWrapWord}
}

func heading(text string) *widget.Label {
	return &widget.Label{Text: text, TextStyle: fyne.TextStyle{Bold: true}}
}

func wrappedText() *widget.RichText {
	return &widget.RichText{Wrapping: fyne.TextWrapWord, Scroll: fyne.ScrollNone}
}
