package ui

import (
	"cmp"
	"errors"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
)

// A Field is a label, a control for one value as text, and a hint, unless a HelpBox serves it.
type Field struct {
	Content fyne.CanvasObject
	Entry   *Entry // nil if the value is one of a few

	label    string
	hint     *Hint
	row      *fyne.Container // between the label and the control
	controls []fyne.Disableable
	show     func(text string)
	value    string // as last Set
	editing  bool
	eager    bool
	invalid  error // of the user's last edit

	// complaint is the error on show. It outlasts invalid if a choice was refused.
	complaint error
	box       *HelpBox // may be nil
	caption   *widget.Label
	backdrop  *backdrop
	attended  []Attended
}

const (
	controlWidth = 150
	numberWidth  = 62
)

func (f *Field) arrange(label string, width float32, control fyne.CanvasObject) *Field {
	f.label, f.row, f.caption, f.backdrop = label, container.NewStack(), widget.NewLabel(label), newBackdrop()
	if attended, ok := control.(Attended); ok {
		f.attended = append(f.attended, attended)
	}
	line := container.NewBorder(nil, nil, f.caption, AtLeast(width, 0, control), f.row)
	f.Content = Squeezed(7, container.NewStack(f.backdrop, container.New(layout.NewCustomPaddedLayout(0, 3, 0, 0), line)), f.hint.RichText)
	return f
}

// complain shows an error, or the help again if it is nil. The error of a field
// that a HelpBox serves is some way off, so the field's label is marked too.
func (f *Field) complain(err error) {
	if err == nil && f.complaint == nil {
		return
	}
	f.complaint = err
	if f.box == nil {
		f.hint.SetError(err)
		return
	}
	f.caption.Importance, f.caption.TextStyle.Bold = widget.MediumImportance, err != nil
	if err != nil {
		f.caption.Importance = widget.DangerImportance
	}
	f.caption.Refresh()
	f.box.Refresh()
}

// Beside puts one more control to the left of the field's own.
func (f *Field) Beside(control fyne.CanvasObject) {
	f.row.Add(container.NewHBox(layout.NewSpacer(), control))
}

// WithButton puts a button Beside the field's control, which is enabled along with that.
func (f *Field) WithButton(b *Button) *Field {
	f.controls, f.attended = append(f.controls, b), append(f.attended, b)
	f.Beside(b)
	return f
}

// Set shows a value of the program's, but leaves what the user has typed for
// the same value, even if that is not valid yet.
func (f *Field) Set(value string) {
	if f.editing {
		f.value = value
	} else if value != f.value {
		f.Reset(value)
	}
}

// Reset shows a value whatever the user has typed.
func (f *Field) Reset(value string) {
	f.value, f.invalid = value, nil
	f.show(value)
	f.complain(nil)
}

func (f *Field) judge(edit func() error) {
	if f.box != nil {
		f.box.forgetRefusals()
	}
	f.editing = true
	f.invalid = edit()
	f.editing = false
	f.complain(f.invalid)
}

// Submit edits with a value that was picked and not typed. If that is refused, the field says why, and keeps the value before.
func (f *Field) Submit(value string, edit func(string) error) {
	before := f.value
	f.value = value
	if f.judge(func() error { return edit(value) }); f.invalid != nil {
		f.value, f.invalid = before, nil
	}
	f.show(f.value)
}

// Note replaces the field's help.
func (f *Field) Note(text string) { f.hint.SetHelp(text) }

func (f *Field) Enable(on bool) { SetEnabled(on, f.controls...) }

func TextField(label, help string, edit func(string) error) *Field {
	return newTextField(help, edit).arrangeEntry(label, controlWidth)
}

// ShortField leaves more room Beside its entry.
func ShortField(label, help string, edit func(string) error) *Field {
	return newTextField(help, edit).arrangeEntry(label, 96)
}

func newTextField(help string, edit func(string) error) *Field {
	f := &Field{hint: NewHint(help)}
	f.Entry = NewEntry(func(text string) { f.judge(func() error { return edit(text) }) })
	f.controls, f.show = []fyne.Disableable{f.Entry}, f.Entry.Set
	return f
}

func (f *Field) arrangeEntry(label string, width float32) *Field {
	return f.arrange(label, width, f.Entry)
}

