package pattern

import (
	"image"
	"maps"
	"regexp"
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

var (
	tableRow      = regexp.MustCompile(`(?i)^([01ox#*@+█■●⬛._·□○⬜░?\s,;|"'-]|true|false)+$`)
	tableRowStart = regexp.MustCompile(`^([01]([\s,;|]?[01])+|[OX#*.?]([\s,;|]?[OX#*.?])+)(\s|[,;|]|$)`)
	beyondPlain   = regexp.MustCompile(`[^.O*?o\s]|\S\t|^\t+\S$`)
	solverRule    = regexp.MustCompile(`^(-{10}|={10})$`)
)

func (l line) tableRow() bool { return tableRow.MatchString(l.text) }

// isTable goes by the first line that is no title or comment. A row of # is one
// only if no other kind of content follows.
func isTable(lines []line) bool {
	rows := slices.DeleteFunc(slices.Clone(lines), func(l line) bool { return l.text == "" || !l.tableRow() && (l.comment() || l.title()) })
	if len(rows) == 0 || !rows[0].tableRow() && !rows[0].spoiltRow() || slices.ContainsFunc(lines, line.ofAnotherFormat) {
		return false
	}
	rest := slices.DeleteFunc(slices.Clone(rows), func(l line) bool { return strings.Trim(l.text, "#") == "" })
	unusual := func(l line) bool {
		return l.tableRow() && beyondPlain.MatchString(strings.TrimLeft(l.raw, " >")) || strings.ContainsAny(l.text[:1], "01X#")
	}
	return slices.ContainsFunc(rest, unusual) || len(rest) < len(rows) && !slices.ContainsFunc(rest, func(l line) bool { return strings.ContainsAny(l.text, "O*o") })
}

var (
	otherNumber = regexp.MustCompile(`[2-9]|\d\d|-\d`)
	bitPair     = regexp.MustCompile(`^[01] +[01]$`)
)

// areCoordinates tells Life 1.06 without its header from two columns of 0 and 1.
// In doubt means that it could be either: no row comes twice.
func areCoordinates(lines []line) (are, inDoubt bool) {
	rows := slices.DeleteFunc(slices.Clone(lines), func(l line) bool { return !l.content() || l.prose() })
	if len(rows) == 0 || !coordinate.MatchString(rows[0].text) {
		return false, false
	}
	if slices.ContainsFunc(rows, func(l line) bool { return otherNumber.MatchString(l.text) }) {
		return true, false
	}
	seen := map[string]bool{}
	for _, l := range rows {
		if seen[l.text] || !bitPair.MatchString(l.text) {
			return false, false
		}
		seen[l.text] = true
	}
	return true, true
}

var foreignLine = regexp.MustCompile(`(?i)^#\s*life\s|^\[M2]|^#P\s+-?\d|^[^#!].*\$|^\d*[bo][\dbo]*!|^\d+[bo][\dbo]*$`)

func (l line) ofAnotherFormat() bool {
	return foreignLine.MatchString(l.text) && !l.prose() || !l.comment() && rleHeader.MatchString(l.text)
}

// spoiltRow reports whether a line is cells with something else among them, such as a note or NaN.
func (l line) spoiltRow() bool {
	fields := strings.FieldsFunc(strings.ToLower(l.text), func(r rune) bool { return strings.ContainsRune(",;|\t ", r) })
	others := slices.DeleteFunc(slices.Clone(fields), func(field string) bool {
		_, known := tableMarks[field]
		return known && field != "#"
	})
	mostlyMarks := 2*len(others) < len(fields) || 2*len(others) == len(fields) && strings.ContainsAny(l.text, ",;\t")
	return mostlyMarks || tableRowStart.MatchString(l.text)
}

var word = regexp.MustCompile(`\pL{2}|[=:]`)

// title reports whether a line is words that cannot be mistaken for a row with a note.
func (l line) title() bool {
	return !l.tableRow() && word.MatchString(l.text) && !l.spoiltRow() && strings.ContainsAny(strings.ToLower(l.text), "acdefghijklmnpqrstuvwyz=:")
}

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
		if box.Max.X = max(box.Max.X, len(row)); checkSize(lines[y], box) != nil {
			return checkSize(lines[y], box)
		}
	}
	pins := life.NewPins(box.Dx(), box.Dy())
	for y, row := range rows {
		for x := range box.Dx() {
			if pins.Set(x, y, life.Dead); x < len(row) {
				pins.Set(x, y, meaning[row[x]])
			}
		}
	}
	p.setPins(pins)
	return nil
}

// setPins keeps them as Pins only if they leave a cell open.
func (p *Pattern) setPins(pins life.Pins) {
	if p.Board, p.within = pins.Emptiest().Trim(), pins; pins.Count(life.Free) > 0 {
		p.Pins = pins
	}
}
