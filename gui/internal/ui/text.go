package ui

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
)

func OneLine(text string) *widget.Label {
	return &widget.Label{Text: text, Truncation: fyne.TextTruncateEllipsis}
}

func Paragraph(text string) *widget.Label {
	return &widget.Label{Text: text, Wrapping: fyne.TextWrapWord}
}

func Heading(text string) *widget.Label {
	return &widget.Label{Text: text, TextStyle: fyne.TextStyle{Bold: true}}
}

func WrappedText() *widget.RichText {
	return &widget.RichText{Wrapping: fyne.TextWrapWord, Scroll: fyne.ScrollNone}
}

// Sentence gives text a capital and a full stop.
func Sentence(text string) string {
	if text == "" {
		return ""
	}
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + strings.TrimSuffix(text[size:], ".") + "."
}

// Reason is an error as a sentence, without the name that the command line has for its field.
func Reason(err error) string {
	if input, ok := errors.AsType[*core.InputError](err); ok {
		return Sentence(input.Reason)
	}
	return Sentence(err.Error())
}

// Hint is a line of help, which an error replaces.
type Hint struct {
	*widget.RichText
	help string
	err  error
}

func NewHint(help string) *Hint {
	h := &Hint{RichText: WrappedText()}
	h.SetHelp(help)
	return h
}

func (h *Hint) SetHelp(help string) {
	if help != h.help || h.Segments == nil {
		h.help = help
		h.render()
	}
}

// SetError takes nil to bring the help back.
func (h *Hint) SetError(err error) {
	if err != nil || h.err != nil {
		h.err = err
		h.render()
	}
}

func (h *Hint) render() {
	text, style := h.help, widget.RichTextStyle{SizeName: theme.SizeNameCaptionText, ColorName: theme.ColorNamePlaceHolder}
	if h.err != nil {
		text, style.ColorName, style.TextStyle.Bold = Reason(h.err), theme.ColorNameError, true
	}
	h.Segments, h.Hidden = []widget.RichTextSegment{&widget.TextSegment{Text: text, Style: style}}, text == ""
	h.Refresh()
}

// Titles gives each word of a setting a capital, for a menu.
func Titles(words []string) (titles []string) {
	for _, word := range words {
		titles = append(titles, strings.TrimSuffix(Sentence(word), "."))
	}
	return titles
}