// ChoiceField shows titles, and edits with the values that go with them.
func ChoiceField[T ~string](label, help string, values []T, titles []string, edit func(T) error) *Field {
	f := &Field{hint: NewHint(help)}
	choice := NewChoice(titles, func(i int) {
		f.Submit(string(values[i]), func(value string) error { return edit(T(value)) })
	})
	f.controls, f.show = []fyne.Disableable{choice}, func(text string) { choice.Set(slices.Index(values, T(text))) }
	return f.arrange(label, controlWidth, choice)
}

// SliderField edits as the text is typed, and when the slider is let go.
func SliderField(label, help string, scale core.Scale, edit func(string) error) *Field {
	slider := NewSlider(1)
	slider.Step = 0.02
	if !scale.Log {
		slider.Step = scale.Step / (scale.Max - scale.Min)
	}
	follow := func(text string) {
		if value, err := strconv.ParseFloat(strings.TrimSpace(text), 64); err == nil && !math.IsNaN(value) {
			slider.Set(scale.PositionOf(value))
		}
	}
	f := newTextField(help, func(text string) error {
		follow(text)
		return edit(text)
	})
	slider.OnChanged = func(position float64) {
		f.Entry.Set(strconv.FormatFloat(scale.At(position), 'f', -1, 64))
		if f.eager {
			slider.OnChangeEnded(position)
		}
	}
	slider.OnChangeEnded = func(float64) { f.judge(func() error { return edit(f.Entry.Text) }) }
	f.controls, f.attended = append(f.controls, slider), append(f.attended, slider)
	f.show = func(text string) {
		f.Entry.Set(text)
		follow(text)
	}
	f.arrangeEntry(label, numberWidth).Beside(AtLeast(controlWidth-numberWidth+8, 0, slider))
	return f
}

// Eager has a SliderField edit while its slider moves.
func (f *Field) Eager() *Field {
	f.eager = true
	return f
}

// FileField shows the name of a file, or a word for none, on a button that calls choose. Another button goes back to none.
func FileField(label, none string, choose func(chosen func(path string)), edit func(path string) error) *Field {
	const longestName = 14
	f := &Field{hint: NewHint("")}
	chosen := func(path string) { f.Submit(path, edit) }
	pick, drop := NewButton(none, theme.FolderOpenIcon(), func() { choose(chosen) }), Quiet(NewButton("", theme.ContentClearIcon(), func() { chosen("") }))
	f.controls = []fyne.Disableable{pick, drop}
	f.show = func(path string) {
		name := []rune(strings.TrimSuffix(filepath.Base(cmp.Or(path, none)), filepath.Ext(path)))
		if len(name) > longestName {
			name = append(name[:longestName-1], '…')
		}
		pick.SetText(string(name))
		SetVisible(path != "", drop)
	}
	f.show("")
	f.arrange(label, controlWidth, pick).Beside(drop)
	return f
}

// SwitchField edits with "true" and "false".
func SwitchField(label, help string, edit func(string) error) *Field {
	f := &Field{hint: NewHint(help)}
	check := NewCheck("", func(on bool) { f.judge(func() error { return edit(strconv.FormatBool(on)) }) })
	f.controls, f.show = []fyne.Disableable{check}, func(text string) { check.Set(text == "true") }
	return f.arrange(label, controlWidth, check)
}

// CheckField is a SwitchField with its label on the right, where that may be long.
func CheckField(label string, edit func(string) error) *Field {
	f := &Field{label: label, hint: NewHint("")}
	check := NewCheck(label, func(on bool) { f.Submit(strconv.FormatBool(on), edit) })
	f.controls, f.show, f.Content = []fyne.Disableable{check}, func(text string) { check.Set(text == "true") }, check
	return f
}

// LinesField takes several lines, so Enter starts another.
func LinesField(label, placeHolder string, edit func(string) error) *Field {
	f := newTextField("", edit)
	f.Entry.MultiLine, f.Entry.PlaceHolder = true, placeHolder
	f.Entry.SetMinRowsVisible(2)
	return f.arrangeEntry(label, controlWidth+60)
}

// FirstInvalid returns the error of the first field in use that holds something unusable, under its label.
func FirstInvalid(fields ...*Field) error {
	for _, f := range fields {
		if f.invalid != nil && f.Content.Visible() {
			return errors.New(f.label + ": " + Reason(f.invalid))
		}
	}
	return nil
}
