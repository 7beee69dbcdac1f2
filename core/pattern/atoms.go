package pattern

import (
	"image"
	"regexp"
	"slices"
	"strings"
)

var (
	liveAtom = regexp.MustCompile(`(?:^|[\s.])(?:lives?|alive|living)\(([^()]*)\)`)
	// An answer set solver puts a heading before each answer, or a cost after it, or a verdict after them all.
	answerHeading = regexp.MustCompile(`^(Answer:|ANSWER\b)`)
	answerCost    = regexp.MustCompile(`^(Optimization:|COST\b)`)
	solverVerdict = regexp.MustCompile(`^(OPTIMUM( FOUND)?|SATISFIABLE|UNKNOWN)$`)
)

func liveAtoms(l line) [][]string {
	text, _, _ := strings.Cut(l.Text, "%")
	return liveAtom.FindAllStringSubmatch(text, -1)
}

// answersOf parts the lines into answers. Without a solver's own words, they are the facts of one.
func answersOf(lines []line) (answers [][]line) {
	has := func(words *regexp.Regexp) bool {
		return slices.ContainsFunc(lines, func(l line) bool { return words.MatchString(l.Text) })
	}
	headed, priced := has(answerHeading), has(answerCost)
	lineEach := !headed && !priced && has(solverVerdict) && slices.ContainsFunc(lines, func(l line) bool { return len(liveAtoms(l)) > 1 })
	open := false
	for _, l := range lines {
		if answerHeading.MatchString(l.Text) || liveAtoms(l) != nil && (!open || lineEach) {
			answers, open = append(answers, nil), true
		}
		if open {
			answers[len(answers)-1] = append(answers[len(answers)-1], l)
		}
		open = open && !answerCost.MatchString(l.Text)
	}
	return answers
}

// readAtoms reads what an answer set solver prints. Its last answer is its best.
func readAtoms(p *Pattern, lines []line) error {
	var c canvas
	answers, named := answersOf(lines), map[image.Point]int{}
	for _, l := range slices.Concat(answers[max(len(answers)-1, 0):]...) {
		for _, atom := range liveAtoms(l) {
			cell, err := readPoint(l, strings.TrimSpace(atom[1]))
			if first, twice := named[cell]; err == nil && twice && first != l.Number {
				err = errorAt(l, "the cell %s is on line %d too, so these may be several answers; keep only the last", atom[1], first)
			}
			if err == nil {
				named[cell], err = l.Number, c.add(l, cell.X, cell.Y, 1)
			}
			if err != nil {
				return err
			}
		}
	}
	if c.runs == nil {
		return errorAt(lines[slices.IndexFunc(lines, line.Atoms)], "no atom names a live cell; call them lives(x,y), live(x,y) or alive(x,y)")
	}
	if len(answers) > 1 {
		p.warnf("there are %d answers; only the last is read", len(answers))
	}
	p.Board = c.board()
	return nil
}
