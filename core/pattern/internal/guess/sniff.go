package guess

import (
	"regexp"
	"slices"
	"strings"
)

var (
	signatures = []struct {
		format string
		start  *regexp.Regexp
	}{
		{Life105, regexp.MustCompile(`(?i)^#\s*life\s+1\.05`)},
		{Life106, regexp.MustCompile(`(?i)^#\s*life\s+1\.06`)},
		{Macrocell, regexp.MustCompile(`^\[M2]`)},
	}
	rleBody     = regexp.MustCompile(`^(\d*([bo.$?xyz]|[p-y]?[A-X]))+\d*(!|$)`)
	rleOnly     = regexp.MustCompile(`[\db$!]`)
	gridRow     = regexp.MustCompile(`^[.O*?o]`)
	Coordinate  = regexp.MustCompile(`^([-+]?\d+)[\s,;]+([-+]?\d+)$`)
	prose       = regexp.MustCompile(`\pL{2}\W* \W*\pL|[^\P{L}bo]{3}|:$`)
	rowWithNote = regexp.MustCompile(`^(?:[.O*?]*[O*?][.O*?]+|\.+[O*?])(?:\s|$)|^[.O*?]+\s+[^\pL\s]`)
	cellsOnly   = regexp.MustCompile(`^[.O*?o\s/]+$`)
)

// sniff names the format, or returns "" if there is none, and drops the
// sentences around the pattern.
func sniff(lines []Line) (string, []Line) {
	for i, l := range lines {
		for _, signature := range signatures {
			if signature.start.MatchString(l.Text) {
				return signature.format, withoutProse(lines[i:])
			}
		}
		if !l.Comment() && RLEHeader.MatchString(l.Text) {
			above := slices.DeleteFunc(slices.Clone(lines[:i]), Line.Content)
			return RLE, append(above, lines[i:]...)
		}
		if l.Content() && !l.Prose() {
			break
		}
	}
	if slices.ContainsFunc(lines, Line.Atoms) && !slices.ContainsFunc(lines, Line.ofAnotherFormat) && !slices.ContainsFunc(lines, Line.TableRow) {
		return Atoms, lines
	}
	if isArray(lines) {
		return Array, lines
	}
	if listed, _ := AreCoordinates(lines); !listed && isTable(lines) {
		return Table, lines
	}
	lines = withoutProse(lines)
	first := slices.IndexFunc(lines, Line.Content)
	if first < 0 {
		return sniffFlattened(lines)
	}
	return sniffBody(lines[:first], lines[first:]), lines
}

func sniffBody(comments, body []Line) string {
	has := func(lines []Line, test func(string) bool) bool {
		return slices.ContainsFunc(lines, func(l Line) bool { return test(l.Text) })
	}
	commented := func(prefix string) bool {
		return has(comments, func(text string) bool { return strings.HasPrefix(text, prefix) })
	}
	cells := slices.DeleteFunc(slices.Clone(body), Line.Comment)
	switch first := body[0].Text; {
	case ApgcodeLine.MatchString(first):
		return Apgcode
	case Coordinate.MatchString(first):
		return Life106
	case BrokenHeader.MatchString(first):
		return RLE
	case commented("!"):
	case !strings.ContainsAny(first, "O*") && has(cells, rleOnly.MatchString) && rleBody.MatchString(first[:1]+"o"):
		return RLE
	case strings.Contains(first, "$") && rleBody.MatchString(first):
		return RLE
	case !gridRow.MatchString(first):
		return ""
	case commented("#P") && has(cells, func(text string) bool { return strings.ContainsAny(text, "?@") }):
		return Bellman
	case commented("#P"):
		return Life105
	}
	if has(cells, func(text string) bool { return strings.Contains(text, "?") }) {
		return PinGrid
	}
	return Plaintext
}

// sniffFlattened finds RLE that a wiki has run onto the line of its comment.
func sniffFlattened(lines []Line) (string, []Line) {
	for _, l := range lines {
		if at := RLEHeader.FindStringIndex(l.Text); at != nil && strings.Contains(l.Text[at[0]:], "!") {
			return RLE, []Line{{Number: l.Number, Text: l.Text[at[0]:]}}
		}
	}
	return "", nil
}

func (l Line) Prose() bool {
	for _, other := range []*regexp.Regexp{cellsOnly, rowWithNote, ApgcodeLine, BrokenHeader} {
		if other.MatchString(l.Text) {
			return false
		}
	}
	return l.Content() && prose.MatchString(l.Text) && !strings.Contains(l.Text, "$") && !strings.HasPrefix(l.Text, "[M2]")
}

// withoutProse drops sentences before the pattern, and those that follow it
// after an empty line. Anywhere else they are errors.
func withoutProse(lines []Line) []Line {
	for len(lines) > 0 && (lines[0].Text == "" || lines[0].Prose()) {
		lines = lines[1:]
	}
	for i := len(lines) - 1; i > 0 && (lines[i].Text == "" || lines[i].Prose()); i-- {
		if lines[i].Text == "" {
			lines = lines[:i]
		}
	}
	return lines
}
