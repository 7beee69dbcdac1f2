package guess

import (
	"regexp"
	"slices"
	"strings"
)

var (
	SATVerdict = regexp.MustCompile(`^(?:s )?(SAT|UNSAT|SATISFIABLE|UNSATISFIABLE)$|^s (UNKNOWN|INDETERMINATE)$`)
	satValues  = regexp.MustCompile(`^v(\s+-?\d+)*$`)
	// MiniSat and Glucose write a file with all the values on a line, without the v.
	bareValues = regexp.MustCompile(`^-?1 -?2 -?3( -?\d+)+ 0$`)
)

func (l Line) Values() bool { return satValues.MatchString(l.Text) || bareValues.MatchString(l.Text) }

// IsModel leaves alone the output of other kinds of solver, which may have the same verdict.
func IsModel(lines []Line) bool {
	said := slices.DeleteFunc(slices.Clone(lines), func(l Line) bool { return l.Text == "" || l.Text == "c" || strings.HasPrefix(l.Text, "c ") })
	if slices.ContainsFunc(said, func(l Line) bool { return l.Values() && l.Text != "v" }) {
		return true
	}
	return len(said) == 1 && SATVerdict.MatchString(said[0].Text)
}
