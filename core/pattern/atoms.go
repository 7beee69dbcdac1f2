package pattern

import (
	"regexp"
	"slices"
	"strings"
)

var (
	atomLine = regexp.MustCompile(`^(?:[a-z]\w*(?:\([^()]*\))?\.?\s+)*[a-z]\w*\(\s*-?\d+\s*,\s*-?\d+\s*\)`)
	liveAtom = regexp.MustCompile(`(?:^|[\s.])(?:lives?|alive|living)\(([^()]*)\)`)
)

func (l line) atoms() bool { return atomLine.MatchString(l.text) }

// readAtoms reads what an answer set solver prints. Its last answer is its best.
func readAtoms(p *Pattern, lines []line) error {
	var c canvas
	answers := 0
	for _, l := range lines {
		if strings.HasPrefix(l.text, "Answer:") {
			c, answers = canvas{}, answers+1
		}
		text, _, _ := strings.Cut(l.text, "%")
		for _, atom := range liveAtom.FindAllStringSubmatch(text, -1) {
			cell, err := readPoint(l, strings.TrimSpace(atom[1]))
			if err == nil {
				err = c.add(l, cell.X, cell.Y, 1)
			}
			if err != nil {
				return err
			}
		}
	}
	if c.runs == nil {
		return lines[slices.IndexFunc(lines, line.atoms)].errorf("no atom names a live cell; call them lives(x,y), live(x,y) or alive(x,y)")
	}
	if answers > 1 {
		p.warnf("there are %d answers; only the last is read", answers)
	}
	p.Board = c.board()
	return nil
}
