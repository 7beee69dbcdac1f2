package pattern

import (
	"image"
	"maps"
	"slices"
	"strings"

	"stilllife/core/life"
)

// A table is a grid as solvers print it and spreadsheets save it.

// tableMarks are its cells, in lower case. Beside digits, * is free.
var tableMarks = func() map[string]life.Pin {
	marks := map[string]life.Pin{"?": life.Free, "": life.Dead}
	for mark := range strings.FieldsSeq("1 o x # * @ + █ ■ ● ⬛ true 1. 1.0") {
		marks[mark] = life.Live
	}
	for mark := range strings.FieldsSeq("0 . - _ · □ ○ ⬜ ░ false 0. 0.0") {
		marks[mark] = life.Dead
	}
	return marks
}()

// tableBody drops the titles before the rows, and what follows them but holds no cells.
func (p *Pattern) tableBody(lines []line) []line {
	aside := func(l line) bool {
		return l.text == "" || !l.tableRow() && (l.comment() && !l.spoiltRow() || l.title())
	}
	ruled := !slices.ContainsFunc(lines, func(l line) bool {
		return l.tableRow() && strings.Contains(l.text, "-") && !solverRule.MatchString(l.text)
	})
	for len(lines) > 0 && aside(lines[0]) {
		p.takeComments(lines[:1])
		lines = lines[1:]
	}
	for last := len(lines) - 1; last >= 0 && (aside(lines[last]) || ruled && solverRule.MatchString(lines[last].text)); last-- {
		lines = lines[:last]
	}
	return lines
}

// separatorOf is empty if each character is a cell.
func separatorOf(lines []line) string {
	for _, separator := range []string{",", ";", "\t", "|", " "} {
		if slices.ContainsFunc(lines, func(l line) bool { return strings.Contains(strings.Trim(l.text, "|"), separator) }) {
			return separator
		}
	}
	if !slices.ContainsFunc(lines, func(l line) bool { return len([]rune(l.text)) > 1 && !isMark(l.text) }) {
		return "\t" // at most one mark in a row, after any blank cells
	}
	return ""
}

func isMark(text string) bool {
	return strings.EqualFold(text, "true") || strings.EqualFold(text, "false")
}

func (l line) marks(separator string) []string {
	text := strings.ToLower(strings.NewReplacer(`"`, "", "'", "").Replace(l.text))
	switch separator {
	case " ":
		return strings.Fields(strings.Trim(text, "|"))
	case "":
		return strings.Split(strings.Trim(text, "|"), "")
	case "\t":
		text = strings.Repeat("\t", strings.Count(l.raw[:len(l.raw)-len(strings.TrimLeft(l.raw, " \t>"))], "\t")) + text
	}
	marks := strings.Split(text, separator)
	for i, mark := range marks {
		marks[i] = strings.TrimSpace(mark)
	}
	return marks
}

func readTable(p *Pattern, lines []line) error {
	lines = p.tableBody(lines)
	separator := separatorOf(lines)
	var rows [][]string
	used := map[string]line{}
	for _, l := range lines {
		if _, digits := used["0"]; l.text == "" && digits && separator != "\t" {
			p.warnf("another grid starts after line %d; only the first is read", l.number)
			break
		}
		rows = append(rows, l.marks(separator))
		for _, mark := range rows[len(rows)-1] {
			if _, ok := tableMarks[mark]; !ok {
				return l.errorf("%q is not a cell; use 1 or O for live, and 0 or . for dead", clip(mark))
			}
			used[mark] = l
		}
	}
	meaning, err := meaningOf(used, lines, separator)
	if err != nil {
		return err
	}
	return p.fill(rows, meaning, lines)
}

// meaningOf refuses marks that could be read in two ways.
func meaningOf(used map[string]line, lines []line, separator string) (map[string]life.Pin, error) {
	meaning, kinds := maps.Clone(tableMarks), map[life.Pin][]string{}
	_, zero := used["0"]
	if _, one := used["1"]; zero || one {
		meaning["*"] = life.Free
	}
	for _, mark := range slices.Sorted(maps.Keys(used)) {
		if mark != "" {
			kinds[meaning[mark]] = append(kinds[meaning[mark]], mark)
		}
	}
	live, dead := kinds[life.Live], kinds[life.Dead]
	switch {
	case len(live) > 1 && !slices.Equal(live, []string{"*", "o"}):
		return nil, used[live[1]].errorf("both %q and %q could mean a live cell", live[0], live[1])
	case len(live) == 0 && len(dead) > 1:
		return nil, used[dead[1]].errorf("both %q and %q mean a dead cell, and nothing a live one", dead[0], dead[1])
	case spacesInDoubt(lines, separator, dead != nil || kinds[life.Free] != nil, slices.Equal(live, []string{"1"})):
		return nil, lines[0].errorf("spaces could be gaps or dead cells; write . for a dead cell, and make the rows equally long")
	}
	return meaning, nil
}

// spacesInDoubt is told whether any mark is not a live cell, and whether the live ones are digits.
func spacesInDoubt(lines []line, separator string, othersMarked, digits bool) bool {
	differs := func(measure func(line) int) bool {
		return slices.ContainsFunc(lines, func(l line) bool { return l.text != "" && measure(l) != measure(lines[0]) })
	}
	if separator == " " && (!othersMarked && !digits || differs(func(l line) int { return len(l.marks(" ")) })) {
		return true
	}
	tabbed := slices.ContainsFunc(lines, func(l line) bool { return strings.Contains(l.raw, "\t") })
	byPosition := separator == "" || separator == " " || separator == "\t" && !tabbed
	return !othersMarked && byPosition && differs(func(l line) int { return l.indent })
}

// fill takes short rows to end in dead cells.
func (p *Pattern) fill(rows [][]string, meaning map[string]life.Pin, lines []line) error {
	box := image.Rect(0, 0, 0, len(rows))
	for y, row := range rows {
		box.Max.X = max(box.Max.X, len(row))
		if err := checkSize(lines[y], box); err != nil {
			return err
		}
	}
	pins := life.NewPins(box.Dx(), box.Dy())
	for y, row := range rows {
		for x := range box.Dx() {
			pins.Set(x, y, life.Dead)
			if x < len(row) {
				pins.Set(x, y, meaning[row[x]])
			}
		}
	}
	p.setPins(pins)
	return nil
}

// setPins keeps them as Pins only if they leave a cell open.
func (p *Pattern) setPins(pins life.Pins) {
	p.Board, p.within = pins.Emptiest().Trim(), pins
	if pins.Count(life.Free) > 0 {
		p.Pins = pins
	}
}
