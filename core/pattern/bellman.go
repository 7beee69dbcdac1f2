package pattern

import (
	"fmt"
	"image"
	"regexp"
	"strings"

	"stilllife/core/life"
)

var bellmanBlock = regexp.MustCompile(`^#P\s+(-?\d{1,9})\s+(-?\d{1,9})$`)

// readBellman takes all that its blocks leave out for dead, as Bellman does.
func readBellman(p *Pattern, lines []line) error {
	var live, free, all canvas
	var at image.Point
	active := false
	for _, l := range lines {
		if block := bellmanBlock.FindStringSubmatch(l.Text); block != nil {
			_, _ = fmt.Sscan(block[1]+" "+block[2], &at.X, &at.Y) // the expression has checked them
		} else if strings.HasPrefix(l.Text, "#F") {
			p.warnf("the filter on line %d, and all after it, is not read", l.Number)
			break
		}
		if !l.Content() {
			continue
		}
		if err := all.add(l, at.X, at.Y, len(l.Text)); err != nil {
			return err
		}
		for x, mark := range l.Text {
			switch mark {
			case '*', 'O', 'o':
				_ = live.add(l, at.X+x, at.Y, 1) // these lie within all
			case '?':
				_ = free.add(l, at.X+x, at.Y, 1)
			case '@':
				active = true
			case '.':
			default:
				return errorAt(l, "%q is not a cell; use * for live, . for dead and ? for free", mark)
			}
		}
		at.Y++
	}
	if active {
		p.warnf("the active cells (@) are no part of a still life, and are read as dead")
	}
	p.setPins(pinsOf(all.box, life.Dead, &live, &free, life.Free))
	return nil
}
