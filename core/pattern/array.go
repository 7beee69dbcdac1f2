package pattern

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var (
	arrayStart = regexp.MustCompile(`(?i)\[[\s\[|"']*([01.O*?#x]|true|false)([^\pL]|[ox]|$)`)
	rowBreak   = regexp.MustCompile(`][\s,]*\[|\|`)
	textBreak  = regexp.MustCompile(`["']\s*,\s*["']`)
	array2d    = regexp.MustCompile(`array2d\([^,]*,\s*(\d+)\.\.(\d+)\s*,`)
)

// isArray knows JSON, Python, NumPy and MiniZinc, whose rows need not be lines.
func isArray(lines []line) bool {
	content := slices.DeleteFunc(slices.Clone(lines), func(l line) bool { return !l.content() })
	first := slices.IndexFunc(content, func(l line) bool { return strings.Contains(l.text, "[") })
	noPreamble := func(l line) bool { return l.text != "{" && !l.title() && !strings.HasPrefix(l.text, "%") }
	if first < 0 || slices.ContainsFunc(content[:first], noPreamble) || slices.ContainsFunc(lines, line.ofAnotherFormat) {
		return false
	}
	return arrayStart.MatchString(joined(content))
}

func joined(lines []line) string {
	var text strings.Builder
	for _, l := range lines {
		text.WriteString(l.text + " ")
	}
	return text.String()
}

// readArray takes the last of a solver's solutions, which is its best.
func readArray(p *Pattern, lines []line) error {
	lines = p.takeComments(lines)
	solutions := slices.DeleteFunc(strings.Split(joined(lines), "---------- "), func(text string) bool { return !arrayStart.MatchString(text) })
	at := lines[slices.IndexFunc(lines, func(l line) bool { return strings.Contains(l.text, "[") })]
	if len(solutions) == 0 {
		return at.errorf("the array holds no cells")
	} else if len(solutions) > 1 {
		p.warnf("there are %d solutions; only the last is read", len(solutions))
	}
	text := solutions[len(solutions)-1]
	start, end := arrayStart.FindStringIndex(text)[0], strings.LastIndex(text, "]")
	if end < start || strings.Count(text, "[") != strings.Count(text, "]") {
		return at.errorf("the array is not closed, so it may have been cut short")
	}
	if tableRowStart.MatchString(strings.TrimLeft(text[end+1:], " ,;)}")) {
		return at.errorf("cells follow the end of the array")
	}
	texts, ok := arrayRows(text[:start], text[start:end])
	if !ok {
		return at.errorf("the array does not say where its rows end")
	}
	var rows []line
	for _, row := range texts {
		row = strings.Trim(row, " [],")
		if row == "" {
			continue
		}
		if !at.rewritten(row).tableRow() {
			return at.errorf("%q is not a row of cells; use 1 for live and 0 for dead", clip(row))
		}
		rows = append(rows, at.rewritten(row))
	}
	return readTable(p, rows)
}

func arrayRows(before, body string) (rows []string, ok bool) {
	if bounds := array2d.FindStringSubmatch(before); bounds != nil {
		first, _ := strconv.Atoi(bounds[1])
		last, _ := strconv.Atoi(bounds[2])
		for row := range slices.Chunk(strings.Split(body, ","), max(last-first+1, 1)) {
			rows = append(rows, strings.Join(row, ","))
		}
		return rows, true
	}
	switch {
	case rowBreak.MatchString(body), strings.Count(body, "[") > 1:
		return rowBreak.Split(body, -1), true
	case strings.ContainsAny(body, `"'`):
		return textBreak.Split(body, -1), true
	}
	return nil, false
}
