package guess

import (
	"slices"
	"strings"

	"stilllife/core/life"
)

// TableMarks are the cells of a table, in lower case. Beside digits, * is free.
var TableMarks = func() map[string]life.Pin {
	marks := map[string]life.Pin{"?": life.Free, "": life.Dead}
	for mark := range strings.FieldsSeq("1 o x # * @ + █ ■ ● ⬛ true 1. 1.0") {
		marks[mark] = life.Live
	}
	for mark := range strings.FieldsSeq("0 . - _ · □ ○ ⬜ ░ false 0. 0.0") {
		marks[mark] = life.Dead
	}
	return marks
}()

// SeparatorOf is empty if each character is a cell.
func SeparatorOf(lines []Line) string {
	for _, separator := range []string{",", ";", "\t", "|", " "} {
		if slices.ContainsFunc(lines, func(l Line) bool { return strings.Contains(strings.Trim(l.Text, "|"), separator) }) {
			return separator
		}
	}
	if !slices.ContainsFunc(lines, func(l Line) bool { return len([]rune(l.Text)) > 1 && !isMark(l.Text) }) {
		return "\t" // at most one mark in a row, after any blank cells
	}
	return ""
}

func isMark(text string) bool {
	return strings.EqualFold(text, "true") || strings.EqualFold(text, "false")
}

func (l Line) Marks(separator string) []string {
	text := strings.ToLower(strings.NewReplacer(`"`, "", "'", "").Replace(l.Text))
	switch separator {
	case " ":
		return strings.Fields(strings.Trim(text, "|"))
	case "":
		return strings.Split(strings.Trim(text, "|"), "")
	case "\t":
		text = strings.Repeat("\t", strings.Count(l.Raw[:len(l.Raw)-len(strings.TrimLeft(l.Raw, " \t>"))], "\t")) + text
	}
	marks := strings.Split(text, separator)
	for i, mark := range marks {
		marks[i] = strings.TrimSpace(mark)
	}
	return marks
}
