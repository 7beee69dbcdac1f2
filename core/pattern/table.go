package pattern

import (
	"image"
	"maps"
	"slices"
	"strings"

	"stilllife/core/life"
	"stilllife/core/pattern/internal/guess"
)

// A table is a grid as solvers print it and spreadsheets save it.

// tableBody drops the titles before the rows, and what follows them but holds no cells.
func (p *Pattern) tableBody(lines []line) []line {
	aside := func(l line) bool {
		return l.Text == "" || !l.TableRow() && (l.Comment() && !l.SpoiltRow() || l.Title())
	}
	ruled := !slices.ContainsFunc(lines, func(l line) bool {
		return l.TableRow() && strings.Contains(l.Text, "-") && !guess.SolverRule.MatchString(l.Text)
	})
	for len(lines) > 0 && aside(lines[0]) {
		p.takeComments(lines[:1])
		lines = lines[1:]
	}
	for last := len(lines) - 1; last >= 0 && (aside(lines[last]) || ruled && guess.SolverRule.MatchString(lines[last].Text)); last-- {
		lines = lines[:last]
	}
	return lines
}

func readTable(p *Pattern, lines []line) error {
	lines = p.tableBody(lines)
	separator := guess.SeparatorOf(lines)
	var rows [][]string
	used := map[string]line{}
	for _, l := range lines {
		if _, digits := used["0"]; l.Text == "" && digits && separator != "\t" {
			p.warnf("another grid starts after line %d; only the first is read", l.Number)
			break
		}
		rows = append(rows, l.Marks(separator))
		for _, mark := range rows[len(rows)-1] {
			if _, ok := guess.TableMarks[mark]; !ok {
				return errorAt(l, "%q is not a cell; use 1 or O for live, and 0 or . for dead", clip(mark))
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
	meaning, kinds := maps.Clone(guess.TableMarks), map[life.Pin][]string{}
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
		return nil, errorAt(used[live[1]], "both %q and %q could mean a live cell", live[0], live[1])
	case len(live) == 0 && len(dead) > 1:
		return nil, errorAt(used[dead[1]], "both %q and %q mean a dead cell, and nothing a live one", dead[0], dead[1])
	case spacesInDoubt(lines, separator, dead != nil || kinds[life.Free] != nil, slices.Equal(live, []string{"1"})):
		return nil, errorAt(lines[0], "spaces could be gaps or dead cells; write . for a dead cell, and make the rows equally long")
	}
	return meaning, nil
}

// spacesInDoubt is told whether any mark is not a live cell, and whether the live ones are digits.
func spacesInDoubt(lines []line, separator string, othersMarked, digits bool) bool {
	differs := func(measure func(line) int) bool {
		return slices.ContainsFunc(lines, func(l line) bool { return l.Text != "" && measure(l) != measure(lines[0]) })
	}
	if separator == " " && (!othersMarked && !digits || differs(func(l line) int { return len(l.Marks(" ")) })) {
		return true
	}
	tabbed := slices.ContainsFunc(lines, func(l line) bool { return strings.Contains(l.Raw, "\t") })
	byPosition := separator == "" || separator == " " || separator == "\t" && !tabbed
	return !othersMarked && byPosition && differs(func(l line) int { return l.Indent })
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
