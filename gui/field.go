package gui

import (
	"errors"
	"math"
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

// hint is a line of help, which an error replaces.
type hint struct {
	*widget.RichText
	help string
	err  error
}

func newHint(help string) *hint {
	h := &hint{RichText: wrappedText()}
	h.setHelp(help)
	return h
}

func (h *hint) setHelp(help string) {
	if help != h.help || h.Segments == nil {
		h.help = help
		h.render()
	}
}

func (h *hint) setError(err error) {
	if err != nil || h.err != nil {
		h.err = err
		h.render()
	}
}

func (h *hint) render() {
	text, style := h.help, widget.RichTextStyle{SizeName: theme.SizeNameCaptionText, ColorName: theme.ColorNamePlaceHolder}
	if h.err != nil {
		text, style.ColorName, style.TextStyle.Bold = sentence(h.err.Error()), theme.ColorNameError, true
		if input, ok := errors.AsType[*core.InputError](h.err); ok {
			text = sentence(input.Reason)
		}
	}
	h.Segments, h.Hidden = []widget.RichTextSegment{&widget.TextSegment{Text: text, Style: style}}, text == ""
	h.Refresh()
}

// A field is a label, a control for one value as text, and a hint.
type field struct {
	*hint
	content  fyne.CanvasObject
	label    string
	entry    *entry // nil if the value is one of a few
	controls []fyne.Disableable
	show     func(text string)
	invalid  error // of the user's last edit
}

const controlWidth = 140

func (f *field) arrange(control fyne.CanvasObject, below ...fyne.CanvasObject) *field {
	row := container.NewBorder(nil, nil, nil, atLeast(controlWidth, 0, control), oneLine(f.label))
	roomy := container.New(layout.NewCustomPaddedLayout(0, 3, 0, 0), row)
	f.content = container.New(squeezed{7}, slices.Concat([]fyne.CanvasObject{roomy}, below, []fyne.CanvasObject{f.RichText})...)
	return f
}

// set shows a value that the program has chosen.
func (f *field) set(text string) {
	f.show(text)
	f.judge(nil)
}

func (f *field) judge(err error) {
	f.invalid = err
	f.setError(err)
}

func textField(label, help string, edit func(string) error) *field {
	f := &field{hint: newHint(help), label: label}
	f.entry = newEntry(func(text string) { f.judge(edit(text)) })
	f.controls, f.show = []fyne.Disableable{f.entry}, f.entry.set
	return f.arrange(f.entry)
}

// choiceField shows titles, and edits with the values that go with them.
func choiceField[T ~string](label, help string, values []T, titles []string, edit func(T) error) *field {
	f := &field{hint: newHint(help), label: label}
	choice := newChoice(titles, func(i int) { f.judge(edit(values[i])) })
	f.controls, f.show = []fyne.Disableable{choice}, func(text string) { choice.set(slices.Index(values, T(text))) }
	return f.arrange(choice)
}

// sliderField edits as the text is typed, and when the slider is let go.
func sliderField(label, help string, scale core.Scale, edit func(string) error) *field {
	f := &field{hint: newHint(help), label: label}
	slider := newSlider()
	slider.Step = 0.02
	if !scale.Log {
		slider.Step = scale.Step / (scale.Max - scale.Min)
	}
	follow := func(text string) {
		if value, err := strconv.ParseFloat(strings.TrimSpace(text), 64); err == nil && !math.IsNaN(value) {
			slider.Value = positionOn(scale, value)
			slider.Refresh()
		}
	}
	f.entry = newEntry(func(text string) {
		f.judge(edit(text))
		follow(text)
	})
	slider.OnChanged = func(position float64) { f.entry.set(valueOn(scale, position)) }
	slider.OnChangeEnded = func(float64) { f.judge(edit(f.entry.Text)) }
	f.controls = []fyne.Disableable{f.entry, slider}
	f.show = func(text string) {
		f.entry.set(text)
		follow(text)
	}
	return f.arrange(f.entry, slider)
}

func positionOn(s core.Scale, value float64) float64 {
	value = min(max(value, s.Min), s.Max)
	if s.Log {
		return math.Log(value/s.Min) / math.Log(s.Max/s.Min)
	}
	return (value - s.Min) / (s.Max - s.Min)
}

func valueOn(s core.Scale, position float64) string {
	value := s.Min + position*(s.Max-s.Min)
	if s.Log {
		value = s.Min * math.Pow(s.Max/s.Min, position)
	}
	return strconv.FormatFloat(math.Round(math.Round(value/s.Step)*s.Step*1000)/1000, 'f', -1, 64)
}

func parameterField(p core.Parameter, edit func(string) error) *field {
	switch {
	case p.Choices != nil:
		return choiceField(p.Label, p.Help, p.Choices, p.Choices, edit)
	case p.Scale != core.Scale{}:
		return sliderField(p.Label, p.Help, p.Scale, edit)
	}
	return textField(p.Label, p.Help, edit)
}

// firstInvalid names the first of the fields that holds something unusable.
func firstInvalid(fields ...*field) error {
	for _, f := range fields {
		if f.invalid != nil && f.content.Visible() {
			return f.invalid
		}
	}
	return nil
}
