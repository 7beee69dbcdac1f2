package pattern

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// What programs put around the cells of a table: long numbers, labels, and its size.

var (
	fieldGap  = regexp.MustCompile(`[,;\s]+`)
	longBit   = regexp.MustCompile(`(?i)(?:-?(0)|(1))\.0+(?:e[-+]0+)?`)
	longBits  = regexp.MustCompile(`(?i)^(?:(?:-?0|1)\.0+(?:e[-+]0+)?(?:[,;\s]+|$))+$`)
	rowLabel  = regexp.MustCompile(`^"?\d+"?(?:[,;\t] *| +)`)
	sizeLine  = regexp.MustCompile(`^(\d{1,4})(?:(?:[\s,;]+|\s*x\s*)(\d{1,4}))?$`)
	labelTrim = strings.NewReplacer(`"`, "", "V", "")
)

func (l line) rewritten(text string) line { return line{number: l.number, text: text, raw: text} }

func (l line) fields() []string { return fieldGap.Split(strings.Trim(l.text, ",; "), -1) }

// bareTable leaves only the cells. It changes nothing in a text that is no such table.
func bareTable(lines []line) ([]line, error) {
	lines = slices.Clone(lines)
	for i, l := range lines {
		if longBits.MatchString(l.text) { // as from NumPy's savetxt
			lines[i] = l.rewritten(strings.Join(fieldGap.Split(longBit.ReplaceAllString(l.text, "$1$2"), -1), ","))
		}
	}
	first := slices.IndexFunc(lines, func(l line) bool { return !l.blank() && !l.comment() && (!l.title() || l.columns() != nil) })
	if first < 0 {
		return lines, nil
	}
	body := lines[first+1:]
	for len(body) > 0 && body[len(body)-1].text == "" {
		body = body[:len(body)-1]
	}
	if rows, labelled := withoutLabels(lines[first], body); labelled {
		return append(lines[:first], rows...), nil
	}
	sized, err := statesSize(lines[first], body)
	if sized {
		lines = slices.Delete(lines, first, first+1)
	}
	return lines, err
}

// blank reports whether a line holds at most separators.
func (l line) blank() bool { return strings.Trim(l.text, ",; \t") == "" }

// columns are the labels in a line that numbers two or more columns; else nil.
func (l line) columns() []string {
	if labels := l.rewritten(strings.TrimPrefix(l.text, `""`)).fields(); len(labels) > 1 && countsUp(labels) {
		return labels
	}
	return nil
}

// countsUp reports whether labels run 0, 1, 2 or 1, 2, 3, as pandas and R write them.
func countsUp(labels []string) bool {
	first, _ := strconv.Atoi(labelTrim.Replace(labels[0]))
	for i, label := range labels {
		if labelTrim.Replace(label) != strconv.Itoa(first+i) {
			return false
		}
	}
	return first == 0 || first == 1
}

// withoutLabels reports whether the head numbers the columns, and takes any numbers off the rows.
func withoutLabels(head line, body []line) (rows []line, labelled bool) {
	columns, filled := head.columns(), slices.DeleteFunc(slices.Clone(body), line.blank)
	if columns == nil || len(filled) == 0 {
		return nil, false
	}
	var labels []string
	for _, l := range filled {
		labels, rows = append(labels, l.fields()[0]), append(rows, l.rewritten(rowLabel.ReplaceAllString(l.text, "")))
	}
	asWide := func(l line) bool { return len(l.fields()) == len(columns) }
	if countsUp(labels) && asWide(rows[0]) {
		return rows, true
	}
	return body, len(columns) > 2 && asWide(filled[0])
}

// statesSize reports whether the head gives the size of the grid below it, in either order.
func statesSize(head line, body []line) (bool, error) {
	size := sizeLine.FindStringSubmatch(head.text)
	notRow := func(l line) bool { return !l.tableRow() }
	notCoordinates := func(l line) bool { return l.content() && !coordinate.MatchString(l.text) }
	if size == nil || head.tableRow() || slices.ContainsFunc(body, notRow) || !slices.ContainsFunc(body, notCoordinates) {
		return false, nil
	}
	width, separator := 0, separatorOf(body)
	for _, l := range body {
		width = max(width, len(l.marks(separator)))
	}
	if size[2] == "" {
		size[2] = size[1]
	}
	across, down := strconv.Itoa(width), strconv.Itoa(len(body))
	if !slices.Equal(size[1:], []string{across, down}) && !slices.Equal(size[1:], []string{down, across}) {
		return false, head.errorf("this gives the size %s x %s, but the grid below is %s x %s", size[1], size[2], across, down)
	}
	return true, nil
}
