package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Entry tells onEdit of the user's changes only.
type Entry struct {
	widget.Entry
	attention
	// Yields, if not nil, picks the shortcuts that are meant for the window
	// even while the entry has the focus.
	Yields  func(fyne.Shortcut) bool
	setting bool
}

func NewEntry(onEdit func(string)) *Entry {
	e := &Entry{}
	e.ExtendBaseWidget(e)
	e.OnChanged = func(text string) {
		if !e.setting {
			onEdit(text)
		}
	}
	return e
}

func (e *Entry) Set(text string) {
	if text != e.Text {
		e.setting = true
		e.SetText(text)
		e.setting = false
	}
}

type Button struct {
	widget.Button
	attention
}

func NewButton(label string, icon fyne.Resource, onTap func()) *Button {
	b := &Button{Button: widget.Button{Text: label, Icon: icon, OnTapped: onTap}}
	b.ExtendBaseWidget(b)
	return b
}

// Primary marks the button that Enter stands for.
func Primary(b *Button) *Button {
	b.Importance = widget.HighImportance
	return b
}

// Quiet is a button without a background, for a toolbar.
func Quiet(b *Button) *Button {
	b.Importance = widget.LowImportance
	return b
}

func (b *Button) Set(label string, icon fyne.Resource) {
	if label != b.Text || icon != b.Icon {
		b.Text = label
		b.SetIcon(icon)
	}
}

// Choice tells onPick of the user's choices only, by index.
type Choice struct {
	widget.Select
	attention
	setting bool
}

func NewChoice(options []string, onPick func(int)) *Choice {
	c := &Choice{Select: widget.Select{Options: options, PlaceHolder: "–"}}
	c.ExtendBaseWidget(c)
	c.OnChanged = func(string) {
		if !c.setting {
			onPick(c.SelectedIndex())
		}
	}
	return c
}

// Set takes -1 for no choice.
func (c *Choice) Set(index int) {
	if index != c.SelectedIndex() {
		c.setting = true
		c.SetSelectedIndex(index)
		if index < 0 {
			c.ClearSelected()
		}
		c.setting = false
	}
}

// Offer replaces the options, and chooses the first if the chosen one is gone.
func (c *Choice) Offer(options []string) {
	if !slices.Equal(options, c.Options) {
		c.SetOptions(options)
		c.Set(max(c.SelectedIndex(), 0))
	}
}

type Check struct {
	widget.Check
	attention
}

func NewCheck(label string, onToggle func(bool)) *Check {
	c := &Check{Check: widget.Check{Text: label, OnChanged: onToggle}}
	c.ExtendBaseWidget(c)
	return c
}

// Set does not call onToggle.
func (c *Check) Set(on bool) {
	if c.Checked != on {
		c.Checked = on
		c.Refresh()
	}
}

type Slider struct {
	widget.Slider
	attention
}

// NewSlider runs from 0 to last, in whole steps until its Step is changed.
func NewSlider(last float64) *Slider {
	s := &Slider{Slider: widget.Slider{Max: last, Step: 1}}
	s.ExtendBaseWidget(s)
	return s
}

// Set does not call OnChanged.
func (s *Slider) Set(value float64) {
	if s.Value != value {
		s.Value = value
		s.Refresh()
	}
}

type List struct{ widget.List }

// NewList shows rows of one type.
func NewList[Row fyne.CanvasObject](length func() int, create func() Row, fill func(index int, row Row)) *List {
	l := &List{}
	l.Length, l.CreateItem = length, func() fyne.CanvasObject { return create() }
	l.UpdateItem = func(index widget.ListItemID, o fyne.CanvasObject) {
		if row, ok := o.(Row); ok && index < length() {
			fill(index, row)
		}
	}
	l.ExtendBaseWidget(l)
	return l
}

type Table struct{ widget.Table }

func NewTable() *Table {
	t := &Table{}
	t.ExtendBaseWidget(t)
	return t
}

func SetEnabled(on bool, widgets ...fyne.Disableable) {
	for _, w := range widgets {
		if on && w.Disabled() {
			w.Enable()
		} else if !on && !w.Disabled() {
			w.Disable()
		}
	}
}

func SetVisible(on bool, objects ...fyne.CanvasObject) {
	for _, o := range objects {
		if on && !o.Visible() {
			o.Show()
		} else if !on && o.Visible() {
			Unfocus(o)
			o.Hide()
		}
	}
}
