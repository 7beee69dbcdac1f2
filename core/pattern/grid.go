package pattern

import (
	"image"
	"regexp"
	"slices"
	"strings"

	"stilllife/core/life"
)

// spacedRow is a row with a gap between all its cells, as a table pastes.
var spacedRow = regexp.MustCompile(`^[.O*?o]([ \t,;][.O*?o])+$`)

var (
	withoutGaps = strings.NewReplacer(" ", "", "\t", "", ",", "", ";", "")
	liveAsO     = strings.NewReplacer("*", "O", "o", "O")
)

// cellsOf returns a row in O, . and, if it may leave cells open, ?.
func cellsOf(l line, open bool) (string, error) {
	text := l.Text
	if spacedRow.MatchString(text) && strings.ContainsAny(text, ".?\t,;") {
		text = withoutGaps.Replace(text)
	}
	for _, letter := range text {
		if !strings.ContainsRune(".O*o", letter) && (letter != '?' || !open) {
			return "", errorAt(l, "%q is not a cell; use O for live and . for dead", letter)
		}
	}
	return liveAsO.Replace(text), nil
}

func (c *canvas) addRow(l line, at image.Point) error {
	row, err := cellsOf(l, false)
	for x := 0; x < len(row) && err == nil; x++ {
		if row[x] == 'O' {
			err = c.add(l, at.X+x, at.Y, 1)
		}
	}
	return err
}

// takeComments moves the comments into p and returns the other lines.
func (p *Pattern) takeComments(lines []line) []line {
	var rest []line
	for _, l := range lines {
		if !l.Comment() {
			rest = append(rest, l)
		} else if name, ok := strings.CutPrefix(strings.TrimSpace(l.Text[1:]), "Name:"); ok {
			p.Name = strings.TrimSpace(name)
		} else if l.TableRow() && len(l.Text) > 1 {
			p.warnf("line %d is read as a comment, not as cells", l.Number)
		} else if !p.readRuleComment(strings.TrimSpace(l.Text[1:])) {
			p.Comments = append(p.Comments, strings.TrimSpace(l.Text[1:]))
		}
	}
	return rest
}

// readPlaintext takes an empty line for a dead row.
func readPlaintext(p *Pattern, lines []line) error {
	rows := p.takeComments(lines)
	dotted := slices.ContainsFunc(rows, func(l line) bool { return strings.Contains(l.Text, ".") })
	first := slices.IndexFunc(rows, line.Content)
	ragged := slices.ContainsFunc(rows, func(l line) bool { return l.Text != "" && len(l.Text) != len(rows[first].Text) })
	var c canvas
	for y, l := range rows {
		switch uneven := !dotted && l.Text != "" && l.Indent != rows[first].Indent; {
		case uneven && ragged:
			return errorAt(rows[first], "the rows are indented unevenly; write . for a dead cell, not a space")
		case uneven && p.Warnings == nil:
			p.warnf("the spaces before line %d are read as an indent, not as dead cells", l.Number)
		}
		if err := c.addRow(l, image.Pt(0, y)); err != nil {
			return err
		}
	}
	p.Board = c.board()
	return nil
}

// readPinGrid also takes rows joined by /.
func readPinGrid(p *Pattern, lines []line) (err error) {
	var rows []string
	for _, l := range p.takeComments(lines) {
		for text := range strings.FieldsFuncSeq(l.Text, func(r rune) bool { return r == '/' }) {
			row, err := cellsOf(line{Number: l.Number, Text: strings.TrimSpace(text)}, true)
			if err != nil {
				return err
			}
			rows = append(rows, row)
			if len(row) != len(rows[0]) {
				return errorAt(l, "this row of pins has %d cells, but the first has %d", len(row), len(rows[0]))
			}
			if err := checkSize(l, image.Rect(0, 0, len(row), len(rows))); err != nil {
				return err
			}
		}
	}
	p.Pins, err = life.ParsePins(rows...)
	p.Board = p.Pins.Emptiest().Trim()
	return err
}

func writePlaintext(p Pattern) string {
	rows := p.Board.Rows()
	if p.Board.IsZero() {
		rows = []string{"."}
	}
	head := commentLines("!Name: ", strings.Join(strings.Fields(p.Name), " ")) + RuleLine(p.Rule) + commentLines("! ", p.Comments...)
	return head + strings.Join(rows, "\n") + "\n"
}
