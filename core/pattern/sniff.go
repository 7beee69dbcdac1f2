package pattern

import (
	"regexp"
	"slices"
	"strings"
)

var (
	signatures = []struct {
		format Format
		start  *regexp.Regexp
	}{
		{Life105, regexp.MustCompile(`(?i)^#\s*life\s+1\.05`)},
		{Life106, regexp.MustCompile(`(?i)^#\s*life\s+1\.06`)},
		{Macrocell, regexp.MustCompile(`^\[M2]`)},
	}
	rleBody     = regexp.MustCompile(`^(\d*([bo.$?xyz]|[p-y]?[A-X]))+\d*(!|$)`)
	rleOnly     = regexp.MustCompile(`[\db$!]`)
	gridRow     = regexp.MustCompile(`^[.O*?o]`)
	coordinate  = regexp.MustCompile(`^([-+]?\d+)[\s,;]+([-+]?\d+)$`)
	prose       = regexp.MustCompile(`\pL{2}\W* \W*\pL|[^\P{L}bo]{3}|:$`)
	rowWithNote = regexp.MustCompile(`^(?:[.O*?]*[O*?][.O*?]+|\.+[O*?])(?:\s|$)|^[.O*?]+\s+[^\pL\s]`)
	cellsOnly   = regexp.MustCompile(`^[.O*?o\s/]+$`)
)

// sniff names the format, or returns "" if there is none, and drops the
// sentences around the pattern.
func sniff(lines []line) (Format, []line) {
	for i, l := range lines {
		for _, signature := range signatures {
			if signature.start.MatchString(l.text) {
				return signature.format, withoutProse(lines[i:])
			}
		}
		if !l.comment() && rleHeader.MatchString(l.text) {
			above := slices.DeleteFunc(slices.Clone(lines[:i]), line.content)
			return RLE, append(above, lines[i:]...)
		}
		if l.content() && !l.prose() {
			break
		}
	}
	if slices.ContainsFunc(lines, line.atoms) && !slices.ContainsFunc(lines, line.ofAnotherFormat) && !slices.ContainsFunc(lines, line.tableRow) {
		return Atoms, lines
	}
	if isArray(lines) {
		return Array, lines
	}
	if listed, _ := areCoordinates(lines); !listed && isTable(lines) {
		return Table, lines
	}
	lines = withoutProse(lines)
	first := slices.IndexFunc(lines, line.content)
	if first < 0 {
		return sniffFlattened(lines)
	}
	return sniffBody(lines[:first], lines[first:]), lines
}

func sniffBody(comments, body []line) Format {
	has := func(lines []line, test func(string) bool) bool {
		return slices.ContainsFunc(lines, func(l line) bool { return test(l.text) })
	}
	commented := func(prefix string) bool {
		return has(comments, func(text string) bool { return strings.HasPrefix(text, prefix) })
	}
	cells := slices.DeleteFunc(slices.Clone(body), line.comment)
	switch first := body[0].text; {
	case apgcodeLine.MatchString(first):
		return Apgcode
	case coordinate.MatchString(first):
		return Life106
	case brokenHeader.MatchString(first):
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
func sniffFlattened(lines []line) (Format, []line) {
	for _, l := range lines {
		if at := rleHeader.FindStringIndex(l.text); at != nil && strings.Contains(l.text[at[0]:], "!") {
			return RLE, []line{{number: l.number, text: l.text[at[0]:]}}
		}
	}
	return "", nil
}

func (l line) prose() bool {
	for _, other := range []*regexp.Regexp{cellsOnly, rowWithNote, apgcodeLine, brokenHeader} {
		if other.MatchString(l.text) {
			return false
		}
	}
	return l.content() && prose.MatchString(l.text) && !strings.Contains(l.text, "$") && !strings.HasPrefix(l.text, "[M2]")
}

// withoutProse drops sentences before the pattern, and those that follow it
// after an empty line. Anywhere else they are errors.
func withoutProse(lines []line) []line {
	for len(lines) > 0 && (lines[0].text == "" || lines[0].prose()) {
		lines = lines[1:]
	}
	for i := len(lines) - 1; i > 0 && (lines[i].text == "" || lines[i].prose()); i-- {
		if lines[i].text == "" {
			lines = lines[:i]
		}
	}
	return lines
}
