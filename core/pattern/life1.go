package pattern

import (
	"errors"
	"image"
	"strings"

	"stilllife/core/pattern/internal/guess"
)

// readLife105 skips an empty line without moving down, unlike plaintext.
func readLife105(p *Pattern, lines []line) (err error) {
	var c canvas
	var at image.Point
	for _, l := range lines {
		kind, rest := l.Text[:min(2, len(l.Text))], strings.TrimSpace(l.Text[min(2, len(l.Text)):])
		switch {
		case kind == "#P" && rest == "":
			at = image.Point{}
		case kind == "#P":
			at, err = readPoint(l, rest)
		case kind == "#R":
			_, err = p.readRule(l, rest)
		case kind == "#D" || kind == "#C":
			p.Comments = append(p.Comments, rest)
		case l.Content():
			err = c.addRow(l, at)
			at.Y++
		}
		if err != nil {
			return err
		}
	}
	p.Board = c.board()
	return nil
}

func readLife106(p *Pattern, lines []line) error {
	if _, inDoubt := guess.AreCoordinates(lines); inDoubt && !strings.Contains(lines[0].Text, "1.06") {
		p.warnf("each line is read as the x and y of a cell; if this is a grid, put commas between its cells")
	}
	var c canvas
	for _, l := range lines {
		if rule, ok := strings.CutPrefix(l.Text, "#R "); ok && !guess.Coordinate.MatchString(rule) {
			if _, err := p.readRule(l, strings.TrimSpace(rule)); err != nil {
				return err
			}
		}
		if !l.Content() {
			continue
		}
		cell, err := readPoint(l, l.Text)
		if err == nil {
			err = c.add(l, cell.X, cell.Y, 1)
		}
		if err != nil {
			return err
		}
	}
	p.Board = c.board()
	return nil
}

func readPoint(l line, text string) (image.Point, error) {
	match := guess.Coordinate.FindStringSubmatch(text)
	if match == nil {
		return image.Point{}, errorAt(l, "expected two whole numbers, x and y, not %q", clip(text))
	}
	x, errX := parseNumber(l, match[1])
	y, errY := parseNumber(l, match[2])
	return image.Pt(x, y), errors.Join(errX, errY)
}
