package life

import (
	"fmt"
	"image"
	"regexp"
	"strconv"
)

// Torus is a grid whose opposite edges are joined, as in Golly's suffix :T30,20.
// A side of 0 is unbounded, so the zero Torus is the open plane.
type Torus struct {
	size  image.Point
	shift image.Point // along the top edge and along the left one, in crossing it
}

var torusNotation = regexp.MustCompile(`^[Tt](\d{1,9})([-+]\d{1,9})?(?:,(\d{1,9})([-+]\d{1,9})?)?$`)

// ParseTorus reads what follows the colon in a rule. It reports false for any other grid.
func ParseTorus(text string) (Torus, bool) {
	m := torusNotation.FindStringSubmatch(text)
	if m == nil {
		return Torus{}, false
	}
	if m[3] == "" {
		m[3] = m[1]
	}
	number := func(i int) int {
		n, _ := strconv.Atoi(m[i]) // 0 where it is left out
		return n
	}
	t := Torus{image.Pt(number(1), number(3)), image.Pt(number(2), number(4))}
	if t.shift != (image.Point{}) && (t.shift.X != 0 && t.shift.Y != 0 || t.size.X == 0 || t.size.Y == 0) {
		return Torus{}, false
	}
	return t, true
}

// IsZero reports whether this is the open plane.
func (t Torus) IsZero() bool { return t == Torus{} }

// String is the torus as Golly writes it.
func (t Torus) String() string {
	side := func(length, shift int) string {
		if shift == 0 {
			return strconv.Itoa(length)
		}
		return fmt.Sprintf("%d%+d", length, shift)
	}
	return "T" + side(t.size.X, t.shift.X) + "," + side(t.size.Y, t.shift.Y)
}

// Fits reports whether a board lies on the torus without overlapping itself.
func (t Torus) Fits(b Board) bool {
	return (t.size.X == 0 || b.width <= t.size.X) && (t.size.Y == 0 || b.height <= t.size.Y)
}

// wrap returns the one name that a cell has on the torus.
func (t Torus) wrap(p image.Point) image.Point {
	laps := func(at, length int) int {
		if length == 0 {
			return 0
		}
		return (at - (at%length+length)%length) / length
	}
	across, down := image.Pt(t.size.X, -t.shift.Y), image.Pt(-t.shift.X, t.size.Y)
	p = p.Sub(across.Mul(laps(p.X, t.size.X)))
	p = p.Sub(down.Mul(laps(p.Y, t.size.Y)))
	return p.Sub(across.Mul(laps(p.X, t.size.X)))
}

// around lists the 3 x 3 cells about one, in the order of the bits that Rule.Next takes.
func (t Torus) around(p image.Point) (cells [9]image.Point) {
	for i := range cells {
		cells[i] = t.wrap(p.Add(image.Pt(i%3-1, i/3-1)))
	}
	return cells
}

// Changes counts the births and the deaths in the next generation of a board that Fits.
func (t Torus) Changes(r Rule, b Board) (births, deaths int) {
	beyond := map[image.Point]bool{}
	judge := func(p image.Point) {
		var block uint16
		for i, cell := range t.around(p) {
			if b.At(cell.X, cell.Y) {
				block |= 1 << i
			}
		}
		if live := b.At(p.X, p.Y); live && !r.Next(block) {
			deaths++
		} else if !live && r.Next(block) {
			births++
		}
	}
	for y := -1; y <= b.height; y++ {
		for x := -1; x <= b.width; x++ {
			if p := image.Pt(x, y); p.In(b.Rect()) {
				judge(p)
			} else if p = t.wrap(p); !p.In(b.Rect()) && !beyond[p] {
				beyond[p] = true
				judge(p)
			}
		}
	}
	return births, deaths
}

// Islands counts those of a board that Fits, which may join across the edges.
func (t Torus) Islands(b Board) (islands int) {
	left := b.Clone()
	for i := range b.cells {
		if !left.cells[i] {
			continue
		}
		reached := []image.Point{{i % b.width, i / b.width}}
		for islands++; len(reached) > 0; reached = reached[1:] {
			for _, cell := range t.around(reached[0]) {
				if left.At(cell.X, cell.Y) {
					left.Set(cell.X, cell.Y, false)
					reached = append(reached, cell)
				}
			}
		}
	}
	return islands
}
