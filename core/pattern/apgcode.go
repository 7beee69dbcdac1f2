package pattern

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"slices"
	"strconv"
	"strings"

	"stilllife/core/life"
	"stilllife/core/pattern/internal/guess"
)

const (
	apgDigits = "0123456789abcdefghijklmnopqrstuvwxyz"
	bandRows  = 5
)

func readApgcode(p *Pattern, lines []line) error {
	lines = slices.DeleteFunc(p.takeComments(lines), func(l line) bool { return l.Text == "" })
	l := lines[0]
	if len(lines) > 1 {
		return errorAt(lines[1], "expected one apgcode, on one line")
	}
	match := guess.ApgcodeLine.FindStringSubmatch(l.Text)
	kind, number, data, rule := match[1], match[2], match[3], match[4]
	if kind[0] != 'x' || number == "" || data == "" {
		return errorAt(l, "the apgcode %q holds no cells; they look like xs4_33", clip(l.Text))
	}
	if rule != "" {
		if _, err := p.readRule(l, rule); err != nil {
			return err
		}
	}
	board, err := decodeBands(l, data)
	if live := strconv.Itoa(board.Population()); err == nil && kind == "xs" && live != number {
		return errorAt(l, "the apgcode promises %s cells, but holds %s", clip(number), live)
	}
	p.Board = board
	return err
}

func decodeBands(l line, data string) (life.Board, error) {
	var c canvas
	var at image.Point
	for i := 0; i < len(data); i++ {
		switch digit := strings.IndexByte(apgDigits, data[i]); {
		case digit < 0:
			return life.Board{}, errorAt(l, "%q is not a digit of an apgcode", []rune(data[i:])[0])
		case data[i] == 'z':
			at = image.Pt(0, at.Y+bandRows)
		case data[i] == 'y':
			i++
			if i == len(data) || !strings.Contains(apgDigits, data[i:i+1]) {
				return life.Board{}, errorAt(l, "in an apgcode, a digit must follow y")
			}
			at.X += 4 + strings.IndexByte(apgDigits, data[i])
		case data[i] == 'w' || data[i] == 'x':
			at.X += 2 + int(data[i]-'w')
		default:
			for y := range bandRows {
				if digit>>y&1 == 0 {
					continue
				}
				if err := c.add(l, at.X, at.Y+y, 1); err != nil {
					return life.Board{}, err
				}
			}
			at.X++
		}
	}
	return c.board(), nil
}

// maxPeriodCells bounds the work of finding a period: cells times generations.
const maxPeriodCells = 5_000_000

// writeApgcode returns the canonical code: the shortest, then the first in
// ASCII order, over all phases and orientations.
func writeApgcode(board life.Board, rule life.Rule) (string, error) {
	phases := []life.Board{board.Trim()}
	var drift image.Point
	for work := 0; ; {
		last := phases[len(phases)-1]
		next := rule.Step(last.Crop(last.Rect().Inset(-1)))
		drift = drift.Add(next.LiveRect().Min).Sub(image.Pt(1, 1))
		next = next.Trim()
		if next.Equal(phases[0]) {
			break
		}
		work += (next.Width() + 10) * (next.Height() + 10)
		if work > maxPeriodCells {
			return "", errors.New("only a still life, an oscillator or a spaceship has an apgcode, and this pattern does not repeat")
		}
		phases = append(phases, next)
	}
	var codes []string
	for _, phase := range phases {
		for _, o := range life.Full.Group() {
			codes = append(codes, encodeBands(phase.Orient(o)))
		}
	}
	code := slices.MinFunc(codes, func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
	switch {
	case len(phases) == 1:
		return fmt.Sprintf("xs%d_%s", board.Population(), cmp.Or(code, "0")), nil
	case drift == image.Point{}:
		return fmt.Sprintf("xp%d_%s", len(phases), code), nil
	}
	return fmt.Sprintf("xq%d_%s", len(phases), code), nil
}

func encodeBands(board life.Board) string {
	var bands []string
	for top := 0; top < board.Height(); top += bandRows {
		var band strings.Builder
		zeros := 0
		for x := range board.Width() {
			digit := 0
			for y := range bandRows {
				if board.At(x, top+y) {
					digit |= 1 << y
				}
			}
			zeros++
			if digit != 0 {
				band.WriteString(zeroRun(zeros-1) + apgDigits[digit:digit+1])
				zeros = 0
			}
		}
		bands = append(bands, band.String())
	}
	return strings.Join(bands, "z")
}

func zeroRun(n int) string {
	switch {
	case n < 4:
		return []string{"", "0", "w", "x"}[n]
	case n < 40:
		return "y" + apgDigits[n-4:n-3]
	}
	return "yz" + zeroRun(n-39)
}
