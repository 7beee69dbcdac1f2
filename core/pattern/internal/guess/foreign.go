package guess

import (
	"regexp"
	"slices"
	"strings"
)

// foreignForms are what solvers and spreadsheets write, but we do not read. A reader that has failed
// on one would blame some character; this says what the text is, and which form would do.
var foreignForms = []struct {
	sign   *regexp.Regexp
	reason string
}{
	{regexp.MustCompile(`<instantiation\b`), "this is an XCSP3 solution, which does not say where its rows end; write the cells as rows of 0 and 1"},
	{regexp.MustCompile(`"Witnesses"\s*:|"Solver"\s*:\s*"(clingo|clasp)`), "this is clingo's JSON; its plain output is read, with atoms such as lives(1,2)"},
	{regexp.MustCompile(`(?m)^p (w?cnf) \d`), "this is a formula for a SAT solver; the model that the solver prints for it is read"},
	{regexp.MustCompile(`\[\|\s*-?\w+:\s`), "this is a MiniZinc array with its indices; one without them is read, as show2d or an array from 1 gives"},
	{regexp.MustCompile(`(?s)(\]\)?\s*;\s*\w+\s*=\s*(array\dd\(|\[))|(\]\s*,\s*"\w+"\s*:\s*\[)`), "this has several arrays, and only one can be the board; keep that one alone"},
}

// Foreign is nil unless the text is one of those forms, or a table whose columns have names.
func Foreign(text string) *Fault {
	for _, form := range foreignForms {
		if form.sign.MatchString(text) {
			return &Fault{Reason: form.reason}
		}
	}
	rows := slices.DeleteFunc(Split(text), func(l Line) bool { return !l.Content() })
	if len(rows) > 1 && rows[0].namesColumns(rows[1]) {
		return &Fault{rows[0], "this names the columns of a table, which may be cells or coordinates; remove the line, and a grid of 0 and 1 or a list of x, y is read"}
	}
	return nil
}

var columnName = regexp.MustCompile(`^"?\pL[\pL\d_.]*"?$`)

func (l Line) namesColumns(next Line) bool {
	names := l.fields()
	return len(names) > 1 && len(names) == len(next.fields()) && !l.TableRow() && (next.TableRow() || Coordinate.MatchString(next.Text)) &&
		!slices.ContainsFunc(names, func(name string) bool { return !columnName.MatchString(strings.TrimSpace(name)) })
}
