package guess

import (
	"regexp"
	"slices"
	"strings"
)

// These signs tell a format, and its reader goes by them too.
var (
	RLEHeader    = regexp.MustCompile(`(?i)\bx\s*=\s*\d+\s*,?\s*y\s*=\s*\d+\s*,?\s*` + OtherKeys + `(?:rule\s*=\s*(\S.*))?`)
	BrokenHeader = regexp.MustCompile(`(?i)^x\s*=`)

	// ApgcodeLine is a code, alone or in a Catagolue address, which adds the rule.
	ApgcodeLine = regexp.MustCompile(`^(?:\S*/)?(x[spq]|yl|ov_[spq]|zz)(\d*)_?([^\s/]*)(?:/(\S+?)/?)?$`)
	ArrayStart  = regexp.MustCompile(`(?i)\[[\s\[|"']*([01.O*?#x]|true|false)([^\pL]|[ox]|$)`)
	atomLine    = regexp.MustCompile(`^(?:[a-z]\w*(?:\([^()]*\))?\.?\s+)*[a-z]\w*\(\s*-?\d+\s*,\s*-?\d+\s*\)`)
)

// OtherKeys are those that some programs add to a header, such as h = 1; "rule" is none.
const OtherKeys = `(?:[a-qs-z][a-z]*\s*=\s*-?\d+\b\s*(?:,\s*|$))*`

func (l Line) Atoms() bool { return atomLine.MatchString(l.Text) }

// isArray knows JSON, Python, NumPy and MiniZinc, whose rows need not be lines.
func isArray(lines []Line) bool {
	content := slices.DeleteFunc(slices.Clone(lines), func(l Line) bool { return !l.Content() })
	first := slices.IndexFunc(content, func(l Line) bool { return strings.Contains(l.Text, "[") })
	noPreamble := func(l Line) bool { return l.Text != "{" && !l.Title() && !strings.HasPrefix(l.Text, "%") }
	if first < 0 || slices.ContainsFunc(content[:first], noPreamble) || slices.ContainsFunc(lines, Line.ofAnotherFormat) {
		return false
	}
	return ArrayStart.MatchString(Joined(content))
}

func Joined(lines []Line) string {
	var text strings.Builder
	for _, l := range lines {
		text.WriteString(l.Text + " ")
	}
	return text.String()
}
