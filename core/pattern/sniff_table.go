package pattern

import (
	"regexp"
	"slices"
	"strings"
)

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
	plainLive := func(l line) bool { return strings.ContainsAny(l.text, "O*o") }
	hashesAreCells := len(rest) < len(rows) && !slices.ContainsFunc(rest, plainLive)
	return slices.ContainsFunc(rest, unusual) || hashesAreCells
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
