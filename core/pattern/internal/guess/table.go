package guess

import (
	"regexp"
	"slices"
	"strings"
)

var (
	tableRowText  = regexp.MustCompile(`(?i)^([01ox#*@+█■●⬛._·□○⬜░?\s,;|"'-]|true|false)+$`)
	TableRowStart = regexp.MustCompile(`^([01]([\s,;|]?[01])+|[OX#*.?]([\s,;|]?[OX#*.?])+)(\s|[,;|]|$)`)
	beyondPlain   = regexp.MustCompile(`[^.O*?o\s]|\S\t|^\t+\S$`)
	SolverRule    = regexp.MustCompile(`^(-{10}|={10})$`)
)

func (l Line) TableRow() bool { return tableRowText.MatchString(l.Text) }

// isTable goes by the first line that is no title or comment. A row of # is one
// only if no other kind of content follows.
func isTable(lines []Line) bool {
	rows := slices.DeleteFunc(slices.Clone(lines), func(l Line) bool { return l.Text == "" || !l.TableRow() && (l.Comment() || l.Title()) })
	if len(rows) == 0 || !rows[0].TableRow() && !rows[0].SpoiltRow() || slices.ContainsFunc(lines, Line.ofAnotherFormat) {
		return false
	}
	rest := slices.DeleteFunc(slices.Clone(rows), func(l Line) bool { return strings.Trim(l.Text, "#") == "" })
	unusual := func(l Line) bool {
		return l.TableRow() && beyondPlain.MatchString(strings.TrimLeft(l.Raw, " >")) || strings.ContainsAny(l.Text[:1], "01X#")
	}
	plainLive := func(l Line) bool { return strings.ContainsAny(l.Text, "O*o") }
	hashesAreCells := len(rest) < len(rows) && !slices.ContainsFunc(rest, plainLive)
	return slices.ContainsFunc(rest, unusual) || hashesAreCells
}

var (
	otherNumber = regexp.MustCompile(`[2-9]|\d\d|-\d`)
	bitPair     = regexp.MustCompile(`^[01] +[01]$`)
)

// AreCoordinates tells Life 1.06 without its header from two columns of 0 and 1.
// In doubt means that it could be either: no row comes twice.
func AreCoordinates(lines []Line) (are, inDoubt bool) {
	rows := slices.DeleteFunc(slices.Clone(lines), func(l Line) bool { return !l.Content() || l.Prose() })
	if len(rows) == 0 || !Coordinate.MatchString(rows[0].Text) {
		return false, false
	}
	if slices.ContainsFunc(rows, func(l Line) bool { return otherNumber.MatchString(l.Text) }) {
		return true, false
	}
	seen := map[string]bool{}
	for _, l := range rows {
		if seen[l.Text] || !bitPair.MatchString(l.Text) {
			return false, false
		}
		seen[l.Text] = true
	}
	return true, true
}

var foreignLine = regexp.MustCompile(`(?i)^#\s*life\s|^\[M2]|^#P\s+-?\d|^[^#!].*\$|^\d*[bo][\dbo]*!|^\d+[bo][\dbo]*$`)

func (l Line) ofAnotherFormat() bool {
	return foreignLine.MatchString(l.Text) && !l.Prose() || !l.Comment() && RLEHeader.MatchString(l.Text)
}

// SpoiltRow reports whether a line is cells with something else among them, such as a note or NaN.
func (l Line) SpoiltRow() bool {
	fields := strings.FieldsFunc(strings.ToLower(l.Text), func(r rune) bool { return strings.ContainsRune(",;|\t ", r) })
	others := slices.DeleteFunc(slices.Clone(fields), func(field string) bool {
		_, known := TableMarks[field]
		return known && field != "#"
	})
	mostlyMarks := 2*len(others) < len(fields) || 2*len(others) == len(fields) && strings.ContainsAny(l.Text, ",;\t")
	return mostlyMarks || TableRowStart.MatchString(l.Text)
}

var (
	word = regexp.MustCompile(`\pL{2}|[=:]`)
	// beyondCells is a sign of assignment, or any letter but b, o and x, which stand for cells.
	beyondCells = regexp.MustCompile(`(?i)[ac-np-wyz=:]`)
)

// Title reports whether a line is words that cannot be mistaken for a row with a note.
func (l Line) Title() bool {
	return !l.TableRow() && word.MatchString(l.Text) && !l.SpoiltRow() && beyondCells.MatchString(l.Text)
}
