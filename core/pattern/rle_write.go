package pattern

import (
	"fmt"
	"image"
	"strconv"
	"strings"

	"stilllife/core/life"
)

const rleColumns = 70

// writeRLE names no bounded grid: that would forbid births outside the board,
// which the problem does not.
func writeRLE(p Pattern) string {
	rows := p.Board.Rows()
	for y, row := range rows {
		rows[y] = strings.TrimRight(row, ".")
	}
	tags := strings.NewReplacer("O", "o", ".", "b").Replace(strings.TrimRight(strings.Join(rows, "$"), "$"))
	return rleText(p, p.Board.Rect().Max, p.Rule.String(), tags)
}

// rleText takes a tag for each cell, with $ between the rows.
func rleText(p Pattern, size image.Point, rule, tags string) string {
	var out strings.Builder
	out.WriteString(commentLines("#N ", strings.Join(strings.Fields(p.Name), " ")) + commentLines("#C ", p.Comments...))
	fmt.Fprintf(&out, "x = %d, y = %d, rule = %s\n", size.X, size.Y, rule)
	tags += "!"
	for column := 0; tags != ""; {
		token, rest := tags[:1], strings.TrimLeft(tags, tags[:1])
		if n := len(tags) - len(rest); n > 1 {
			token = strconv.Itoa(n) + token
		}
		column += len(token)
		if column > rleColumns {
			out.WriteByte('\n')
			column = len(token)
		}
		out.WriteString(token)
		tags = rest
	}
	return out.String() + "\n"
}

// writeHistory marks every cell, so that both readings agree and Golly trims nothing.
func writeHistory(p Pattern) string {
	if !p.Pins.Any() {
		p.Pins = life.PinLive(p.Board)
	}
	tags := strings.NewReplacer("O", "C", "?", "B", ".", "D").Replace(strings.Join(p.Pins.Rows(), "$"))
	return rleText(p, p.Pins.Rect().Max, strings.Replace(p.Rule.String()+"History", "B3/S23H", "LifeH", 1), tags)
}
