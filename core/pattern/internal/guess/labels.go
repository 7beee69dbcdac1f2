package guess

import (
	"fmt"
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

func (l Line) Rewritten(text string) Line { return Line{Number: l.Number, Text: text, Raw: text} }

func (l Line) fields() []string { return fieldGap.Split(strings.Trim(l.Text, ",; "), -1) }

// bareTable leaves only the cells. It changes nothing in a text that is no such table.
func bareTable(lines []Line) ([]Line, *Fault) {
	lines = slices.Clone(lines)
	for i, l := range lines {
		if longBits.MatchString(l.Text) { // as from NumPy's savetxt
			lines[i] = l.Rewritten(strings.Join(fieldGap.Split(longBit.ReplaceAllString(l.Text, "$1$2"), -1), ","))
		}
	}
	first := slices.IndexFunc(lines, func(l Line) bool { return !l.blank() && !l.Comment() && (!l.Title() || l.columns() != nil) })
	if first < 0 {
		return lines, nil
	}
	body := lines[first+1:]
	for len(body) > 0 && body[len(body)-1].Text == "" {
		body = body[:len(body)-1]
	}
	if rows, labelled := withoutLabels(lines[first], body); labelled {
		return append(lines[:first], rows...), nil
	}
	sized, fault := statesSize(lines[first], body)
	if sized {
		lines = slices.Delete(lines, first, first+1)
	}
	return lines, fault
}

// blank reports whether a line holds at most separators.
func (l Line) blank() bool { return strings.Trim(l.Text, ",; \t") == "" }

// columns are the labels in a line that numbers two or more columns; else nil.
func (l Line) columns() []string {
	if labels := l.Rewritten(strings.TrimPrefix(l.Text, `""`)).fields(); len(labels) > 1 && countsUp(labels) {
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
func withoutLabels(head Line, body []Line) (rows []Line, labelled bool) {
	columns, filled := head.columns(), slices.DeleteFunc(slices.Clone(body), Line.blank)
	if columns == nil || len(filled) == 0 {
		return nil, false
	}
	var labels []string
	for _, l := range filled {
		labels, rows = append(labels, l.fields()[0]), append(rows, l.Rewritten(rowLabel.ReplaceAllString(l.Text, "")))
	}
	asWide := func(l Line) bool { return len(l.fields()) == len(columns) }
	if countsUp(labels) && asWide(rows[0]) {
		return rows, true
	}
	return body, len(columns) > 2 && asWide(filled[0])
}

// statesSize reports whether the head gives the size of the grid below it, in either order.
func statesSize(head Line, body []Line) (bool, *Fault) {
	size := sizeLine.FindStringSubmatch(head.Text)
	notRow := func(l Line) bool { return !l.TableRow() }
	notCoordinates := func(l Line) bool { return l.Content() && !Coordinate.MatchString(l.Text) }
	if size == nil || head.TableRow() || slices.ContainsFunc(body, notRow) || !slices.ContainsFunc(body, notCoordinates) {
		return false, nil
	}
	width, separator := 0, SeparatorOf(body)
	for _, l := range body {
		width = max(width, len(l.Marks(separator)))
	}
	if size[2] == "" {
		size[2] = size[1]
	}
	across, down := strconv.Itoa(width), strconv.Itoa(len(body))
	if !slices.Equal(size[1:], []string{across, down}) && !slices.Equal(size[1:], []string{down, across}) {
		return false, &Fault{head, fmt.Sprintf("this gives the size %s x %s, but the grid below is %s x %s", size[1], size[2], across, down)}
	}
	return true, nil
}
